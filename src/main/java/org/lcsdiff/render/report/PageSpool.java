package org.lcsdiff.render.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.lcsdiff.render.Sink;

/**
 * Holds the body of a page, compressed, until what stands above it is known. The body is cut into
 * pieces, so that headers can be put between them and some can still be left out.
 */
final class PageSpool {
  /** The pages that a piece belongs in. */
  enum Use {
    ALWAYS,
    /** Those with room for all the unchanged lines of their files. */
    WITH_ROOM,
    WITHOUT_ROOM
  }

  private record Piece(long length, Use use) {}

  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final DeflaterOutputStream compressor = new DeflaterOutputStream(compressed, deflater);
  private final List<Piece> pieces = new ArrayList<>();
  private long cutAt;

  final Sink out = new Sink(compressor);

  /** Ends a piece, and returns how many there are. */
  int cut(Use use) {
    out.flush();
    pieces.add(new Piece(deflater.getBytesRead() - cutAt, use));
    cutAt = deflater.getBytesRead();
    return pieces.size();
  }

  /** Ends the writing. The reader passes over the pieces of this use. */
  Reader reader(Use leftOut) throws IOException {
    compressor.close();
    deflater.end();
    return new Reader(leftOut);
  }

  /** Gives the pieces back, in order. */
  final class Reader {
    private final InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()));
    private final byte[] buffer = new byte[1 << 16];
    private final Use leftOut;
    private int next;

    private Reader(Use leftOut) {
      this.leftOut = leftOut;
    }

    /**
     * Copies the next pieces, until {@code count} have been read in all. {@link #cut} returns such
     * counts.
     */
    void copyTo(Sink page, int count) throws IOException {
      for (; next < count; next++) {
        Piece piece = pieces.get(next);
        for (long left = piece.length(); left > 0; left -= buffer.length) {
          int length = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
          page.put(buffer, 0, piece.use() == leftOut ? 0 : length);
        }
      }
    }
  }
}

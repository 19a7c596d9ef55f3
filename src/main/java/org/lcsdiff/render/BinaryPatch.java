package org.lcsdiff.render;

import java.util.List;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.BlobId;
import org.lcsdiff.change.FileChange;

/**
 * What follows the header in git's patch of a binary file: the ids of both versions, and then each
 * whole version, compressed and spelled in base 85.
 */
public final class BinaryPatch {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

  /** A line starts with a letter that tells how many bytes it holds: A for 1, up to z for 52. */
  private static final int BYTES_IN_A_LINE = 52;

  private final byte @Nullable [] oldBytes;
  private final byte @Nullable [] newBytes;

  /** The contents are the old and the new bytes. */
  public BinaryPatch(FileChange change, List<byte[]> contents) {
    oldBytes = change.oldFile().exists() ? contents.get(0) : null;
    newBytes = change.newFile().exists() ? contents.get(1) : null;
  }

  public void write(Sink out) {
    out.put("index " + id(oldBytes) + ".." + id(newBytes) + "\nGIT binary patch\n");
    // The old version is there for git apply --reverse.
    putVersion(newBytes == null ? new byte[0] : newBytes, out);
    putVersion(oldBytes == null ? new byte[0] : oldBytes, out);
  }

  private static String id(byte @Nullable [] bytes) {
    return bytes == null ? "0".repeat(BlobId.SHA_1_DIGITS) : BlobId.of(bytes, BlobId.SHA_1_DIGITS);
  }

  private static void putVersion(byte[] bytes, Sink out) {
    out.put("literal " + bytes.length + "\n");
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      byte[] block = new byte[256 * BYTES_IN_A_LINE];
      while (!deflater.finished()) {
        int size = deflater.deflate(block);
        for (int from = 0; from < size; from += BYTES_IN_A_LINE) {
          putLine(block, from, Math.min(size, from + BYTES_IN_A_LINE), out);
        }
      }
    } finally {
      deflater.end();
    }
    out.put('\n');
  }

  /** Each four bytes become five digits. The last four are filled up with zeros. */
  private static void putLine(byte[] bytes, int from, int to, Sink out) {
    out.put(DIGITS.charAt(9 + to - from));
    for (int at = from; at < to; at += 4) {
      long word = 0;
      for (int i = at; i < at + 4; i++) {
        word = word << 8 | (i < to ? bytes[i] & 0xFF : 0);
      }
      for (long weight = 85 * 85 * 85 * 85; weight > 0; weight /= 85) {
        out.put(DIGITS.charAt((int) (word / weight % 85)));
      }
    }
    out.put('\n');
  }
}

package org.lcsdiff.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.Encoding;

/**
 * Reads a patch on a thread of its own, so that its reader can tell when the writer pauses. UTF-16
 * and UTF-32 come out as UTF-8, and a byte-order mark is dropped.
 */
public final class PatchInput extends Thread implements AutoCloseable {
  /** What {@link #next} gives at the end of the input. */
  public static final byte[] END = {};

  private static final int CHUNK = 1 << 16;

  /** Enough to tell the encoding by. */
  private static final int SHORTEST_SAMPLE = 4;

  private final Entry source;
  private final Decoder decoder;
  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(8);
  private volatile @Nullable RuntimeException failure;

  /** Whether more has been written already, so that a wait is ours and not the writer's. */
  private volatile boolean hasMore;

  public PatchInput(Entry source, Decoder decoder) {
    super("lcsdiff input");
    this.source = source;
    this.decoder = decoder;
    setDaemon(true);
  }

  /**
   * The next bytes, or null if the writer gave none in so many milliseconds. Stops at an interrupt.
   */
  public byte @Nullable [] next(long millis) {
    try {
      byte[] chunk;
      boolean isOurWait;
      do {
        isOurWait = hasMore;
        chunk = chunks.poll(millis, TimeUnit.MILLISECONDS);
      } while (chunk == null && isOurWait);
      RuntimeException failed = failure;
      if (chunk == END && failed != null) {
        throw failed;
      }
      return chunk;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  @Override
  public void run() {
    try {
      try {
        copy(FileContents.open(source));
      } catch (IOException e) {
        failure = new FileException(source.name(), e);
      } catch (RuntimeException e) {
        failure = e;
      }
      chunks.put(END);
    } catch (InterruptedException closed) {
      // No one wants the rest.
    }
  }

  private void copy(InputStream in) throws IOException, InterruptedException {
    try (in) {
      byte[] buffer = new byte[CHUNK];
      int count = 0;
      for (int read = 0; read >= 0 && count < SHORTEST_SAMPLE; count += Math.max(0, read)) {
        read = in.read(buffer, count, CHUNK - count);
      }
      Encoding encoding = decoder.ofStream(Arrays.copyOf(buffer, count - count % 2));
      int start = encoding == null ? 0 : encoding.markLength();
      if (encoding != null && encoding.isWide()) {
        InputStream sample = new ByteArrayInputStream(buffer, start, count - start);
        copy(new InputStreamReader(new SequenceInputStream(sample, in), encoding.charset()));
        return;
      }
      for (; count >= 0; count = in.read(buffer), start = 0) {
        hasMore = true;
        chunks.put(Arrays.copyOfRange(buffer, start, count));
        hasMore = hasBytesWaiting(in);
      }
    }
  }

  private static boolean hasBytesWaiting(InputStream in) {
    try {
      return in.available() > 0;
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private void copy(Reader in) throws IOException, InterruptedException {
    char[] buffer = new char[CHUNK / 2];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      chunks.put(new String(buffer, 0, count).getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    interrupt();
  }
}

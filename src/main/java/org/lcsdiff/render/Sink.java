package org.lcsdiff.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Utf8;

/** Buffered output. A failed write throws {@link UncheckedIOException}, which stops the work. */
public final class Sink {
  private static final int LARGEST_BUFFER = 1 << 16;
  private static final byte[] SPACES = " ".repeat(128).getBytes(UTF_8);

  private final @Nullable OutputStream stream;

  /**
   * Without a stream, the buffers that have filled up. A list avoids the copying that one growing
   * buffer would need.
   */
  private final List<byte[]> full = new ArrayList<>();

  private byte[] buffer;
  private int size;

  public Sink(OutputStream stream) {
    this.stream = stream;
    buffer = new byte[LARGEST_BUFFER];
  }

  /** A sink that keeps all that it gets, until {@link #copyTo}. */
  public Sink() {
    stream = null;
    buffer = new byte[1 << 12];
  }

  private void makeRoom() {
    if (stream == null) {
      full.add(buffer);
      buffer = new byte[Math.min(LARGEST_BUFFER, 2 * buffer.length)];
      size = 0;
    } else {
      flush();
    }
  }

  /** Writes what it has kept, with a margin before each line. */
  public void copyTo(Sink other, byte[] margin) {
    boolean startsLine = true;
    for (int i = 0; i <= full.size(); i++) {
      byte[] part = i < full.size() ? full.get(i) : buffer;
      int length = i < full.size() ? part.length : size;
      for (int start = 0, end; start < length; start = end) {
        end = margin.length == 0 ? length : start + 1;
        while (end < length && part[end - 1] != '\n') {
          end++;
        }
        other.put(margin, 0, startsLine ? margin.length : 0).put(part, start, end);
        startsLine = part[end - 1] == '\n';
      }
    }
  }

  public Sink put(int value) {
    if (size == buffer.length) {
      makeRoom();
    }
    buffer[size++] = (byte) value;
    return this;
  }

  public Sink put(byte[] bytes, int from, int to) {
    for (int at = from, count; at < to; at += count) {
      if (size == buffer.length) {
        makeRoom();
      }
      count = Math.min(to - at, buffer.length - size);
      System.arraycopy(bytes, at, buffer, size, count);
      size += count;
    }
    return this;
  }

  /**
   * Writes the text as UTF-8. A {@linkplain Utf8#isStray stray} is written as the byte that it
   * stands for.
   */
  public Sink put(String text) {
    byte[] bytes = Utf8.toRaw(text);
    return put(bytes, 0, bytes.length);
  }

  public Sink number(long value) {
    return put(Long.toString(value));
  }

  /** Writes a number that is not negative, right-aligned in a field of this width. */
  public Sink number(int value, int columns) {
    int power = 1;
    int digits = 1;
    for (; power <= value / 10; power *= 10) {
      digits++;
    }
    spaces(columns - digits);
    for (; power > 0; power /= 10) {
      put('0' + value / power % 10);
    }
    return this;
  }

  public Sink repeat(byte[] piece, int times) {
    byte[] all = Arrays.copyOf(piece, piece.length * times);
    for (int filled = piece.length; filled < all.length; filled *= 2) {
      System.arraycopy(all, 0, all, filled, Math.min(filled, all.length - filled));
    }
    return put(all, 0, all.length);
  }

  public Sink spaces(int count) {
    for (int left = count; left > 0; left -= SPACES.length) {
      put(SPACES, 0, Math.min(left, SPACES.length));
    }
    return this;
  }

  public void flush() {
    if (stream == null) {
      return;
    }
    try {
      if (size > 0) {
        stream.write(buffer, 0, size);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      size = 0;
    }
  }

  /** For libraries that write to a stream. */
  public OutputStream asStream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        put(value);
      }

      @Override
      public void write(byte[] bytes, int from, int count) {
        put(bytes, from, from + count);
      }
    };
  }
}

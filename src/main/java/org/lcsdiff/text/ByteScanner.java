package org.lcsdiff.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Searches and hashes bytes eight at a time, from low offsets to high, on one thread.
 *
 * <p>It copies a window of them into longs. Reading longs in place would be as fast only after the
 * JVM's best compiler had got to it, and most runs are over before that.
 */
public final class ByteScanner {
  static final int WINDOW = 4096;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = ~HIGH_BITS;
  private static final long BEYOND_ASCII = HIGH_BITS;

  private final byte[] array;
  private final int limit;

  /** The bytes from {@link #start}, little-endian, and one more word. Past the limit, zeros. */
  private final long[] words;

  private int start;
  private int end;

  public ByteScanner(byte[] array) {
    this(array, 0, array.length);
  }

  /** For use within [from, limit). */
  public ByteScanner(byte[] array, int from, int limit) {
    this.array = array;
    this.limit = limit;
    words = new long[Math.min(WINDOW, limit - from) / Long.BYTES + 2];
  }

  private void load(int from) {
    start = from;
    end = from + Math.min(Math.min(WINDOW, (words.length - 1) * Long.BYTES), limit - from);
    int whole = Math.min(words.length, (limit - from) / Long.BYTES);
    ByteBuffer.wrap(array, from, limit - from)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, whole);
    if (whole < words.length) {
      long last = 0;
      for (int at = limit - 1; at >= from + whole * Long.BYTES; at--) {
        last = last << 8 | (array[at] & 0xFF);
      }
      words[whole] = last;
    }
  }

  /** Which byte of a word has the lowest of these high bits. */
  private static int firstByte(long highBits) {
    return (int) ((((highBits & -highBits) >>> 7) * 0x0001020304050607L) >>> 56);
  }

  /** The first place at or after {@code from} that holds this ASCII value, or -1. */
  public int indexOf(int value, int from) {
    int found = find(ONES * value, from);
    return found < limit ? found : -1;
  }

  /** The first place at or after {@code from} that is not ASCII, or the limit. */
  public int skipAscii(int from) {
    return from < limit && array[from] < 0 ? from : find(BEYOND_ASCII, from);
  }

  /** Looks for the byte that fills the pattern; or, for {@link #BEYOND_ASCII}, any such byte. */
  private int find(long pattern, int from) {
    for (int at = from; at < limit; at = end) {
      if (at < start || at >= end) {
        load(at);
      }
      int found = findInWindow(words, at - start, end - start, pattern);
      if (found >= 0) {
        return Math.min(limit, start + found);
      }
    }
    return limit;
  }

  private static int findInWindow(long[] words, int from, int to, long pattern) {
    long wanted = HIGH_BITS << (8 * from);
    for (int i = from >>> 3; i << 3 < to; i++) {
      long word = words[i] ^ pattern;
      long found =
          (pattern == BEYOND_ASCII ? ~word : ~(((word & LOW_BITS) + LOW_BITS) | word)) & wanted;
      if (found != 0) {
        return (i << 3) + firstByte(found);
      }
      wanted = HIGH_BITS;
    }
    return -1;
  }

  /** What a scan for line feeds saw on its way. */
  static final class Survey {
    /** Where each line starts; there must be room for one more for each byte scanned. */
    int[] bounds = {0};

    int count = 1;
    boolean hasCarriageReturn;

    /** Near the first byte beyond ASCII, and not after it; or -1. */
    int beyondAscii = -1;
  }

  /** Scans the window that starts here. */
  void survey(int from, Survey survey) {
    load(from);
    int[] bounds = survey.bounds;
    int count = survey.count;
    long all = 0;
    long notReturns = -1;
    for (int i = 0, size = (end - from + 7) >>> 3; i < size; i++) {
      long word = words[i];
      all |= word;
      long low = word & LOW_BITS;
      notReturns &= ((low ^ (ONES * '\r')) + LOW_BITS) | word;
      for (long feeds = ~(((low ^ (ONES * '\n')) + LOW_BITS) | word) & HIGH_BITS;
          feeds != 0;
          feeds &= feeds - 1) {
        bounds[count++] = from + (i << 3) + firstByte(feeds) + 1;
      }
    }
    survey.count = count;
    survey.hasCarriageReturn |= (~notReturns & HIGH_BITS) != 0;
    if (survey.beyondAscii < 0 && (all & HIGH_BITS) != 0) {
      survey.beyondAscii = from;
    }
  }

  /** Multiplies by a secret odd number, so that no input can be built to collide. */
  public int hash(int from, int to, long secret) {
    long hash = secret + (to - from);
    for (int at = from, stop; at < to; at = stop) {
      stop = at + Math.min(WINDOW, to - at);
      if (at < start || stop > end) {
        load(at);
      }
      hash = mixIn(hash, words, at - start, stop - at, secret);
    }
    return (int) (hash >>> 32);
  }

  private static long mixIn(long start, long[] words, int offset, int length, long secret) {
    long hash = start;
    int shift = 8 * offset;
    for (int i = offset >>> 3, left = length; left > 0; i++, left -= Long.BYTES) {
      long word = words[i] >>> shift | words[i + 1] << 1 << ~shift;
      hash = (hash ^ (left < Long.BYTES ? word << (-8 * left) : word)) * secret;
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}

package org.lcsdiff.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Searches and hashes an array of bytes eight at a time. It is quickest when used from low offsets
 * to high, and is not thread-safe.
 *
 * <p>It copies a window of the bytes into an array of longs, called words. Reading longs in place
 * is only as fast once the JVM's optimising compiler has got to the code, and most runs are over
 * before that.
 */
public final class ByteScanner {
  static final int WINDOW = 4096;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = ~HIGH_BITS;

  /** A search pattern that stands for any byte that is not ASCII. */
  private static final long BEYOND_ASCII = HIGH_BITS;

  private final byte[] array;
  private final int limit;

  /**
   * The window of bytes [start, end), little-endian, and one word more. Past the limit are zeros.
   */
  private final long[] words;

  private int start;
  private int end;

  public ByteScanner(byte[] array) {
    this(array, 0, array.length);
  }

  /** A scanner for the bytes [from, limit) only. */
  public ByteScanner(byte[] array, int from, int limit) {
    this.array = array;
    this.limit = limit;
    words = new long[Math.min(WINDOW, limit - from) / Long.BYTES + 2];
  }

  private void load(int from) {
    start = from;
    end = from + Math.min(Math.min(WINDOW, (words.length - 1) * Long.BYTES), limit - from);
    int fullWords = Math.min(words.length, (limit - from) / Long.BYTES);
    ByteBuffer.wrap(array, from, limit - from)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, fullWords);
    if (fullWords < words.length) {
      long last = 0;
      for (int at = limit - 1; at >= from + fullWords * Long.BYTES; at--) {
        last = last << 8 | (array[at] & 0xFF);
      }
      words[fullWords] = last;
    }
  }

  /** The index of the first byte of a word whose high bit is set. No other bits may be set. */
  private static int firstFlaggedByte(long highBits) {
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

  /**
   * The first place at or after {@code from} of the byte that the pattern repeats eight times, or
   * the limit if there is none.
   */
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
    long bytesInRange = HIGH_BITS << (8 * from);
    for (int i = from >>> 3; i << 3 < to; i++) {
      // The XOR turns each byte that is sought into zero, and then only zero bytes get a high bit.
      long word = words[i] ^ pattern;
      long found =
          (pattern == BEYOND_ASCII ? ~word : ~(((word & LOW_BITS) + LOW_BITS) | word))
              & bytesInRange;
      if (found != 0) {
        return (i << 3) + firstFlaggedByte(found);
      }
      bytesInRange = HIGH_BITS;
    }
    return -1;
  }

  /** What one pass over a text has found: its line starts, carriage returns and non-ASCII bytes. */
  static final class Survey {
    /** Where each line starts. The caller must leave room for a new line at every byte scanned. */
    int[] bounds = {0};

    int count = 1;
    boolean hasCarriageReturn;

    /** The start of the first window that holds a byte beyond ASCII, or -1 if none does. */
    int beyondAscii = -1;
  }

  /** Adds what the window that starts at {@code from} holds to the survey. */
  void survey(int from, Survey survey) {
    load(from);
    int[] bounds = survey.bounds;
    int count = survey.count;
    long anyBits = 0;
    long notReturns = -1;
    for (int i = 0, size = (end - from + 7) >>> 3; i < size; i++) {
      long word = words[i];
      anyBits |= word;
      long low = word & LOW_BITS;
      notReturns &= ((low ^ (ONES * '\r')) + LOW_BITS) | word;
      for (long feeds = ~(((low ^ (ONES * '\n')) + LOW_BITS) | word) & HIGH_BITS;
          feeds != 0;
          feeds &= feeds - 1) {
        bounds[count++] = from + (i << 3) + firstFlaggedByte(feeds) + 1;
      }
    }
    survey.count = count;
    survey.hasCarriageReturn |= (~notReturns & HIGH_BITS) != 0;
    if (survey.beyondAscii < 0 && (anyBits & HIGH_BITS) != 0) {
      survey.beyondAscii = from;
    }
  }

  /**
   * Hashes the bytes [from, to). The seed is an odd number that differs from run to run, so that no
   * input can be built to collide.
   */
  public int hash(int from, int to, long seed) {
    long hash = seed + (to - from);
    for (int at = from, stop; at < to; at = stop) {
      stop = at + Math.min(WINDOW, to - at);
      if (at < start || stop > end) {
        load(at);
      }
      hash = mixIn(hash, words, at - start, stop - at, seed);
    }
    return (int) (hash >>> 32);
  }

  private static long mixIn(long start, long[] words, int offset, int length, long seed) {
    long hash = start;
    int shift = 8 * offset;
    for (int i = offset >>> 3, left = length; left > 0; i++, left -= Long.BYTES) {
      // The eight bytes may straddle two words. Two shifts, since Java takes a shift by 64 as none.
      long word = words[i] >>> shift | words[i + 1] << 1 << ~shift;
      hash = (hash ^ (left < Long.BYTES ? word << (-8 * left) : word)) * seed;
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}

package org.lcsdiff.text;

import java.util.Arrays;
import org.lcsdiff.support.IntList;

/** The lines, words or characters of a text, as ranges of its bytes in ascending order. */
public final class Tokens {
  private final byte[] bytes;
  private final int[] starts;
  private final int[] ends;

  /** 1 if each token ends where the next starts, so that one array holds both. Otherwise 0. */
  private final int endIndexOffset;

  private final int count;

  private Tokens(byte[] bytes, int[] starts, int[] ends, int endIndexOffset, int count) {
    this.bytes = bytes;
    this.starts = starts;
    this.ends = ends;
    this.endIndexOffset = endIndexOffset;
    this.count = count;
  }

  /** Tokens that each end where the next starts. */
  public static Tokens between(byte[] bytes, int[] bounds, int count) {
    return new Tokens(bytes, bounds, bounds, 1, count);
  }

  public static Tokens of(byte[] bytes, IntList starts, IntList ends) {
    return new Tokens(bytes, starts.toArray(), ends.toArray(), 0, starts.size());
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Longer tokens, each from one of these places up to the next. There must be no gaps. */
  public Tokens joined(int[] places) {
    int[] joined = new int[places.length];
    for (int i = 1; i < places.length; i++) {
      joined[i] = end(places[i] - 1);
    }
    return between(bytes, joined, places.length - 1);
  }

  public int count() {
    return count;
  }

  public int start(int token) {
    return starts[token];
  }

  public int end(int token) {
    return ends[token + endIndexOffset];
  }

  /** How many tokens start before this offset. */
  public int countBefore(int offset) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean same(int token, Tokens other, int otherToken) {
    int start = start(token);
    int end = end(token);
    int otherStart = other.start(otherToken);
    int otherEnd = other.end(otherToken);
    return end - start == otherEnd - otherStart
        && Arrays.equals(bytes, start, end, other.bytes, otherStart, otherEnd);
  }

  /**
   * How many tokens in a row are equal, starting with these two and counting up to {@code most}.
   */
  public int sameRun(int token, Tokens other, int otherToken, int most) {
    int run = 0;
    if (endIndexOffset == 0 || other.endIndexOffset == 0) {
      while (run < most && same(token + run, other, otherToken + run)) {
        run++;
      }
      return run;
    }
    // Where tokens have no gaps, count those of equal lengths, and compare all their bytes at once.
    int[] bounds = starts;
    int[] otherBounds = other.starts;
    int shift = otherBounds[otherToken] - bounds[token];
    int from = bounds[token];
    while (run < most && bounds[token + run + 1] + shift == otherBounds[otherToken + run + 1]) {
      run++;
    }
    int to = bounds[token + run];
    int mismatch =
        run == 0 ? -1 : Arrays.mismatch(bytes, from, to, other.bytes, from + shift, to + shift);
    while (mismatch >= 0 && bounds[token + run] > from + mismatch) {
      run--;
    }
    return run;
  }

  /** A scanner for the bytes of the tokens [from, to). */
  public ByteScanner reader(int from, int to) {
    return from == to
        ? new ByteScanner(bytes, 0, 0)
        : new ByteScanner(bytes, start(from), end(to - 1));
  }
}

package org.lcsdiff.text;

import java.util.Arrays;
import org.lcsdiff.lcs.IntList;

/** Ranges of one array of bytes, in ascending order. */
public final class Tokens {
  private final byte[] bytes;
  private final Bytes words;
  private final int[] starts;
  private final int[] ends;

  /** 1 where tokens touch, so that one array serves as starts and as ends. */
  private final int endShift;

  private final int count;

  private Tokens(byte[] bytes, int[] starts, int[] ends, int endShift, int count) {
    this.bytes = bytes;
    this.starts = starts;
    this.ends = ends;
    this.endShift = endShift;
    this.count = count;
    words = new Bytes(bytes);
  }

  /** Tokens that each end where the next starts. */
  static Tokens between(byte[] bytes, int[] bounds) {
    return new Tokens(bytes, bounds, bounds, 1, bounds.length - 1);
  }

  public static Tokens of(byte[] bytes, IntList starts, IntList ends) {
    return new Tokens(bytes, starts.toArray(), ends.toArray(), 0, starts.size());
  }

  public byte[] bytes() {
    return bytes;
  }

  public int count() {
    return count;
  }

  public int start(int token) {
    return starts[token];
  }

  public int end(int token) {
    return ends[token + endShift];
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

  int hash(int token, long seed) {
    return words.hash(start(token), end(token), seed);
  }
}

package org.lcsdiff.lcs;

import java.util.Arrays;

/** The part of the grid with columns [aStart, aEnd) and rows [bStart, bEnd). */
record Box(int aStart, int aEnd, int bStart, int bEnd) {
  static Box around(int[] a, int[] b) {
    return new Box(0, a.length, 0, b.length);
  }

  int width() {
    return aEnd - aStart;
  }

  int height() {
    return bEnd - bStart;
  }

  boolean isEmpty() {
    return aStart == aEnd || bStart == bEnd;
  }

  /** The tokens of both sides that a common subsequence of this length leaves out. */
  long edits(int length) {
    return (long) width() + height() - 2L * length;
  }

  /** This box without the tokens that both sides start with and end with. */
  Box trimmed(int[] a, int[] b) {
    int shorter = Math.min(width(), height());
    int mismatch = Arrays.mismatch(a, aStart, aEnd, b, bStart, bEnd);
    int head = mismatch < 0 ? shorter : mismatch;
    int tail = 0;
    while (tail < shorter - head && a[aEnd - 1 - tail] == b[bEnd - 1 - tail]) {
      tail++;
    }
    return new Box(aStart + head, aEnd - tail, bStart + head, bEnd - tail);
  }

  int[] columns(int[] a) {
    return Arrays.copyOfRange(a, aStart, aEnd);
  }

  int[] rows(int[] b) {
    return Arrays.copyOfRange(b, bStart, bEnd);
  }
}

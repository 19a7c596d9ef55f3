package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * A rectangle of the grid: tokens [aStart, aEnd) of {@code a} are its columns, and tokens [bStart,
 * bEnd) of {@code b} are its rows.
 */
record GridBox(int aStart, int aEnd, int bStart, int bEnd) {
  /** A point on a longest path through a box, and how many matches lie on each side of it. */
  record SplitPoint(int column, int row, int lengthBefore, int lengthAfter) {
    int length() {
      return lengthBefore + lengthAfter;
    }
  }

  static GridBox around(int[] a, int[] b) {
    return new GridBox(0, a.length, 0, b.length);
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

  long tokenCount() {
    return (long) width() + height();
  }

  /** The number of tokens on both sides that a common subsequence of this length leaves out. */
  long edits(int length) {
    return tokenCount() - 2L * length;
  }

  /** This box without the tokens that both sides start with and end with. */
  GridBox trimmed(int[] a, int[] b) {
    int shorter = Math.min(width(), height());
    int mismatch = Arrays.mismatch(a, aStart, aEnd, b, bStart, bEnd);
    int head = mismatch < 0 ? shorter : mismatch;
    int tail = 0;
    while (tail < shorter - head && a[aEnd - 1 - tail] == b[bEnd - 1 - tail]) {
      tail++;
    }
    return new GridBox(aStart + head, aEnd - tail, bStart + head, bEnd - tail);
  }

  int[] columns(int[] a) {
    return Arrays.copyOfRange(a, aStart, aEnd);
  }

  int[] rows(int[] b) {
    return Arrays.copyOfRange(b, bStart, bEnd);
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.lcs.GridBox.SplitPoint;

/**
 * A checkpoint of a sweep: for one column and each row of the band, the length of the longest path
 * from the corner to there.
 */
final class ColumnLengths {
  final int column;
  private final int firstRow;
  private final int firstLength;

  /**
   * From the first row on, 1 where the length grows across the row. Past the last, it is constant.
   */
  private final byte[] carries;

  ColumnLengths(int column, int firstRow, int firstLength, byte[] carries) {
    this.column = column;
    this.firstRow = firstRow;
    this.firstLength = firstLength;
    this.carries = carries;
  }

  /** The first row at which the length is at least the given one. There must be such a row. */
  int rowReaching(int length) {
    int at = 0;
    for (int reached = firstLength; reached < length; ) {
      reached += carries[at++];
    }
    return firstRow + at;
  }

  /**
   * Where a longest path crosses this column: at the row where the lengths from both directions
   * have the largest sum.
   *
   * @param other the same column, as a sweep from the opposite corner found it
   * @param rows the height between the two corners; the other's row 0 is this one's row {@code
   *     rows}
   */
  SplitPoint meet(ColumnLengths other, int rows) {
    int lastRow = rows - other.firstRow;
    // A length stops growing at the end of its band, so rows past either end cannot do better.
    int from =
        Math.max(firstRow, Math.min(firstRow + carries.length, lastRow - other.carries.length));
    int to = Math.min(lastRow, firstRow + carries.length);
    int before = lengthAt(from);
    int after = other.lengthAt(rows - from);
    int bestRow = from;
    int bestBefore = before;
    int best = before + after;
    for (int row = from; row < to; row++) {
      before += carries[row - firstRow];
      after -= other.carries[lastRow - 1 - row];
      if (before + after > best) {
        bestRow = row + 1;
        bestBefore = before;
        best = before + after;
      }
    }
    return new SplitPoint(column, bestRow, bestBefore, best - bestBefore);
  }

  int lengthAt(int row) {
    int length = firstLength;
    for (int i = Math.min(carries.length, row - firstRow) - 1; i >= 0; i--) {
      length += carries[i];
    }
    return length;
  }
}

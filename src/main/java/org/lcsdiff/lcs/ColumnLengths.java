package org.lcsdiff.lcs;

/** The lengths that a sweep found down one column, for the rows of its band. */
final class ColumnLengths {
  final int column;
  private final int firstRow;
  private final int firstLength;

  /** 1 for each row, from the first, across which the length grows. Below them it stays. */
  private final byte[] carries;

  ColumnLengths(int column, int firstRow, int firstLength, byte[] carries) {
    this.column = column;
    this.firstRow = firstRow;
    this.firstLength = firstLength;
    this.carries = carries;
  }

  /** The first row at which the length is at least this, which the cut must reach. */
  int rowReaching(int length) {
    int at = 0;
    for (int reached = firstLength; reached < length; ) {
      reached += carries[at++];
    }
    return firstRow + at;
  }

  /**
   * Where a longest path crosses this column, given a sweep toward it from the other direction.
   *
   * @param rows the rows of both sweeps together: the other's row 0 is this one's row {@code rows}
   */
  Split meet(ColumnLengths other, int rows) {
    int lastRow = rows - other.firstRow;
    // No row gains from going on beyond this cut's band, or from starting before the other's.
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
    return new Split(column, bestRow, bestBefore, best - bestBefore);
  }

  int lengthAt(int row) {
    int length = firstLength;
    for (int i = Math.min(carries.length, row - firstRow) - 1; i >= 0; i--) {
      length += carries[i];
    }
    return length;
  }
}

package org.lcsdiff.lcs.questions;

import org.lcsdiff.lcs.DenseNumbering;

/** The textbook table of two small sequences: a row for each token of the first. */
public final class TextbookTable {
  /** Where a cell's value comes from. */
  public enum Arrow {
    NONE,
    DIAGONAL,
    UP,
    LEFT
  }

  private final int[] a;
  private final int[] b;
  private final PrefixLengths lengths;
  private final boolean[][] onPath;

  public TextbookTable(int[] a, int[] b) {
    DenseNumbering numbering = new DenseNumbering();
    this.a = numbering.numberAll(a.clone());
    this.b = numbering.numberAll(b.clone());
    lengths = new PrefixLengths(this.a, this.b, numbering.size());
    onPath = new boolean[a.length + 1][b.length + 1];
    int row = a.length;
    int column = b.length;
    for (Arrow arrow; (arrow = arrow(row, column)) != Arrow.NONE; ) {
      onPath[row][column] = true;
      row -= arrow == Arrow.LEFT ? 0 : 1;
      column -= arrow == Arrow.UP ? 0 : 1;
    }
  }

  public int length(int row, int column) {
    return lengths.length(/* columns= */ row, /* rows= */ column);
  }

  /** Where the value of this cell comes from. If up and left are as good, the arrow points up. */
  public Arrow arrow(int row, int column) {
    if (row == 0 || column == 0) {
      return Arrow.NONE;
    } else if (a[row - 1] == b[column - 1]) {
      return Arrow.DIAGONAL;
    }
    return length(row - 1, column) >= length(row, column - 1) ? Arrow.UP : Arrow.LEFT;
  }

  public boolean isOnPath(int row, int column) {
    return onPath[row][column];
  }
}

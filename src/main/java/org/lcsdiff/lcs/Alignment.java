package org.lcsdiff.lcs;

import org.lcsdiff.support.IntList;

/** A common subsequence, as maximal blocks of consecutive matches in ascending order. */
public final class Alignment {
  private final IntList blocks = new IntList();
  private final boolean withinBudget;

  Alignment(MatchedTokens marks, boolean withinBudget) {
    this.withinBudget = withinBudget;
    int column = nextMarked(marks.a, 0);
    int row = nextMarked(marks.b, 0);
    while (column < marks.a.length) {
      int length = runLength(marks, column, row);
      blocks.add(column);
      blocks.add(row);
      blocks.add(length);
      column = nextMarked(marks.a, column + length);
      row = nextMarked(marks.b, row + length);
    }
  }

  private static int nextMarked(boolean[] marks, int from) {
    int at = from;
    while (at < marks.length && !marks[at]) {
      at++;
    }
    return at;
  }

  private static int runLength(MatchedTokens marks, int column, int row) {
    int most = Math.min(marks.a.length - column, marks.b.length - row);
    int length = 0;
    while (length < most && marks.a[column + length] && marks.b[row + length]) {
      length++;
    }
    return length;
  }

  public int blockCount() {
    return blocks.size() / 3;
  }

  public int aStart(int block) {
    return blocks.get(3 * block);
  }

  public int bStart(int block) {
    return blocks.get(3 * block + 1);
  }

  public int length(int block) {
    return blocks.get(3 * block + 2);
  }

  /** False if the input had to be cut up to fit the budget, so that a longer answer may exist. */
  public boolean withinBudget() {
    return withinBudget;
  }
}

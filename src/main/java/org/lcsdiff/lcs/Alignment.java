package org.lcsdiff.lcs;

import org.lcsdiff.support.IntList;

/** A common subsequence, as maximal blocks of consecutive matches in ascending order. */
public final class Alignment {
  /** Three numbers a block: its start in {@code a}, its start in {@code b}, and its length. */
  private final IntList blocks = new IntList();

  private final boolean withinBudget;

  Alignment(MatchedTokens matched, boolean withinBudget) {
    this.withinBudget = withinBudget;
    int column = nextMatched(matched.a, 0);
    int row = nextMatched(matched.b, 0);
    while (column < matched.a.length) {
      int length = runLength(matched, column, row);
      blocks.add(column);
      blocks.add(row);
      blocks.add(length);
      column = nextMatched(matched.a, column + length);
      row = nextMatched(matched.b, row + length);
    }
  }

  private static int nextMatched(boolean[] matched, int from) {
    int at = from;
    while (at < matched.length && !matched[at]) {
      at++;
    }
    return at;
  }

  private static int runLength(MatchedTokens matched, int column, int row) {
    int most = Math.min(matched.a.length - column, matched.b.length - row);
    int length = 0;
    while (length < most && matched.a[column + length] && matched.b[row + length]) {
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

  /**
   * False if the input was aligned in pieces to fit the budget, so that a longer answer may exist.
   */
  public boolean withinBudget() {
    return withinBudget;
  }
}

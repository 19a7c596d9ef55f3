package org.lcsdiff.lcs;

import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/** The engine's entry points. Tokens are any ints; the arrays are not changed. */
public final class Lcs {
  /** How deep the patience alignment looks for unique tokens within gaps. This bounds its work. */
  private static final int DEEPEST_ANCHORS = 8;

  private Lcs() {}

  /** The length of a longest common subsequence. It is exact, whatever that costs. */
  public static int length(int[] a, int[] b, Progress progress) {
    Parallel.stopIfInterrupted();
    ReducedPair reduced = new ReducedPair(a, b);
    return reduced.commonEndsLength() + new CostBasedSolver(reduced, progress).length();
  }

  /** A longest common subsequence, unless the result says that the budget ran out. */
  public static Alignment align(int[] a, int[] b, Effort effort) {
    Parallel.stopIfInterrupted();
    ReducedPair reduced = new ReducedPair(a, b);
    MatchedTokens matched = new MatchedTokens(reduced.a.length, reduced.b.length);
    boolean withinBudget =
        new CostBasedSolver(reduced, effort.progress()).findMatches(matched, effort.budget());
    return new Alignment(reduced.expand(matched), withinBudget);
  }

  /**
   * The patience alignment: tokens that occur once on each side are matched first, even if the
   * result is then shorter.
   */
  public static Alignment alignUniqueFirst(int[] a, int[] b, Effort effort) {
    MatchedTokens matched = new MatchedTokens(a.length, b.length);
    return new Alignment(matched, matchUniqueFirst(a, b, GridBox.around(a, b), effort, matched, 0));
  }

  /** Aligns one box as a pair of its own. Returns false if the budget ran out. */
  static boolean alignBox(int[] a, int[] b, GridBox box, Effort effort, MatchedTokens matched) {
    Parallel.stopIfInterrupted();
    ReducedPair reduced = new ReducedPair(box.columns(a), box.rows(b));
    MatchedTokens reducedMatched = new MatchedTokens(reduced.a.length, reduced.b.length);
    boolean withinBudget =
        new CostBasedSolver(reduced, effort.progress())
            .findMatches(reducedMatched, effort.budget());
    matched.paste(box, reduced.expand(reducedMatched));
    return withinBudget;
  }

  /**
   * Matches the unique tokens of a box, then the gaps between them. Returns false if the budget ran
   * out.
   */
  private static boolean matchUniqueFirst(
      int[] a, int[] b, GridBox box, Effort effort, MatchedTokens matched, int depth) {
    DenseNumbering numbering = new DenseNumbering();
    int[] columns = numbering.numberAll(box.columns(a));
    int[] rows = numbering.numberAll(box.rows(b));
    MatchChain anchors = Anchors.uniqueTokens(columns, rows, numbering.size());
    if (anchors.size() == 0 || depth == DEEPEST_ANCHORS) {
      double share = (double) box.tokenCount() / Math.max(1L, (long) a.length + b.length);
      return alignBox(a, b, box, effort.share(share), matched);
    }
    boolean withinBudget = true;
    int column = box.aStart();
    int row = box.bStart();
    for (int i = 0; i <= anchors.size(); i++) {
      boolean last = i == anchors.size();
      int endColumn = last ? box.aEnd() : box.aStart() + anchors.columns[i];
      int endRow = last ? box.bEnd() : box.bStart() + anchors.rows[i];
      GridBox gap = new GridBox(column, endColumn, row, endRow);
      if (!gap.isEmpty()) {
        withinBudget &= matchUniqueFirst(a, b, gap, effort, matched, depth + 1);
      }
      if (!last) {
        matched.match(endColumn, endRow);
      }
      column = endColumn + 1;
      row = endRow + 1;
    }
    return withinBudget;
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/** The engine's entry points. Tokens are any ints; the arrays are not changed. */
public final class Lcs {
  /** Anchors are looked for between anchors only so deep, which bounds the work. */
  private static final int DEEPEST_ANCHORS = 8;

  private Lcs() {}

  /** The length of a longest common subsequence. It is exact, whatever that costs. */
  public static int length(int[] a, int[] b, Progress progress) {
    Parallel.stopIfInterrupted();
    ReducedPair core = new ReducedPair(a, b);
    return core.trimmedLength() + new Solver(core, progress).length();
  }

  /** A longest common subsequence, unless the result says that the budget ran out. */
  public static Alignment align(int[] a, int[] b, Effort effort) {
    Parallel.stopIfInterrupted();
    ReducedPair core = new ReducedPair(a, b);
    MatchedTokens marks = new MatchedTokens(core.a.length, core.b.length);
    boolean withinBudget = new Solver(core, effort.progress()).mark(marks, effort.budget());
    return new Alignment(core.expand(marks), withinBudget);
  }

  /** The patience alignment: unique tokens are matched first, though others might match more. */
  public static Alignment alignUniqueFirst(int[] a, int[] b, Effort effort) {
    MatchedTokens marks = new MatchedTokens(a.length, b.length);
    return new Alignment(marks, markUniqueFirst(a, b, Box.around(a, b), effort, marks, 0));
  }

  static boolean markBox(int[] a, int[] b, Box box, Effort effort, MatchedTokens marks) {
    Parallel.stopIfInterrupted();
    ReducedPair core = new ReducedPair(box.columns(a), box.rows(b));
    MatchedTokens coreMarks = new MatchedTokens(core.a.length, core.b.length);
    boolean withinBudget = new Solver(core, effort.progress()).mark(coreMarks, effort.budget());
    marks.paste(box, core.expand(coreMarks));
    return withinBudget;
  }

  private static boolean markUniqueFirst(
      int[] a, int[] b, Box box, Effort effort, MatchedTokens marks, int depth) {
    Numbering numbering = new Numbering();
    int[] columns = numbering.numberAll(box.columns(a));
    int[] rows = numbering.numberAll(box.rows(b));
    Chain anchors = Anchors.uniqueTokens(columns, rows, numbering.size());
    if (anchors.size() == 0 || depth == DEEPEST_ANCHORS) {
      double share = (double) box.edits(0) / Math.max(1L, (long) a.length + b.length);
      return markBox(a, b, box, effort.share(share), marks);
    }
    boolean withinBudget = true;
    int column = box.aStart();
    int row = box.bStart();
    for (int i = 0; i <= anchors.size(); i++) {
      boolean last = i == anchors.size();
      int endColumn = last ? box.aEnd() : box.aStart() + anchors.columns[i];
      int endRow = last ? box.bEnd() : box.bStart() + anchors.rows[i];
      Box gap = new Box(column, endColumn, row, endRow);
      if (!gap.isEmpty()) {
        withinBudget &= markUniqueFirst(a, b, gap, effort, marks, depth + 1);
      }
      if (!last) {
        marks.match(endColumn, endRow);
      }
      column = endColumn + 1;
      row = endRow + 1;
    }
    return withinBudget;
  }
}

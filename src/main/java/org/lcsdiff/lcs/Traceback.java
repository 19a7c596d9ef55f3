package org.lcsdiff.lcs;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/**
 * Marks a longest path by splitting boxes down to leaves. Each split halves the width or the edits,
 * so the recursion is never more than about sixty calls deep.
 */
final class Traceback {
  private final ReducedPair core;
  private final MatchedTokens marks;
  private final Progress progress;
  private final Strip strip;

  Traceback(ReducedPair core, MatchedTokens marks, Progress progress) {
    this.core = core;
    this.marks = marks;
    this.progress = progress;
    strip = new Strip(core.alphabet);
  }

  /** The cost of the cheaper way to split a box with a common subsequence of this length. */
  static long splitSteps(Box box, int atLeast) {
    return Math.min(Myers.expectedSteps(box.edits(atLeast)), BandSplit.expectedSteps(box, atLeast));
  }

  /**
   * Marks a longest path through the two boxes that the split leaves.
   *
   * @param sweeps the sweeps that found the split, if it was not Myers' search
   */
  void traceAround(Box box, Split split, @Nullable BandSplit sweeps) {
    Box before = new Box(box.aStart(), split.column(), box.bStart(), split.row());
    Box after = new Box(split.column(), box.aEnd(), split.row(), box.bEnd());
    boolean large = isLarge(before, split.lengthBefore()) && isLarge(after, split.lengthAfter());
    Traceback other = large ? new Traceback(core, marks, progress) : this;
    new Parallel() {
      @Override
      protected void first() {
        traceHalf(before, split.lengthBefore(), sweeps, true);
      }

      @Override
      protected void second() {
        other.traceHalf(after, split.lengthAfter(), sweeps, false);
      }
    }.run(large);
  }

  private static boolean isLarge(Box box, int length) {
    return splitSteps(box, length) + 8L * box.width() > BandSplit.STEPS_WORTH_A_THREAD;
  }

  private void traceHalf(Box box, int length, @Nullable BandSplit sweeps, boolean forward) {
    if (sweeps == null) {
      trace(box, length);
      return;
    }
    int column = box.width();
    int row = box.height();
    for (Split split : sweeps.half(forward).splitsBackFrom(row, length, strip, progress)) {
      trace(
          forward
              ? new Box(
                  box.aStart() + split.column(),
                  box.aStart() + column,
                  box.bStart() + split.row(),
                  box.bStart() + row)
              : new Box(
                  box.aEnd() - column,
                  box.aEnd() - split.column(),
                  box.bEnd() - row,
                  box.bEnd() - split.row()),
          split.lengthAfter());
      column = split.column();
      row = split.row();
    }
  }

  private void trace(Box outer, int outerLength) {
    Box box = outer.trimmed(core.a, core.b);
    marks.matchMargins(outer, box);
    int length = outerLength - (outer.width() - box.width());
    if (length == 0) {
      return;
    }
    if (box.width() <= Strip.WIDTH) {
      LeafTraceback.trace(core, box, strip, marks);
      return;
    }
    long bandSteps = BandSplit.expectedSteps(box, length);
    Split split = null;
    if (Myers.expectedSteps(box.edits(length)) < bandSteps) {
      split = Myers.split(core.a, core.b, box, bandSteps, progress);
    }
    if (split != null) {
      traceAround(box, split, null);
    } else {
      BandSplit sweeps = new BandSplit(core, box, length, BandSplit.CUTS, strip, progress);
      traceAround(box, sweeps.split(), sweeps);
    }
  }
}

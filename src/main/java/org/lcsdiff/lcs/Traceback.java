package org.lcsdiff.lcs;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/**
 * Finds the matches of a longest path by splitting boxes down to leaves. Each split halves the
 * width or the edits, so the recursion is never more than about sixty calls deep.
 */
final class Traceback {
  private final ReducedPair reduced;
  private final @Nullable GuessedPath guess;
  private final MatchedTokens matched;
  private final Progress progress;
  private final BitParallelStrip strip;

  /** The guess, if there is one, gives floors to the boxes whose bands are wide. */
  Traceback(
      ReducedPair reduced, @Nullable GuessedPath guess, MatchedTokens matched, Progress progress) {
    this.guess = guess;
    this.reduced = reduced;
    this.matched = matched;
    this.progress = progress;
    strip = new BitParallelStrip(reduced.alphabetSize);
  }

  /** The cost of the cheaper way to split a box with a common subsequence of this length. */
  static long splitSteps(GridBox box, int knownLength) {
    return Math.min(
        Myers.expectedSteps(box.edits(knownLength)), BandSplit.expectedSteps(box, knownLength));
  }

  /**
   * Traces a longest path through the boxes before and after the split.
   *
   * @param sweeps the sweeps that found the split, or null if Myers' search found it
   */
  void traceAround(GridBox box, SplitPoint split, @Nullable BandSplit sweeps) {
    GridBox before = new GridBox(box.aStart(), split.column(), box.bStart(), split.row());
    GridBox after = new GridBox(split.column(), box.aEnd(), split.row(), box.bEnd());
    boolean large = isLarge(before, split.lengthBefore()) && isLarge(after, split.lengthAfter());
    Traceback other = large ? new Traceback(reduced, guess, matched, progress) : this;
    new Parallel() {
      @Override
      protected void half(int half) {
        if (half == 0) {
          traceSide(before, split.lengthBefore(), sweeps, true);
        } else {
          other.traceSide(after, split.lengthAfter(), sweeps, false);
        }
      }
    }.run(large);
  }

  private static boolean isLarge(GridBox box, int length) {
    return splitSteps(box, length) + 8L * box.width() > BandSplit.STEPS_WORTH_A_THREAD;
  }

  /** Traces the box on one side of a split, from checkpoint to checkpoint if there are any. */
  private void traceSide(GridBox box, int length, @Nullable BandSplit sweeps, boolean forward) {
    if (sweeps == null) {
      trace(box, length);
      return;
    }
    int column = box.width();
    int row = box.height();
    for (SplitPoint split :
        sweeps.halfSweep(forward).splitsBackFrom(row, length, strip, progress)) {
      trace(
          forward
              ? new GridBox(
                  box.aStart() + split.column(),
                  box.aStart() + column,
                  box.bStart() + split.row(),
                  box.bStart() + row)
              : new GridBox(
                  box.aEnd() - column,
                  box.aEnd() - split.column(),
                  box.bEnd() - row,
                  box.bEnd() - split.row()),
          split.lengthAfter());
      column = split.column();
      row = split.row();
    }
  }

  private void trace(GridBox outer, int outerLength) {
    GridBox box = outer.trimmed(reduced.a, reduced.b);
    matched.matchCommonEnds(outer, box);
    int length = outerLength - (outer.width() - box.width());
    if (length == 0) {
      return;
    }
    if (box.width() <= BitParallelStrip.WIDTH) {
      LeafTraceback.trace(reduced, box, strip, matched);
      return;
    }
    long bandSteps = BandSplit.expectedSteps(box, length);
    SplitPoint split = null;
    if (Myers.expectedSteps(box.edits(length)) < bandSteps) {
      split = Myers.split(reduced.a, reduced.b, box, bandSteps, progress);
    }
    if (split != null) {
      traceAround(box, split, null);
    } else {
      // Floors need tables as large as the alphabet, however small the box is.
      boolean withFloors = BandSplit.isWorthFloors(box, bandSteps - reduced.alphabetSize);
      BandSplit sweeps =
          new BandSplit(
              reduced,
              box,
              length,
              BandSplit.CHECKPOINTS,
              withFloors ? guess : null,
              strip,
              new Effort(Effort.NO_BUDGET, progress));
      traceAround(box, sweeps.split(), sweeps);
    }
  }
}

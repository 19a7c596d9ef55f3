package org.lcsdiff.lcs;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/** Hirschberg's split at the middle column of a box, from a banded sweep of each half. */
final class BandSplit extends Parallel {
  /** Below this, a thread costs more than it saves. */
  static final long STEPS_WORTH_A_THREAD = 400_000;

  /** How many checkpoints each half keeps for a traceback. Each costs a byte a row of the band. */
  static final int CHECKPOINTS = 32;

  private final ReducedPair reduced;
  private final GridBox box;
  private final int knownLength;
  private final int checkpoints;
  private final int forwardWidth;
  private final Progress progress;
  private final BitParallelStrip forwardStrip;
  private final BitParallelStrip backwardStrip;
  private @Nullable HalfSweep forward;
  private @Nullable HalfSweep backward;

  /**
   * Sweeps a box that is wider than a strip and has a common subsequence of {@code knownLength}.
   */
  BandSplit(
      ReducedPair reduced,
      GridBox box,
      int knownLength,
      int checkpoints,
      BitParallelStrip strip,
      Progress progress) {
    this.reduced = reduced;
    this.box = box;
    this.knownLength = knownLength;
    this.checkpoints = checkpoints;
    this.progress = progress;
    int strips = (box.width() - 1) / BitParallelStrip.WIDTH + 1;
    forwardWidth = strips / 2 * BitParallelStrip.WIDTH;
    boolean large = expectedSteps(box, knownLength) > STEPS_WORTH_A_THREAD;
    forwardStrip = strip;
    backwardStrip = large ? new BitParallelStrip(reduced.alphabetSize) : strip;
    run(large);
  }

  /** The cost of a split, where the box has a common subsequence of length {@code knownLength}. */
  static long expectedSteps(GridBox box, int knownLength) {
    long bandCells = (long) box.width() * box.height() - (long) knownLength * knownLength;
    // Narrowing saves about a quarter of the band; loading a strip costs two steps a column.
    return bandCells / BitParallelStrip.WIDTH * 3 / 4 + 2L * box.width();
  }

  @Override
  protected void first() {
    forward =
        new HalfSweep(
            reduced, box, true, forwardWidth, knownLength, checkpoints, forwardStrip, progress);
  }

  @Override
  protected void second() {
    backward =
        new HalfSweep(
            reduced,
            box,
            false,
            box.width() - forwardWidth,
            knownLength,
            checkpoints,
            backwardStrip,
            progress);
  }

  HalfSweep halfSweep(boolean isForward) {
    return requireNonNull(isForward ? forward : backward);
  }

  SplitPoint split() {
    SplitPoint met =
        halfSweep(true).lastCheckpoint().meet(halfSweep(false).lastCheckpoint(), box.height());
    return new SplitPoint(
        box.aStart() + met.column(),
        box.bStart() + met.row(),
        met.lengthBefore(),
        met.lengthAfter());
  }
}

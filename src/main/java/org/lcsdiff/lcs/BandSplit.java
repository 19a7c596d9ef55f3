package org.lcsdiff.lcs;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.support.Parallel;

/** Hirschberg's split at the middle column of a box, from a banded sweep of each half. */
final class BandSplit extends Parallel {
  /** Below this, a thread costs more than it saves. */
  static final long STEPS_WORTH_A_THREAD = 400_000;

  /** How many checkpoints each half keeps for a traceback. Each costs a byte a row of the band. */
  static final int CHECKPOINTS = 32;

  /** Computing floors and sweeping the band that remains takes about this many steps a token. */
  private static final int STEPS_PER_TOKEN_WORTH_FLOORS = 32;

  private final ReducedPair reduced;
  private final GridBox box;
  private final int knownLength;
  private final int checkpoints;
  private final int forwardWidth;
  private final @Nullable GuessedPath guess;
  private final Effort effortOfHalf;

  // The forward half is at index 0, and the backward half at 1.
  private final BitParallelStrip[] strips;
  private final HalfSweep[] halves = new HalfSweep[2];

  /**
   * Sweeps a box that is wider than a strip and has a common subsequence of {@code knownLength}.
   *
   * @param guess a path to take floors from, or null to sweep the whole band
   */
  BandSplit(
      ReducedPair reduced,
      GridBox box,
      int knownLength,
      int checkpoints,
      @Nullable GuessedPath guess,
      BitParallelStrip strip,
      Effort effort) {
    this.reduced = reduced;
    this.box = box;
    this.knownLength = knownLength;
    this.checkpoints = checkpoints;
    this.guess = guess;
    effortOfHalf = effort.share(0.5);
    int stripCount = (box.width() - 1) / BitParallelStrip.WIDTH + 1;
    forwardWidth = stripCount / 2 * BitParallelStrip.WIDTH;
    boolean large = expectedSteps(box, knownLength) > STEPS_WORTH_A_THREAD;
    strips =
        new BitParallelStrip[] {strip, large ? new BitParallelStrip(reduced.alphabetSize) : strip};
    run(large);
  }

  /** The cost of a split, where the box has a common subsequence of length {@code knownLength}. */
  static long expectedSteps(GridBox box, int knownLength) {
    long bandCells = (long) box.width() * box.height() - (long) knownLength * knownLength;
    // Narrowing saves about a quarter of the band; loading a strip costs two steps a column.
    return bandCells / BitParallelStrip.WIDTH * 3 / 4 + 2L * box.width();
  }

  /** Whether so many steps are more than a sweep of this box would take with good floors. */
  static boolean isWorthFloors(GridBox box, long steps) {
    return steps > STEPS_PER_TOKEN_WORTH_FLOORS * box.tokenCount();
  }

  @Override
  protected void half(int half) {
    boolean forward = half == 0;
    int width = forward ? forwardWidth : box.width() - forwardWidth;
    halves[half] =
        new HalfSweep(
            reduced,
            box,
            forward,
            width,
            knownLength,
            checkpoints,
            guess,
            strips[half],
            effortOfHalf);
  }

  HalfSweep halfSweep(boolean isForward) {
    return halves[isForward ? 0 : 1];
  }

  /** Whether both sweeps finished within the budget. Only then may {@link #split} be called. */
  boolean keptToBudget() {
    return halfSweep(true).keptToBudget() && halfSweep(false).keptToBudget();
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

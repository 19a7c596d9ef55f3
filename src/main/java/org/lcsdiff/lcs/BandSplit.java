package org.lcsdiff.lcs;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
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
  private final BitParallelStrip forwardStrip;
  private final BitParallelStrip backwardStrip;
  private @Nullable HalfSweep forward;
  private @Nullable HalfSweep backward;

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

  /** Whether so many steps are more than a sweep of this box would take with good floors. */
  static boolean isWorthFloors(GridBox box, long steps) {
    return steps > STEPS_PER_TOKEN_WORTH_FLOORS * box.tokenCount();
  }

  @Override
  protected void first() {
    forward =
        new HalfSweep(
            reduced,
            box,
            true,
            forwardWidth,
            knownLength,
            checkpoints,
            guess,
            forwardStrip,
            effortOfHalf);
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
            guess,
            backwardStrip,
            effortOfHalf);
  }

  HalfSweep halfSweep(boolean isForward) {
    return requireNonNull(isForward ? forward : backward);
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

package org.lcsdiff.lcs;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/** Hirschberg's split at the middle column of a box, from a banded sweep of each half. */
final class BandSplit extends Parallel {
  /** Below this, a thread costs more than it saves. */
  static final long STEPS_WORTH_A_THREAD = 400_000;

  /** Cuts to keep in each half, for a traceback. Each costs a byte a row of the band. */
  static final int CUTS = 32;

  private final ReducedPair core;
  private final Box box;
  private final int atLeast;
  private final int cuts;
  private final int forwardWidth;
  private final Progress progress;
  private final Strip forwardStrip;
  private final Strip backwardStrip;
  private @Nullable HalfSweep forward;
  private @Nullable HalfSweep backward;

  /** Sweeps a box, wider than a strip, that has a common subsequence of length {@code atLeast}. */
  BandSplit(ReducedPair core, Box box, int atLeast, int cuts, Strip strip, Progress progress) {
    this.core = core;
    this.box = box;
    this.atLeast = atLeast;
    this.cuts = cuts;
    this.progress = progress;
    int strips = (box.width() - 1) / Strip.WIDTH + 1;
    forwardWidth = strips / 2 * Strip.WIDTH;
    boolean large = expectedSteps(box, atLeast) > STEPS_WORTH_A_THREAD;
    forwardStrip = strip;
    backwardStrip = large ? new Strip(core.alphabet) : strip;
    run(large);
  }

  /** The cost of a split, where the box has a common subsequence of length {@code atLeast}. */
  static long expectedSteps(Box box, int atLeast) {
    long bandCells = (long) box.width() * box.height() - (long) atLeast * atLeast;
    // Narrowing saves about a quarter of the band; loading a strip costs two steps a column.
    return bandCells / Strip.WIDTH * 3 / 4 + 2L * box.width();
  }

  @Override
  protected void first() {
    forward = new HalfSweep(core, box, true, forwardWidth, atLeast, cuts, forwardStrip, progress);
  }

  @Override
  protected void second() {
    backward =
        new HalfSweep(
            core, box, false, box.width() - forwardWidth, atLeast, cuts, backwardStrip, progress);
  }

  HalfSweep half(boolean isForward) {
    return requireNonNull(isForward ? forward : backward);
  }

  Split split() {
    Split met = half(true).lastCut().meet(half(false).lastCut(), box.height());
    return new Split(
        box.aStart() + met.column(),
        box.bStart() + met.row(),
        met.lengthBefore(),
        met.lengthAfter());
  }
}

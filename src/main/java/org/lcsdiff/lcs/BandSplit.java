package org.lcsdiff.lcs;

import java.util.Arrays;

/** Hirschberg's split at the middle column of a box, from a banded sweep of each half. */
final class BandSplit extends Parallel {
  /** Below this, a thread costs more than it saves. */
  static final long STEPS_WORTH_A_THREAD = 400_000;

  private final Core core;
  private final Box box;
  private final int middle;
  private final int spareColumns;
  private final int spareRows;
  private final Progress progress;
  private final Strip forwardStrip;
  private final Strip backwardStrip;
  private byte[] forward = {};
  private byte[] backward = {};

  private BandSplit(
      Core core, Box box, int atLeast, Strip strip, boolean large, Progress progress) {
    this.core = core;
    this.box = box;
    this.progress = progress;
    int strips = (box.width() - 1) / Strip.WIDTH + 1;
    middle = box.aStart() + strips / 2 * Strip.WIDTH;
    spareColumns = box.width() - atLeast;
    spareRows = box.height() - atLeast;
    forwardStrip = strip;
    backwardStrip = large ? new Strip(core.alphabet) : strip;
  }

  /** The cost of a split, where the box has a common subsequence of length {@code atLeast}. */
  static long expectedSteps(Box box, int atLeast) {
    long bandCells = (long) box.width() * box.height() - (long) atLeast * atLeast;
    // Narrowing saves about a quarter of the band; loading a strip costs two steps a column.
    return bandCells / Strip.WIDTH * 3 / 4 + 2L * box.width();
  }

  /** Splits a box that has a common subsequence of length {@code atLeast}. */
  static Split split(Core core, Box box, int atLeast, Strip strip, Progress progress) {
    boolean large = expectedSteps(box, atLeast) > STEPS_WORTH_A_THREAD;
    BandSplit halves = new BandSplit(core, box, atLeast, strip, large, progress);
    halves.run(large);
    return halves.bestRow();
  }

  @Override
  protected void first() {
    int[] columns = Arrays.copyOfRange(core.a, box.aStart(), middle);
    int[] rows = Arrays.copyOfRange(core.b, box.bStart(), box.bStart() + rowsInReach(columns));
    forward = Sweep.inBand(columns, rows, spareColumns, spareRows, forwardStrip, progress);
  }

  @Override
  protected void second() {
    int[] columns = reversed(core.a, box.aEnd(), box.aEnd() - middle);
    int[] rows = reversed(core.b, box.bEnd(), rowsInReach(columns));
    backward = Sweep.inBand(columns, rows, spareColumns, spareRows, backwardStrip, progress);
  }

  private int rowsInReach(int[] columns) {
    return (int) Math.min(box.height(), (long) columns.length + spareRows);
  }

  private static int[] reversed(int[] tokens, int end, int count) {
    int[] reversed = new int[count];
    for (int i = 0; i < count; i++) {
      reversed[i] = tokens[end - 1 - i];
    }
    return reversed;
  }

  private Split bestRow() {
    int height = box.height();
    int firstRow = height - backward.length;
    int before = sum(forward, firstRow);
    int after = sum(backward, backward.length);
    int bestRow = firstRow;
    int bestBefore = before;
    int bestAfter = after;
    for (int row = firstRow; row < forward.length; row++) {
      before += forward[row];
      after -= backward[height - 1 - row];
      if (before + after > bestBefore + bestAfter) {
        bestRow = row + 1;
        bestBefore = before;
        bestAfter = after;
      }
    }
    return new Split(middle, box.bStart() + bestRow, bestBefore, bestAfter);
  }

  private static int sum(byte[] carries, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += carries[i];
    }
    return sum;
  }
}

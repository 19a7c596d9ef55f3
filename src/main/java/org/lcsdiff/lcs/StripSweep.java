package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.Progress;

/**
 * A pass over the grid from left to right, a strip at a time. A strip may sweep only some of the
 * rows. It then misses the matches in the others, so the result may be too short, but it is always
 * the length of a real common subsequence.
 */
final class StripSweep {
  /** How many rows above and below a guessed path are swept. */
  private static final int ROWS_AROUND_GUESS = 384;

  private final int[] columns;
  private final int[] rows;
  private final BitParallelStrip strip;
  private final Progress progress;
  private final byte[] carries;
  private int length;

  private StripSweep(int[] columns, int[] rows, BitParallelStrip strip, Progress progress) {
    this.columns = columns;
    this.rows = rows;
    this.strip = strip;
    this.progress = progress;
    carries = new byte[rows.length];
  }

  /** The length of the LCS in a box that is empty or at most one strip wide. */
  static int acrossLeaf(ReducedPair reduced, GridBox box, Progress progress) {
    if (box.isEmpty()) {
      return 0;
    }
    StripSweep sweep =
        new StripSweep(reduced.a, reduced.b, new BitParallelStrip(reduced.alphabetSize), progress);
    sweep.cross(box.aStart(), box.aEnd(), box.bStart(), box.bEnd());
    return sweep.length;
  }

  /** A lower bound on the length of the LCS. It is exact if a longest path lies near the guess. */
  static int alongGuess(ReducedPair reduced, GuessedPath guess, Progress progress) {
    StripSweep sweep =
        new StripSweep(reduced.a, reduced.b, new BitParallelStrip(reduced.alphabetSize), progress);
    for (int from = 0, to; from < reduced.a.length; from = to) {
      to = sweep.stripEnd(from);
      int firstRow = Math.max(0, guess.rowAt(from) - ROWS_AROUND_GUESS);
      sweep.cross(from, to, firstRow, (long) guess.rowAt(to) + ROWS_AROUND_GUESS);
    }
    return sweep.length;
  }

  /**
   * Sweeps the band that holds every path that skips at most so many columns and rows, and returns
   * its checkpoints. The band narrows on the way, as even the best path has skipped some.
   *
   * @param checkpoints how many to keep at most, evenly spaced; the last is at the last column
   */
  static List<ColumnLengths> inBand(
      int[] columns,
      int[] rows,
      int columnsToSkip,
      int rowsToSkip,
      int checkpoints,
      BitParallelStrip strip,
      Progress progress) {
    StripSweep sweep = new StripSweep(columns, rows, strip, progress);
    int spacing =
        ((columns.length - 1) / BitParallelStrip.WIDTH / checkpoints + 1) * BitParallelStrip.WIDTH;
    List<ColumnLengths> kept = new ArrayList<>();
    int firstRow = 0;
    int lengthAtFirstRow = 0;
    for (int from = 0, to; from < columns.length; from = to) {
      to = sweep.stripEnd(from);
      int endRow = sweep.cross(from, to, firstRow, (long) sweep.length + (to - from) + rowsToSkip);
      while (lengthAtFirstRow < to - columnsToSkip) {
        lengthAtFirstRow += sweep.carries[firstRow++];
      }
      if (to % spacing == 0 || to == columns.length) {
        kept.add(
            new ColumnLengths(
                to,
                firstRow,
                lengthAtFirstRow,
                Arrays.copyOfRange(sweep.carries, firstRow, endRow)));
      }
    }
    return kept;
  }

  private int stripEnd(int from) {
    return from + Math.min(BitParallelStrip.WIDTH, columns.length - from);
  }

  /** Sweeps one strip, columns [from, to), and returns the row after the last that it swept. */
  private int cross(int from, int to, int firstRow, long rowLimit) {
    int endRow = (int) Math.min(rows.length, rowLimit);
    strip.load(columns, from, to);
    // Short calls let the JVM switch to the compiled kernel as soon as it is ready.
    for (int row = firstRow, next; row < endRow; row = next) {
      next = row + Math.min(2048, endRow - row);
      strip.sweep(rows, carries, row, next);
    }
    length += strip.gain();
    strip.unload(columns, from, to);
    progress.advance(endRow - firstRow);
    return endRow;
  }
}

package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.floors.LengthFloors;
import org.lcsdiff.lcs.floors.Waypoints;
import org.lcsdiff.support.Progress;

/**
 * A pass over the grid from left to right, a strip at a time. A strip may sweep only some of the
 * rows. It then misses the matches in the others, so the result may be too short, but it is always
 * the length of a real common subsequence.
 */
final class StripSweep {
  /** How many rows above and below a guessed path are swept. */
  private static final int ROWS_AROUND_GUESS = 384;

  /**
   * A sweep is given up once it has used a larger share of its budget than of its columns. This
   * share of the budget is allowed on top, so that a costly start does not end it.
   */
  private static final double BUDGET_SLACK = 1.0 / 16;

  private final int[] columns;
  private final int[] rows;
  private final BitParallelStrip strip;
  private final Progress progress;
  private final byte[] carries;
  private int length;

  // The rows of the band, in the column that its sweep has reached.
  private int firstRow;
  private int endRow;
  private int lengthAtFirstRow;

  StripSweep(int[] columns, int[] rows, BitParallelStrip strip, Progress progress) {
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
    sweep.sweepStrip(box.aStart(), box.aEnd(), box.bStart(), box.bEnd());
    return sweep.length;
  }

  /** A lower bound on the length of the LCS. It is exact if a longest path lies near the guess. */
  static int alongGuess(ReducedPair reduced, GuessedPath guess, Progress progress) {
    StripSweep sweep =
        new StripSweep(reduced.a, reduced.b, new BitParallelStrip(reduced.alphabetSize), progress);
    for (int from = 0, to; from < reduced.a.length; from = to) {
      to = sweep.stripEnd(from);
      int fromRow = Math.max(0, guess.rowAt(from) - ROWS_AROUND_GUESS);
      sweep.sweepStrip(from, to, fromRow, (long) guess.rowAt(to) + ROWS_AROUND_GUESS);
    }
    return sweep.length;
  }

  /**
   * The longest path that passes through the given rows: one row where each strip starts, and one
   * at the last column.
   */
  static Waypoints through(
      int[] waypointRows, int[] columns, int[] rows, BitParallelStrip strip, Progress progress) {
    StripSweep sweep = new StripSweep(columns, rows, strip, progress);
    int[] lengths = new int[waypointRows.length];
    for (int next = 1, from = 0; next < lengths.length; next++, from += BitParallelStrip.WIDTH) {
      sweep.sweepStrip(from, sweep.stripEnd(from), waypointRows[next - 1], waypointRows[next]);
      lengths[next] = sweep.length;
    }
    return new Waypoints(BitParallelStrip.WIDTH, waypointRows, lengths);
  }

  /**
   * Sweeps the first {@code width} columns of the band that holds every path of {@code knownLength}
   * or more. The band narrows on the way, as even the best path has skipped some tokens.
   *
   * @param checkpoints how many to keep at most, evenly spaced; the last is at the last column
   * @param floors narrow the band further, if there are any
   * @return the checkpoints; or none, as soon as the sweep seems set to exceed the budget
   */
  List<ColumnLengths> inBand(
      int width, int knownLength, int checkpoints, @Nullable LengthFloors floors, long budget) {
    int spacing = ((width - 1) / BitParallelStrip.WIDTH / checkpoints + 1) * BitParallelStrip.WIDTH;
    List<ColumnLengths> kept = new ArrayList<>();
    long steps = 0;
    long plannedPerStrip =
        floors == null
            ? 0
            : Math.min(
                    budget, BandSplit.expectedSteps(GridBox.around(columns, rows), knownLength) / 2)
                / (width / BitParallelStrip.WIDTH + 1);
    for (int from = 0, to; from < width; from = to) {
      to = from + Math.min(BitParallelStrip.WIDTH, width - from);
      int mostLength = length + (to - from);
      long rowLimit = (long) mostLength + rows.length - knownLength;
      if (floors != null) {
        rowLimit = Math.min(rowLimit, floors.lastRow(to, mostLength));
        dropRowsFrom((int) rowLimit);
      }
      endRow = sweepStrip(from, to, firstRow, rowLimit);
      steps += endRow - firstRow;
      if (steps > budget * (BUDGET_SLACK + (1 - BUDGET_SLACK) * to / width)) {
        return List.of();
      }
      if (floors != null) {
        // The planned steps include the rows that floors skip, so report those as done too.
        progress.advance(Math.max(0, plannedPerStrip - (endRow - firstRow)));
        dropRowsUnderFloors(to, floors);
      }
      dropRowsShorterThan(to - (columns.length - knownLength), rows.length);
      if (to % spacing == 0 || to == width) {
        kept.add(
            new ColumnLengths(
                to, firstRow, lengthAtFirstRow, Arrays.copyOfRange(carries, firstRow, endRow)));
      }
    }
    return kept;
  }

  private void dropRowsFrom(int row) {
    while (endRow > row) {
      length -= carries[--endRow];
      carries[endRow] = 0;
    }
  }

  /** Drops rows from the top of the band, but none from {@code rowLimit} on. */
  private void dropRowsShorterThan(int leastLength, int rowLimit) {
    int row = firstRow;
    int reached = lengthAtFirstRow;
    while (reached < leastLength && row < rowLimit) {
      reached += carries[row++];
    }
    firstRow = row;
    lengthAtFirstRow = reached;
  }

  private void dropRowsUnderFloors(int column, LengthFloors floors) {
    if (column % BitParallelStrip.WIDTH == 0) {
      int row = floors.waypointRow(column);
      floors.reached(column, row < firstRow ? 0 : lengthAt(Math.min(endRow, row)));
    }
    for (int floor; lengthAtFirstRow < (floor = floors.at(column, firstRow)); ) {
      dropRowsShorterThan(floor, floors.blockEnd(firstRow));
    }
  }

  private int lengthAt(int row) {
    byte[] grows = carries;
    int reached = lengthAtFirstRow;
    for (int above = firstRow; above < row; above++) {
      reached += grows[above];
    }
    return reached;
  }

  private int stripEnd(int from) {
    return from + Math.min(BitParallelStrip.WIDTH, columns.length - from);
  }

  /** Sweeps one strip, columns [from, to), and returns the row after the last that it swept. */
  private int sweepStrip(int from, int to, int fromRow, long rowLimit) {
    int toRow = (int) Math.min(rows.length, rowLimit);
    strip.load(columns, from, to);
    // Short calls let the JVM switch to the compiled kernel as soon as it is ready.
    for (int row = fromRow, next; row < toRow; row = next) {
      next = row + Math.min(2048, toRow - row);
      strip.sweep(rows, carries, row, next);
    }
    length += strip.gain();
    strip.unload(columns, from, to);
    progress.advance(toRow - fromRow);
    return toRow;
  }
}

package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.lcs.floors.LengthFloors;
import org.lcsdiff.lcs.floors.SeedShape;
import org.lcsdiff.lcs.floors.Waypoints;
import org.lcsdiff.support.Progress;

/**
 * The sweep of the left or right half of a box, from its corner to the middle column. The right
 * half has its tokens reversed, so that both halves count rows and columns from their own corner.
 */
final class HalfSweep {
  private final int[] columns;
  private final int[] rows;
  private final List<ColumnLengths> checkpoints;

  /**
   * Sweeps {@code width} columns of a box that has a common subsequence of {@code knownLength}.
   *
   * @param guess a path to take floors from, or null to sweep the whole band
   */
  HalfSweep(
      ReducedPair reduced,
      GridBox box,
      boolean forward,
      int width,
      int knownLength,
      int mostCheckpoints,
      @Nullable GuessedPath guess,
      BitParallelStrip strip,
      Effort effort) {
    columns = forward ? box.columns(reduced.a) : reversed(reduced.a, box.aEnd(), box.width());
    rows = forward ? box.rows(reduced.b) : reversed(reduced.b, box.bEnd(), box.height());
    int known = knownLength;
    LengthFloors floors = null;
    if (guess != null) {
      Waypoints path =
          StripSweep.through(
              guess.rowsAtStrips(box, forward), columns, rows, strip, effort.progress());
      known = Math.max(known, path.length());
      SeedShape shape =
          SeedShape.choose(
              columns,
              rows,
              reduced.alphabetSize,
              path,
              BandSplit.expectedSteps(box, path.length()));
      if (shape != null) {
        floors = new LengthFloors(columns, rows, reduced.alphabetSize, path, shape, width);
      }
    }
    boolean isHopeless =
        floors == null && BandSplit.expectedSteps(box, known) / 2 > effort.budget();
    checkpoints =
        isHopeless
            ? List.of()
            : new StripSweep(columns, rows, strip, effort.progress())
                .inBand(width, known, mostCheckpoints, floors, effort.budget());
  }

  boolean keptToBudget() {
    return !checkpoints.isEmpty();
  }

  private static int[] reversed(int[] tokens, int end, int count) {
    int[] reversed = new int[count];
    for (int i = 0; i < count; i++) {
      reversed[i] = tokens[end - 1 - i];
    }
    return reversed;
  }

  ColumnLengths lastCheckpoint() {
    return checkpoints.get(checkpoints.size() - 1);
  }

  /**
   * Follows a longest path back from a row of the last column. Returns the points where it crosses
   * each checkpoint, and then the corner. A point's {@code lengthAfter} counts only the matches up
   * to the point before it in the list.
   */
  List<SplitPoint> splitsBackFrom(
      int lastRow, int lastLength, BitParallelStrip strip, Progress progress) {
    List<SplitPoint> splits = new ArrayList<>();
    int column = lastCheckpoint().column;
    int row = lastRow;
    int length = lastLength;
    for (int i = checkpoints.size() - 2; i >= 0; i--) {
      ColumnLengths checkpoint = checkpoints.get(i);
      int width = column - checkpoint.column;
      // Each column adds at most one match, so the path has at least length - width matches at the
      // checkpoint. It cannot cross above the first row that has so many.
      int height = row - checkpoint.rowReaching(length - width);
      int knownLength = Math.max(0, length - checkpoint.lengthAt(row));
      ColumnLengths back =
          new StripSweep(
                  reversed(columns, column, width), reversed(rows, row, height), strip, progress)
              .inBand(width, knownLength, 1, null, Effort.NO_BUDGET)
              .get(0);
      SplitPoint split = checkpoint.meet(back, row);
      splits.add(split);
      column = split.column();
      row = split.row();
      length = split.lengthBefore();
    }
    splits.add(new SplitPoint(0, 0, 0, length));
    return splits;
  }
}

package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.Progress;

/**
 * The sweep of the left or right half of a box, from its corner to the middle column. The right
 * half has its tokens reversed, so that both halves count rows and columns from their own corner.
 */
final class HalfSweep {
  private final int[] columns;
  private final int[] rows;
  private final List<ColumnLengths> checkpoints;

  /** Sweeps {@code width} columns of a box that has a common subsequence of {@code knownLength}. */
  HalfSweep(
      ReducedPair reduced,
      GridBox box,
      boolean forward,
      int width,
      int knownLength,
      int mostCheckpoints,
      BitParallelStrip strip,
      Progress progress) {
    int rowsToSkip = box.height() - knownLength;
    int height = (int) Math.min(box.height(), (long) width + rowsToSkip);
    columns =
        forward
            ? Arrays.copyOfRange(reduced.a, box.aStart(), box.aStart() + width)
            : reversed(reduced.a, box.aEnd(), width);
    rows =
        forward
            ? Arrays.copyOfRange(reduced.b, box.bStart(), box.bStart() + height)
            : reversed(reduced.b, box.bEnd(), height);
    checkpoints =
        StripSweep.inBand(
            columns, rows, box.width() - knownLength, rowsToSkip, mostCheckpoints, strip, progress);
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
    int column = columns.length;
    int row = Math.min(lastRow, rows.length);
    int length = lastLength;
    for (int i = checkpoints.size() - 2; i >= 0; i--) {
      ColumnLengths checkpoint = checkpoints.get(i);
      int width = column - checkpoint.column;
      // Each column adds at most one match, so the path has at least length - width matches at the
      // checkpoint. It cannot cross above the first row that has so many.
      int height = row - checkpoint.rowReaching(length - width);
      int knownLength = Math.max(0, length - checkpoint.lengthAt(row));
      ColumnLengths back =
          StripSweep.inBand(
                  reversed(columns, column, width),
                  reversed(rows, row, height),
                  width - knownLength,
                  height - knownLength,
                  1,
                  strip,
                  progress)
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

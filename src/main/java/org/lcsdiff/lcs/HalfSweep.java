package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.Progress;

/** Half of a box, seen from its corner: a backward half has its tokens reversed. */
final class HalfSweep {
  private final int[] columns;
  private final int[] rows;
  private final List<ColumnLengths> cuts;

  /** Sweeps from the corner, toward a common subsequence of the box of length {@code atLeast}. */
  HalfSweep(
      ReducedPair core,
      Box box,
      boolean forward,
      int width,
      int atLeast,
      int mostCuts,
      Strip strip,
      Progress progress) {
    int spareRows = box.height() - atLeast;
    int height = (int) Math.min(box.height(), (long) width + spareRows);
    columns =
        forward
            ? Arrays.copyOfRange(core.a, box.aStart(), box.aStart() + width)
            : reversed(core.a, box.aEnd(), width);
    rows =
        forward
            ? Arrays.copyOfRange(core.b, box.bStart(), box.bStart() + height)
            : reversed(core.b, box.bEnd(), height);
    cuts = Sweep.inBand(columns, rows, box.width() - atLeast, spareRows, mostCuts, strip, progress);
  }

  private static int[] reversed(int[] tokens, int end, int count) {
    int[] reversed = new int[count];
    for (int i = 0; i < count; i++) {
      reversed[i] = tokens[end - 1 - i];
    }
    return reversed;
  }

  ColumnLengths lastCut() {
    return cuts.get(cuts.size() - 1);
  }

  /**
   * Follows a longest path back from this row of the last column, and returns where it crosses each
   * cut, and then the corner. Each split's length after it reaches to the split found before.
   */
  List<Split> splitsBackFrom(int lastRow, int lastLength, Strip strip, Progress progress) {
    List<Split> splits = new ArrayList<>();
    int column = columns.length;
    int row = Math.min(lastRow, rows.length);
    int length = lastLength;
    for (int i = cuts.size() - 2; i >= 0; i--) {
      ColumnLengths cut = cuts.get(i);
      int width = column - cut.column;
      // So few columns add little to a length, so the path crosses the cut not far above.
      int height = row - cut.rowReaching(length - width);
      int atLeast = Math.max(0, length - cut.lengthAt(row));
      ColumnLengths back =
          Sweep.inBand(
                  reversed(columns, column, width),
                  reversed(rows, row, height),
                  width - atLeast,
                  height - atLeast,
                  1,
                  strip,
                  progress)
              .get(0);
      Split split = cut.meet(back, row);
      splits.add(split);
      column = split.column();
      row = split.row();
      length = split.lengthBefore();
    }
    splits.add(new Split(0, 0, 0, length));
    return splits;
  }
}

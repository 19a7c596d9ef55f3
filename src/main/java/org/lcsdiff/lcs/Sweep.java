package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.Progress;

/**
 * A pass over the grid from left to right, a strip at a time. Matches in the rows that a strip
 * leaves out are ignored, so the result is always the length of a real common subsequence.
 */
final class Sweep {
  /** How far a guided sweep looks to either side of its guide, in rows. */
  private static final int GUIDE_REACH = 384;

  private final int[] columns;
  private final int[] rows;
  private final Strip strip;
  private final Progress progress;
  private final byte[] carries;
  private int length;

  private Sweep(int[] columns, int[] rows, Strip strip, Progress progress) {
    this.columns = columns;
    this.rows = rows;
    this.strip = strip;
    this.progress = progress;
    carries = new byte[rows.length];
  }

  /** The length of the LCS in a box that is empty or at most one strip wide. */
  static int acrossLeaf(ReducedPair core, Box box, Progress progress) {
    if (box.isEmpty()) {
      return 0;
    }
    Sweep sweep = new Sweep(core.a, core.b, new Strip(core.alphabet), progress);
    sweep.cross(box.aStart(), box.aEnd(), box.bStart(), box.bEnd());
    return sweep.length;
  }

  /** A lower bound on the length of the LCS, which is tight if a longest path is near the guide. */
  static int alongGuide(ReducedPair core, GuessedPath guide, Progress progress) {
    Sweep sweep = new Sweep(core.a, core.b, new Strip(core.alphabet), progress);
    for (int from = 0, to; from < core.a.length; from = to) {
      to = sweep.stripEnd(from);
      int firstRow = Math.max(0, guide.rowAt(from) - GUIDE_REACH);
      sweep.cross(from, to, firstRow, (long) guide.rowAt(to) + GUIDE_REACH);
    }
    return sweep.length;
  }

  /**
   * Sweeps the band of the paths that skip at most so many columns and rows. The band narrows as
   * the best path uses up its allowance.
   *
   * @param cuts how many cuts to keep at most, evenly spaced; the last is at the last column
   */
  static List<ColumnLengths> inBand(
      int[] columns,
      int[] rows,
      int spareColumns,
      int spareRows,
      int cuts,
      Strip strip,
      Progress progress) {
    Sweep sweep = new Sweep(columns, rows, strip, progress);
    int spacing = ((columns.length - 1) / Strip.WIDTH / cuts + 1) * Strip.WIDTH;
    List<ColumnLengths> kept = new ArrayList<>();
    int firstRow = 0;
    int lengthAtFirstRow = 0;
    for (int from = 0, to; from < columns.length; from = to) {
      to = sweep.stripEnd(from);
      int endRow = sweep.cross(from, to, firstRow, (long) sweep.length + (to - from) + spareRows);
      while (lengthAtFirstRow < to - spareColumns) {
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
    return from + Math.min(Strip.WIDTH, columns.length - from);
  }

  /** Returns the end of the rows that it swept. */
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

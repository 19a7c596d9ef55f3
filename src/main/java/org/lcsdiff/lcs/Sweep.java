package org.lcsdiff.lcs;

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

  /** A lower bound on the length of the LCS, which is tight if a longest path is near the guide. */
  static int alongGuide(Core core, Guide guide, Progress progress) {
    Sweep sweep = new Sweep(core.a, core.b, new Strip(core.alphabet), progress);
    for (int from = 0, to; from < core.a.length; from = to) {
      to = sweep.stripEnd(from);
      int firstRow = Math.max(0, guide.rowAt(from) - GUIDE_REACH);
      sweep.cross(from, to, firstRow, (long) guide.rowAt(to) + GUIDE_REACH);
    }
    return sweep.length;
  }

  /**
   * Sweeps the band of the paths that skip at most so many columns and rows, and returns each row's
   * carry at the last column. The band narrows as the best path uses up its allowance.
   */
  static byte[] inBand(
      int[] columns, int[] rows, int spareColumns, int spareRows, Strip strip, Progress progress) {
    Sweep sweep = new Sweep(columns, rows, strip, progress);
    int firstRow = 0;
    int lengthAtFirstRow = 0;
    for (int from = 0, to; from < columns.length; from = to) {
      to = sweep.stripEnd(from);
      while (lengthAtFirstRow < from - spareColumns) {
        lengthAtFirstRow += sweep.carries[firstRow++];
      }
      sweep.cross(from, to, firstRow, (long) sweep.length + (to - from) + spareRows);
    }
    return sweep.carries;
  }

  private int stripEnd(int from) {
    return from + Math.min(Strip.WIDTH, columns.length - from);
  }

  private void cross(int from, int to, int firstRow, long rowLimit) {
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
  }
}

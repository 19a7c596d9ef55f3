package org.lcsdiff.lcs.floors;

/**
 * A real path, known where each strip starts and at the grid's far corner. The last strip is less
 * than full, and may have no columns.
 */
public final class Waypoints {
  final int stripWidth;
  final int[] rows;
  final int[] lengths;

  /** At waypoint i, the path is in row {@code rows[i]} and has {@code lengths[i]} matches. */
  public Waypoints(int stripWidth, int[] rows, int[] lengths) {
    this.stripWidth = stripWidth;
    this.rows = rows;
    this.lengths = lengths;
  }

  int strips() {
    return rows.length - 1;
  }

  /** The length of the whole path. */
  public int length() {
    return lengths[strips()];
  }
}

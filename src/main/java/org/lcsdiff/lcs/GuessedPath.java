package org.lcsdiff.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A guess at the path: straight lines from corner to corner of the grid, by way of anchors. */
final class GuessedPath {
  private final MatchChain anchors;
  private final int width;
  private final int height;

  GuessedPath(ReducedPair reduced, MatchChain anchors) {
    this.anchors = anchors;
    width = reduced.a.length;
    height = reduced.b.length;
  }

  int rowAt(int column) {
    int found = Arrays.binarySearch(anchors.columns, column);
    if (found >= 0) {
      return anchors.rows[found];
    }
    GridBox leg = leg(-found - 1);
    return leg.bStart() + (int) ((long) leg.height() * (column - leg.aStart()) / leg.width());
  }

  /**
   * The rows at which the path starts each strip of a box, and then the box's height. Rows and
   * strips are counted from the box's first corner, or else from its last.
   */
  int[] rowsAtStrips(GridBox box, boolean forward) {
    int[] rows = new int[box.width() / BitParallelStrip.WIDTH + 2];
    for (int strip = 1; strip < rows.length - 1; strip++) {
      int columns = strip * BitParallelStrip.WIDTH;
      int row =
          forward
              ? rowAt(box.aStart() + columns) - box.bStart()
              : box.bEnd() - rowAt(box.aEnd() - columns);
      rows[strip] = Math.max(0, Math.min(box.height(), row));
    }
    rows[rows.length - 1] = box.height();
    return rows;
  }

  /** The box between anchor {@code next} and the one before it. The corners count as anchors. */
  private GridBox leg(int next) {
    boolean last = next == anchors.size();
    return new GridBox(
        next == 0 ? 0 : anchors.columns[next - 1],
        last ? width : anchors.columns[next],
        next == 0 ? 0 : anchors.rows[next - 1],
        last ? height : anchors.rows[next]);
  }

  /**
   * Divides the path into boxes of about {@code size} tokens, counting both sides. A box ends at an
   * anchor, unless the anchors lie too far apart.
   */
  List<GridBox> pieces(long size) {
    List<GridBox> pieces = new ArrayList<>();
    int column = 0;
    int row = 0;
    for (int next = 0; next <= anchors.size(); next++) {
      GridBox leg = leg(next);
      long parts = leg.tokenCount() / size + 1;
      for (long part = 1; part <= parts; part++) {
        int endColumn = leg.aStart() + (int) (leg.width() * part / parts);
        int endRow = leg.bStart() + (int) (leg.height() * part / parts);
        GridBox piece = new GridBox(column, endColumn, row, endRow);
        if (2 * piece.tokenCount() >= size || (next == anchors.size() && part == parts)) {
          pieces.add(piece);
          column = endColumn;
          row = endRow;
        }
      }
    }
    return pieces;
  }
}

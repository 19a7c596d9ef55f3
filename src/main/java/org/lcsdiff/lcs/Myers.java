package org.lcsdiff.lcs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.lcs.RelationLcs.Relation;
import org.lcsdiff.support.Progress;

/** Myers' search from both corners of a box: quick when there are few edits. */
final class Myers {
  /** Extending a diagonal branches unpredictably, so it costs more than a row of a strip. */
  private static final int STEPS_PER_DIAGONAL = 2;

  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  private Myers() {}

  /**
   * The usual cost of a split. Long runs of matches off the best path can make it cost far more.
   */
  static long expectedSteps(long edits) {
    return edits * edits / 4 * STEPS_PER_DIAGONAL;
  }

  /** A split with half of the edits on each side, or null if that takes too many steps. */
  static @Nullable SplitPoint split(
      int[] a, int[] b, GridBox box, long mostSteps, Progress progress) {
    return split(a, b, null, box, mostSteps, progress);
  }

  /** The same where the tokens are items that match if a relation holds. */
  static @Nullable SplitPoint split(
      int[] a,
      int[] b,
      @Nullable Relation relation,
      GridBox box,
      long mostSteps,
      Progress progress) {
    int width = box.width();
    int height = box.height();
    int delta = width - height;
    if (expectedSteps(Math.abs(delta)) > mostSteps) {
      return null;
    }
    int mostEdits =
        (int) Math.min(box.tokenCount() / 2 + 1, (long) Math.sqrt((double) mostSteps) + 1);
    CornerSearch forward = new CornerSearch(a, b, relation, box, 1, mostEdits);
    CornerSearch backward = new CornerSearch(a, b, relation, box, -1, mostEdits);
    boolean odd = (delta & 1) != 0;
    long steps = 0;
    for (int depth = 0; depth <= mostEdits && steps <= mostSteps; depth++) {
      long taken = forward.advance(depth) + backward.advance(depth);
      steps += taken;
      progress.advance(taken);
      // With an odd number of edits, the backward search contributes one edit fewer. Its previous
      // results are still there, since successive depths write to alternate diagonals.
      int otherDepth = odd ? depth - 1 : depth;
      int low = Math.max(-depth, delta - otherDepth);
      int high = Math.min(depth, delta + otherDepth);
      for (int diagonal = low; diagonal <= high; diagonal += 2) {
        int x = forward.reach(diagonal);
        int behind = backward.reach(delta - diagonal);
        if (x >= 0 && behind >= width - x) {
          int y = x - diagonal;
          int before = (int) (((long) x + y - depth) / 2);
          int after = (int) (((long) width - x + height - y - otherDepth) / 2);
          return new SplitPoint(box.aStart() + x, box.bStart() + y, before, after);
        }
      }
    }
    return null;
  }

  /**
   * The search from one corner. For each diagonal, it keeps the furthest column that can be reached
   * with the edits allowed so far. A diagonal is a column minus a row, both counted from that
   * corner.
   */
  private static final class CornerSearch {
    private final int[] a;
    private final int[] b;
    private final @Nullable Relation relation;
    private final int aCorner;
    private final int bCorner;
    private final int width;
    private final int height;
    private final int direction;
    private final int[] reach;
    private final int mainDiagonal;

    CornerSearch(
        int[] a, int[] b, @Nullable Relation relation, GridBox box, int direction, int mostEdits) {
      this.relation = relation;
      this.a = a;
      this.b = b;
      this.direction = direction;
      aCorner = direction > 0 ? box.aStart() : box.aEnd() - 1;
      bCorner = direction > 0 ? box.bStart() : box.bEnd() - 1;
      width = box.width();
      height = box.height();
      mainDiagonal = mostEdits + 1;
      reach = new int[2 * mainDiagonal + 1];
      Arrays.fill(reach, UNREACHED);
      reach[mainDiagonal + 1] = 0;
    }

    int reach(int diagonal) {
      return reach[mainDiagonal + diagonal];
    }

    /** Allows one more edit, and returns the steps that this took. */
    long advance(int depth) {
      long matches = 0;
      for (int diagonal = -depth; diagonal <= depth; diagonal += 2) {
        int right = reach[mainDiagonal + diagonal - 1] + 1;
        int down = reach[mainDiagonal + diagonal + 1];
        int x =
            Math.max(
                right <= width ? right : UNREACHED, down - diagonal <= height ? down : UNREACHED);
        if (x < 0) {
          reach[mainDiagonal + diagonal] = UNREACHED;
        } else {
          int run = matchesFrom(x, x - diagonal);
          reach[mainDiagonal + diagonal] = x + run;
          matches += run;
        }
      }
      return (depth + 1L) * STEPS_PER_DIAGONAL + matches / 2;
    }

    private int matchesFrom(int x, int y) {
      int most = Math.min(width - x, height - y);
      int column = aCorner + direction * x;
      int row = bCorner + direction * y;
      int run = 0;
      while (run < most
          && (relation == null ? a[column] == b[row] : relation.holds(a[column], b[row]))) {
        column += direction;
        row += direction;
        run++;
      }
      return run;
    }
  }
}

package org.lcsdiff.lcs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Progress;

/** Myers' search from both corners of a box: quick when there are few edits. */
final class Myers {
  /** Extending a diagonal branches unpredictably, so it costs more than a row of a strip. */
  private static final int STEPS_PER_DIAGONAL = 2;

  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  private Myers() {}

  /** The usual cost of a split. Long runs of matches off the best path can make it far dearer. */
  static long expectedSteps(long edits) {
    return edits * edits / 4 * STEPS_PER_DIAGONAL;
  }

  /** A split with half of the edits on each side, or null if that takes too many steps. */
  static @Nullable Split split(int[] a, int[] b, Box box, long mostSteps, Progress progress) {
    int width = box.width();
    int height = box.height();
    int delta = width - height;
    if (expectedSteps(Math.abs(delta)) > mostSteps) {
      return null;
    }
    int deepest = (int) Math.min(box.edits(0) / 2 + 1, (long) Math.sqrt((double) mostSteps) + 1);
    Front forward = new Front(a, b, box, 1, deepest);
    Front backward = new Front(a, b, box, -1, deepest);
    boolean odd = (delta & 1) != 0;
    long steps = 0;
    for (int depth = 0; depth <= deepest && steps <= mostSteps; depth++) {
      long taken = forward.advance(depth) + backward.advance(depth);
      steps += taken;
      progress.advance(taken);
      // With an odd total, the backward front's previous depth is still on the other diagonals.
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
          return new Split(box.aStart() + x, box.bStart() + y, before, after);
        }
      }
    }
    return null;
  }

  /** How far from one corner each diagonal has been reached, in columns. */
  private static final class Front {
    private final int[] a;
    private final int[] b;
    private final int aCorner;
    private final int bCorner;
    private final int width;
    private final int height;
    private final int direction;
    private final int[] reach;
    private final int centre;

    Front(int[] a, int[] b, Box box, int direction, int deepest) {
      this.a = a;
      this.b = b;
      this.direction = direction;
      aCorner = direction > 0 ? box.aStart() : box.aEnd() - 1;
      bCorner = direction > 0 ? box.bStart() : box.bEnd() - 1;
      width = box.width();
      height = box.height();
      centre = deepest + 1;
      reach = new int[2 * centre + 1];
      Arrays.fill(reach, UNREACHED);
      reach[centre + 1] = 0;
    }

    int reach(int diagonal) {
      return reach[centre + diagonal];
    }

    /** Allows one more edit, and returns the steps that this took. */
    long advance(int depth) {
      long matches = 0;
      for (int diagonal = -depth; diagonal <= depth; diagonal += 2) {
        int right = reach[centre + diagonal - 1] + 1;
        int down = reach[centre + diagonal + 1];
        int x =
            Math.max(
                right <= width ? right : UNREACHED, down - diagonal <= height ? down : UNREACHED);
        if (x < 0) {
          reach[centre + diagonal] = UNREACHED;
        } else {
          int run = matchesFrom(x, x - diagonal);
          reach[centre + diagonal] = x + run;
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
      while (run < most && a[column] == b[row]) {
        column += direction;
        row += direction;
        run++;
      }
      return run;
    }
  }
}

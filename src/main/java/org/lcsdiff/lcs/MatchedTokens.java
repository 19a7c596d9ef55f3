package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * Which tokens are in the common subsequence. The nth matched token of {@code a} pairs with the nth
 * of {@code b}. Threads may fill boxes that do not overlap at the same time.
 */
final class MatchedTokens {
  final boolean[] a;
  final boolean[] b;

  MatchedTokens(int aLength, int bLength) {
    a = new boolean[aLength];
    b = new boolean[bLength];
  }

  void match(int column, int row) {
    a[column] = true;
    b[row] = true;
  }

  /** Matches the common start and end, which {@link GridBox#trimmed} took off the outer box. */
  void matchCommonEnds(GridBox outer, GridBox inner) {
    Arrays.fill(a, outer.aStart(), inner.aStart(), true);
    Arrays.fill(b, outer.bStart(), inner.bStart(), true);
    Arrays.fill(a, inner.aEnd(), outer.aEnd(), true);
    Arrays.fill(b, inner.bEnd(), outer.bEnd(), true);
  }

  /** Copies in the matches of a box that was solved on its own. */
  void paste(GridBox box, MatchedTokens part) {
    System.arraycopy(part.a, 0, a, box.aStart(), box.width());
    System.arraycopy(part.b, 0, b, box.bStart(), box.height());
  }
}

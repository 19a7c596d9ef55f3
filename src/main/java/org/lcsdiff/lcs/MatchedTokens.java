package org.lcsdiff.lcs;

import java.util.Arrays;

/** Which tokens are in the common subsequence. Threads may mark disjoint boxes at once. */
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

  /** Marks what {@link Box#trimmed} took off. */
  void matchMargins(Box outer, Box inner) {
    Arrays.fill(a, outer.aStart(), inner.aStart(), true);
    Arrays.fill(b, outer.bStart(), inner.bStart(), true);
    Arrays.fill(a, inner.aEnd(), outer.aEnd(), true);
    Arrays.fill(b, inner.bEnd(), outer.bEnd(), true);
  }

  /** Takes over the marks of a box that was solved on its own. */
  void paste(Box box, MatchedTokens part) {
    System.arraycopy(part.a, 0, a, box.aStart(), box.width());
    System.arraycopy(part.b, 0, b, box.bStart(), box.height());
  }
}

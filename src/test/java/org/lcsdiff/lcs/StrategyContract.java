package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.support.Progress;

/** What every way of finding a longest path must do. */
abstract class StrategyContract {
  /**
   * Finds a longest path through a reduced pair that is not empty and has an LCS of this length.
   */
  abstract void findMatches(ReducedPair reduced, int length, MatchedTokens matched);

  @Property(tries = 500, seed = "1")
  void findsALongestCommonSubsequence(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    int expected = Oracle.length(pair[0], pair[1]);
    ReducedPair reduced = new ReducedPair(pair[0], pair[1]);
    MatchedTokens matched = new MatchedTokens(reduced.a.length, reduced.b.length);
    if (reduced.a.length > 0) {
      findMatches(reduced, expected - reduced.commonEndsLength(), matched);
    }
    Alignment alignment = new Alignment(reduced.expand(matched), true);
    assertEquals(expected, Oracle.checkedLength(pair[0], pair[1], alignment));
  }

  static void traceAround(
      ReducedPair reduced, SplitPoint split, BandSplit sweeps, int length, MatchedTokens matched) {
    assertEquals(length, split.length());
    new Traceback(reduced, null, matched, new Progress())
        .traceAround(GridBox.around(reduced.a, reduced.b), split, sweeps);
  }
}

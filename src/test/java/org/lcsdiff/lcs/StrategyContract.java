package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcsdiff.support.Progress;

/** What every way of finding a longest path must do. */
abstract class StrategyContract {
  /** Marks a longest path through a core that is not empty and whose LCS has the given length. */
  abstract void mark(ReducedPair core, int length, MatchedTokens marks);

  @Property(tries = 500, seed = "1")
  void findsALongestCommonSubsequence(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    int expected = Oracle.length(pair[0], pair[1]);
    ReducedPair core = new ReducedPair(pair[0], pair[1]);
    MatchedTokens marks = new MatchedTokens(core.a.length, core.b.length);
    if (core.a.length > 0) {
      mark(core, expected - core.trimmedLength(), marks);
    }
    Alignment alignment = new Alignment(core.expand(marks), true);
    assertEquals(expected, Oracle.checkedLength(pair[0], pair[1], alignment));
  }

  static void traceAround(
      ReducedPair core, Split split, BandSplit sweeps, int length, MatchedTokens marks) {
    assertEquals(length, split.length());
    new Traceback(core, marks, new Progress())
        .traceAround(Box.around(core.a, core.b), split, sweeps);
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

class MyersTest extends StrategyContract {
  @Override
  void findMatches(ReducedPair reduced, int length, MatchedTokens matched) {
    GridBox box = GridBox.around(reduced.a, reduced.b);
    traceAround(
        reduced,
        Myers.split(reduced.a, reduced.b, box, Long.MAX_VALUE, new Progress()),
        null,
        length,
        matched);
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

class MyersTest extends StrategyContract {
  @Override
  void mark(ReducedPair core, int length, MatchedTokens marks) {
    Box box = Box.around(core.a, core.b);
    traceAround(
        core,
        Myers.split(core.a, core.b, box, Long.MAX_VALUE, new Progress()),
        null,
        length,
        marks);
  }
}

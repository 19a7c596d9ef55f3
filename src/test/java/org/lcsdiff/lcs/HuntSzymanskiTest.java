package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

class HuntSzymanskiTest extends StrategyContract {
  @Override
  void mark(ReducedPair core, int length, MatchedTokens marks) {
    HuntSzymanski.chain(core.a, core.b, core.alphabet, new Progress()).markOn(marks);
  }
}

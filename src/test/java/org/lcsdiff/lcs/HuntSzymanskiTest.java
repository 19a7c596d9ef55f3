package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

class HuntSzymanskiTest extends StrategyContract {
  @Override
  void findMatches(ReducedPair reduced, int length, MatchedTokens matched) {
    HuntSzymanski.chain(reduced.a, reduced.b, reduced.alphabetSize, new Progress()).addTo(matched);
  }
}

package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.lcsdiff.support.Progress;

class BandSplitTest extends StrategyContract {
  @Override
  void findMatches(ReducedPair reduced, int length, MatchedTokens matched) {
    GridBox box = GridBox.around(reduced.a, reduced.b);
    BitParallelStrip strip = new BitParallelStrip(reduced.alphabetSize);
    if (box.width() <= BitParallelStrip.WIDTH) {
      LeafTraceback.trace(reduced, box, strip, matched);
      return;
    }
    for (int knownLength : new int[] {0, length / 2, length - 1}) {
      assertEquals(
          length,
          new BandSplit(reduced, box, knownLength, 1, strip, new Progress()).split().length());
    }
    BandSplit sweeps = new BandSplit(reduced, box, length, 1 + length % 5, strip, new Progress());
    traceAround(reduced, sweeps.split(), sweeps, length, matched);
  }
}

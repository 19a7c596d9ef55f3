package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.lcsdiff.support.Progress;

class BandSplitTest extends StrategyContract {
  @Override
  void mark(ReducedPair core, int length, MatchedTokens marks) {
    Box box = Box.around(core.a, core.b);
    Strip strip = new Strip(core.alphabet);
    if (box.width() <= Strip.WIDTH) {
      LeafTraceback.trace(core, box, strip, marks);
      return;
    }
    for (int atLeast : new int[] {0, length / 2, length - 1}) {
      assertEquals(
          length, new BandSplit(core, box, atLeast, 1, strip, new Progress()).split().length());
    }
    BandSplit sweeps = new BandSplit(core, box, length, 1 + length % 5, strip, new Progress());
    traceAround(core, sweeps.split(), sweeps, length, marks);
  }
}

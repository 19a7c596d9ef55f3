package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
      assertEquals(length, sweep(reduced, knownLength, 1).split().length());
    }
    BandSplit sweeps = sweep(reduced, length, 1 + length % 5);
    traceAround(reduced, sweeps.split(), sweeps, length, matched);
  }

  /** The path to take floors from, if any. */
  GuessedPath guess(ReducedPair reduced) {
    return null;
  }

  private BandSplit sweep(ReducedPair reduced, int knownLength, int checkpoints) {
    return new BandSplit(
        reduced,
        GridBox.around(reduced.a, reduced.b),
        knownLength,
        checkpoints,
        guess(reduced),
        new BitParallelStrip(reduced.alphabetSize),
        Effort.of(Effort.NO_BUDGET));
  }
}

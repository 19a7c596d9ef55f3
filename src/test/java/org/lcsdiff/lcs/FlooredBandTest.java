package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.support.Progress;

/** A sweep with floors keeps the contract, finds the path of one without, and takes fewer steps. */
class FlooredBandTest extends BandSplitTest {
  private static final long STEPS_PER_TOKEN = 8;

  @Override
  GuessedPath guess(ReducedPair reduced) {
    MatchChain anchors = Anchors.dense(reduced);
    return new GuessedPath(reduced, anchors == null ? new MatchChain(0) : anchors);
  }

  @Property(tries = 40, seed = "12")
  void agreesWithTheTableOnVersionsOfAText(@ForAll long seed) {
    int[][] pair = Oracle.versions(seed, 7000);
    ReducedPair reduced = new ReducedPair(pair[0], pair[1]);
    if (reduced.a.length > BitParallelStrip.WIDTH) {
      assertEquals(
          Oracle.length(reduced.a, reduced.b),
          sweep(reduced, guess(reduced), Effort.NO_BUDGET).split().length());
    }
  }

  @Property(tries = 40, seed = "13")
  void settlesTiesAsTheWholeBandDoes(@ForAll long seed) {
    int[][] pair = Oracle.versions(seed, 30_000);
    ReducedPair reduced = new ReducedPair(pair[0], pair[1]);
    if (reduced.a.length > BitParallelStrip.WIDTH) {
      MatchedTokens expected = path(reduced, null);
      MatchedTokens found = path(reduced, guess(reduced));
      assertArrayEquals(expected.a, found.a);
      assertArrayEquals(expected.b, found.b);
    }
  }

  @Test
  void stepsAreLinearForBases() {
    Random random = new Random(14);
    assertLinear(random, () -> random.nextInt(4), 1);
  }

  @Test
  void stepsAreLinearForLinesThatAreRareOrCommon() {
    Random random = new Random(15);
    assertLinear(random, () -> random.nextInt(random.nextBoolean() ? 8 : 100_000), 1);
  }

  @Test
  void stepsAreLinearForCopiesOfOneText() {
    Random random = new Random(16);
    assertLinear(random, () -> random.nextInt(random.nextBoolean() ? 8 : 100_000), 8);
  }

  private void assertLinear(Random random, IntSupplier token, int copies) {
    int[] text = IntStream.generate(token).limit(400_000 / copies).toArray();
    int[] a = IntStream.range(0, 400_000).map(i -> text[i % text.length]).toArray();
    int[] b = Oracle.mutated(a, 5, token, random);
    for (ReducedPair reduced : new ReducedPair[] {new ReducedPair(a, b), new ReducedPair(b, a)}) {
      long budget = STEPS_PER_TOKEN * (reduced.a.length + reduced.b.length);
      BandSplit floored = sweep(reduced, guess(reduced), budget);
      assertTrue(floored.keptToBudget());
      assertFalse(sweep(reduced, guess(reduced), budget / 16).keptToBudget());
      assertFalse(sweep(reduced, floored.split().length(), null, budget).keptToBudget());
    }
  }

  private static MatchedTokens path(ReducedPair reduced, GuessedPath guess) {
    MatchedTokens matched = new MatchedTokens(reduced.a.length, reduced.b.length);
    BandSplit sweeps = sweep(reduced, guess, Effort.NO_BUDGET);
    new Traceback(reduced, guess, matched, new Progress())
        .traceAround(GridBox.around(reduced.a, reduced.b), sweeps.split(), sweeps);
    return matched;
  }

  private static BandSplit sweep(ReducedPair reduced, GuessedPath guess, long budget) {
    return sweep(reduced, 0, guess, budget);
  }

  private static BandSplit sweep(
      ReducedPair reduced, int knownLength, GuessedPath guess, long budget) {
    return new BandSplit(
        reduced,
        GridBox.around(reduced.a, reduced.b),
        knownLength,
        BandSplit.CHECKPOINTS,
        guess,
        new BitParallelStrip(reduced.alphabetSize),
        Effort.of(budget));
  }
}

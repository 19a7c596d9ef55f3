package org.lcsdiff.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.CutFaults;

/**
 * Finds the costs under which the ratings are likeliest, if a person picks a place with odds that
 * fall exponentially with its cost (a conditional logit). It starts from zero, so the result owes
 * nothing to the costs in use.
 */
final class CutFit {
  private static final int STEPS = 1500;
  private static final double STEP_SIZE = 0.02;

  /** Keeps a cost finite where no rating speaks against it. */
  private static final double PULL_TO_ZERO = 0.2;

  /** Costs are whole numbers, so they are multiplied by this before they are rounded. */
  private static final int SCALE = 4;

  private CutFit() {}

  /** A block's faults by kind and place, and its right places. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Example(int[][] faults, Set<Integer> rated) {
    static Example of(RatedBlock block) {
      int start = block.lowest();
      // The slider looks no further up than this.
      int places = Math.min(block.places(), block.length() + 2);
      return new Example(
          CutFaults.count(block.text(), start, start + block.length(), places), block.rated());
    }
  }

  static CutCosts fit(List<Example> examples) {
    double[] costs = new double[CutFaults.KINDS];
    for (int step = 0; step < STEPS; step++) {
      double[] slope = new double[costs.length];
      for (Example example : examples) {
        addSlope(example, costs, slope);
      }
      for (int kind = 0; kind < costs.length; kind++) {
        double pull = slope[kind] + PULL_TO_ZERO * costs[kind];
        // Steps are capped, since the first slopes are steep. A fault is never a merit.
        costs[kind] = Math.max(0, costs[kind] - STEP_SIZE * Math.max(-10, Math.min(10, pull)));
      }
    }
    int[] whole = Arrays.stream(costs).mapToInt(cost -> (int) Math.round(SCALE * cost)).toArray();
    // The lean to the lowest place, which is the last cost, must never outweigh a head or an
    // annotation that is torn off at both cuts. Too few ratings have those for the fit to see it.
    CutCosts free = CutFaults.costs(whole);
    int mostLean = Math.max(0, 2 * Math.min(free.entersBody(), free.afterPrefix()) - 1);
    whole[whole.length - 1] = Math.min(free.notLowest(), mostLean);
    return CutFaults.costs(whole);
  }

  /** The slope is the faults expected at a right place, less those expected at any place. */
  private static void addSlope(Example example, double[] costs, double[] slope) {
    double[] odds = new double[example.faults()[0].length];
    double ofAll = 0;
    double ofRated = 0;
    for (int place = 0; place < odds.length; place++) {
      double cost = 0;
      for (int kind = 0; kind < costs.length; kind++) {
        cost += costs[kind] * example.faults()[kind][place];
      }
      odds[place] = Math.exp(-cost);
      ofAll += odds[place];
      ofRated += example.rated().contains(place) ? odds[place] : 0;
    }
    for (int place = 0; ofRated > 0 && place < odds.length; place++) {
      double share =
          odds[place] * ((example.rated().contains(place) ? 1 / ofRated : 0) - 1 / ofAll);
      for (int kind = 0; kind < costs.length; kind++) {
        slope[kind] += share * example.faults()[kind][place];
      }
    }
  }
}

package org.lcsdiff.lcs.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lcsdiff.lcs.Strip;
import org.lcsdiff.support.Parallel;

/**
 * The search over match points for any number of sequences. A point has a place in each. Front
 * {@code n} holds the latest points from which a common subsequence of length {@code n} starts.
 *
 * <p>The LCS of each two prefixes bounds what can come before a point, so points that cannot reach
 * a target length are dropped. The target is lowered from that bound until it is reached.
 */
final class MatchPointSearch {
  /** About 350 MB of tables: two sequences of 50,000 tokens, or three of 28,000. */
  private static final long MOST_CELLS = 2_500_000_000L;

  /** A few seconds of comparing places. */
  private static final long MOST_WORK = 1_500_000_000;

  /** What it costs, for each sequence, to find, bound and sort a point. */
  private static final int WORK_PER_PLACE = 50;

  /** With more sequences than this, only the pairs with the first give bounds. */
  private static final int MOST_FOR_ALL_PAIRS = 6;

  private record Bound(int first, int second, PrefixLengths lengths) {}

  private final ReducedSequences group;
  private final List<Bound> bounds = new ArrayList<>();
  private final long[] lastTried;
  private long expansions;
  private long work;

  private MatchPointSearch(ReducedSequences group) {
    this.group = group;
    lastTried = new long[group.original.length];
    int[][] sequences = group.sequences;
    List<int[]> pairs = new ArrayList<>();
    long cells = 0;
    for (int i = 0; i < (sequences.length > MOST_FOR_ALL_PAIRS ? 1 : sequences.length); i++) {
      for (int j = i + 1; j < sequences.length; j++) {
        pairs.add(new int[] {i, j});
        cells += ((long) sequences[i].length + Strip.WIDTH) * sequences[j].length;
      }
    }
    if (cells > MOST_CELLS) {
      throw new TooHardException("the tables would have over 2.5 billion cells");
    }
    for (int[] pair : pairs) {
      PrefixLengths lengths =
          new PrefixLengths(sequences[pair[0]], sequences[pair[1]], group.original.length);
      bounds.add(new Bound(pair[0], pair[1], lengths));
    }
  }

  /** Fronts 0 to the length of the core's LCS. Throws {@link TooHardException} past the limits. */
  static List<List<int[]>> of(ReducedSequences group) {
    MatchPointSearch search = new MatchPointSearch(group);
    int[] ends = Arrays.stream(group.sequences).mapToInt(sequence -> sequence.length).toArray();
    int most = search.mostBefore(ends);
    int reached = 0;
    for (int slack = 0; ; slack += slack / 2 + 1) {
      int target = Math.max(reached, most - slack);
      List<List<int[]>> fronts = search.toward(ends, target);
      if (fronts.size() - 1 >= target) {
        return fronts;
      }
      reached = Math.max(reached, fronts.size() - 1);
    }
  }

  private List<List<int[]>> toward(int[] ends, int target) {
    List<List<int[]>> fronts = new ArrayList<>();
    for (List<int[]> front = List.of(ends); !front.isEmpty(); ) {
      List<int[]> candidates = new ArrayList<>();
      for (int[] point : front) {
        expand(point, target - fronts.size(), candidates);
      }
      fronts.add(front);
      front = latest(candidates);
    }
    return fronts;
  }

  /** Adds the match points just before this one that leave room for {@code needed} in all. */
  private void expand(int[] point, int needed, List<int[]> candidates) {
    expansions++;
    int[] limit = point.clone();
    for (; limit[0] > 0 && mostBefore(limit) >= needed; limit[0]--) {
      spend(4L * bounds.size());
      int token = group.sequences[0][limit[0] - 1];
      if (lastTried[token] != expansions) {
        lastTried[token] = expansions;
        spend((long) WORK_PER_PLACE * point.length);
        int[] match = group.previous(token, point);
        if (match != null && mostBefore(match) + 1 >= needed) {
          candidates.add(match);
          if (isJustBefore(match, point)) {
            return;
          }
        }
      }
    }
  }

  /** Then no match further back in the first sequence can be later in another. */
  private static boolean isJustBefore(int[] match, int[] point) {
    for (int i = 1; i < point.length; i++) {
      if (match[i] != point[i] - 1) {
        return false;
      }
    }
    return true;
  }

  private int mostBefore(int[] point) {
    int most = Integer.MAX_VALUE;
    for (Bound bound : bounds) {
      most = Math.min(most, bound.lengths().length(point[bound.first()], point[bound.second()]));
    }
    return most;
  }

  /** The points that no other is at or after in every sequence, latest in the first one first. */
  private List<int[]> latest(List<int[]> candidates) {
    candidates.sort((p, q) -> Arrays.compare(q, p));
    List<int[]> kept = new ArrayList<>();
    // For three sequences: the latest third place among the kept points with a second this late.
    TreeMap<Integer, Integer> stairs = new TreeMap<>();
    for (int[] point : candidates) {
      if (point.length == 3 ? climbs(stairs, point[1], point[2]) : !isCovered(point, kept)) {
        kept.add(point);
      }
    }
    return kept;
  }

  private static boolean climbs(NavigableMap<Integer, Integer> stairs, int second, int third) {
    Map.Entry<Integer, Integer> step = stairs.ceilingEntry(second);
    if (step != null && step.getValue() >= third) {
      return false;
    }
    while ((step = stairs.floorEntry(second)) != null && step.getValue() <= third) {
      stairs.remove(step.getKey());
    }
    stairs.put(second, third);
    return true;
  }

  private boolean isCovered(int[] point, List<int[]> kept) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      if (isAtOrAfter(kept.get(i), point)) {
        spend(2L * (kept.size() - i));
        return true;
      }
    }
    spend(2L * kept.size());
    return false;
  }

  static boolean isAtOrAfter(int[] later, int[] point) {
    for (int i = point.length - 1; i >= 0; i--) {
      if (later[i] < point[i]) {
        return false;
      }
    }
    return true;
  }

  private void spend(long amount) {
    Parallel.stopIfInterrupted();
    work += amount;
    if (work > MOST_WORK) {
      throw new TooHardException("the search passed its limit of 1.5 billion steps");
    }
  }
}

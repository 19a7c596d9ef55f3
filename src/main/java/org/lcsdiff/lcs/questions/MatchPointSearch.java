package org.lcsdiff.lcs.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lcsdiff.lcs.BitParallelStrip;
import org.lcsdiff.support.Parallel;

/**
 * Finds the LCS of any number of sequences, working back from their ends. A <b>point</b> is one
 * place in each sequence, and a <b>match point</b> has the same token at all its places. For each
 * length, the search keeps only the latest points from which a common subsequence of that length
 * starts, since those leave the most room before them.
 *
 * <p>What can come before a point is no longer than the LCS of any two of its prefixes. Points that
 * cannot reach a target length by that bound are dropped. The target starts as high as the bound
 * allows, and is lowered until a search reaches it.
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

  private final ReducedSequences reduced;
  private final List<Bound> bounds = new ArrayList<>();

  /** For each token, the expansion that last tried it, so that one expansion tries it only once. */
  private final long[] lastExpansionOf;

  private long expansions;
  private long work;

  private MatchPointSearch(ReducedSequences reduced) {
    this.reduced = reduced;
    lastExpansionOf = new long[reduced.originalToken.length];
    int[][] sequences = reduced.sequences;
    List<int[]> pairs = new ArrayList<>();
    long cells = 0;
    for (int i = 0; i < (sequences.length > MOST_FOR_ALL_PAIRS ? 1 : sequences.length); i++) {
      for (int j = i + 1; j < sequences.length; j++) {
        pairs.add(new int[] {i, j});
        cells += ((long) sequences[i].length + BitParallelStrip.WIDTH) * sequences[j].length;
      }
    }
    if (cells > MOST_CELLS) {
      throw new TooHardException("the tables would have over 2.5 billion cells");
    }
    for (int[] pair : pairs) {
      PrefixLengths lengths =
          new PrefixLengths(sequences[pair[0]], sequences[pair[1]], reduced.originalToken.length);
      bounds.add(new Bound(pair[0], pair[1], lengths));
    }
  }

  /**
   * For each length from 0 to that of the LCS, the latest points from which a common subsequence of
   * that length starts. Throws {@link TooHardException} past the limits.
   */
  static List<List<int[]>> of(ReducedSequences reduced) {
    MatchPointSearch search = new MatchPointSearch(reduced);
    int[] ends = Arrays.stream(reduced.sequences).mapToInt(sequence -> sequence.length).toArray();
    int most = search.upperBoundBefore(ends);
    int reached = 0;
    for (int slack = 0; ; slack += slack / 2 + 1) {
      int target = Math.max(reached, most - slack);
      List<List<int[]>> latestStarts = search.searchBackFrom(ends, target);
      if (latestStarts.size() - 1 >= target) {
        return latestStarts;
      }
      reached = Math.max(reached, latestStarts.size() - 1);
    }
  }

  private List<List<int[]>> searchBackFrom(int[] ends, int target) {
    List<List<int[]>> latestStarts = new ArrayList<>();
    for (List<int[]> starts = List.of(ends); !starts.isEmpty(); ) {
      List<int[]> candidates = new ArrayList<>();
      for (int[] point : starts) {
        addMatchesBefore(point, target - latestStarts.size(), candidates);
      }
      latestStarts.add(starts);
      starts = latest(candidates);
    }
    return latestStarts;
  }

  /**
   * Expands a point: for each token, adds its last match point before this point, if a common
   * subsequence of {@code needed} tokens could end there.
   */
  private void addMatchesBefore(int[] point, int needed, List<int[]> candidates) {
    expansions++;
    int[] limit = point.clone();
    for (; limit[0] > 0 && upperBoundBefore(limit) >= needed; limit[0]--) {
      spend(4L * bounds.size());
      int token = reduced.sequences[0][limit[0] - 1];
      if (lastExpansionOf[token] != expansions) {
        lastExpansionOf[token] = expansions;
        spend((long) WORK_PER_PLACE * point.length);
        int[] match = reduced.previous(token, point);
        if (match != null && upperBoundBefore(match) + 1 >= needed) {
          candidates.add(match);
          if (isAdjacentInOtherSequences(match, point)) {
            return;
          }
        }
      }
    }
  }

  /**
   * Whether the match is directly before the point in every sequence but the first. If so, it
   * covers every match that is further back in the first sequence, and the search for those can
   * stop.
   */
  private static boolean isAdjacentInOtherSequences(int[] match, int[] point) {
    for (int i = 1; i < point.length; i++) {
      if (match[i] != point[i] - 1) {
        return false;
      }
    }
    return true;
  }

  private int upperBoundBefore(int[] point) {
    int most = Integer.MAX_VALUE;
    for (Bound bound : bounds) {
      most = Math.min(most, bound.lengths().length(point[bound.first()], point[bound.second()]));
    }
    return most;
  }

  /**
   * Drops each point that another covers, by being at or after it in every sequence. The rest are
   * sorted by their place in the first sequence, latest first.
   */
  private List<int[]> latest(List<int[]> candidates) {
    candidates.sort((p, q) -> Arrays.compare(q, p));
    List<int[]> kept = new ArrayList<>();
    // A shortcut for three sequences. The sort has settled the first place, so only the second and
    // third matter. Among uncovered points, the third place falls as the second rises: a staircase.
    TreeMap<Integer, Integer> staircase = new TreeMap<>();
    for (int[] point : candidates) {
      if (point.length == 3
          ? addIfUncovered(staircase, point[1], point[2])
          : !isCovered(point, kept)) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** Adds a step to the staircase and removes those that it covers, unless it is covered itself. */
  private static boolean addIfUncovered(
      NavigableMap<Integer, Integer> staircase, int second, int third) {
    Map.Entry<Integer, Integer> step = staircase.ceilingEntry(second);
    if (step != null && step.getValue() >= third) {
      return false;
    }
    while ((step = staircase.floorEntry(second)) != null && step.getValue() <= third) {
      staircase.remove(step.getKey());
    }
    staircase.put(second, third);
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

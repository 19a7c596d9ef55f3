package org.lcsdiff.lcs;

import java.util.Arrays;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Progress;

/** Hunt and Szymanski's method, which visits the matching pairs and nothing else. */
final class HuntSzymanski {
  /** A pair costs a binary search. */
  private static final int STEPS_PER_PAIR = 24;

  /** A pair may leave a link behind, so memory is linear only while pairs are this few. */
  private static final int MOST_PAIRS_PER_TOKEN = 32;

  private final int[] lastRowOf;
  private final int[] previousRow;

  /** For each length, the lowest row at which a chain of that length can end. */
  private final int[] lowestEnd;

  /** For each length, the link that ends that chain. A link is a column, a row and a link. */
  private final int[] lastLink;

  private final IntList links = new IntList();
  private int longest;

  private HuntSzymanski(int[] b, int alphabet, int mostMatches) {
    lastRowOf = new int[alphabet];
    Arrays.fill(lastRowOf, -1);
    previousRow = new int[b.length];
    for (int row = 0; row < b.length; row++) {
      if (b[row] >= 0) {
        previousRow[row] = lastRowOf[b[row]];
        lastRowOf[b[row]] = row;
      }
    }
    lowestEnd = new int[mostMatches];
    lastLink = new int[mostMatches];
  }

  static long expectedSteps(ReducedPair core) {
    boolean fits =
        core.matchingPairs / MOST_PAIRS_PER_TOKEN <= (long) core.a.length + core.b.length;
    return fits ? core.matchingPairs * STEPS_PER_PAIR : Long.MAX_VALUE;
  }

  /** A longest chain. Negative tokens match nothing. */
  static Chain chain(int[] a, int[] b, int alphabet, Progress progress) {
    HuntSzymanski search = new HuntSzymanski(b, alphabet, Math.min(a.length, b.length));
    long pairs = 0;
    for (int column = 0; column < a.length; column++) {
      if (a[column] >= 0) {
        pairs += search.addColumn(column, a[column]);
      }
      if (pairs > 4096) {
        progress.advance(pairs * STEPS_PER_PAIR);
        pairs = 0;
      }
    }
    return search.longestChain();
  }

  /** Rows go downward from the last, so that no chain uses this column twice. */
  private int addColumn(int column, int token) {
    int pairs = 0;
    for (int row = lastRowOf[token]; row >= 0; row = previousRow[row]) {
      pairs++;
      int length = chainsEndingBefore(row);
      if (length == longest || lowestEnd[length] > row) {
        lowestEnd[length] = row;
        lastLink[length] = links.size();
        links.add(column);
        links.add(row);
        links.add(length == 0 ? -1 : lastLink[length - 1]);
        longest = Math.max(longest, length + 1);
      }
    }
    return pairs;
  }

  private int chainsEndingBefore(int row) {
    if (longest == 0 || lowestEnd[longest - 1] < row) {
      return longest;
    }
    // Halving by arithmetic: on shuffled input a branch here would be mispredicted half the time.
    int low = 0;
    for (int size = longest; size > 1; size -= size >>> 1) {
      int half = size >>> 1;
      low += half & ((lowestEnd[low + half - 1] - row) >> 31);
    }
    return low;
  }

  private Chain longestChain() {
    Chain chain = new Chain(longest);
    int link = longest == 0 ? -1 : lastLink[longest - 1];
    for (int i = longest - 1; i >= 0; i--) {
      chain.columns[i] = links.get(link);
      chain.rows[i] = links.get(link + 1);
      link = links.get(link + 2);
    }
    return chain;
  }
}

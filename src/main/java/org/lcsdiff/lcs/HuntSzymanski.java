package org.lcsdiff.lcs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.RelationLcs.Relation;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.support.Progress;

/** Hunt and Szymanski's method, which visits the matching pairs and nothing else. */
final class HuntSzymanski {
  /** Each matching pair takes a binary search, which costs about this many steps. */
  private static final int STEPS_PER_PAIR = 24;

  /** Each matching pair may add a link, so memory is linear only while pairs are this few. */
  private static final int MOST_PAIRS_PER_TOKEN = 32;

  /** The last row of each token. From there, {@link #previousRow} leads through its other rows. */
  private final int[] lastRowOf;

  private final int[] previousRow;

  /** At index n, the earliest row at which a chain of n + 1 matches can end. */
  private final int[] earliestEnd;

  /** At index n, where the last link of that chain starts in {@link #links}. */
  private final int[] lastLink;

  /** Three numbers a link: the column and row of a match, and where the link before it starts. */
  private final IntList links = new IntList();

  private int longest;

  private HuntSzymanski(int[] b, int alphabetSize, int mostMatches) {
    lastRowOf = new int[alphabetSize];
    Arrays.fill(lastRowOf, -1);
    previousRow = new int[b.length];
    for (int row = 0; row < b.length; row++) {
      if (b[row] >= 0) {
        previousRow[row] = lastRowOf[b[row]];
        lastRowOf[b[row]] = row;
      }
    }
    earliestEnd = new int[mostMatches];
    lastLink = new int[mostMatches];
  }

  static long expectedSteps(ReducedPair reduced) {
    boolean fits =
        reduced.matchingPairs / MOST_PAIRS_PER_TOKEN <= (long) reduced.a.length + reduced.b.length;
    return fits ? reduced.matchingPairs * STEPS_PER_PAIR : Long.MAX_VALUE;
  }

  /** A longest chain. Negative tokens match nothing. */
  static MatchChain chain(int[] a, int[] b, int alphabetSize, Progress progress) {
    HuntSzymanski search = new HuntSzymanski(b, alphabetSize, Math.min(a.length, b.length));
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

  /** A longest chain of these old items under a relation; null if it holds for too many pairs. */
  static @Nullable MatchChain chain(
      int[] oldItems, int newCount, Relation relation, long mostSteps) {
    HuntSzymanski search = new HuntSzymanski(new int[0], 0, Math.min(oldItems.length, newCount));
    long mostLinks = 3L * MOST_PAIRS_PER_TOKEN * ((long) oldItems.length + newCount);
    IntList partners = new IntList();
    long steps = 0;
    long columnsDone = 0;
    for (int column : oldItems) {
      Parallel.stopIfInterrupted();
      partners.cutTo(0);
      steps +=
          relation.addPartners(true, column, partners, Integer.MAX_VALUE)
              + (long) partners.size() * STEPS_PER_PAIR;
      // It gives up early if it is on course to fail.
      double share = Math.min(1, 0.02 + (double) ++columnsDone / oldItems.length);
      if (steps > share * mostSteps || search.links.size() > share * mostLinks) {
        return null;
      }
      int[] rows = partners.toArray();
      Arrays.sort(rows);
      for (int i = rows.length - 1; i >= 0; i--) {
        search.addMatch(column, rows[i]);
      }
    }
    return search.longestChain();
  }

  /**
   * Extends the chains by the matches of one column, and returns how many it has. Rows are visited
   * from the last to the first, so that no chain uses the column twice.
   */
  private int addColumn(int column, int token) {
    int pairs = 0;
    for (int row = lastRowOf[token]; row >= 0; row = previousRow[row]) {
      pairs++;
      addMatch(column, row);
    }
    return pairs;
  }

  private void addMatch(int column, int row) {
    int length = chainsEndingBefore(row);
    if (length == longest || earliestEnd[length] > row) {
      earliestEnd[length] = row;
      lastLink[length] = links.size();
      links.add(column);
      links.add(row);
      links.add(length == 0 ? -1 : lastLink[length - 1]);
      longest = Math.max(longest, length + 1);
    }
  }

  /** The length of the longest chain that ends above this row. */
  private int chainsEndingBefore(int row) {
    if (longest == 0 || earliestEnd[longest - 1] < row) {
      return longest;
    }
    // A binary search without a branch, which shuffled input would mispredict half the time.
    int low = 0;
    for (int size = longest; size > 1; size -= size >>> 1) {
      int half = size >>> 1;
      low += half & ((earliestEnd[low + half - 1] - row) >> 31);
    }
    return low;
  }

  private MatchChain longestChain() {
    MatchChain chain = new MatchChain(longest);
    int link = longest == 0 ? -1 : lastLink[longest - 1];
    for (int i = longest - 1; i >= 0; i--) {
      chain.columns[i] = links.get(link);
      chain.rows[i] = links.get(link + 1);
      link = links.get(link + 2);
    }
    return chain;
  }
}

package org.lcsdiff.lcs;

/**
 * Two sequences without their common start and end, and without the tokens that only one has. The
 * tokens that remain get dense ids, from 0 up to but not including {@link #alphabetSize}.
 */
public final class ReducedPair {
  private static final int NOT_SHARED = -1;

  final int[] a;
  final int[] b;
  final int alphabetSize;

  /** How many cells of the reduced grid are matches. */
  final long matchingPairs;

  private final GridBox whole;

  /** The whole grid without the common start and end. */
  private final GridBox middle;

  // The tokens of the middle, as ids that are small enough to index a table. These are the caller's
  // own arrays if their tokens are that small already, and renumbered copies otherwise.
  private final int[] columns;
  private final int[] rows;

  /** Where the middle lies in {@link #columns} and {@link #rows}. */
  private final GridBox inArrays;

  /** Maps a token's id to its dense id, or to NOT_SHARED if only one side has the token. */
  private final int[] denseIdOf;

  ReducedPair(int[] wholeA, int[] wholeB) {
    whole = GridBox.around(wholeA, wholeB);
    middle = whole.trimmed(wholeA, wholeB);
    long tableSize =
        1
            + Math.max(
                largest(wholeA, middle.aStart(), middle.aEnd()),
                largest(wholeB, middle.bStart(), middle.bEnd()));
    if (tableSize <= Math.min(1 << 30, 256 + 2 * middle.tokenCount())) {
      columns = wholeA;
      rows = wholeB;
      inArrays = middle;
    } else {
      DenseNumbering numbering = new DenseNumbering();
      columns = numbering.numberAll(middle.columns(wholeA));
      rows = numbering.numberAll(middle.rows(wholeB));
      inArrays = GridBox.around(columns, rows);
      tableSize = numbering.size();
    }
    int[] countInA = counts(columns, inArrays.aStart(), inArrays.aEnd(), (int) tableSize);
    boolean[] isInB = new boolean[countInA.length];
    long pairs = 0;
    int sharedRows = 0;
    for (int row = inArrays.bStart(), end = inArrays.bEnd(); row < end; row++) {
      int token = rows[row];
      int count = countInA[token];
      isInB[token] = true;
      pairs += count;
      sharedRows += Integer.signum(count);
    }
    // Each count is read once more, so the dense ids can take over its array.
    denseIdOf = countInA;
    int sharedColumns = 0;
    int nextId = 0;
    for (int token = 0; token < countInA.length; token++) {
      if (isInB[token] && countInA[token] > 0) {
        sharedColumns += countInA[token];
        denseIdOf[token] = nextId++;
      } else {
        denseIdOf[token] = NOT_SHARED;
      }
    }
    alphabetSize = nextId;
    matchingPairs = pairs;
    a = keepShared(columns, inArrays.aStart(), sharedColumns);
    b = keepShared(rows, inArrays.bStart(), sharedRows);
  }

  /** The largest token, or a number too large for any table if a token is negative. */
  private static long largest(int[] tokens, int from, int to) {
    int largest = 0;
    int signs = 0;
    for (int i = from; i < to; i++) {
      signs |= tokens[i];
      largest = tokens[i] > largest ? tokens[i] : largest;
    }
    return signs < 0 ? 1L << 32 : largest;
  }

  /** How often each token below {@code range} occurs. Negative tokens are passed over. */
  public static int[] counts(int[] tokens, int from, int to, int range) {
    int[] counts = new int[range];
    for (int i = from; i < to; i++) {
      if (tokens[i] >= 0) {
        counts[tokens[i]]++;
      }
    }
    return counts;
  }

  /** The dense ids of the first {@code count} shared tokens, starting at {@code from}. */
  private int[] keepShared(int[] tokens, int from, int count) {
    int[] kept = new int[count];
    for (int i = from, size = 0; size < count; i++) {
      int id = denseIdOf[tokens[i]];
      kept[size] = id;
      // The next token overwrites one that is not shared. A branch here would often be
      // mispredicted.
      size += Integer.signum(id - NOT_SHARED);
    }
    return kept;
  }

  /** The length of the common start and end. */
  int commonEndsLength() {
    return whole.width() - middle.width();
  }

  /** Turns matches of the reduced pair into matches of the sequences that it came from. */
  MatchedTokens expand(MatchedTokens inReduced) {
    MatchedTokens matched = new MatchedTokens(whole.width(), whole.height());
    matched.matchCommonEnds(whole, middle);
    spread(inReduced.a, columns, inArrays.aStart(), matched.a, middle.aStart());
    spread(inReduced.b, rows, inArrays.bStart(), matched.b, middle.bStart());
    return matched;
  }

  /** Copies one side's flags to the places of its shared tokens, and passes over the others. */
  private void spread(boolean[] inReduced, int[] tokens, int from, boolean[] target, int offset) {
    for (int i = 0, next = 0; next < inReduced.length; i++) {
      if (denseIdOf[tokens[from + i]] != NOT_SHARED) {
        target[offset + i] = inReduced[next++];
      }
    }
  }
}

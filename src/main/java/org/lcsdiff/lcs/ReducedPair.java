package org.lcsdiff.lcs;

/**
 * Two sequences without their common start and end, and without the tokens that only one has. Its
 * tokens are numbered from 0 to {@link #alphabet}.
 */
public final class ReducedPair {
  final int[] a;
  final int[] b;
  final int alphabet;

  /** How many cells of the core's grid are matches. */
  final long matchingPairs;

  private final Box whole;
  private final Box middle;

  // The middle of each sequence is found from these offsets, in arrays whose tokens index a table.
  private final int[] columns;
  private final int[] rows;
  private final Box inArrays;

  /** For each such token, its number in the core inverted; or 0 or more if it is not shared. */
  private final int[] renamed;

  ReducedPair(int[] wholeA, int[] wholeB) {
    whole = Box.around(wholeA, wholeB);
    middle = whole.trimmed(wholeA, wholeB);
    long range =
        1
            + Math.max(
                largest(wholeA, middle.aStart(), middle.aEnd()),
                largest(wholeB, middle.bStart(), middle.bEnd()));
    if (range <= Math.min(1 << 30, 256 + 2 * middle.edits(0))) {
      columns = wholeA;
      rows = wholeB;
      inArrays = middle;
    } else {
      Numbering numbering = new Numbering();
      columns = numbering.numberAll(middle.columns(wholeA));
      rows = numbering.numberAll(middle.rows(wholeB));
      inArrays = Box.around(columns, rows);
      range = numbering.size();
    }
    renamed = counts(columns, inArrays.aStart(), inArrays.aEnd(), (int) range);
    long pairs = 0;
    int sharedRows = 0;
    int sharedColumns = 0;
    int shared = 0;
    // The first row with a token turns its count negative, which marks it as shared.
    for (int row = inArrays.bStart(), end = inArrays.bEnd(); row < end; row++) {
      int count = renamed[rows[row]];
      if (count > 0) {
        sharedColumns += count;
        count = -count;
        renamed[rows[row]] = count;
      }
      pairs -= count;
      sharedRows += count >>> 31;
    }
    for (int token = 0; token < renamed.length; token++) {
      if (renamed[token] < 0) {
        renamed[token] = ~shared++;
      }
    }
    alphabet = shared;
    matchingPairs = pairs;
    a = keepShared(columns, inArrays.aStart(), sharedColumns);
    b = keepShared(rows, inArrays.bStart(), sharedRows);
  }

  /** The largest token; or, if one is negative, more than any table can hold. */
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

  private int[] keepShared(int[] tokens, int from, int count) {
    int[] kept = new int[count];
    for (int i = from, size = 0; size < count; i++) {
      int token = renamed[tokens[i]];
      kept[size] = ~token;
      size += token >>> 31;
    }
    return kept;
  }

  /** The length of the common start and end. */
  int trimmedLength() {
    return whole.width() - middle.width();
  }

  /** Turns marks on the core into marks on the sequences that it came from. */
  MatchedTokens expand(MatchedTokens core) {
    MatchedTokens marks = new MatchedTokens(whole.width(), whole.height());
    marks.matchMargins(whole, middle);
    spread(core.a, columns, inArrays.aStart(), marks.a, middle.aStart());
    spread(core.b, rows, inArrays.bStart(), marks.b, middle.bStart());
    return marks;
  }

  private void spread(boolean[] core, int[] tokens, int from, boolean[] target, int offset) {
    for (int i = 0, next = 0; next < core.length; i++) {
      if (renamed[tokens[from + i]] < 0) {
        target[offset + i] = core[next++];
      }
    }
  }
}

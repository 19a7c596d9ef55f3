package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * Two sequences without their common start and end, and without the tokens that only one has. Its
 * tokens are numbered from 0 to {@link #alphabet}.
 */
final class Core {
  final int[] a;
  final int[] b;
  final int alphabet;

  /** How many cells of the core's grid are matches. */
  final long matchingPairs;

  private final Box whole;
  private final Box middle;
  private final boolean[] keptColumns;
  private final boolean[] keptRows;

  Core(int[] wholeA, int[] wholeB) {
    whole = Box.around(wholeA, wholeB);
    middle = whole.trimmed(wholeA, wholeB);
    int[] columns = middle.columns(wholeA);
    int[] rows = middle.rows(wholeB);
    int range = makeSmall(columns, rows);
    int[] inColumns = counts(columns, range);
    int[] inRows = counts(rows, range);

    int[] renamed = inColumns; // Each count is read just before its place is reused.
    int shared = 0;
    long pairs = 0;
    for (int token = 0; token < range; token++) {
      long product = (long) inColumns[token] * inRows[token];
      pairs += product;
      renamed[token] = product > 0 ? shared++ : -1;
    }
    alphabet = shared;
    matchingPairs = pairs;
    keptColumns = new boolean[columns.length];
    keptRows = new boolean[rows.length];
    a = keepShared(columns, renamed, keptColumns);
    b = keepShared(rows, renamed, keptRows);
  }

  /** Renumbers tokens that are too large to index a table, and returns the table's size. */
  private static int makeSmall(int[] columns, int[] rows) {
    long largest = Math.max(largestUnsigned(columns), largestUnsigned(rows));
    if (largest < Math.min(1 << 30, 256 + 2L * columns.length + 2L * rows.length)) {
      return (int) largest + 1;
    }
    Numbering numbering = new Numbering();
    numbering.numberAll(columns);
    numbering.numberAll(rows);
    return numbering.size();
  }

  private static long largestUnsigned(int[] tokens) {
    int largest = 0;
    for (int token : tokens) {
      if (token < 0) {
        return Long.MAX_VALUE;
      }
      largest = token > largest ? token : largest;
    }
    return largest;
  }

  /** How often each token below {@code range} occurs. Negative tokens are passed over. */
  static int[] counts(int[] tokens, int range) {
    int[] counts = new int[range];
    for (int token : tokens) {
      if (token >= 0) {
        counts[token]++;
      }
    }
    return counts;
  }

  private static int[] keepShared(int[] tokens, int[] renamed, boolean[] kept) {
    int size = 0;
    for (int i = 0; i < tokens.length; i++) {
      int token = renamed[tokens[i]];
      if (token >= 0) {
        kept[i] = true;
        tokens[size++] = token;
      }
    }
    return size == tokens.length ? tokens : Arrays.copyOf(tokens, size);
  }

  /** The length of the common start and end. */
  int trimmedLength() {
    return whole.width() - middle.width();
  }

  /** Turns marks on the core into marks on the sequences that it came from. */
  Marks expand(Marks core) {
    Marks marks = new Marks(whole.width(), whole.height());
    marks.matchMargins(whole, middle);
    spread(core.a, keptColumns, marks.a, middle.aStart());
    spread(core.b, keptRows, marks.b, middle.bStart());
    return marks;
  }

  private static void spread(boolean[] core, boolean[] kept, boolean[] target, int offset) {
    int next = 0;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i]) {
        target[offset + i] = core[next++];
      }
    }
  }
}

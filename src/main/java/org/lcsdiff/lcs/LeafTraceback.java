package org.lcsdiff.lcs;

import java.util.Arrays;
import org.lcsdiff.support.IntList;

/** Traces a longest path through a box at most one strip wide, from a stored matrix. */
final class LeafTraceback {
  /** The strip's bits before any row, then after each row that changed them. */
  private long[] matrix = new long[16 * Strip.WORDS];

  private final IntList storedRows = new IntList();

  private LeafTraceback() {}

  static void trace(ReducedPair core, Box box, Strip strip, MatchedTokens marks) {
    LeafTraceback leaf = new LeafTraceback();
    int[] rows = box.rows(core.b);
    byte[] carries = new byte[rows.length];
    strip.load(core.a, box.aStart(), box.aEnd());
    for (int row = 0; row < rows.length; row++) {
      if (strip.has(rows[row])) {
        strip.sweep(rows, carries, row, row + 1);
        leaf.storeIfChanged(strip, row);
      }
    }
    strip.unload(core.a, box.aStart(), box.aEnd());
    leaf.walkBack(box, marks);
  }

  /** Bits only ever move one way, so few rows change them, however tall the box is. */
  private void storeIfChanged(Strip strip, int row) {
    int next = (storedRows.size() + 1) * Strip.WORDS;
    if (next == matrix.length) {
      matrix = Arrays.copyOf(matrix, 2 * next);
    }
    long changed = 0;
    for (int word = 0; word < Strip.WORDS; word++) {
      matrix[next + word] = strip.word(word);
      changed |= matrix[next + word] ^ matrix[next + word - Strip.WORDS];
    }
    if (changed != 0) {
      storedRows.add(row);
    }
  }

  private void walkBack(Box box, MatchedTokens marks) {
    int stored = storedRows.size();
    for (int column = box.width() - 1; column >= 0; column--) {
      if (grows(stored, column)) {
        do {
          stored--;
        } while (grows(stored, column));
        marks.match(box.aStart() + column, box.bStart() + storedRows.get(stored));
      }
    }
  }

  private boolean grows(int stored, int column) {
    return (matrix[stored * Strip.WORDS + column / Strip.BITS] & (1L << (column % Strip.BITS)))
        != 0;
  }
}

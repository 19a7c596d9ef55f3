package org.lcsdiff.lcs;

import java.util.Arrays;
import org.lcsdiff.support.IntList;

/** Traces a longest path through a box at most one strip wide, from a stored matrix. */
final class LeafTraceback {
  /** The strip's bits before any row, then after each row that changed them. */
  private long[] matrix = new long[16 * BitParallelStrip.WORDS];

  private final IntList storedRows = new IntList();

  private LeafTraceback() {}

  static void trace(
      ReducedPair reduced, GridBox box, BitParallelStrip strip, MatchedTokens matched) {
    LeafTraceback leaf = new LeafTraceback();
    int[] rows = box.rows(reduced.b);
    byte[] carries = new byte[rows.length];
    strip.load(reduced.a, box.aStart(), box.aEnd());
    for (int row = 0; row < rows.length; row++) {
      if (strip.has(rows[row])) {
        strip.sweep(rows, carries, row, row + 1);
        leaf.storeIfChanged(strip, row);
      }
    }
    strip.unload(reduced.a, box.aStart(), box.aEnd());
    leaf.walkBack(box, matched);
  }

  /**
   * Stores the strip's bits if this row changed them. A bit only ever moves to an earlier column,
   * so the number of such rows is bounded, however tall the box is.
   */
  private void storeIfChanged(BitParallelStrip strip, int row) {
    int next = (storedRows.size() + 1) * BitParallelStrip.WORDS;
    if (next == matrix.length) {
      matrix = Arrays.copyOf(matrix, 2 * next);
    }
    long changed = 0;
    for (int word = 0; word < BitParallelStrip.WORDS; word++) {
      matrix[next + word] = strip.word(word);
      changed |= matrix[next + word] ^ matrix[next + word - BitParallelStrip.WORDS];
    }
    if (changed != 0) {
      storedRows.add(row);
    }
  }

  private void walkBack(GridBox box, MatchedTokens matched) {
    int stored = storedRows.size();
    for (int column = box.width() - 1; column >= 0; column--) {
      if (grows(stored, column)) {
        do {
          stored--;
        } while (grows(stored, column));
        matched.match(box.aStart() + column, box.bStart() + storedRows.get(stored));
      }
    }
  }

  /** Whether the length grows across this column, in the given row of the matrix. */
  private boolean grows(int stored, int column) {
    return (matrix[stored * BitParallelStrip.WORDS + column / BitParallelStrip.BITS]
            & (1L << (column % BitParallelStrip.BITS)))
        != 0;
  }
}

package org.lcsdiff.lcs.questions;

import org.lcsdiff.lcs.Strip;
import org.lcsdiff.support.Parallel;

/** The length of the LCS of any prefix of one sequence with any prefix of another: a bit a cell. */
final class PrefixLengths {
  /** For each strip and count of rows: the strip's bits, and the length at its first column. */
  private final long[][] bits;

  private final int[][] lengthBefore;

  PrefixLengths(int[] columns, int[] rows, int alphabet) {
    int strips = columns.length / Strip.WIDTH + 1;
    bits = new long[strips][(rows.length + 1) * Strip.WORDS];
    lengthBefore = new int[strips][rows.length + 1];
    Strip strip = new Strip(alphabet);
    byte[] carries = new byte[rows.length];
    for (int s = 0; s < strips; s++) {
      Parallel.stopIfInterrupted();
      int from = s * Strip.WIDTH;
      int to = Math.min(columns.length, from + Strip.WIDTH);
      strip.load(columns, from, to);
      for (int row = 0; row < rows.length; row++) {
        lengthBefore[s][row + 1] = lengthBefore[s][row] + carries[row];
        strip.sweep(rows, carries, row, row + 1);
        for (int word = 0; word < Strip.WORDS; word++) {
          bits[s][(row + 1) * Strip.WORDS + word] = strip.word(word);
        }
      }
      strip.unload(columns, from, to);
    }
  }

  int length(int columns, int rows) {
    long[] strip = bits[columns / Strip.WIDTH];
    int length = lengthBefore[columns / Strip.WIDTH][rows];
    int word = rows * Strip.WORDS;
    for (int whole = columns % Strip.WIDTH / Strip.BITS; whole > 0; whole--) {
      length += Long.bitCount(strip[word++]);
    }
    return length + Long.bitCount(strip[word] & ((1L << (columns % Strip.BITS)) - 1));
  }
}

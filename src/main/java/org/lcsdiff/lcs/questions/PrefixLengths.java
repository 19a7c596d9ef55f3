package org.lcsdiff.lcs.questions;

import org.lcsdiff.lcs.BitParallelStrip;
import org.lcsdiff.support.Parallel;

/**
 * The length of the LCS of any prefix of one sequence with any prefix of another. It is the whole
 * textbook table, stored in about one bit a cell.
 */
final class PrefixLengths {
  /** For each strip, its bits after each number of rows. */
  private final long[][] bits;

  /** For each strip and number of rows, the length to the left of the strip. */
  private final int[][] lengthBefore;

  PrefixLengths(int[] columns, int[] rows, int alphabetSize) {
    int strips = columns.length / BitParallelStrip.WIDTH + 1;
    bits = new long[strips][(rows.length + 1) * BitParallelStrip.WORDS];
    lengthBefore = new int[strips][rows.length + 1];
    BitParallelStrip strip = new BitParallelStrip(alphabetSize);
    byte[] carries = new byte[rows.length];
    for (int s = 0; s < strips; s++) {
      Parallel.stopIfInterrupted();
      int from = s * BitParallelStrip.WIDTH;
      int to = Math.min(columns.length, from + BitParallelStrip.WIDTH);
      strip.load(columns, from, to);
      for (int row = 0; row < rows.length; row++) {
        lengthBefore[s][row + 1] = lengthBefore[s][row] + carries[row];
        strip.sweep(rows, carries, row, row + 1);
        for (int word = 0; word < BitParallelStrip.WORDS; word++) {
          bits[s][(row + 1) * BitParallelStrip.WORDS + word] = strip.word(word);
        }
      }
      strip.unload(columns, from, to);
    }
  }

  int length(int columns, int rows) {
    long[] strip = bits[columns / BitParallelStrip.WIDTH];
    int length = lengthBefore[columns / BitParallelStrip.WIDTH][rows];
    int word = rows * BitParallelStrip.WORDS;
    for (int whole = columns % BitParallelStrip.WIDTH / BitParallelStrip.BITS; whole > 0; whole--) {
      length += Long.bitCount(strip[word++]);
    }
    return length + Long.bitCount(strip[word] & ((1L << (columns % BitParallelStrip.BITS)) - 1));
  }
}

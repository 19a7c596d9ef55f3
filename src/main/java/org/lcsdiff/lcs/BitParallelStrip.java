package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * The bit-parallel kernel, for a strip of a few hundred columns of the grid. Load the columns,
 * sweep the rows, then unload the columns. A column's bit is 1 where the length of the LCS grows
 * from the column before. A row's carry is 1 where it grows from the row before; the carries pass
 * from each strip to the next.
 *
 * <p>This is Hyyrö's recurrence on inverted bits, so it subtracts where the original adds. Each
 * word leaves its top bit free, and a borrow shows there as the sign. That takes six operations a
 * word, and no constants have to be loaded.
 */
public final class BitParallelStrip {
  /** As many words as fit in the registers beside the other values of the sweep's loop. */
  public static final int WORDS = 6;

  public static final int BITS = Long.SIZE - 1;
  public static final int WIDTH = WORDS * BITS;

  /**
   * Where each token's mask starts in {@link #masks}. Tokens that the strip lacks share the empty
   * mask at 0.
   */
  private final char[] slotOf;

  /**
   * A mask of {@link #WORDS} words for each token, with a 1 for each column that holds the token.
   */
  private final long[] masks;

  private final long[] bits = new long[WORDS];
  private int lastSlot;

  public BitParallelStrip(int alphabetSize) {
    slotOf = new char[alphabetSize];
    masks = new long[(Math.min(alphabetSize, WIDTH) + 1) * WORDS];
  }

  public void load(int[] columns, int from, int to) {
    int word = 0;
    long bit = 1;
    for (int column = from; column < to; column++) {
      int slot = slotOf[columns[column]];
      if (slot == 0) {
        lastSlot += WORDS;
        slot = lastSlot;
        slotOf[columns[column]] = (char) slot;
      }
      masks[slot + word] |= bit;
      bit <<= 1;
      if (bit < 0) {
        bit = 1;
        word++;
      }
    }
    Arrays.fill(bits, 0);
  }

  public void unload(int[] columns, int from, int to) {
    // The first mask is all zeros. Copying the cleared part onto the next doubles it each time,
    // which is quicker than a loop over the words.
    for (int clear = WORDS; clear <= lastSlot; clear *= 2) {
      System.arraycopy(masks, 0, masks, clear, Math.min(clear, lastSlot + WORDS - clear));
    }
    lastSlot = 0;
    for (int column = from; column < to; column++) {
      slotOf[columns[column]] = 0;
    }
  }

  boolean has(int token) {
    return slotOf[token] != 0;
  }

  public long word(int index) {
    return bits[index];
  }

  /** How much the strip's columns have added to the length, over the rows swept so far. */
  int gain() {
    int gain = 0;
    for (long word : bits) {
      gain += Long.bitCount(word);
    }
    return gain;
  }

  /**
   * Sweeps rows [from, to). This is kept small and free of calls, so that it is compiled early and
   * its state stays in registers.
   */
  public void sweep(int[] rows, byte[] carries, int from, int to) {
    char[] slots = slotOf;
    long[] matches = masks;
    long w0 = bits[0];
    long w1 = bits[1];
    long w2 = bits[2];
    long w3 = bits[3];
    long w4 = bits[4];
    long w5 = bits[5];
    for (int row = from; row < to; row++) {
      int slot = slots[rows[row]];
      long either = w0 | matches[slot];
      long difference = w0 - (either ^ w0) - carries[row];
      w0 = difference & either;
      either = w1 | matches[slot + 1];
      difference = w1 - (either ^ w1) + (difference >> BITS);
      w1 = difference & either;
      either = w2 | matches[slot + 2];
      difference = w2 - (either ^ w2) + (difference >> BITS);
      w2 = difference & either;
      either = w3 | matches[slot + 3];
      difference = w3 - (either ^ w3) + (difference >> BITS);
      w3 = difference & either;
      either = w4 | matches[slot + 4];
      difference = w4 - (either ^ w4) + (difference >> BITS);
      w4 = difference & either;
      either = w5 | matches[slot + 5];
      difference = w5 - (either ^ w5) + (difference >> BITS);
      w5 = difference & either;
      carries[row] = (byte) (difference >>> BITS);
    }
    bits[0] = w0;
    bits[1] = w1;
    bits[2] = w2;
    bits[3] = w3;
    bits[4] = w4;
    bits[5] = w5;
  }
}

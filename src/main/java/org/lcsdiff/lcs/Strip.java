package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * The bit-parallel kernel, for 256 columns of the grid. A column's bit is 0 where the length of the
 * LCS grows from the column before. A row's carry is 1 where it grows from the row before.
 */
final class Strip {
  static final int WORDS = 4;
  static final int WIDTH = WORDS * Long.SIZE;

  /** Where each token's match mask starts. Tokens outside the strip share the empty one at 0. */
  private final char[] slotOf;

  private final long[] masks = new long[(WIDTH + 1) * WORDS];
  private final long[] bits = new long[WORDS];

  Strip(int alphabet) {
    slotOf = new char[alphabet];
  }

  void load(int[] columns, int from, int to) {
    int used = 0;
    for (int column = from; column < to; column++) {
      int slot = slotOf[columns[column]];
      if (slot == 0) {
        used += WORDS;
        slot = used;
        slotOf[columns[column]] = (char) slot;
      }
      masks[slot + ((column - from) >>> 6)] |= 1L << (column - from);
    }
    Arrays.fill(bits, -1L);
  }

  void unload(int[] columns, int from, int to) {
    for (int column = from; column < to; column++) {
      int slot = slotOf[columns[column]];
      masks[slot + ((column - from) >>> 6)] = 0;
    }
    for (int column = from; column < to; column++) {
      slotOf[columns[column]] = 0;
    }
  }

  boolean has(int token) {
    return slotOf[token] != 0;
  }

  long word(int index) {
    return bits[index];
  }

  /** How much the strip's columns have added to the length, over the rows swept so far. */
  int gain() {
    int gain = 0;
    for (long word : bits) {
      gain += Long.bitCount(~word);
    }
    return gain;
  }

  /** Kept small and free of calls, so that it is compiled early and its state is in registers. */
  void sweep(int[] rows, byte[] carries, int from, int to) {
    char[] slots = slotOf;
    long[] matches = masks;
    long v0 = bits[0];
    long v1 = bits[1];
    long v2 = bits[2];
    long v3 = bits[3];
    for (int row = from; row < to; row++) {
      int slot = slots[rows[row]];
      long carry = carries[row];
      long u = v0 & matches[slot];
      long sum = v0 + u + carry;
      carry = (u | (v0 & ~sum)) >>> 63;
      v0 = sum | (v0 ^ u);
      u = v1 & matches[slot + 1];
      sum = v1 + u + carry;
      carry = (u | (v1 & ~sum)) >>> 63;
      v1 = sum | (v1 ^ u);
      u = v2 & matches[slot + 2];
      sum = v2 + u + carry;
      carry = (u | (v2 & ~sum)) >>> 63;
      v2 = sum | (v2 ^ u);
      u = v3 & matches[slot + 3];
      sum = v3 + u + carry;
      carries[row] = (byte) ((u | (v3 & ~sum)) >>> 63);
      v3 = sum | (v3 ^ u);
    }
    bits[0] = v0;
    bits[1] = v1;
    bits[2] = v2;
    bits[3] = v3;
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.support.TooLargeError;

/**
 * A hash table that numbers distinct keys 0, 1, 2 and so on, in the order of their first
 * appearance, so that the numbers can index an array.
 */
public final class DenseNumbering {
  private long[] keys = new long[16];

  /** A key's number plus one; zero marks a free slot. */
  private int[] numbers = new int[16];

  private int size;

  public int size() {
    return size;
  }

  int number(long key) {
    int slot = slotOf(key);
    if (numbers[slot] != 0) {
      return numbers[slot] - 1;
    }
    keys[slot] = key;
    numbers[slot] = ++size;
    if (size > keys.length / 4 * 3) {
      grow();
    }
    return size - 1;
  }

  /** Replaces each token by its number, and returns the same array. */
  public int[] numberAll(int[] tokens) {
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = number(tokens[i]);
    }
    return tokens;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    long mixed = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
    while (numbers[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    if (oldKeys.length == 1 << 30) {
      throw new TooLargeError("more keys than a table holds");
    }
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldNumbers[i] != 0) {
        int slot = slotOf(oldKeys[i]);
        keys[slot] = oldKeys[i];
        numbers[slot] = oldNumbers[i];
      }
    }
  }
}

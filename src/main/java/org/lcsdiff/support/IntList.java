package org.lcsdiff.support;

import java.util.Arrays;

/** A growing list of ints, without an object for each. */
public final class IntList {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[capacity];
  }

  public void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  private void grow() {
    if (size >= LONGEST_ARRAY) {
      throw new TooLargeError("more items than an array holds");
    }
    values = Arrays.copyOf(values, (int) Math.min(LONGEST_ARRAY, size + size / 2L + 16));
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  public void cutTo(int newSize) {
    size = newSize;
  }
}

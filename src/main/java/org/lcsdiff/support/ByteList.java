package org.lcsdiff.support;

import java.util.Arrays;

/** A growing array of bytes. */
public final class ByteList {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** In a table for {@link #addMapped}: leave this byte out. */
  public static final byte DROP = -1;

  /** In a table for {@link #addMapped}: stop before this byte. */
  public static final byte STOP = -2;

  private byte[] bytes;
  private int size;

  public ByteList(int capacity) {
    bytes = new byte[capacity];
  }

  public void add(int value) {
    makeRoom(1);
    bytes[size++] = (byte) value;
  }

  public void add(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  /**
   * Adds each byte of [from, to) as the table maps it, and returns where it stopped: at the end, at
   * a byte beyond ASCII, or at one that maps to {@link #STOP}.
   */
  public int addMapped(byte[] source, int from, int to, byte[] table) {
    makeRoom(to - from);
    byte[] target = bytes;
    int end = size;
    int at = from;
    for (int mapped; at < to && source[at] >= 0 && (mapped = table[source[at]]) != STOP; at++) {
      target[end] = (byte) mapped;
      end += ~mapped >>> 31; // Adds 0 for DROP and otherwise 1, without a branch.
    }
    size = end;
    return at;
  }

  /** Adds a code point as UTF-8. A surrogate gets three bytes like its neighbours. */
  public void addCodePoint(int codePoint) {
    int length = utf8Length(codePoint);
    if (length == 1) {
      add(codePoint);
      return;
    }
    add((0xF00 >> length) | (codePoint >> (6 * (length - 1))));
    for (int shift = 6 * (length - 2); shift >= 0; shift -= 6) {
      add(0x80 | ((codePoint >> shift) & 0x3F));
    }
  }

  /** How many bytes a code point takes. It is 1 for the -1 that means an invalid byte. */
  public static int utf8Length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  public void addChars(CharSequence chars) {
    for (int i = 0; i < chars.length(); ) {
      int codePoint = Character.codePointAt(chars, i);
      addCodePoint(codePoint);
      i += Character.charCount(codePoint);
    }
  }

  private void makeRoom(int more) {
    if (more > bytes.length - size) {
      if (more > LONGEST_ARRAY - size) {
        throw new TooLargeError("decoded text is larger than 2 GB");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(LONGEST_ARRAY, size + size / 2L + more + 16));
    }
  }

  public int size() {
    return size;
  }

  public byte[] toArray() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** The bytes in place, valid until the next addition. The array may be longer than the list. */
  public byte[] array() {
    return bytes;
  }

  public void cutTo(int newSize) {
    size = newSize;
  }
}

package org.lcsdiff.text;

import java.util.Arrays;
import org.lcsdiff.lcs.TooLargeError;

/** A growing array of bytes. */
final class ByteList {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  // In a table for addMapped: leave the byte out; or stop at it.
  static final byte DROP = -1;
  static final byte STOP = -2;

  private byte[] bytes;
  private int size;

  ByteList(int capacity) {
    bytes = new byte[capacity];
  }

  void add(int value) {
    makeRoom(1);
    bytes[size++] = (byte) value;
  }

  void add(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  /** Adds ASCII bytes through a table, and returns the place of the first that it cannot map. */
  int addMapped(byte[] source, int from, int to, byte[] table) {
    makeRoom(to - from);
    byte[] target = bytes;
    int end = size;
    int at = from;
    for (int mapped; at < to && source[at] >= 0 && (mapped = table[source[at]]) != STOP; at++) {
      target[end] = (byte) mapped;
      end += ~mapped >>> 31;
    }
    size = end;
    return at;
  }

  /** Adds a code point in UTF-8's scheme, surrogates included. */
  void addCodePoint(int codePoint) {
    int length = Utf8.length(codePoint);
    if (length == 1) {
      add(codePoint);
      return;
    }
    add((0xF00 >> length) | (codePoint >> (6 * (length - 1))));
    for (int shift = 6 * (length - 2); shift >= 0; shift -= 6) {
      add(0x80 | ((codePoint >> shift) & 0x3F));
    }
  }

  void addChars(CharSequence chars) {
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

  int size() {
    return size;
  }

  byte[] toArray() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }
}

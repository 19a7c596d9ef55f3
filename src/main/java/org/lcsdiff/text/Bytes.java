package org.lcsdiff.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An array of bytes, searched and hashed eight at a time. */
final class Bytes {
  private static final long ONES = 0x0101010101010101L;
  static final long HIGH_BITS = 0x8080808080808080L;

  private final byte[] array;
  private final ByteBuffer words;

  Bytes(byte[] array) {
    this.array = array;
    // A VarHandle would do too, but setting one up takes longer than a small diff.
    words = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The eight bytes from {@code at}, padded with zeros past the end. */
  long word(int at) {
    if (at <= array.length - Long.BYTES) {
      return words.getLong(at);
    }
    long word = 0;
    for (int i = array.length - 1; i >= at; i--) {
      word = word << 8 | (array[i] & 0xFF);
    }
    return word;
  }

  /** The high bit of each byte of the word that equals {@code value}. */
  static long matches(long word, int value) {
    long zeroed = word ^ (ONES * value);
    return ~(((zeroed & ~HIGH_BITS) + ~HIGH_BITS) | zeroed) & HIGH_BITS;
  }

  /** The first place at or after {@code from} that holds the value, which is not 0; or -1. */
  int indexOf(int value, int from) {
    for (int at = from; at < array.length; at += Long.BYTES) {
      long found = matches(word(at), value);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    return -1;
  }

  /** The first place at or after {@code from} that is not ASCII, or the length. */
  int skipAscii(int from) {
    for (int at = from; at < array.length; at += Long.BYTES) {
      long high = word(at) & HIGH_BITS;
      if (high != 0) {
        return at + (Long.numberOfTrailingZeros(high) >>> 3);
      }
    }
    return array.length;
  }

  /** Folds 128-bit products, so that without the seed no input can be built to collide. */
  int hash(int from, int to, long seed) {
    long hash = seed + (to - from);
    int at = from;
    for (; to - at > Long.BYTES; at += Long.BYTES) {
      hash = mix(hash ^ word(at));
    }
    long last = at == to ? 0 : word(at) << (8 * (at - to));
    return (int) mix(mix(hash ^ last));
  }

  private static long mix(long value) {
    long factor = 0x2D358DCCAA6C78A5L;
    return Math.multiplyHigh(value, factor) ^ (value * factor);
  }
}

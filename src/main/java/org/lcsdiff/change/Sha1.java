package org.lcsdiff.change;

import java.util.HexFormat;
import org.lcsdiff.support.ByteList;

/**
 * The hash of FIPS 180-4 by which git names its blobs. Java has it too, but takes 20 ms or more to
 * set it up, and the pager needs it at nearly every call.
 */
final class Sha1 {
  private static final int BLOCK_BYTES = 64;

  private final int[] state = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
  private final int[] schedule = new int[80];

  private Sha1() {}

  /** The hash of both in a row, in hexadecimal. The first must be shorter than a block. */
  static String of(byte[] header, byte[] contents) {
    Sha1 hash = new Sha1();
    ByteList rest = new ByteList(2 * BLOCK_BYTES);
    rest.add(header, 0, header.length);
    int at = 0;
    if (header.length + (long) contents.length >= BLOCK_BYTES) {
      at = BLOCK_BYTES - header.length;
      rest.add(contents, 0, at);
      hash.addBlocks(rest.toArray(), 0);
      at = hash.addBlocks(contents, at);
      rest = new ByteList(2 * BLOCK_BYTES);
    }
    rest.add(contents, at, contents.length);
    rest.add(0x80);
    while ((rest.size() + Long.BYTES) % BLOCK_BYTES != 0) {
      rest.add(0);
    }
    long bits = 8 * (header.length + (long) contents.length);
    for (int shift = 56; shift >= 0; shift -= 8) {
      rest.add((byte) (bits >>> shift));
    }
    hash.addBlocks(rest.toArray(), 0);
    StringBuilder digits = new StringBuilder();
    for (int word : hash.state) {
      digits.append(HexFormat.of().toHexDigits(word));
    }
    return digits.toString();
  }

  /** Takes in all whole blocks, and returns where the rest starts. */
  private int addBlocks(byte[] bytes, int from) {
    int at = from;
    for (; bytes.length - at >= BLOCK_BYTES; at += BLOCK_BYTES) {
      expand(bytes, at, schedule);
      mix(schedule, state);
    }
    return at;
  }

  private static void expand(byte[] bytes, int from, int[] words) {
    for (int i = 0, at = from; i < 16; i++, at += 4) {
      words[i] =
          bytes[at] << 24
              | (bytes[at + 1] & 0xFF) << 16
              | (bytes[at + 2] & 0xFF) << 8
              | (bytes[at + 3] & 0xFF);
    }
    for (int i = 16; i < words.length; i++) {
      int word = words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16];
      words[i] = word << 1 | word >>> 31;
    }
  }

  private static void mix(int[] words, int[] state) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    for (int i = 0; i < words.length; i++) {
      int mixed =
          i < 20
              ? (d ^ (b & (c ^ d))) + 0x5A827999
              : i < 40
                  ? (b ^ c ^ d) + 0x6ED9EBA1
                  : i < 60 ? ((b & c) | (d & (b | c))) + 0x8F1BBCDC : (b ^ c ^ d) + 0xCA62C1D6;
      int next = mixed + e + words[i] + (a << 5 | a >>> 27);
      e = d;
      d = c;
      c = b << 30 | b >>> 2;
      b = a;
      a = next;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
  }
}

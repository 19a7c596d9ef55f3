package org.lcsdiff.syntax;

import org.lcsdiff.text.Characters;

/** Looks for short ASCII marks, such as the start of a comment, in the bytes of a line. */
final class AsciiSearch {
  private AsciiSearch() {}

  /** The first place of a mark in [from, to), or -1. */
  static int find(String mark, byte[] bytes, int from, int to) {
    int at = next(mark.charAt(0), bytes, from, to);
    while (at < to && !isAt(mark, bytes, at, to)) {
      at = next(mark.charAt(0), bytes, at + 1, to);
    }
    return at < to ? at : -1;
  }

  /** Most bytes pass through this loop, which is faster with no call in it. */
  private static int next(int wanted, byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  /**
   * The same, but passes over escaped characters. A mark that is its own escape is written twice.
   */
  static int findUnescaped(String mark, char escape, byte[] bytes, int from, int to) {
    char first = mark.charAt(0);
    for (int at = from; at < to; at++) {
      byte value = bytes[at];
      if (value == escape && (escape != first || (at + 1 < to && bytes[at + 1] == escape))) {
        at++;
      } else if (value == first && isAt(mark, bytes, at, to)) {
        return at;
      }
    }
    return -1;
  }

  /** The last place of a mark in [from, to), or -1. */
  static int findLast(String mark, byte[] bytes, int from, int to) {
    int back = mark.length() - 1;
    char last = mark.charAt(back);
    for (int at = to - 1; at >= from + back; at--) {
      if (bytes[at] == last && isAt(mark, bytes, at - back, to)) {
        return at - back;
      }
    }
    return -1;
  }

  /** The first place of a wanted byte in [from, to), or {@code to}. */
  static int findAny(boolean[] wanted, byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !wanted[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** The end of the word that starts here. It may hold these signs too, but not start with one. */
  static int endOfWord(String signs, byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && (isInWord(bytes[at]) || (at > from && signs.indexOf(bytes[at]) >= 0))) {
      at++;
    }
    return at;
  }

  /** What is not ASCII passes for a letter. */
  static boolean isInWord(byte value) {
    return value < 0 || Characters.asciiJoinsWord(value);
  }

  static boolean isAt(String mark, byte[] bytes, int at, int to) {
    if (to - at < mark.length()) {
      return false;
    }
    for (int i = 0; i < mark.length(); i++) {
      if ((bytes[at + i] & 0xFF) != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The place after the brace that closes the one here, or -1. */
  static int endOfBraces(byte[] bytes, int from, int to) {
    for (int at = from, depth = 0; at < to && bytes[from] == '{'; at++) {
      depth += bytes[at] == '{' ? 1 : bytes[at] == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}

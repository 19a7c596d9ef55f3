package org.lcsdiff.view.syntax;

/** Looks for short ASCII marks, such as the start of a comment, in the bytes of a line. */
final class AsciiSearch {
  private AsciiSearch() {}

  /** The first place of a mark in [from, to), or -1. */
  static int find(String mark, byte[] bytes, int from, int to) {
    char first = mark.charAt(0);
    for (int at = from; at < to; at++) {
      if (bytes[at] == first && isAt(mark, bytes, at, to)) {
        return at;
      }
    }
    return -1;
  }

  /** The same, but a backslash hides the character after it. */
  static int findUnescaped(String mark, byte[] bytes, int from, int to) {
    char first = mark.charAt(0);
    for (int at = from; at < to; at += bytes[at] == '\\' ? 2 : 1) {
      if (bytes[at] == first && isAt(mark, bytes, at, to)) {
        return at;
      }
    }
    return -1;
  }

  static boolean isAt(String mark, byte[] bytes, int at, int to) {
    if (to - at < mark.length()) {
      return false;
    }
    for (int i = 0; i < mark.length(); i++) {
      if (bytes[at + i] != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

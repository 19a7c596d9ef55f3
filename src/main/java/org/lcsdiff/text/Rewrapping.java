package org.lcsdiff.text;

import java.util.Arrays;

/** Tells whether two texts differ only in where their lines break, and in other white space. */
public final class Rewrapping {
  /** The prefix of a comment or a quotation, such as {@code //} or {@code >}, is made of these. */
  public static final String PREFIX_SIGNS = "*/#;%>-!";

  /** So many prefixes may start each line, as in a quoted quotation. */
  private static final int MOST_PREFIXES = 2;

  private final byte[] bytes;
  private final int prefixes;
  private int at;
  private int prefixStart;
  private int prefixEnd;

  private Rewrapping(byte[] bytes, int at, int prefixes) {
    this.bytes = bytes;
    this.at = at;
    this.prefixes = prefixes;
    passPrefix();
  }

  /**
   * The texts are compared from these starts of lines on. Each word must keep its line's prefix.
   */
  public static boolean isAll(byte[] one, int from, byte[] other, int otherFrom) {
    for (int prefixes = 0; prefixes <= MOST_PREFIXES; prefixes++) {
      if (new Rewrapping(one, from, prefixes)
          .readsLike(new Rewrapping(other, otherFrom, prefixes))) {
        return true;
      }
    }
    return false;
  }

  private boolean readsLike(Rewrapping other) {
    for (boolean isFirst = true; ; isFirst = false, at++, other.at++) {
      int before = at;
      int otherBefore = other.at;
      passSpace();
      other.passSpace();
      if (at == bytes.length || other.at == other.bytes.length) {
        return at == bytes.length && other.at == other.bytes.length;
      }
      boolean isSpaced = at > before;
      boolean isOtherSpaced = other.at > otherBefore;
      if (bytes[at] != other.bytes[other.at]
          || (isSpaced != isOtherSpaced
              && !isFirst
              && !(isSpaced ? breaksUnspacedAt(before) : other.breaksUnspacedAt(otherBefore)))
          || ((isSpaced || isOtherSpaced || isFirst)
              && !Arrays.equals(
                  bytes,
                  prefixStart,
                  prefixEnd,
                  other.bytes,
                  other.prefixStart,
                  other.prefixEnd))) {
        return false;
      }
    }
  }

  /** From Thai on, characters take three bytes or more, and a line may break where no space is. */
  private boolean breaksUnspacedAt(int end) {
    return bytes[end] == '\n'
        && end - Utf8.previous(bytes, end) > 2
        && Utf8.next(bytes, at) - at > 2;
  }

  private void passSpace() {
    while (at < bytes.length && bytes[at] >= 0 && Characters.isSpace(bytes[at])) {
      if (bytes[at++] == '\n') {
        passPrefix();
      }
    }
  }

  /** A space and words follow a prefix. */
  private void passPrefix() {
    int lineStart = at;
    at = Characters.trimmedStart(bytes, at, bytes.length);
    prefixStart = at;
    prefixEnd = at;
    for (int i = 0; i < prefixes; i++) {
      int end = at;
      while (end < bytes.length && PREFIX_SIGNS.indexOf(bytes[end]) >= 0) {
        end++;
      }
      int next = Characters.trimmedStart(bytes, end, bytes.length);
      boolean isItem = startsItem(bytes, lineStart, at, end);
      if (next > end && next < bytes.length && bytes[next] != '\n' && !isItem) {
        prefixEnd = end;
        at = next;
      }
    }
  }

  /** Whether the signs [from, to) start an item: a lone dash, or a star in the first column. */
  public static boolean startsItem(byte[] bytes, int lineStart, int from, int to) {
    return to == from + 1 && (bytes[from] == '-' || (bytes[from] == '*' && from == lineStart));
  }
}

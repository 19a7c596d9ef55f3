package org.lcsdiff.interlude;

import org.lcsdiff.support.ByteList;

/** Finds the escape codes that set a colour or a style, {@code ESC [ … m}. */
public final class ColourCodes {
  public static final byte ESCAPE = 0x1B;

  private static final int SHORTEST_CODE = 3;
  private static final int CONCEAL = 8;
  private static final int FIRST_FONT = 11;
  private static final int LAST_FONT = 20;

  /** Longer parameters than any colour has would only make the search slow. */
  private static final int LONGEST_CODE = 64;

  private ColourCodes() {}

  /** Where the colour code that starts here ends; or this same place, if none starts here. */
  public static int endOfCode(byte[] bytes, int at, int to) {
    if (to - at < SHORTEST_CODE || bytes[at] != ESCAPE || bytes[at + 1] != '[') {
      return at;
    }
    int end = at + 2;
    int limit = Math.min(to, at + LONGEST_CODE);
    while (end < limit && bytes[end] >= '0' && bytes[end] <= ';') {
      end++;
    }
    return end < to && bytes[end] == 'm' ? end + 1 : at;
  }

  /** Whether the code in [from, to) is a reset. */
  public static boolean endsColour(byte[] bytes, int from, int to) {
    int at = from + 2;
    while (bytes[at] == '0') {
      at++;
    }
    return at == to - 1;
  }

  /**
   * Whether the code in [from, to) does no more than colour text. Others hide it, or choose a font,
   * which on Linux's console changes what each byte means.
   */
  public static boolean onlyColours(byte[] bytes, int from, int to) {
    int skipped = 0;
    boolean choosesColour = false;
    for (int at = from + 2; at < to; at++) {
      int value = 0;
      for (; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
        value = Math.min(1000, value * 10 + bytes[at] - '0');
      }
      boolean hasParts = bytes[at] == ':';
      while (bytes[at] != ';' && bytes[at] != 'm') {
        at++;
      }
      if (choosesColour) {
        // An index follows a 5, and red, green and blue follow a 2.
        skipped = value == 5 ? 1 : value == 2 ? 3 : 0;
        choosesColour = false;
      } else if (skipped > 0) {
        skipped--;
      } else if (value == CONCEAL || (value >= FIRST_FONT && value <= LAST_FONT)) {
        return false;
      } else {
        choosesColour = !hasParts && (value == 38 || value == 48 || value == 58);
      }
    }
    return true;
  }

  public static byte[] removeAll(byte[] bytes, int from, int to) {
    ByteList plain = new ByteList(to - from);
    removeAll(bytes, from, to, plain);
    return plain.toArray();
  }

  public static void removeAll(byte[] bytes, int from, int to, ByteList plain) {
    int at = from;
    for (int escape; (escape = nextEscape(bytes, at, to)) < to; ) {
      int codeEnd = endOfCode(bytes, escape, to);
      plain.add(bytes, at, codeEnd > escape ? escape : escape + 1);
      at = Math.max(codeEnd, escape + 1);
    }
    plain.add(bytes, at, to);
  }

  public static int nextEscape(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != ESCAPE) {
      at++;
    }
    return at;
  }
}

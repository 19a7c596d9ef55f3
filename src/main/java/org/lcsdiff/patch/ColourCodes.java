package org.lcsdiff.patch;

import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Characters;

/** Tells the colours that a diff's writer added from the text that they colour. */
public enum ColourCodes {
  /** The diff is plain, so any escape in it belongs to the files. */
  NONE,
  /** Git colours by a fixed pattern, so escapes that break the pattern belong to the files. */
  GIT,
  /** Other writers may change colour anywhere. */
  ANYWHERE;

  private static final byte ESCAPE = 0x1B;

  /** The length of git's reset, {@code ESC [ m}. */
  private static final int GIT_RESET = 3;

  /** Longer parameters than any colour has would only make the search slow. */
  private static final int LONGEST = 64;

  /** The kind that the first line of a hunk shows, which every writer colours if it does any. */
  static ColourCodes of(byte[] bytes, int from, int to) {
    if (endOfCode(bytes, from, to) == from) {
      return NONE;
    }
    for (int at = from; at < to; at++) {
      if (endOfCode(bytes, at, to) == at + GIT_RESET) {
        return GIT;
      }
    }
    return ANYWHERE;
  }

  /** Where the colour code that starts here ends; or this same place, if none starts here. */
  public static int endOfCode(byte[] bytes, int at, int to) {
    if (to - at < GIT_RESET || bytes[at] != ESCAPE || bytes[at + 1] != '[') {
      return at;
    }
    int end = at + 2;
    int limit = Math.min(to, at + LONGEST);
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

  public static byte[] removeAll(byte[] bytes, int from, int to) {
    ByteList plain = new ByteList(to - from);
    ANYWHERE.remove(bytes, from, to, 0, plain);
    return plain.toArray();
  }

  /** Adds a line to {@code plain} without the writer's colours. It starts with so many signs. */
  void remove(byte[] bytes, int from, int to, int signs, ByteList plain) {
    int textStart = plain.size() + signs;
    boolean mayOpen = true;
    int at = from;
    for (int escape; this != NONE && (escape = nextEscape(bytes, at, to)) < to; ) {
      int signsLeft = Math.max(0, textStart - plain.size());
      mayOpen = mayOpen && isBlank(bytes, at + signsLeft, escape);
      plain.add(bytes, at, escape);
      at = endOfCode(bytes, escape, to);
      boolean isReset = at == escape + GIT_RESET;
      // Git opens a colour only where no other is open, and no text has come since the last reset.
      if (at == escape || (this == GIT && !isReset && !mayOpen)) {
        plain.add(ESCAPE);
        at = escape + 1;
      }
      mayOpen = isReset;
    }
    plain.add(bytes, at, to);
  }

  private static int nextEscape(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != ESCAPE) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(byte[] bytes, int from, int to) {
    return from >= to || Characters.trimmedEnd(bytes, from, to) == from;
  }
}

package org.lcsdiff.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.lcsdiff.support.ByteList;

/**
 * How the program that wrote a diff coloured it. This decides which escape codes are that
 * program's, to be removed, and which are part of the files' text.
 */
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

  private static final int CONCEAL = 8;
  private static final int FIRST_FONT = 11;
  private static final int LAST_FONT = 20;

  /** Longer parameters than any colour has would only make the search slow. */
  private static final int LONGEST_CODE = 64;

  /**
   * Recognises the kind from a hunk's {@code @@} line, which every program colours if it colours at
   * all.
   */
  static ColourCodes of(byte[] bytes, int from, int to) {
    if (endOfCode(bytes, from, to) == from) {
      // Git also resets a colour that is set to "normal".
      int escape = nextEscape(bytes, from, to);
      return isGitReset(bytes, escape, to) && bytes[escape - 1] == '@' ? GIT : NONE;
    }
    for (int at = from; at < to; at++) {
      if (isGitReset(bytes, at, to)) {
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

  private static void removeAll(byte[] bytes, int from, int to, ByteList plain) {
    int at = from;
    for (int escape; (escape = nextEscape(bytes, at, to)) < to; ) {
      int codeEnd = endOfCode(bytes, escape, to);
      plain.add(bytes, at, codeEnd > escape ? escape : escape + 1);
      at = Math.max(codeEnd, escape + 1);
    }
    plain.add(bytes, at, to);
  }

  /**
   * Adds a line to {@code plain} without the writer's colours.
   *
   * @param signs how many columns of plus and minus signs the line starts with
   */
  void remove(byte[] bytes, int from, int to, int signs, ByteList plain) {
    if (this == NONE) {
      plain.add(bytes, from, to);
    } else if (this == ANYWHERE) {
      removeAll(bytes, from, to, plain);
    } else {
      removeGitColours(bytes, from, to, signs, plain);
    }
  }

  /**
   * Git writes a line in one of two ways, the second where it looks for bad white space:
   *
   * <pre>
   * COLOUR signs text RESET
   * COLOUR signs RESET [BAD indent RESET] COLOUR text RESET [BAD blanks RESET]
   * </pre>
   */
  private static void removeGitColours(byte[] bytes, int from, int to, int signs, ByteList plain) {
    int signsFrom = endOfCode(bytes, from, to);
    int textFrom = PatchHunk.signsEnd(bytes, signsFrom, to, signs);
    int textTo = to;
    while (textTo > textFrom && (bytes[textTo - 1] == '\n' || bytes[textTo - 1] == '\r')) {
      textTo--;
    }
    int lineEnd = textTo;
    textTo -=
        textTo - GIT_RESET >= textFrom && isGitReset(bytes, textTo - GIT_RESET, to) ? GIT_RESET : 0;
    if (isGitReset(bytes, textFrom, to)) {
      int indentEnd = afterBlanks(bytes, textFrom + GIT_RESET, to);
      int colourEnd = Math.min(to, indentEnd + signsFrom - from);
      if (indentEnd >= lineEnd) {
        textFrom = textTo;
      } else if (Arrays.equals(bytes, from, signsFrom, bytes, indentEnd, colourEnd)) {
        textFrom = colourEnd;
        textTo = Math.max(textFrom, beforeBadBlanks(bytes, textFrom, textTo));
      }
    }
    removeAll(bytes, from, textFrom, plain);
    plain.add(bytes, textFrom, textTo);
    removeAll(bytes, textTo, to, plain);
  }

  /** Passes over blanks, whether they are plain or stand between a colour and a reset. */
  private static int afterBlanks(byte[] bytes, int from, int to) {
    for (int at = from; ; ) {
      int codeEnd = endOfCode(bytes, at, to);
      int end = codeEnd;
      while (end < to && isBlank(bytes[end])) {
        end++;
      }
      if (end == codeEnd || (codeEnd > at && !isGitReset(bytes, end, to))) {
        return at;
      }
      at = codeEnd > at ? end + GIT_RESET : end;
    }
  }

  /**
   * Where git's highlight of trailing blanks starts: a reset, a colour and blanks at the end of the
   * range. Returns the range's end if there is none.
   */
  private static int beforeBadBlanks(byte[] bytes, int from, int to) {
    int blanks = to;
    while (blanks > from && isBlank(bytes[blanks - 1])) {
      blanks--;
    }
    if (blanks == to) {
      return to;
    }
    int colour = lastEscape(bytes, from, blanks);
    int reset = colour - GIT_RESET;
    return reset >= from && isGitReset(bytes, reset, to) && endOfCode(bytes, colour, to) == blanks
        ? reset
        : to;
  }

  private static boolean isGitReset(byte[] bytes, int at, int to) {
    return endOfCode(bytes, at, to) == at + GIT_RESET;
  }

  /** What lies between a line's sign and its last code. */
  static String inside(byte[] bytes, int from, int to) {
    int start = Math.min(to, endOfCode(bytes, from, to) + 1);
    return new String(bytes, start, lastEscape(bytes, start, to) - start, ISO_8859_1);
  }

  /** The offset of the last escape, or the range's start if it has none. */
  private static int lastEscape(byte[] bytes, int from, int to) {
    int at = Math.max(from, to - 1);
    while (at > from && bytes[at] != ESCAPE) {
      at--;
    }
    return at;
  }

  private static int nextEscape(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != ESCAPE) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(byte value) {
    return value == ' ' || value == '\t' || value == '\r';
  }
}

package org.lcsdiff.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.lcsdiff.interlude.ColourCodes.ESCAPE;
import static org.lcsdiff.interlude.ColourCodes.endOfCode;
import static org.lcsdiff.interlude.ColourCodes.nextEscape;
import static org.lcsdiff.interlude.ColourCodes.removeAll;

import java.util.Arrays;
import org.lcsdiff.support.ByteList;

/**
 * How the program that wrote a diff coloured it. This decides which escape codes are that
 * program's, to be removed, and which are part of the files' text.
 */
enum WriterColours {
  /** The diff is plain, so any escape in it belongs to the files. */
  NONE,
  /** Git colours by a fixed pattern, so escapes that break the pattern belong to the files. */
  GIT,
  /** Other writers may change colour anywhere. */
  ANYWHERE;

  /** The length of git's reset, {@code ESC [ m}. */
  private static final int GIT_RESET = 3;

  /**
   * Recognises the kind from a hunk's {@code @@} line, which every program colours if it colours at
   * all.
   */
  static WriterColours of(byte[] bytes, int from, int to) {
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

  private static boolean isBlank(byte value) {
    return value == ' ' || value == '\t' || value == '\r';
  }
}

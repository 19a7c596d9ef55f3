package org.lcsdiff.patch;

import org.lcsdiff.text.Text;

/**
 * A hunk whose lines agree with its counts. Its sides are numbered as the ranges of its header: the
 * old files first, and the new file last.
 *
 * @param firstLine the {@code @@} line without colours, with its ending; nothing in another style
 * @param lines the other lines without colours, each behind its signs
 */
public record PatchHunk(HunkHeader header, String firstLine, Text lines) {
  /** Whether this is the remark that the line before it has no line feed. */
  public boolean isRemark(int line) {
    return line < lines.lineCount() && lines.bytes()[lines.start(line)] == '\\';
  }

  public boolean isOnSide(int side, int line) {
    return !isRemark(line)
        && isOnSide(side, lines.bytes(), lines.start(line), textStart(line), header.parents());
  }

  /** Reads the signs in [from, to). Those that an editor trimmed from an empty line are spaces. */
  static boolean isOnSide(int side, byte[] bytes, int from, int to, int parents) {
    boolean isRemoved = false;
    for (int at = from; at < to; at++) {
      isRemoved |= bytes[at] == '-';
    }
    if (side == parents) {
      return !isRemoved;
    }
    int sign = from + side < to ? bytes[from + side] : ' ';
    return sign == (isRemoved ? '-' : ' ');
  }

  /** Where a line's text starts, after its signs. */
  public int textStart(int line) {
    return signsEnd(lines.bytes(), lines.start(line), lines.end(line), header.parents());
  }

  static int signsEnd(byte[] bytes, int from, int to, int parents) {
    int at = from;
    while (at < to
        && at < from + parents
        && (bytes[at] == ' ' || bytes[at] == '-' || bytes[at] == '+')) {
      at++;
    }
    return at;
  }
}

package org.lcsdiff.interlude;

import java.util.List;

/**
 * Lines that give a diff away where the parser cannot read it, as behind a prefix. A report must
 * not pass on such input.
 */
public final class DiffSigns {
  /** Each may stand anywhere in a line, and is followed by a number. */
  private static final List<String> HUNK_STARTS = List.of("@@ -", "*** ");

  private DiffSigns() {}

  /** Where the sign starts in a line, or -1 if it has none. */
  public static int find(String previous, String line) {
    int command = Math.max(line.indexOf("diff --git "), line.indexOf("diff --cc "));
    if (command >= 0 && line.indexOf('/', command) > 0) {
      return command;
    }
    for (String start : HUNK_STARTS) {
      int at = line.indexOf(start);
      int end = at < 0 ? at : rangeEnd(line, at + start.length());
      if (end > 0
          && (line.startsWith(" +", end)
              || line.startsWith(" -", end)
              || line.startsWith(" ****", end))) {
        return at;
      }
    }
    return previous.isEmpty() && isEditorCommand(line) ? 0 : startsNormalHunk(previous, line);
  }

  /** The first line of "diff -e", such as "2,3c", or of "diff -n", such as "d2 1". */
  private static boolean isEditorCommand(String line) {
    int last = line.length() - 1;
    if (last > 0 && rangeEnd(line, 0) == last) {
      return "acd".indexOf(line.charAt(last)) >= 0;
    }
    int space = line.startsWith("a") || line.startsWith("d") ? rangeEnd(line, 1) : -1;
    return space > 0 && line.startsWith(" ", space) && rangeEnd(line, space + 1) == line.length();
  }

  /** A line that ends like "2,3c4", and then one with "<" or ">" behind the same prefix. */
  private static int startsNormalHunk(String previous, String line) {
    for (int at = 0; at < line.length() && at < previous.length(); at++) {
      if (line.charAt(at) != previous.charAt(at)) {
        int verb = "<>".indexOf(line.charAt(at)) >= 0 ? rangeEnd(previous, at) : -1;
        boolean isHunk =
            verb > 0
                && verb < previous.length()
                && "acd".indexOf(previous.charAt(verb)) >= 0
                && rangeEnd(previous, verb + 1) == previous.length();
        return isHunk ? at : -1;
      }
    }
    return -1;
  }

  /** The end of the digits and commas that start here, or -1 if there are none. */
  private static int rangeEnd(String line, int from) {
    int at = from;
    while (at < line.length() && "0123456789,".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    return at > from ? at : -1;
  }

  /** Whether it is one of diff's own sentences about files that differ, beyond doubt. */
  public static boolean isVerdict(String line) {
    return (line.startsWith("Only in ") && line.contains(": "))
        || (line.endsWith(" differ") && line.contains("iles ") && line.contains(" and "));
  }

  /**
   * Whether a line may be part of what follows "GIT binary patch". A first letter tells its length.
   */
  public static boolean isBinaryData(String line) {
    if (line.isEmpty() || line.startsWith("literal ") || line.startsWith("delta ")) {
      return true;
    }
    char first = line.charAt(0);
    int bytes = first >= 'a' ? first - 'a' + 27 : first - 'A' + 1;
    return bytes > 0 && line.length() == 1 + (bytes + 3) / 4 * 5 && !line.contains(" ");
  }
}

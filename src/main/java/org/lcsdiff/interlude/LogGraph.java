package org.lcsdiff.interlude;

import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Utf8;

/** The lines and nodes that git, Mercurial and Jujutsu draw at the left of a log. */
public final class LogGraph {
  private static final String LANES = "|:│╷";

  /** What the graph may draw before the lines of a diff. A tilde ends a lane. */
  private static final String MARGIN = LANES + " ~";

  private static final String EDGES = MARGIN + "/\\_-.+─├┤┬┴┼╭╮╯╰";
  private static final String NODES = "*<>o=@x_○◆×●◉";

  private LogGraph() {}

  public static boolean isMargin(int character) {
    return MARGIN.indexOf(character) >= 0;
  }

  /** The columns that a margin takes, which may have colours. */
  public static int width(byte[] margin) {
    return Utf8.fromRaw(ColourCodes.removeAll(margin, 0, margin.length)).length();
  }

  /** How many columns at a line's start may be the margin before a diff. */
  public static int marginWidth(String line) {
    return skip(line, 0, line.length(), MARGIN);
  }

  /** How many characters at a line's start, up to a limit, are edges. */
  public static int edgesWidth(String line, int most) {
    return skip(line, 0, most, EDGES);
  }

  /** Whether a line is set off as git sets off a message, below a commit whose text starts here. */
  public static boolean isInMessage(String line, int textStart) {
    return line.startsWith(CommitMessage.INDENT, textStart) && marginWidth(line) > textStart;
  }

  /** Where the text starts in a line with a commit's node; 0 in any other line. */
  public static int textStart(String line) {
    int at = 0;
    // Git indents a commit whose parents are not shown, so a lane may be empty.
    while (line.startsWith(" ", at + 1) && isMargin(line.charAt(at))) {
      at += 2;
    }
    boolean hasNode =
        at + 1 < line.length()
            && NODES.indexOf(line.charAt(at)) >= 0
            && " -".indexOf(line.charAt(at + 1)) >= 0;
    return hasNode && !Interlude.isAboutFiles(line) ? skip(line, at + 1, line.length(), EDGES) : 0;
  }

  /** The margin of a commit's first line, with its colours, and a lane in the place of its node. */
  public static byte[] lanesAbove(byte[] commit) {
    int end = 0;
    while (end < commit.length && commit[end] != '\n') {
      end++;
    }
    String line = Utf8.fromRaw(ColourCodes.removeAll(commit, 0, end));
    int width = textStart(line);
    int node = skip(line, 0, width, LANES + " ");
    ByteList lanes = new ByteList(0);
    for (int at = 0, column = 0; column < width; ) {
      int codeEnd = ColourCodes.endOfCode(commit, at, end);
      if (codeEnd > at) {
        lanes.add(commit, at, codeEnd);
        at = codeEnd;
        continue;
      }
      char edge = line.charAt(column);
      char lane = edge < 0x80 ? '|' : '│';
      lanes.addCodePoint(column++ == node ? lane : LANES.indexOf(edge) >= 0 ? edge : ' ');
      at = Utf8.next(commit, at);
    }
    return lanes.toArray();
  }

  private static int skip(String line, int from, int most, String characters) {
    int at = from;
    while (at < Math.min(most, line.length()) && characters.indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}

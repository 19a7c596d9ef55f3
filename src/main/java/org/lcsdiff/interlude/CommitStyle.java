package org.lcsdiff.interlude;

import org.jspecify.annotations.Nullable;

/** The ways in which a log opens a commit. One log keeps to one of them. */
public enum CommitStyle {
  GIT,
  /** A log with a graph, in any format. */
  GRAPH,
  ONE_LINE,
  MAIL,
  MERCURIAL,
  SUBVERSION,
  JUJUTSU;

  private static final int SHORT_ID = 7;
  private static final int FULL_ID = 40;

  /** The style in which this line opens a commit, or null. */
  public static @Nullable CommitStyle of(String line, boolean isFirstLine) {
    for (CommitStyle style : values()) {
      // A graph or a bare id counts only on the first line. Further down, it could be a bullet or a
      // reference in a message.
      if ((isFirstLine || (style != GRAPH && style != ONE_LINE)) && style.opens(line)) {
        return style;
      }
    }
    return null;
  }

  public boolean opens(String line) {
    return switch (this) {
      case GIT -> hasId(line, "commit ", SHORT_ID);
      case GRAPH -> LogGraph.textStart(line) > 0;
      case ONE_LINE -> hasId(line, "", SHORT_ID);
      case MAIL -> hasId(line, "From ", FULL_ID);
      case MERCURIAL -> line.startsWith("changeset: ") || line.equals("# HG changeset patch");
      case SUBVERSION -> hasId(line, "r", 1) && line.startsWith(" | ", line.indexOf(' '));
      case JUJUTSU -> hasId(line, "Commit ID: ", SHORT_ID);
    };
  }

  private static boolean hasId(String line, String before, int fewestDigits) {
    if (!line.startsWith(before)) {
      return false;
    }
    int end = before.length();
    while (end < line.length() && "0123456789abcdef".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    return end - before.length() >= fewestDigits
        && (end == line.length() || line.charAt(end) == ' ');
  }
}

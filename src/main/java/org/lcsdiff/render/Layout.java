package org.lcsdiff.render;

import java.util.List;
import java.util.Set;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Moves;
import org.lcsdiff.text.PosixPattern;
import org.lcsdiff.text.TokenUnit;

/**
 * What a diff shows.
 *
 * @param context unchanged lines around each edit
 * @param headings each hunk names the nearest line before it that matches one of these
 * @param unit what in-line changes are made of
 */
public record Layout(
    int context, List<PosixPattern> headings, TokenUnit unit, Set<Choice> choices) {

  /** As a context, this also shows files that are alike. */
  public static final int WHOLE_FILES = Integer.MAX_VALUE;

  /** What can be switched on. */
  public enum Choice {
    MOVES,
    EXPAND_TABS,
    INITIAL_TAB,
    BARE_EMPTY_LINES,
    REPORT_IDENTICAL
  }

  boolean has(Choice choice) {
    return choices.contains(choice);
  }

  public boolean showsWholeFiles() {
    return context == WHOLE_FILES;
  }

  List<Hunk> hunks(LineDiff diff) {
    return diff.hunks(context);
  }

  Moves moves(LineDiff diff) {
    return has(Choice.MOVES) ? Moves.find(diff) : Moves.NONE;
  }
}

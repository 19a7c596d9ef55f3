package org.lcsdiff.render;

import java.util.List;
import java.util.Set;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.reading.Moves;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.TokenUnit;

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

  public boolean has(Choice choice) {
    return choices.contains(choice);
  }

  public boolean showsWholeFiles() {
    return context == WHOLE_FILES;
  }

  public List<Hunk> hunks(LineDiff diff) {
    return diff.hunks(context);
  }

  public Moves moves(LineDiff diff) {
    return has(Choice.MOVES) ? Moves.find(diff) : Moves.NONE;
  }
}

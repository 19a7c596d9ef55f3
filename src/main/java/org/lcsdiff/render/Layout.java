package org.lcsdiff.render;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.Moves;
import org.lcsdiff.view.syntax.Language;

/**
 * What a diff shows.
 *
 * @param context unchanged lines around each edit
 * @param headings each hunk names the nearest line before it that matches one of these
 * @param unit what in-line changes are made of
 * @param syntax the language that the user named for all files
 */
public record Layout(
    int context,
    List<PosixPattern> headings,
    TokenUnit unit,
    Set<Choice> choices,
    @Nullable Language syntax) {

  /** As a context, this also shows files that are alike. */
  public static final int WHOLE_FILES = Integer.MAX_VALUE;

  /** What can be switched on. */
  public enum Choice {
    MOVES,
    SYNTAX,
    EXPAND_TABS,
    INITIAL_TAB,
    BARE_EMPTY_LINES,
    LEFT_COLUMN,
    REPORT_IDENTICAL
  }

  public Layout(int context, List<PosixPattern> headings, TokenUnit unit, Set<Choice> choices) {
    this(context, headings, unit, choices, null);
  }

  /** The language of a pair, by the user's word, its names or its first line; or null. */
  public @Nullable Language language(Caption caption, LineDiff diff) {
    Language language = syntax;
    String path = caption.path();
    FileLabel oldFile = caption.oldFile();
    FileLabel newFile = caption.newFile();
    for (String name :
        List.of(
            path == null ? "" : path,
            newFile.source(),
            oldFile.source(),
            newFile.name(),
            oldFile.name())) {
      language = language == null ? Language.ofPath(name) : language;
    }
    language = language == null ? Language.ofScript(diff.newText()) : language;
    return language == null ? Language.ofScript(diff.oldText()) : language;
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

  /** The report's moves if it has them, and otherwise those within its diff. */
  public Moves moves(FileReport report, LineDiff diff) {
    Moves known = report.moves();
    if (known != null) {
      return known;
    }
    return has(Choice.MOVES) ? Moves.find(diff) : Moves.NONE;
  }
}

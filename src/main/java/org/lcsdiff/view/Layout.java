package org.lcsdiff.view;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.FileVersion;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.files.filter.PathGlob;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.TokenUnit;

/**
 * What a diff shows.
 *
 * @param context unchanged lines around each edit
 * @param headings each hunk names the nearest line before it that matches one of these
 * @param unit what in-line changes are made of
 * @param syntax the language that the user named for all files
 * @param collapsed the files whose lines are not shown
 */
public record Layout(
    int context,
    List<PosixPattern> headings,
    TokenUnit unit,
    Set<Choice> choices,
    @Nullable Language syntax,
    List<PathGlob> collapsed) {

  /** As a context, this also shows files that are alike. */
  public static final int WHOLE_FILES = Integer.MAX_VALUE;

  /** As a context, this keeps what a patch came with. */
  public static final int AS_GIVEN = WHOLE_FILES - 1;

  /** The largest context that stands for a number of lines. */
  public static final int MOST_CONTEXT = AS_GIVEN - 1;

  /** What can be switched on. */
  public enum Choice {
    MOVES,
    /** Pair the lines of each edit, and mark their changed words. */
    MARKS,
    /** Align words across lines. */
    WORDS,
    SYNTAX,
    /** Without patterns for headings, go by the structure of the language. */
    OUTLINE,
    /** Put notes in each file's headline, since standard error would be lost under a pager. */
    NOTES_IN_HEADLINE,
    /** A person is reading, so what would flood the screen is cut short. */
    ABRIDGED,
    /** Numbered lines take one column: always, or where two would not fit. */
    INLINE,
    INLINE_IF_NARROW,
    EXPAND_TABS,
    INITIAL_TAB,
    BARE_EMPTY_LINES,
    LEFT_COLUMN,
    REPORT_IDENTICAL
  }

  /** The language of a pair, by the user's word, its names or its first line; or null. */
  @Nullable Language language(FileChange change, LineDiff diff) {
    if (syntax == null && !diff.data().isEmpty()) {
      return Language.named(diff.data().get(0).language());
    }
    Language language = syntax;
    FileVersion oldFile = change.oldFile();
    FileVersion newFile = change.newFile();
    for (String name :
        List.of(
            change.hasPlace() ? newFile.path() : "",
            newFile.source(),
            oldFile.source(),
            newFile.name(),
            oldFile.name())) {
      language = language == null ? Language.ofPath(name) : language;
    }
    language = language == null ? Language.ofScript(diff.newText()) : language;
    return language == null ? Language.ofScript(diff.oldText()) : language;
  }

  public Layout withContext(int lines) {
    return new Layout(lines, headings, unit, choices, syntax, collapsed);
  }

  public static Layout plain(int context) {
    return new Layout(context, List.of(), TokenUnit.LINE, Set.of(), /* syntax= */ null, List.of());
  }

  public boolean collapses(FileChange change) {
    for (PathGlob glob : collapsed) {
      if (glob.covers(change.newFile().path())) {
        return true;
      }
    }
    return false;
  }

  public boolean has(Choice choice) {
    return choices.contains(choice);
  }

  public boolean showsWholeFiles() {
    return context == WHOLE_FILES;
  }
}

package org.lcsdiff.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call prints. */
public enum OutputMode {
  UNIFIED(Option.U),
  CONTEXT(Option.C, Option.CONTEXT),
  NORMAL(Option.NORMAL),
  SIDE_BY_SIDE(Option.SIDE_BY_SIDE),
  WORD_DIFF(Option.WORD_DIFF),
  COLOUR_ONLY(Option.COLOR_ONLY),
  MERGED(
      Option.IFDEF,
      Option.LINE_FORMAT,
      Option.OLD_LINE_FORMAT,
      Option.NEW_LINE_FORMAT,
      Option.UNCHANGED_LINE_FORMAT,
      Option.CHANGED_GROUP_FORMAT,
      Option.OLD_GROUP_FORMAT,
      Option.NEW_GROUP_FORMAT,
      Option.UNCHANGED_GROUP_FORMAT),
  STAT(Option.STAT),
  JSON(Option.JSON),
  HTML(Option.HTML),
  JUNIT(Option.JUNIT),
  LCS(Option.LCS),
  LCS_LENGTH(Option.LCS_LENGTH),
  ALL_LCS(Option.ALL_LCS),
  SUBSTRING(Option.SUBSTRING),
  TABLE(Option.TABLE),
  BRIEF,
  SCORE;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Option> options;

  OutputMode(Option... options) {
    this.options = List.of(options);
  }

  public boolean isQuestion() {
    return !options.isEmpty() && options.get(0).group == Option.Group.QUESTIONS;
  }

  public boolean isReport() {
    return this == JSON || this == HTML || this == JUNIT;
  }

  /** Whether it prints the lines of each file, without regard to the other files. */
  public boolean showsLines() {
    return List.of(UNIFIED, CONTEXT, NORMAL, SIDE_BY_SIDE, WORD_DIFF, COLOUR_ONLY).contains(this);
  }

  /** Whether it shows changes in colour, where colour is on. */
  boolean hasColours() {
    return this == TABLE || !(isQuestion() || isReport() || this == BRIEF || this == SCORE);
  }

  static OutputMode of(Arguments call, Arguments defaults) {
    OutputMode named = named(call);
    boolean scored =
        call.has(Option.SIMILARITY)
            || call.has(Option.MIN_SIMILARITY)
            || call.has(Option.MAX_SIMILARITY);
    if (named != null && named.isQuestion() && scored) {
      throw conflict(named.options.get(0).displayName(), "a score");
    }
    if (call.has(Option.BRIEF)) {
      // As in GNU diff, -q wins over a view.
      if (named != null && (named.isQuestion() || named.isReport())) {
        throw conflict("-q", named.options.get(0).displayName());
      }
      return BRIEF;
    }
    if (named == null && scored) {
      return call.has(Option.UNIFIED) ? UNIFIED : SCORE;
    }
    if (named == null) {
      named = named(defaults);
      // The call's -U gives a view its context, but asks for a unified diff in place of these two.
      if (call.has(Option.UNIFIED) && (named == CONTEXT || named == NORMAL)) {
        return UNIFIED;
      }
    }
    return named == null ? UNIFIED : named;
  }

  private static @Nullable OutputMode named(Arguments arguments) {
    OutputMode named = null;
    String name = "";
    for (OutputMode mode : values()) {
      for (Option option : mode.options) {
        if (arguments.has(option)) {
          if (named != null && named != mode) {
            throw conflict(name, option.displayName());
          }
          named = mode;
          name = option.displayName();
        }
      }
    }
    // -U sets the context of our own views, but GNU diff's other formats refuse it.
    if (arguments.has(Option.UNIFIED) && (named == CONTEXT || named == NORMAL || named == MERGED)) {
      throw conflict("-U", name);
    }
    return named;
  }

  private static UsageException conflict(String first, String second) {
    return new UsageException("conflicting output style options: " + first + " and " + second);
  }
}

package org.lcsdiff.cli.options;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.UsageException;

/** Which format the options ask for. */
final class FormatOptions {
  private FormatOptions() {}

  static OutputMode mode(Arguments call, Arguments defaults) {
    Option named = formatIn(call);
    OutputMode mode = named == null ? null : named.mode;
    boolean scored =
        call.has(Option.SIMILARITY)
            || call.has(Option.MIN_SIMILARITY)
            || call.has(Option.MAX_SIMILARITY);
    if (named != null && mode != null) {
      if (mode.has(Trait.QUESTION) && call.has(Option.RULES)) {
        throw conflict(named.displayName(), "--rules");
      } else if (mode.has(Trait.QUESTION) && scored) {
        throw conflict(named.displayName(), "a score");
      } else if (mode.has(Trait.QUESTION)
          && (call.has(Option.REL_TOLERANCE) || call.has(Option.ABS_TOLERANCE))) {
        throw new UsageException(
            named.displayName() + " needs tokens that are equal or not, so it takes no tolerance");
      } else if (call.has(Option.BRIEF) && (mode.has(Trait.QUESTION) || mode.has(Trait.REPORT))) {
        throw conflict("-q", named.displayName());
      }
    }
    if (call.has(Option.BRIEF)) {
      // As in GNU diff, -q wins over a view.
      return OutputMode.BRIEF;
    } else if (mode != null) {
      return mode;
    } else if (scored) {
      return call.has(Option.UNIFIED) ? OutputMode.UNIFIED : OutputMode.SCORE;
    }
    Option usual = formatIn(defaults);
    mode = usual == null ? null : usual.mode;
    // The call's -U gives a view its context, but asks for a unified diff in place of GNU's others.
    return mode == null || (call.has(Option.UNIFIED) && mode.has(Trait.REFUSES_U))
        ? OutputMode.UNIFIED
        : mode;
  }

  /** An option that names a format, or null. Throws {@link UsageException} if two disagree. */
  static @Nullable Option formatIn(Arguments arguments) {
    Option named = null;
    for (Option option : Option.values()) {
      OutputMode mode = option.mode;
      // With --html, the word diff is a way to show each file of the page.
      if (mode != null
          && arguments.has(option)
          && !(option == Option.WORD_DIFF && arguments.has(Option.HTML))
          && !(option == Option.BROWSE && arguments.has(Option.WORD_DIFF))) {
        if (named != null && (named.mode != mode || mode.has(Trait.QUESTION))) {
          throw conflict(named.displayName(), option.displayName());
        } else if (mode.has(Trait.REFUSES_U) && arguments.has(Option.UNIFIED)) {
          throw conflict("-U", option.displayName());
        }
        named = option;
      }
    }
    return named;
  }

  private static UsageException conflict(String first, String second) {
    return new UsageException("conflicting output style options: " + first + " and " + second);
  }
}

package org.lcsdiff.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a call reads a patch, and refuses what cannot be done with one. */
public final class PatchOptions {
  /**
   * Beside the options for directories, questions and merged output, these need the files
   * themselves.
   */
  private static final List<Option> FOR_FILES =
      List.of(
          Option.SIMILARITY,
          Option.MIN_SIMILARITY,
          Option.MAX_SIMILARITY,
          Option.GATE,
          Option.STRINGS,
          Option.LABEL,
          Option.BRIEF);

  private PatchOptions() {}

  /**
   * Whether the call reads a patch. Without {@code --patch}, it does if it has no operands and its
   * input is not the keyboard. Throws {@link UsageException} for options that a patch cannot serve.
   */
  public static boolean readsPatch(Arguments call, boolean inputIsKeyboard) {
    Option forFiles = firstForFiles(call);
    if (!call.has(Option.PATCH) && !call.has(Option.COLOR_ONLY)) {
      // A check in CI whose variables are empty must fail at once, and not wait for input.
      boolean wantsFiles = forFiles != null || call.has(Option.JUNIT);
      return call.operands.isEmpty() && !wantsFiles && !inputIsKeyboard;
    }
    if (forFiles != null) {
      throw new UsageException(
          forFiles.displayName()
              + " needs the files themselves, and a patch holds only their changes");
    }

    if (call.operands.isEmpty() && inputIsKeyboard) {
      throw new UsageException(
          "no patch to show; name a file, or pipe one in: git diff | lcsdiff --patch");
    }
    return true;
  }

  private static @Nullable Option firstForFiles(Arguments call) {
    for (Option option : Option.values()) {
      if (call.has(option)
          && (option.group == Option.Group.DIRECTORIES
              || option.group == Option.Group.QUESTIONS
              || option.group == Option.Group.MERGE
              || FOR_FILES.contains(option))) {
        return option;
      }
    }
    return null;
  }
}

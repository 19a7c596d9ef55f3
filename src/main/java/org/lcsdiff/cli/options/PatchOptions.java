package org.lcsdiff.cli.options;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.run.UsageException;

/** Decides whether a call reads a patch, and refuses what cannot be done with one. */
public final class PatchOptions {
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
      if (call.has(option) && option.is(Option.Trait.FOR_FILES)) {
        return option;
      }
    }
    return null;
  }
}

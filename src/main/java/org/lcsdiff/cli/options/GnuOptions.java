package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.List;

/**
 * The names of GNU diff's options. Only these can be shortened, so a new option breaks no script.
 */
final class GnuOptions {
  /** Refused by name, so that no script is misread in silence. */
  static final List<String> LEFT_OUT =
      List.of(
          "-e",
          "--ed",
          "-f",
          "--forward-ed",
          "-n",
          "--rcs",
          "-D",
          "--ifdef",
          "--line-format",
          "--old-line-format",
          "--new-line-format",
          "--unchanged-line-format",
          "--old-group-format",
          "--new-group-format",
          "--changed-group-format",
          "--unchanged-group-format",
          "--left-column",
          "-l",
          "--paginate",
          "--palette",
          "-P",
          "--unidirectional-new-file",
          "-S",
          "--starting-file",
          "--from-file",
          "--to-file",
          "--ignore-file-name-case",
          "--no-ignore-file-name-case",
          "--horizon-lines",
          "-H",
          "--speed-large-files",
          "--binary",
          "--inhibit-hunk-merge",
          "--sdiff-merge-assist");

  private GnuOptions() {}

  /** The long names that start with this prefix. */
  static List<String> startingWith(String prefix) {
    List<String> names = new ArrayList<>(LEFT_OUT);
    for (Option option : Option.values()) {
      if (isShared(option)) {
        names.add(option.longName);
      }
    }
    return names.stream().filter(name -> name.startsWith(prefix)).toList();
  }

  private static boolean isShared(Option option) {
    return switch (option) {
      case WORD_DIFF, STAT, THEME, FULL, NO_MOVED, MOVED, STRINGS, ENCODING, PATIENCE -> false;
      default -> option.group != Option.Group.SCORE && option.group != Option.Group.QUESTIONS;
    };
  }
}

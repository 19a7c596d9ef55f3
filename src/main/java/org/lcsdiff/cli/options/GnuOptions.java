package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The names of GNU diff's options. Only these can be shortened, so a new option breaks no script.
 */
final class GnuOptions {
  /**
   * GNU diff's options that lcsdiff lacks. Each is refused with a message, so that no script is
   * silently misread.
   */
  static final List<String> LEFT_OUT =
      List.of(
          "-e",
          "--ed",
          "-f",
          "--forward-ed",
          "-n",
          "--rcs",
          "-l",
          "--paginate",
          "--palette",
          "--inhibit-hunk-merge",
          "--sdiff-merge-assist");

  /** Every long name that GNU diff has. The list is closed: a name added here breaks scripts. */
  private static final List<String> ALL =
      List.of(
          """
          --binary --brief --changed-group-format --color --context --ed --exclude --exclude-from \
          --expand-tabs --forward-ed --from-file --help --horizon-lines --ifdef --ignore-all-space \
          --ignore-blank-lines --ignore-case --ignore-file-name-case --ignore-matching-lines \
          --ignore-space-change --ignore-tab-expansion --ignore-trailing-space --inhibit-hunk-merge \
          --initial-tab --label --left-column --line-format --minimal --new-file --new-group-format \
          --new-line-format --no-dereference --no-ignore-file-name-case --normal --old-group-format \
          --old-line-format --paginate --palette --rcs --recursive --report-identical-files \
          --sdiff-merge-assist --show-c-function --show-function-line --side-by-side \
          --speed-large-files --starting-file --strip-trailing-cr --suppress-blank-empty \
          --suppress-common-lines --tabsize --text --to-file --unchanged-group-format \
          --unchanged-line-format --unidirectional-new-file --unified --version --width\
          """
              .split(" ", -1));

  private GnuOptions() {}

  /** The long names of GNU diff that start with this prefix. */
  static List<String> startingWith(String prefix) {
    List<String> names = new ArrayList<>();
    for (String name : ALL) {
      if (name.startsWith(prefix)) {
        names.add(name);
      }
    }
    return names;
  }

  /**
   * The prefixes of a long name that no other option of GNU diff shares. picocli's own rule is not
   * used, since under it each new option would take abbreviations away from the old ones.
   */
  static List<String> abbreviationsOf(String name) {
    int shortest = "--x".length();
    for (String other : ALL) {
      shortest = Math.max(shortest, Arrays.mismatch(name.toCharArray(), other.toCharArray()) + 1);
    }
    List<String> abbreviations = new ArrayList<>();
    for (int length = shortest; length < name.length(); length++) {
      abbreviations.add(name.substring(0, length));
    }
    return abbreviations;
  }

  static boolean includes(Option option) {
    return ALL.contains(option.longName);
  }
}

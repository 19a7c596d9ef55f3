package org.lcsdiff.cli.options;

import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.ColorScheme;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.Column.Overflow;
import picocli.CommandLine.Help.TextTable;

/** The text of {@code --help}, laid out by picocli. */
public final class Help {
  private static final int NAMES_WIDTH = 28;

  private static final String INTRODUCTION =
      """
      Usage: lcsdiff [OPTION]... OLD NEW
      Show the shortest diff of two files or directories. '-' is standard input.

        lcsdiff old.txt new.txt                 a unified diff
        lcsdiff -y old.txt new.txt              side by side
        lcsdiff -ruN old/ new/                  a patch for a whole tree
        lcsdiff --min-similarity 90 old new     exit 1 if less than 90% alike
        git difftool -y -x 'lcsdiff -y'         your uncommitted changes
      """;

  private static final String ENDING =
      """

      Exit status: 0 if the same, 1 if different or outside a gate, 2 for trouble.
      LCSDIFF_OPTIONS holds your default display options. See also: man lcsdiff
      """;

  private Help() {}

  public static String text(int screenWidth) {
    int width = Math.max(60, Math.min(120, screenWidth));
    ColorScheme plain = new ColorScheme.Builder(Ansi.OFF).build();
    StringBuilder help = new StringBuilder(INTRODUCTION);
    for (Option.Group group : Option.Group.values()) {
      TextTable table =
          TextTable.forColumns(
              plain,
              new Column(NAMES_WIDTH, 2, Overflow.SPAN),
              new Column(width - NAMES_WIDTH, 1, Overflow.WRAP));
      table.indentWrappedLines = 0;
      for (Option option : Option.values()) {
        if (option.group == group) {
          table.addRowValues(synopsis(option), option.description);
        }
      }
      help.append('\n').append(group.title).append(":\n").append(table);
    }
    return help.append(ENDING).toString();
  }

  /** Such as {@code -W, --width=N}. */
  static String synopsis(Option option) {
    if (option.longName.isEmpty()) {
      return option.shortName;
    }
    String value = option.takesValue() ? "=" + option.valueName : "";
    String shortForm =
        option.shortName
            + (!option.valueIsOptional
                ? ""
                : option.shortNameNeedsValue()
                    ? " " + option.valueName
                    : "[" + option.valueName + "]");
    return (option.shortName.isEmpty() ? "" : shortForm + ", ")
        + option.longName
        + (option.valueIsOptional ? "[" + value + "]" : value);
  }
}

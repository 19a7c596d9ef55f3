package org.lcsdiff.cli.options;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
         or: lcsdiff [OPTION]... --patch [FILE]
      Show the shortest diff of two files or directories, or make a patch easier to
      read. '-' is standard input.

        lcsdiff old.txt new.txt                 a unified diff
        lcsdiff -y old.txt new.txt              side by side
        lcsdiff -ruN old/ new/                  a patch for a whole tree
        git diff | lcsdiff -y                   git's diff, side by side
        lcsdiff --min-similarity 90 old new     exit 1 if less than 90% alike

      To read all of git's diffs this way:
        git config --global core.pager 'lcsdiff --patch --layout=auto'
      For a reader with a list of files, put --browse in place of --layout=auto.
      """;

  private static final String ENDING =
      """

      Exit status: 0 if the files are the same, 1 if they differ, 2 on an error.
      --similarity and --patch exit 0 even if they differ.
      Put your display options into ~/.config/lcsdiff/config or LCSDIFF_OPTIONS.
      'lcsdiff --make-cache', with nothing else, makes the start-up cache now.
      See also: man lcsdiff
      """;

  private Help() {}

  /** The options under their titles, everyday ones first. The man page has the same order. */
  static Map<String, List<Option>> sections() {
    Map<String, List<Option>> sections = new LinkedHashMap<>();
    for (Option.Group group : Option.Group.values()) {
      if (group == Option.Group.MERGE) {
        sections.put(
            "GNU diff's rarer options",
            Arrays.stream(Option.values()).filter(option -> option.is(Option.Trait.RARE)).toList());
      }
      sections.put(
          group.title,
          Arrays.stream(Option.values())
              .filter(option -> option.group == group && !option.is(Option.Trait.RARE))
              .toList());
    }
    return sections;
  }

  public static String text(int screenWidth) {
    int width = Math.max(60, Math.min(120, screenWidth));
    ColorScheme plain = new ColorScheme.Builder(Ansi.OFF).build();
    StringBuilder help = new StringBuilder(INTRODUCTION);
    for (Map.Entry<String, List<Option>> section : sections().entrySet()) {
      TextTable table =
          TextTable.forColumns(
              plain,
              new Column(NAMES_WIDTH, 2, Overflow.SPAN),
              new Column(width - NAMES_WIDTH, 1, Overflow.WRAP));
      table.indentWrappedLines = 0;
      for (Option option : section.getValue()) {
        table.addRowValues(synopsis(option), option.description);
      }
      help.append('\n').append(section.getKey()).append(":\n").append(table);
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

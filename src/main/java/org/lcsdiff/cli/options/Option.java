package org.lcsdiff.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.view.syntax.Language;

/** The one table of options. The parser, the help, the man page and the completions read it. */
public enum Option {
  U(Group.VIEW, "-u", "Print a unified diff. This is the default."),
  UNIFIED(Group.VIEW, "-U --unified[=N]", "Show N unchanged lines around each change (default 3)."),
  SIDE_BY_SIDE(Group.VIEW, "-y --side-by-side", "Show two columns, and pair similar lines."),
  WORD_DIFF(Group.VIEW, "--word-diff", "Mark changed words in place, across line breaks."),
  C(Group.VIEW, "-c", "Print a context diff, an older format for patches."),
  CONTEXT(Group.VIEW, "-C --context[=N]", "Print a context diff with N lines of context."),
  NORMAL(Group.VIEW, "--normal", "Print GNU diff's default format, with < and >."),
  STAT(Group.VIEW, "--stat", "Count the changed lines of each file, as git does."),
  BRIEF(Group.VIEW, "-q --brief", "Only say whether files differ."),
  REPORT_IDENTICAL(Group.VIEW, "-s --report-identical-files", "Also say when files are the same."),

  PATCH(
      Group.PATCH,
      "--patch",
      "Read a patch from a file or standard input, and show it. Optional if a diff is piped in."),
  COLOR_ONLY(Group.PATCH, "--color-only", "Only add colour to a patch, for git add -p."),

  COLOR(Group.DISPLAY, "--color[=WHEN]", "Use colour: auto (the default), always or never."),
  THEME(
      Group.DISPLAY,
      "--theme=THEME",
      "Choose colours: default, dark, light or colorblind. If not given, the terminal's background decides."),
  PAGING(
      Group.DISPLAY,
      "--paging=WHEN",
      "Use a pager: auto (the default for a patch), always or never."),
  WIDTH(
      Group.DISPLAY,
      "-W --width=N",
      "Make the output N columns wide (default: COLUMNS, the terminal's width, or 130)."),
  FULL(Group.DISPLAY, "--full", "Show whole files, not only the changes."),
  SUPPRESS_COMMON(Group.DISPLAY, "--suppress-common-lines", "With -y, show no unchanged lines."),
  LEFT_COLUMN(Group.DISPLAY, "--left-column", "With -y, show unchanged lines on the left only."),
  SYNTAX(
      Group.DISPLAY,
      "--syntax=LANG",
      "Colour the files as LANG, such as java or python, whatever their names."),
  NO_SYNTAX(Group.DISPLAY, "--no-syntax", "Do not colour syntax."),
  NO_MOVED(Group.DISPLAY, "--no-moved", "Do not mark moved blocks."),
  MOVED(
      Group.DISPLAY, "--moved", "Mark moved blocks. This undoes a --no-moved in LCSDIFF_OPTIONS."),
  C_FUNCTION(Group.DISPLAY, "-p --show-c-function", "Name the function that each hunk is in."),
  FUNCTION_LINE(
      Group.DISPLAY,
      "-F --show-function-line=RE",
      "Head each hunk with the nearest line above it that matches RE."),
  LABEL(
      Group.DISPLAY,
      "-L --label=TEXT",
      "Show TEXT as the old file's name. A second -L names the new file."),
  TAB_SIZE(Group.DISPLAY, "--tabsize=N", "Put tab stops every N columns (default 8)."),
  EXPAND_TABS(Group.DISPLAY, "-t --expand-tabs", "Print tabs as spaces."),
  INITIAL_TAB(Group.DISPLAY, "-T --initial-tab", "Put a tab between a line's + or - and its text."),
  SUPPRESS_BLANK_EMPTY(
      Group.DISPLAY, "--suppress-blank-empty", "Put no space before an empty line."),

  IGNORE_CASE(Group.IGNORE, "-i --ignore-case", "Ignore case, in any alphabet."),
  IGNORE_SPACE_CHANGE(
      Group.IGNORE, "-b --ignore-space-change", "Ignore changes in the amount of white space."),
  IGNORE_ALL_SPACE(Group.IGNORE, "-w --ignore-all-space", "Ignore all white space."),
  IGNORE_TRAILING_SPACE(
      Group.IGNORE, "-Z --ignore-trailing-space", "Ignore white space at the end of a line."),
  IGNORE_TAB_EXPANSION(
      Group.IGNORE, "-E --ignore-tab-expansion", "Treat a tab as the spaces that it expands to."),
  IGNORE_BLANK_LINES(
      Group.IGNORE, "-B --ignore-blank-lines", "Ignore changes whose lines are all blank."),
  IGNORE_MATCHING(
      Group.IGNORE,
      "-I --ignore-matching-lines=RE",
      "Ignore changes whose lines all match RE, a regular expression as in grep."),
  MASK(
      Group.IGNORE,
      "--mask=RE",
      "Ignore the parts of lines that match RE, a regular expression as in grep -E. Can be repeated."),
  STRIP_TRAILING_CR(Group.IGNORE, "--strip-trailing-cr", "Read CRLF as LF."),

  RECURSIVE(Group.DIRECTORIES, "-r --recursive", "Compare subdirectories too."),
  NEW_FILE(Group.DIRECTORIES, "-N --new-file", "Treat a file that one side lacks as empty."),
  UNIDIRECTIONAL_NEW_FILE(
      Group.DIRECTORIES,
      "-P --unidirectional-new-file",
      "Treat a file that the old side lacks as empty."),
  FIND_RENAMES(
      Group.DIRECTORIES,
      "-M --find-renames[=PCT]",
      "Find renamed files that are at least PCT alike (default 50%). A patch gets git's format."),
  EXCLUDE(Group.DIRECTORIES, "-x --exclude=GLOB", "Skip the names that match GLOB."),
  EXCLUDE_FROM(
      Group.DIRECTORIES, "-X --exclude-from=FILE", "Skip the names that match a line of FILE."),
  EXCLUDE_PATH(
      Group.DIRECTORIES, "--exclude-path=GLOB", "Skip the paths that match GLOB, such as docs/**."),
  GITIGNORE(Group.DIRECTORIES, "--gitignore", "Skip .git, and what the .gitignore files ignore."),
  NO_DEREFERENCE(
      Group.DIRECTORIES, "--no-dereference", "Compare symbolic links, not what they point to."),
  STARTING_FILE(
      Group.DIRECTORIES,
      "-S --starting-file=NAME",
      "Skip the top-level names that come before NAME."),
  IGNORE_NAME_CASE(
      Group.DIRECTORIES, "--ignore-file-name-case", "Pair names that differ only in case."),
  NO_IGNORE_NAME_CASE(
      Group.DIRECTORIES, "--no-ignore-file-name-case", "Undo --ignore-file-name-case."),
  FROM_FILE(
      Group.DIRECTORIES, "--from-file=FILE", "Compare FILE with each of the other files named."),
  TO_FILE(Group.DIRECTORIES, "--to-file=FILE", "Compare each of the other files named with FILE."),

  SIMILARITY(Group.SCORE, "--similarity", "Print how alike the files are, such as 87.50%."),
  MIN_SIMILARITY(Group.SCORE, "--min-similarity=PCT", "Exit 1 if the score is below PCT, else 0."),
  MAX_SIMILARITY(Group.SCORE, "--max-similarity=PCT", "Exit 1 if the score is above PCT, else 0."),
  GATE(
      Group.SCORE,
      "--gate=SCOPE",
      "In directories, check the score of each 'file' (the default) or only the 'total'."),
  UNIT(
      Group.SCORE,
      "--unit=UNIT",
      "Score by line (the default), word or char. With char, a diff highlights characters, not words."),
  JSON(Group.SCORE, "--json", "Print a JSON report."),
  HTML(Group.SCORE, "--html", "Print a report as one self-contained web page."),
  JUNIT(Group.SCORE, "--junit", "Print a JUnit XML report for CI, with a test case for each file."),

  LCS(Group.QUESTIONS, "--lcs", "Print one longest common subsequence."),
  LCS_LENGTH(Group.QUESTIONS, "--lcs-length", "Print the length of a longest common subsequence."),
  ALL_LCS(Group.QUESTIONS, "--all-lcs", "Print every longest common subsequence, sorted."),
  LIMIT(Group.QUESTIONS, "--limit=N", "Stop --all-lcs after N answers (default 1000)."),
  SUBSTRING(Group.QUESTIONS, "--substring", "Print the longest unbroken run that all inputs have."),
  TABLE(Group.QUESTIONS, "--table", "Draw the dynamic-programming table of two small inputs."),

  STRINGS(Group.OTHER, "--strings", "Compare the arguments themselves, not files."),
  TEXT(
      Group.OTHER, "-a --text", "Treat every file as lines of bytes, even binary and UTF-16 ones."),
  ENCODING(
      Group.OTHER,
      "--encoding=NAME",
      "Read the files in this encoding; OLD,NEW names one for each."),
  MINIMAL(
      Group.OTHER,
      "-d --minimal",
      "Always show the shortest diff, even if it is slow to find or pairs lines less well."),
  PATIENCE(Group.OTHER, "--patience", "Match unique lines first, even if the diff gets longer."),
  INDENT_HEURISTIC(
      Group.OTHER,
      "--indent-heuristic",
      "In patches and JSON, start and end each change where a terminal view would."),
  HELP(Group.OTHER, "-h --help", "Print the help."),
  VERSION(Group.OTHER, "-v --version", "Print the version."),

  IFDEF(Group.MERGE, "-D --ifdef=NAME", "Merge the files, with #ifdef NAME around what is new."),
  LINE_FORMAT(
      Group.MERGE,
      "--line-format=FMT",
      "Print each line as FMT: %L is the line, %l the line without its end, %dn its number."),
  OLD_LINE_FORMAT(Group.MERGE, "--old-line-format=FMT", "Print each removed line as FMT."),
  NEW_LINE_FORMAT(Group.MERGE, "--new-line-format=FMT", "Print each added line as FMT."),
  UNCHANGED_LINE_FORMAT(
      Group.MERGE, "--unchanged-line-format=FMT", "Print each unchanged line as FMT."),
  CHANGED_GROUP_FORMAT(
      Group.MERGE,
      "--changed-group-format=FMT",
      "Print each change as FMT: %< is its old lines, %> its new lines."),
  OLD_GROUP_FORMAT(
      Group.MERGE, "--old-group-format=FMT", "Print a change that only removes as FMT."),
  NEW_GROUP_FORMAT(Group.MERGE, "--new-group-format=FMT", "Print a change that only adds as FMT."),
  UNCHANGED_GROUP_FORMAT(
      Group.MERGE,
      "--unchanged-group-format=FMT",
      "Print each run of unchanged lines as FMT: %= is the lines."),

  SPEED_LARGE_FILES(Group.NO_EFFECT, "-H --speed-large-files", "Large files are fast without it."),
  HORIZON_LINES(Group.NO_EFFECT, "--horizon-lines=N", "Every line is always considered."),
  BINARY(Group.NO_EFFECT, "--binary", "Files are always read and written as bytes.");

  /** The task that an option serves, in the order of the help: everyday tasks first. */
  enum Group {
    VIEW("Choose the output"),
    IGNORE("Ignore differences"),
    DIRECTORIES("Compare directories"),
    PATCH("Show a patch, or work as git's pager"),
    SCORE("Score and report, as in CI"),
    DISPLAY("Adjust the display"),
    OTHER("Other options"),
    QUESTIONS("Ask what two or more inputs have in common"),
    MERGE("GNU diff's line and group formats"),
    NO_EFFECT("GNU diff's options that have no effect here");

    final String title;

    Group(String title) {
      this.title = title;
    }
  }

  final Group group;
  final String description;

  // Each of these three is empty where the option has none.
  final String shortName;
  final String longName;
  final String valueName;

  /** Whether the long name may come without its value, which it then takes only after "=". */
  final boolean valueIsOptional;

  Option(Group group, String synopsis, String description) {
    this.group = group;
    this.description = description;
    int longStart = synopsis.indexOf("--");
    int equals = synopsis.indexOf('=');
    valueIsOptional = synopsis.endsWith("]");
    int brackets = valueIsOptional ? 1 : 0;
    shortName = longStart == 0 ? "" : synopsis.substring(0, 2);
    longName =
        longStart < 0
            ? ""
            : synopsis.substring(longStart, equals < 0 ? synopsis.length() : equals - brackets);
    valueName = equals < 0 ? "" : synopsis.substring(equals + 1, synopsis.length() - brackets);
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  boolean shortNameNeedsValue() {
    return takesValue() && this != FIND_RENAMES;
  }

  /** Whether what follows the short name in a word is its value. In -M70% it is, in -MN not. */
  boolean takesAttached(String rest) {
    return takesValue()
        && !rest.isEmpty()
        && (shortNameNeedsValue() || !Character.isLetter(rest.charAt(0)));
  }

  /** The option with exactly this short or long name, or null. */
  static @Nullable Option named(String name) {
    for (Option option : values()) {
      if (name.equals(option.longName) || name.equals(option.shortName)) {
        return option;
      }
    }
    return null;
  }

  List<String> names() {
    return shortName.isEmpty() || longName.isEmpty()
        ? List.of(displayName())
        : List.of(shortName, longName);
  }

  String displayName() {
    return longName.isEmpty() ? shortName : longName;
  }

  /** The values that it takes, if they can be listed. */
  List<String> choices() {
    return switch (this) {
      case COLOR, PAGING -> List.of("auto", "always", "never");
      case THEME -> List.of("default", "dark", "light", "colorblind");
      case SYNTAX -> Language.labels();
      case GATE -> List.of("file", "total");
      case UNIT -> List.of("line", "word", "char");
      default -> List.of();
    };
  }

  /** Whether it may be a person's default: it changes no score and no exit status. */
  boolean isForDisplay() {
    return (group == Group.VIEW || group == Group.DISPLAY) && this != LABEL && this != BRIEF;
  }
}

package org.lcsdiff.cli.options;

import static org.lcsdiff.cli.options.Option.Trait.FOR_DISPLAY;
import static org.lcsdiff.cli.options.Option.Trait.FOR_FILES;
import static org.lcsdiff.cli.options.Option.Trait.RARE;
import static org.lcsdiff.cli.options.Option.Trait.RESPACING;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.syntax.Language;

/** The one table of options. The parser, the help, the man page and the completions read it. */
public enum Option {
  U(Group.VIEW, "-u", "Print a unified diff. This is the default.", OutputMode.UNIFIED),
  UNIFIED(Group.VIEW, "-U --unified[=N]", "Show N unchanged lines around each change (default 3)."),
  SIDE_BY_SIDE(
      Group.VIEW,
      "-y --side-by-side",
      "Show two columns, and pair similar lines.",
      OutputMode.SIDE_BY_SIDE),
  LAYOUT(
      Group.VIEW,
      "--layout=LAYOUT",
      "Show numbered lines: split is -y, inline is one column, and auto chooses for each file.",
      OutputMode.SIDE_BY_SIDE),
  BROWSE(
      Group.VIEW,
      "--browse",
      "Read the diff in a full-screen reader with a list of files. Without a terminal, it is --layout=auto.",
      OutputMode.SIDE_BY_SIDE),
  WORD_DIFF(
      Group.VIEW,
      "--word-diff",
      "Mark changed words in place, across line breaks. With --html, a page of tracked changes.",
      OutputMode.WORD_DIFF),
  C(
      Group.VIEW,
      "-c",
      "Print a context diff, an older format for patches.",
      OutputMode.CONTEXT,
      RARE),
  CONTEXT(
      Group.VIEW,
      "-C --context[=N]",
      "Print a context diff with N lines of context.",
      OutputMode.CONTEXT,
      RARE),
  NORMAL(
      Group.VIEW,
      "--normal",
      "Print GNU diff's default format, with < and >.",
      OutputMode.NORMAL,
      RARE),
  STAT(Group.VIEW, "--stat", "Count the changed lines of each file, as git does.", OutputMode.STAT),
  BRIEF(Group.VIEW, "-q --brief", "Only say whether files differ.", FOR_FILES),
  REPORT_IDENTICAL(
      Group.VIEW, "-s --report-identical-files", "Also say when files are the same.", RARE),

  PATCH(
      Group.PATCH,
      "--patch",
      "Read a patch from a file or standard input, and show it. Optional if a diff is piped in."),
  HUNKS_ONLY(
      Group.PATCH,
      "--hunks-only",
      "Show a patch from its own lines, and do not ask git for the whole files.",
      FOR_DISPLAY),
  COLOR_ONLY(
      Group.PATCH,
      "--color-only",
      "Only add colour to a patch, for git add -p.",
      OutputMode.COLOUR_ONLY),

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
      "Make the output N columns wide (default: COLUMNS, else the terminal's width)."),
  FULL(Group.DISPLAY, "--full", "Show whole files, not only the changes."),
  COLLAPSE(
      Group.DISPLAY,
      "--collapse=GLOB",
      "Show only the header of a file that matches GLOB, such as '*.lock'. Can be repeated."),
  LINKS(
      Group.DISPLAY,
      "--links[=TEMPLATE]",
      "Make paths and line numbers clickable. Without a template of {host}, {path} and {line}, they link to the files."),
  STYLE(
      Group.DISPLAY,
      "--style=NAME=COLOURS",
      "Change one style of the theme, in git's syntax: 'added-word=bold white green'."),
  SUPPRESS_COMMON(Group.DISPLAY, "--suppress-common-lines", "With -y, show no unchanged lines."),
  LEFT_COLUMN(
      Group.DISPLAY, "--left-column", "With -y, show unchanged lines on the left only.", RARE),
  SYNTAX(
      Group.DISPLAY,
      "--syntax=LANG",
      "Colour the files as LANG, such as java or python, whatever their names."),
  NO_SYNTAX(Group.DISPLAY, "--no-syntax", "Do not colour syntax."),
  NO_MOVED(Group.DISPLAY, "--no-moved", "Do not mark moved blocks."),
  MOVED(
      Group.DISPLAY, "--moved", "Mark moved blocks. This undoes a --no-moved in LCSDIFF_OPTIONS."),
  C_FUNCTION(
      Group.DISPLAY, "-p --show-c-function", "Name the function that each hunk is in.", RARE),
  FUNCTION_LINE(
      Group.DISPLAY,
      "-F --show-function-line=RE",
      "Head each hunk with the nearest line above it that matches RE.",
      RARE),
  LABEL(
      Group.DISPLAY,
      "-L --label=TEXT",
      "Show TEXT as the old file's name. A second -L names the new file.",
      FOR_FILES),
  TAB_SIZE(Group.DISPLAY, "--tabsize=N", "Put tab stops every N columns (default 8)."),
  EXPAND_TABS(Group.DISPLAY, "-t --expand-tabs", "Print tabs as spaces.", RARE, RESPACING),
  INITIAL_TAB(
      Group.DISPLAY,
      "-T --initial-tab",
      "Put a tab between a line's + or - and its text.",
      RARE,
      RESPACING),
  SUPPRESS_BLANK_EMPTY(
      Group.DISPLAY,
      "--suppress-blank-empty",
      "Put no space before an empty line.",
      RARE,
      RESPACING),

  IGNORE_CASE(Group.IGNORE, "-i --ignore-case", "Ignore case, in any alphabet."),
  IGNORE_SPACE_CHANGE(
      Group.IGNORE, "-b --ignore-space-change", "Ignore changes in the amount of white space."),
  IGNORE_ALL_SPACE(Group.IGNORE, "-w --ignore-all-space", "Ignore all white space."),
  IGNORE_TRAILING_SPACE(
      Group.IGNORE, "-Z --ignore-trailing-space", "Ignore white space at the end of a line."),
  IGNORE_TAB_EXPANSION(
      Group.IGNORE,
      "-E --ignore-tab-expansion",
      "Treat a tab as the spaces that it expands to.",
      RARE),
  IGNORE_BLANK_LINES(
      Group.IGNORE, "-B --ignore-blank-lines", "Ignore changes whose lines are all blank."),
  IGNORE_FORMATTING(
      Group.IGNORE,
      "--ignore-formatting",
      "Ignore what a code formatter changes: layout, last commas, quotes and the wrapping of comments."),
  IGNORE_MATCHING(
      Group.IGNORE,
      "-I --ignore-matching-lines=RE",
      "Ignore changes whose lines all match RE, a regular expression as in grep."),
  MASK(
      Group.IGNORE,
      "--mask=RE",
      "Ignore the parts of lines that match RE, a regular expression as in grep -E. Can be repeated."),
  REL_TOLERANCE(
      Group.IGNORE,
      "--rel-tolerance=X",
      "Take two numbers as equal if they differ by at most X times the larger, as in 1e-6 or 5%."),
  ABS_TOLERANCE(
      Group.IGNORE, "--abs-tolerance=X", "Take two numbers as equal if they differ by at most X."),
  EXACT_INTEGERS(
      Group.IGNORE,
      "--exact-integers",
      "Apply no tolerance to two numbers without a fraction or exponent, such as ids and counts."),
  BY_VALUE(
      Group.IGNORE,
      "--by-value[=FORMAT]",
      "Compare json, yaml or csv by its values, however they are written. Without FORMAT, each file's name tells it."),
  KEY(
      Group.IGNORE,
      "--key=NAME",
      "Match rows, and the objects of lists, by this field and in any order. Several make one key."),
  OMIT(
      Group.IGNORE,
      "--omit=PATH",
      "Leave out a column, a key or a subtree: updated_at, .items[].id, ..time. Can be repeated."),
  ANY_ORDER(
      Group.IGNORE,
      "--any-order=PATH",
      "Ignore the order of the list at PATH, or of the rows if PATH is a dot. Can be repeated."),
  SORT_KEYS(
      Group.IGNORE,
      "--sort-keys",
      "Compare JSON by value, whatever its layout and the order of its keys.",
      FOR_FILES),
  SORT_LINES(Group.IGNORE, "--sort-lines", "Ignore the order of lines.", FOR_FILES),
  IGNORE_PUNCTUATION(Group.IGNORE, "--ignore-punctuation", "Ignore punctuation, in any script."),
  STRIP_TRAILING_CR(Group.IGNORE, "--strip-trailing-cr", "Read CRLF as LF."),

  RECURSIVE(Group.DIRECTORIES, "-r --recursive", "Compare subdirectories too."),
  NEW_FILE(Group.DIRECTORIES, "-N --new-file", "Treat a file that one side lacks as empty."),
  UNIDIRECTIONAL_NEW_FILE(
      Group.DIRECTORIES,
      "-P --unidirectional-new-file",
      "Treat a file that the old side lacks as empty.",
      RARE),
  FIND_RENAMES(
      Group.DIRECTORIES,
      "-M --find-renames[=PCT]",
      "Find renamed files that are at least PCT alike (default 50%). A patch gets git's format."),
  EXCLUDE(Group.DIRECTORIES, "-x --exclude=GLOB", "Skip the names that match GLOB."),
  EXCLUDE_FROM(
      Group.DIRECTORIES,
      "-X --exclude-from=FILE",
      "Skip the names that match a line of FILE.",
      RARE),
  EXCLUDE_PATH(
      Group.DIRECTORIES, "--exclude-path=GLOB", "Skip the paths that match GLOB, such as docs/**."),
  GITIGNORE(Group.DIRECTORIES, "--gitignore", "Skip .git, and what the .gitignore files ignore."),
  NO_DEREFERENCE(
      Group.DIRECTORIES,
      "--no-dereference",
      "Compare symbolic links, not what they point to.",
      RARE),
  STARTING_FILE(
      Group.DIRECTORIES,
      "-S --starting-file=NAME",
      "Skip the top-level names that come before NAME.",
      RARE),
  IGNORE_NAME_CASE(
      Group.DIRECTORIES, "--ignore-file-name-case", "Pair names that differ only in case.", RARE),
  NO_IGNORE_NAME_CASE(
      Group.DIRECTORIES, "--no-ignore-file-name-case", "Undo --ignore-file-name-case.", RARE),
  FROM_FILE(
      Group.DIRECTORIES,
      "--from-file=FILE",
      "Compare FILE with each of the other files named.",
      RARE),
  TO_FILE(
      Group.DIRECTORIES,
      "--to-file=FILE",
      "Compare each of the other files named with FILE.",
      RARE),

  SIMILARITY(
      Group.SCORE, "--similarity", "Print how alike the files are, such as 87.50%.", FOR_FILES),
  MIN_SIMILARITY(
      Group.SCORE, "--min-similarity=PCT", "Exit 1 if the score is below PCT, else 0.", FOR_FILES),
  MAX_SIMILARITY(
      Group.SCORE, "--max-similarity=PCT", "Exit 1 if the score is above PCT, else 0.", FOR_FILES),
  GATE(
      Group.SCORE,
      "--gate=SCOPE",
      "In directories, check the score of each 'file' (the default) or only the 'total'.",
      FOR_FILES),
  RULES(
      Group.SCORE,
      "--rules=FILE",
      "Read ignore rules and minimum scores from FILE, for all files or by section, such as [*.csv]. Implies -r.",
      FOR_FILES),
  UNIT(
      Group.SCORE,
      "--unit=UNIT",
      "Score by line (the default), word or char. With char, a diff highlights characters, not words."),
  JSON(Group.SCORE, "--json", "Print a JSON report.", OutputMode.JSON),
  HTML(Group.SCORE, "--html", "Print a report as one self-contained web page.", OutputMode.HTML),
  JUNIT(
      Group.SCORE,
      "--junit",
      "Print a JUnit XML report for CI, with a test case for each file.",
      OutputMode.JUNIT),

  MARKDOWN(
      Group.SCORE,
      "--markdown",
      "Print a summary for a pull request, with each diff collapsed.",
      OutputMode.MARKDOWN),
  LCS(Group.QUESTIONS, "--lcs", "Print one longest common subsequence.", OutputMode.ANSWER),
  LCS_LENGTH(
      Group.QUESTIONS,
      "--lcs-length",
      "Print the length of a longest common subsequence.",
      OutputMode.ANSWER),
  ALL_LCS(
      Group.QUESTIONS,
      "--all-lcs",
      "Print every longest common subsequence, sorted.",
      OutputMode.ANSWER),
  LIMIT(Group.QUESTIONS, "--limit=N", "Stop --all-lcs after N answers (default 1000)."),
  SUBSTRING(
      Group.QUESTIONS,
      "--substring",
      "Print the longest unbroken run that all inputs have.",
      OutputMode.ANSWER),
  TABLE(
      Group.QUESTIONS,
      "--table",
      "Draw the dynamic-programming table of two small inputs.",
      OutputMode.TABLE),

  STRINGS(Group.OTHER, "--strings", "Compare the arguments themselves, not files.", FOR_FILES),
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

  /** What an option has by itself, or by its group. */
  enum Trait {
    /** The help lists it near the end, and not in its group. */
    RARE,
    /** It changes no score and no exit status. */
    FOR_DISPLAY,
    /** It needs the files themselves, so a patch cannot serve it. */
    FOR_FILES,
    /**
     * It changes white space. As a person's default it reaches only views, since it would break a
     * patch.
     */
    RESPACING
  }

  /** The task that an option serves, in the order of the help: everyday tasks first. */
  enum Group {
    VIEW("Choose the output", FOR_DISPLAY),
    IGNORE("Ignore differences"),
    DIRECTORIES("Compare directories", FOR_FILES),
    PATCH("Show a patch, or work as git's pager"),
    SCORE("Score and report, as in CI"),
    DISPLAY("Adjust the display", FOR_DISPLAY),
    OTHER("Other options"),
    QUESTIONS("Ask what two or more inputs have in common", FOR_FILES),
    MERGE("GNU diff's line and group formats", FOR_FILES),
    NO_EFFECT("GNU diff's options that have no effect here");

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Trait> traits;

    Group(String title, Trait... traits) {
      this.traits = List.of(traits);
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

  /** The format that it asks for, if any. */
  final @Nullable OutputMode mode;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Trait> traits;

  Option(Group group, String synopsis, String description, Trait... traits) {
    this(group, synopsis, description, group == Group.MERGE ? OutputMode.MERGED : null, traits);
  }

  Option(
      Group group,
      String synopsis,
      String description,
      @Nullable OutputMode mode,
      Trait... traits) {
    this.mode = mode;
    this.traits = List.of(traits);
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
      case LAYOUT -> List.of("split", "inline", "auto");
      case BY_VALUE -> List.of("json", "yaml", "csv");
      case GATE -> List.of("file", "total");
      case UNIT -> List.of("line", "word", "char");
      default -> List.of();
    };
  }

  boolean is(Trait trait) {
    return traits.contains(trait) || group.traits.contains(trait);
  }

  /** Whether both settle the same thing: the format, the context, moves or syntax. */
  boolean isRivalOf(Option other) {
    for (List<Option> rivals :
        List.of(
            List.of(UNIFIED, FULL, SUPPRESS_COMMON),
            List.of(MOVED, NO_MOVED),
            List.of(SYNTAX, NO_SYNTAX))) {
      if (rivals.contains(this) && rivals.contains(other)) {
        return true;
      }
    }
    return mode != null && other.mode != null && !isReaderOf(other) && !other.isReaderOf(this);
  }

  /** Whether this is {@code --browse}, and the other chooses the view that it starts in. */
  private boolean isReaderOf(Option other) {
    return this == BROWSE && (other == SIDE_BY_SIDE || other == LAYOUT || other == WORD_DIFF);
  }

  /** Whether it may be a person's default, which must suit every call. */
  boolean mayBeDefault() {
    return is(FOR_DISPLAY) && !is(FOR_FILES);
  }
}

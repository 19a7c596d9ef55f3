package org.lcsdiff.cli.options;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.render.screen.Themes;
import org.lcsdiff.render.template.MergeTemplates;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.background.Background;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.IgnoreRules.Rule;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.syntax.Language;

/** What the options mean, in the terms of the other packages. */
public final class Settings {
  private static final int USUAL_CONTEXT = 3;
  private static final int USUAL_WIDTH = 130;
  private static final int USUAL_TAB_SIZE = 8;

  // Padding is printed for every line, so a mistyped number could otherwise fill a disk.
  private static final int WIDEST = 100_000;
  private static final int LARGEST_TAB_SIZE = 1000;

  private static final String C_FUNCTION = "^[[:alpha:]$_]";

  /**
   * Options that change the white space of the output. As a person's defaults they apply only to
   * views, since they would break a patch.
   */
  private static final List<Option> RESPACING =
      List.of(Option.EXPAND_TABS, Option.INITIAL_TAB, Option.SUPPRESS_BLANK_EMPTY);

  public final Arguments arguments;
  public final OutputMode mode;
  public final TokenUnit unit;
  public final TextPolicy policy;
  public final ScreenSettings screen;
  public final Layout layout;
  public final @Nullable Gate gate;
  public final @Nullable PagerCommand pager;

  /** Null unless the mode is {@link OutputMode#MERGED}. */
  public final @Nullable MergeTemplates templates;

  /** Whether the call shows a patch, and compares no files itself. */
  public final boolean readsPatch;

  public Settings(Arguments call, Arguments defaults, Environment environment, boolean readsPatch) {
    this.readsPatch = readsPatch;
    arguments = call;
    mode = OutputMode.of(call, defaults);
    int context = context(call);
    context = context < 0 ? context(defaults) : context;
    boolean marksMoves =
        !call.has(Option.NO_MOVED) && (call.has(Option.MOVED) || !defaults.has(Option.NO_MOVED));
    boolean hasSyntax =
        !call.has(Option.NO_SYNTAX) && (call.has(Option.SYNTAX) || !defaults.has(Option.NO_SYNTAX));
    unit = unit(call.choice(Option.UNIT));
    boolean callAsksForPager = call.has(Option.PAGING);
    // Before the defaults join in, so that their tab size cannot change what -E ignores.
    policy = new TextPolicy(new Decoder(charsets(), has(Option.TEXT)), rules());
    for (Option option : defaults.options()) {
      if (!RESPACING.contains(option)) {
        call.inherit(option, defaults);
      }
    }
    pager = pager(callAsksForPager, environment);
    screen = screen(environment);
    for (Option option : RESPACING) {
      if (screen.forPeople() && defaults.has(option)) {
        call.inherit(option, defaults);
      }
    }
    // A patch keeps all the context that it came with. But ignored changes turn into context too,
    // so with ignore rules it is cut to the usual amount.
    int usualContext =
        readsPatch && policy.rules().isEmpty() ? Layout.WHOLE_FILES - 1 : USUAL_CONTEXT;
    layout = layout(context < 0 ? usualContext : context, marksMoves, hasSyntax);
    gate = gate();
    templates = mode == OutputMode.MERGED ? MergeSettings.templates(call, environment) : null;
    for (String lines : call.all(Option.HORIZON_LINES)) {
      if (Arguments.optionNumber(lines) < 0) {
        throw new UsageException("invalid horizon length '" + lines + "'");
      }
    }
  }

  public boolean has(Option option) {
    return arguments.has(option);
  }

  /** Whether the output is for {@code git apply}. */
  public boolean writesGitPatch() {
    return has(Option.FIND_RENAMES) && mode == OutputMode.UNIFIED && !screen.forPeople();
  }

  public boolean isScored() {
    return gate != null || has(Option.SIMILARITY) || mode.isReport();
  }

  private static TokenUnit unit(String name) {
    return name.equals("line")
        ? TokenUnit.LINE
        : name.equals("word") ? TokenUnit.WORD : TokenUnit.CHAR;
  }

  /** The lines of context that these arguments ask for, or -1. As in GNU diff, the most wins. */
  private int context(Arguments given) {
    if (given.has(Option.SUPPRESS_COMMON) && mode == OutputMode.SIDE_BY_SIDE) {
      return 0;
    }
    List<String> numbers = new ArrayList<>(given.all(Option.UNIFIED));
    numbers.addAll(given.all(Option.CONTEXT));
    long context = given.has(Option.U) || given.has(Option.C) ? USUAL_CONTEXT : -1;
    String bare = given.bareContext;
    if (bare != null) {
      context = numbers.isEmpty() ? -1 : context;
      numbers.add(bare);
    }
    for (String number : numbers) {
      if (Arguments.optionNumber(number) < 0) {
        throw new UsageException("invalid context length '" + number + "'");
      }
      context = Math.max(context, Arguments.optionNumber(number));
    }
    return given.has(Option.FULL)
        ? Layout.WHOLE_FILES
        : (int) Math.min(context, Layout.WHOLE_FILES - 1);
  }

  private Layout layout(int context, boolean marksMoves, boolean hasSyntax) {
    List<PosixPattern> headings = patterns(Option.FUNCTION_LINE);
    if (has(Option.C_FUNCTION)) {
      headings.add(new PosixPattern(C_FUNCTION));
    }
    Set<Layout.Choice> choices = new HashSet<>();
    if (marksMoves) {
      choices.add(Layout.Choice.MOVES);
    }
    if (hasSyntax) {
      choices.add(Layout.Choice.SYNTAX);
    }
    addIfGiven(Option.EXPAND_TABS, Layout.Choice.EXPAND_TABS, choices);
    addIfGiven(Option.INITIAL_TAB, Layout.Choice.INITIAL_TAB, choices);
    addIfGiven(Option.SUPPRESS_BLANK_EMPTY, Layout.Choice.BARE_EMPTY_LINES, choices);
    addIfGiven(Option.LEFT_COLUMN, Layout.Choice.LEFT_COLUMN, choices);
    addIfGiven(Option.REPORT_IDENTICAL, Layout.Choice.REPORT_IDENTICAL, choices);
    return new Layout(context, headings, unit, choices, language());
  }

  private @Nullable Language language() {
    String name = arguments.last(Option.SYNTAX, "");
    Language language = has(Option.SYNTAX) ? Language.named(name) : null;
    if (has(Option.SYNTAX) && language == null) {
      throw new UsageException(
          "invalid --syntax '"
              + name
              + "': give one of "
              + String.join(", ", Option.SYNTAX.choices()));
    }
    return language;
  }

  private IgnoreRules rules() {
    Set<Rule> rules = new HashSet<>();
    addIfGiven(Option.IGNORE_CASE, Rule.CASE, rules);
    addIfGiven(Option.IGNORE_SPACE_CHANGE, Rule.SPACE_CHANGE, rules);
    addIfGiven(Option.IGNORE_ALL_SPACE, Rule.ALL_SPACE, rules);
    addIfGiven(Option.IGNORE_TRAILING_SPACE, Rule.TRAILING_SPACE, rules);
    addIfGiven(Option.IGNORE_TAB_EXPANSION, Rule.TAB_EXPANSION, rules);
    addIfGiven(Option.IGNORE_BLANK_LINES, Rule.BLANK_LINES, rules);
    addIfGiven(Option.STRIP_TRAILING_CR, Rule.TRAILING_CR, rules);
    List<PosixPattern> masks = new ArrayList<>();
    for (String source : arguments.all(Option.MASK)) {
      masks.add(PosixPattern.extended(source, has(Option.IGNORE_CASE)));
    }
    return new IgnoreRules(rules, tabSize(), patterns(Option.IGNORE_MATCHING), masks);
  }

  private int tabSize() {
    return arguments.positive(Option.TAB_SIZE, LARGEST_TAB_SIZE, USUAL_TAB_SIZE);
  }

  public <T> void addIfGiven(Option option, T meaning, Set<T> meanings) {
    if (has(option)) {
      meanings.add(meaning);
    }
  }

  private List<PosixPattern> patterns(Option option) {
    List<PosixPattern> patterns = new ArrayList<>();
    for (String source : arguments.all(option)) {
      patterns.add(new PosixPattern(source));
    }
    return patterns;
  }

  private List<Charset> charsets() {
    if (!has(Option.ENCODING)) {
      return List.of();
    }
    String names = arguments.last(Option.ENCODING, "");
    List<Charset> charsets = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      charsets.add(charset(name));
    }
    if (charsets.size() > Math.max(2, arguments.operands.size())) {
      throw new UsageException("invalid --encoding '" + names + "': more encodings than files");
    }
    return charsets;
  }

  private static Charset charset(String name) {
    // Python and many editors put a hyphen where Java knows none.
    for (String spelling : List.of(name, name.replace("-", ""), name.replace('-', '_'))) {
      try {
        return Charset.forName(spelling.toLowerCase(Locale.ROOT));
      } catch (IllegalArgumentException unknown) {
        // The next spelling may be known.
      }
    }
    throw new UsageException(
        "unknown encoding '" + name + "'; try a name such as UTF-8, windows-1252 or Shift_JIS");
  }

  private @Nullable Gate gate() {
    BigDecimal min = arguments.percent(Option.MIN_SIMILARITY);
    BigDecimal max = arguments.percent(Option.MAX_SIMILARITY);
    boolean onTotal = arguments.choice(Option.GATE).equals("total");
    if (min == null && max == null) {
      if (has(Option.GATE)) {
        throw new UsageException("--gate needs --min-similarity or --max-similarity");
      }
      return null;
    }
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw new UsageException("--min-similarity is above --max-similarity, so nothing can pass");
    }
    return new Gate(min, max, onTotal);
  }

  private @Nullable PagerCommand pager(boolean callAsks, Environment environment) {
    String when = has(Option.PAGING) || readsPatch ? arguments.choice(Option.PAGING) : "never";
    // Git reads what --color-only prints. A person's default must not reach their scripts.
    boolean isWanted =
        !when.equals("never")
            && mode != OutputMode.COLOUR_ONLY
            && (callAsks || environment.terminal().showsOutput());
    return isWanted ? PagerCommand.choose(when.equals("always"), environment) : null;
  }

  private ScreenSettings screen(Environment environment) {
    String themeName = themeName();
    String when = arguments.choice(Option.COLOR);
    // Git reads what --color-only prints through a pipe, and shows it on the terminal.
    boolean wantsColour =
        mode == OutputMode.COLOUR_ONLY
            ? environment.get("NO_COLOR").isEmpty()
            : environment.wantsColour() && (pager == null || pager.showsColour());
    // The user's own formats are printed as they are.
    boolean coloured =
        mode != OutputMode.MERGED
            && (when.equals("always") || (when.equals("auto") && wantsColour));
    int usualWidth = mode == OutputMode.SIDE_BY_SIDE || mode == OutputMode.TABLE ? USUAL_WIDTH : 80;
    int width =
        arguments.positive(Option.WIDTH, WIDEST, Math.min(WIDEST, environment.width(usualWidth)));
    boolean forPeople =
        coloured
            || environment.isWatched()
            || mode == OutputMode.SIDE_BY_SIDE
            || mode == OutputMode.WORD_DIFF;
    return new ScreenSettings(
        coloured ? theme(themeName, environment) : Theme.PLAIN,
        forPeople,
        environment.isUnicode(),
        width,
        tabSize());
  }

  /** The terminal is asked for its background only where the answer changes the colours. */
  private Theme theme(String name, Environment environment) {
    boolean asks = mode.hasColours() && (!has(Option.THEME) || name.equals("colorblind"));
    Background found = asks ? Background.of(environment) : Background.UNKNOWN;
    String background =
        found == Background.DARK ? "dark" : found == Background.LIGHT ? "light" : "";
    return Themes.named(
        has(Option.THEME) ? name : background, background, environment.hasTrueColour());
  }

  private String themeName() {
    String name = arguments.last(Option.THEME, "");
    boolean isOtherSpelling = List.of("color-blind", "colourblind", "colour-blind").contains(name);
    return isOtherSpelling ? "colorblind" : arguments.choice(Option.THEME);
  }
}

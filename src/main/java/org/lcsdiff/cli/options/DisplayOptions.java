package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.files.filter.Glob;
import org.lcsdiff.files.filter.PathGlob;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.render.screen.Links;
import org.lcsdiff.render.screen.OwnStyles;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.render.screen.Themes;
import org.lcsdiff.run.Audience;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.background.Background;
import org.lcsdiff.terminal.fullscreen.FullScreen;
import org.lcsdiff.terminal.paging.PagerCommand;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.Layout.Choice;

/** What the options and a person's defaults say of how the output looks. */
final class DisplayOptions {
  private static final int USUAL_CONTEXT = 3;
  private static final int USUAL_WIDTH = 80;
  private static final int WIDTH_OF_TWO_COLUMNS = 130;
  private static final int USUAL_TAB_SIZE = 8;

  // Padding is printed for every line, so a mistyped number could otherwise fill a disk.
  private static final int WIDEST = 100_000;
  private static final int LARGEST_TAB_SIZE = 1000;

  private static final String C_FUNCTION = "^[[:alpha:]$_]";

  private final Arguments call;
  private final Arguments defaults;
  private final OutputMode mode;
  private final GitSettings git;
  private final Environment environment;
  private final boolean readsPatch;
  private final boolean coloured;

  /** The call's options over the defaults. */
  final Arguments both;

  final boolean browses;
  final @Nullable PagerCommand pager;
  final Audience audience;

  DisplayOptions(
      Arguments call, Arguments defaults, OutputMode mode, GitSettings git, boolean readsPatch) {
    this.call = call;
    this.defaults = defaults;
    this.mode = mode;
    this.git = git;
    environment = git.environment();
    this.readsPatch = readsPatch;
    both = call.over(defaults, false);
    browses = wantsReader() && FullScreen.isPossible(environment);
    pager = browses ? null : pager();
    coloured = isColoured();
    audience = audience();
  }

  private Audience audience() {
    if (coloured || git.isWatched()) {
      return Audience.SCREEN;
    } else if (mode.has(Trait.LINES) && mode.purpose == Purpose.VIEW) {
      return Audience.PLAIN_VIEW;
    }
    return mode == OutputMode.HTML ? Audience.PAGE : Audience.PROGRAM;
  }

  static int tabSize(Arguments given) {
    return given.positive(Option.TAB_SIZE, LARGEST_TAB_SIZE, USUAL_TAB_SIZE);
  }

  /** A score is printed below its diff, which the reader has no place for. */
  private boolean wantsReader() {
    return both.has(Option.BROWSE)
        && (mode == OutputMode.SIDE_BY_SIDE || mode == OutputMode.WORD_DIFF)
        && environment.terminal().showsOutput()
        && !both.choice(Option.PAGING).equals("never")
        && !git.pagesOutput()
        && !new CompareOptions(call).scoring().isAsked();
  }

  private @Nullable PagerCommand pager() {
    if (wantsReader()) {
      return PagerCommand.first(both.choice(Option.PAGING).equals("always"), environment);
    }
    String when = both.has(Option.PAGING) || readsPatch ? both.choice(Option.PAGING) : "never";
    // Git reads what --color-only prints. A person's default must not reach their scripts.
    boolean isWanted =
        !when.equals("never")
            && mode != OutputMode.COLOUR_ONLY
            && !git.pagesOutput()
            && (call.has(Option.PAGING) || environment.terminal().showsOutput());
    return isWanted ? PagerCommand.choose(when.equals("always"), environment) : null;
  }

  ScreenSettings screen() {
    String themeName = themeName();
    int usualWidth = mode.has(Trait.WIDE) ? WIDTH_OF_TWO_COLUMNS : USUAL_WIDTH;
    int width =
        both.positive(Option.WIDTH, WIDEST, Math.min(WIDEST, environment.width(usualWidth)));
    OwnStyles styles = ownStyles();
    Theme theme = coloured ? theme(themeName) : Theme.PLAIN;
    return new ScreenSettings(
        coloured && styles != null ? styles.over(theme) : theme,
        audience.readsText(),
        environment.isUnicode(),
        width,
        tabSize(both),
        links());
  }

  private @Nullable OwnStyles ownStyles() {
    if (!both.has(Option.STYLE)) {
      return null;
    }
    OwnStyles styles = new OwnStyles();
    for (String setting : both.all(Option.STYLE)) {
      try {
        styles.add(setting);
      } catch (IllegalArgumentException e) {
        throw new UsageException("invalid --style '" + setting + "': " + e.getMessage());
      }
    }
    return styles;
  }

  private Links links() {
    String template = both.last(Option.LINKS, "");
    boolean isSound = template.isEmpty() || template.contains("{path}");
    for (int i = 0; i < template.length(); i++) {
      isSound &= template.charAt(i) > ' ' && template.charAt(i) < 0x7F;
    }
    if (!isSound) {
      throw new UsageException(
          "invalid --links '"
              + template
              + "': give an address in ASCII with {path}, such as vscode://file{path}:{line}");
    }
    if (template.isEmpty()
        || audience != Audience.SCREEN
        || !mode.has(Trait.HEADLINES)
        || !mode.has(Trait.LINES)) {
      return Links.NONE;
    }
    boolean isShown =
        pager != null
            ? pager.showsLinks()
            : !git.isPaging()
                || environment.terminal().showsOutput()
                || PagerCommand.usualShowsLinks(environment);
    if (!isShown) {
      return Links.NONE;
    }
    String host = template.contains("{host}") ? environment.hostName() : "";
    return new Links(template.replace("{host}", host), git.startsOfPaths(), git.isCaller());
  }

  private boolean isColoured() {
    String when = both.choice(Option.COLOR);
    // The user's own formats are printed as they are.
    if (mode == OutputMode.MERGED || when.equals("never")) {
      return false;
    } else if (when.equals("always")) {
      return true;
    }
    // Git reads what --color-only prints through a pipe, and shows it on the terminal.
    return mode == OutputMode.COLOUR_ONLY
        ? environment.get("NO_COLOR").isEmpty()
        : git.wantsColour() && (pager == null || pager.showsColour());
  }

  /** The terminal is asked for its background only where the answer changes the colours. */
  private Theme theme(String name) {
    boolean isNamed = both.has(Option.THEME);
    boolean asks =
        (mode.has(Trait.LINES) || mode.has(Trait.COLOURS))
            && (!isNamed || name.equals("colorblind"));
    Background found =
        asks
            ? Background.of(
                environment,
                environment.terminal().showsOutput()
                    || (mode == OutputMode.COLOUR_ONLY
                        && environment.terminal().showsErrors()
                        && !git.isPaging()))
            : Background.UNKNOWN;
    String background =
        found == Background.DARK ? "dark" : found == Background.LIGHT ? "light" : "";
    return Themes.named(isNamed ? name : background, background, environment.hasTrueColour());
  }

  private String themeName() {
    String name = both.last(Option.THEME, "");
    boolean isOtherSpelling = List.of("color-blind", "colourblind", "colour-blind").contains(name);
    return isOtherSpelling ? "colorblind" : both.choice(Option.THEME);
  }

  Layout layout(Comparer comparer) {
    int context = context(call) < 0 ? context(defaults) : context(call);
    // A patch keeps all the context that it came with. But ignored changes turn into context too,
    // so with ignore rules it is cut to the usual amount.
    int usual = readsPatch && comparer.policy().rules().isEmpty() ? Layout.AS_GIVEN : USUAL_CONTEXT;
    List<PosixPattern> headings = both.patterns(Option.FUNCTION_LINE);
    if (both.has(Option.C_FUNCTION)) {
      headings.add(new PosixPattern(C_FUNCTION));
    }
    return new Layout(
        context < 0 ? usual : context,
        headings,
        comparer.unit(),
        choices(),
        language(),
        context == Layout.WHOLE_FILES ? List.of() : collapsed());
  }

  boolean asksForContext() {
    return call.has(Option.FULL)
        || call.has(Option.UNIFIED)
        || call.has(Option.CONTEXT)
        || call.bareContext != null;
  }

  /** A default collapses nothing in plain piped output. */
  private List<PathGlob> collapsed() {
    List<PathGlob> globs = new ArrayList<>();
    Arguments given =
        audience.wantsAbridged() ? both : audience.readsText() ? call : new Arguments();
    for (String glob : given.all(Option.COLLAPSE)) {
      boolean isName = glob.lastIndexOf('/', glob.length() - 2) < 0;
      globs.add(new PathGlob(isName ? "**/" + glob : glob, Glob.Dialect.SHELL));
    }
    return globs;
  }

  /** A later {@code -y} undoes a layout. */
  private String layoutName() {
    boolean isAuto =
        both.has(Option.BROWSE) && !both.has(Option.LAYOUT) && !both.has(Option.SIDE_BY_SIDE);
    String name = isAuto ? "auto" : both.choice(Option.LAYOUT);
    return call.inOrder.lastIndexOf(Option.SIDE_BY_SIDE) > call.inOrder.lastIndexOf(Option.LAYOUT)
        ? "split"
        : name;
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
        : (int) Math.min(context, Layout.MOST_CONTEXT);
  }

  private Set<Choice> choices() {
    boolean byWords =
        mode.has(Trait.WORDS) || (mode == OutputMode.HTML && call.has(Option.WORD_DIFF));
    boolean coloursLines =
        (!byWords || browses)
            && (mode.has(Trait.OWN_COLOURS) || (coloured && mode.has(Trait.LINES)));
    Set<Choice> choices = new HashSet<>();
    addIf(isOn(Option.MOVED, Option.NO_MOVED), Choice.MOVES, choices);
    addIf(coloursLines && isOn(Option.SYNTAX, Option.NO_SYNTAX), Choice.SYNTAX, choices);
    addIf(coloursLines || mode.has(Trait.MARKS) || browses, Choice.MARKS, choices);
    addIf(byWords, Choice.WORDS, choices);
    addIf(
        mode.has(Trait.HEADLINES) && (audience.readsText() || mode.has(Trait.REPORT)),
        Choice.OUTLINE,
        choices);
    addIf(audience.wantsAbridged(), Choice.ABRIDGED, choices);
    addIf(layoutName().equals("inline"), Choice.INLINE, choices);
    addIf(layoutName().equals("auto"), Choice.INLINE_IF_NARROW, choices);
    addIf(readsPatch, Choice.NOTES_IN_HEADLINE, choices);
    Arguments given = call.over(defaults, audience.readsText());
    given.addIfGiven(Option.EXPAND_TABS, Choice.EXPAND_TABS, choices);
    given.addIfGiven(Option.INITIAL_TAB, Choice.INITIAL_TAB, choices);
    given.addIfGiven(Option.SUPPRESS_BLANK_EMPTY, Choice.BARE_EMPTY_LINES, choices);
    given.addIfGiven(Option.LEFT_COLUMN, Choice.LEFT_COLUMN, choices);
    given.addIfGiven(Option.REPORT_IDENTICAL, Choice.REPORT_IDENTICAL, choices);
    return choices;
  }

  private static void addIf(boolean isOn, Choice choice, Set<Choice> choices) {
    if (isOn) {
      choices.add(choice);
    }
  }

  /** Whether something is on that is so unless switched off. The call beats the defaults. */
  private boolean isOn(Option on, Option off) {
    return !call.has(off) && (call.has(on) || !defaults.has(off));
  }

  private @Nullable Language language() {
    String name = both.last(Option.SYNTAX, "");
    Language language = both.has(Option.SYNTAX) ? Language.named(name) : null;
    if (both.has(Option.SYNTAX) && language == null) {
      throw new UsageException(
          "invalid --syntax '"
              + name
              + "': give one of "
              + String.join(", ", Option.SYNTAX.choices()));
    }
    return language;
  }
}

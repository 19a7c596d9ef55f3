package org.lcsdiff.terminal.paging;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;

/** Which pager a call uses, and the variables that it gets. */
public final class PagerCommand {
  /** The variables that may name the pager. If neither does, it is less. */
  private static final List<String> SOURCES = List.of("LCSDIFF_PAGER", "PAGER");

  /**
   * Tells a pager how many of the choices have been tried. If that pager turns out to run lcsdiff
   * again, the inner call takes the next choice, so the chain always ends.
   */
  private static final String TRIED = "LCSDIFF_PAGERS_TRIED";

  /** Before this version, less wipes a short text off the screen as it quits, unless it has -X. */
  private static final int FIRST_LESS_TO_KEEP_SHORT_TEXT = 530;

  private static final int FIRST_LESS_TO_SHOW_LINKS = 581;

  /** A command line for the shell. */
  final String line;

  private final int choice;
  private final boolean staysOpen;
  private final Environment environment;

  /**
   * The less binary that the line starts with. Null for another pager, and for a script called
   * less, which might run anything.
   */
  private final @Nullable File less;

  private PagerCommand(
      String line, int choice, boolean staysOpen, @Nullable File less, Environment environment) {
    this.line = line;
    this.choice = choice;
    this.staysOpen = staysOpen;
    this.less = less;
    this.environment = environment;
  }

  /**
   * Null if the output is just to be printed.
   *
   * @param always whether to page a short text too, and output that goes to no terminal
   */
  public static @Nullable PagerCommand choose(boolean always, Environment environment) {
    boolean isFit = environment.terminal().showsOutput() && !environment.isDumb();
    return always || isFit ? first(always, environment) : null;
  }

  /** The same, whatever the terminal is like. */
  public static @Nullable PagerCommand first(boolean always, Environment environment) {
    long tried = Math.max(0, Digits.value(environment.get(TRIED)));
    for (int choice = (int) tried; choice <= SOURCES.size(); choice++) {
      String line =
          choice < SOURCES.size() ? environment.variables().get(SOURCES.get(choice)) : "less";
      if (line != null && !runsLcsdiff(line)) {
        return of(line.strip(), choice, always, environment);
      }
    }
    return null;
  }

  /** Whether another lcsdiff has started this one as its pager, so that the input is a view. */
  public static boolean isNested(Environment environment) {
    return !environment.get(TRIED).isEmpty();
  }

  private static @Nullable PagerCommand of(
      String line, int choice, boolean staysOpen, Environment environment) {
    // As in git, these two turn paging off.
    if (line.isEmpty() || line.equals("cat")) {
      return null;
    }
    String program = programOf(line);
    if (!isLess(program)) {
      return new PagerCommand(line, choice, staysOpen, null, environment);
    }
    try {
      File less = find(program, environment);
      try (InputStream in = new FileInputStream(less)) {
        return new PagerCommand(
            line, choice, staysOpen, in.read() == '#' ? null : less, environment);
      }
    } catch (IOException notInstalled) {
      return null;
    }
  }

  private static String programOf(String line) {
    return line.split(" ", -1)[0];
  }

  private static boolean isLess(String program) {
    return program.equals("less") || (program.startsWith("/") && program.endsWith("/less"));
  }

  private static File find(String program, Environment environment) throws IOException {
    String path = program.startsWith("/") ? "/" : environment.get("PATH");
    for (String folder : path.split(File.pathSeparator, -1)) {
      File file =
          new File(
              folder.isEmpty() ? "." : folder,
              File.separatorChar == '/' ? program : program + ".exe");
      if (file.isFile() && file.canExecute()) {
        return file;
      }
    }
    throw new FileNotFoundException(program);
  }

  /** Whether a word of the line is lcsdiff or its jar, in any folder. */
  private static boolean runsLcsdiff(String line) {
    StringTokenizer words = new StringTokenizer(line, " \t\n'\"|;&()");
    while (words.hasMoreTokens()) {
      String name = new File(words.nextToken()).getName();
      if (List.of("lcsdiff", "lcsdiff.cmd", "lcsdiff.jar").contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** BusyBox's less drops colours, or prints their codes. A view must then do without them. */
  public boolean showsColour() {
    try {
      return less == null
          || !(less.getCanonicalFile().getName().startsWith("busybox")
              || less.length() == new File(less.getParent(), "busybox").length());
    } catch (IOException unknown) {
      return true;
    }
  }

  /** Another pager, or an older less, may print the codes of a link. */
  public boolean showsLinks() {
    return less != null && lessVersion() >= FIRST_LESS_TO_SHOW_LINKS;
  }

  /** The same for the pager that git most likely runs. */
  public static boolean usualShowsLinks(Environment environment) {
    String line =
        environment
            .variables()
            .getOrDefault("GIT_PAGER", environment.variables().getOrDefault("PAGER", "less"));
    PagerCommand usual = of(line.strip(), 0, false, environment);
    return usual == null || usual.showsLinks();
  }

  /** A lesskey file can replace the variable LESS, so less also gets -R as an argument. */
  String lineToRun() {
    String program = programOf(line);
    return isLess(program) && showsColour()
        ? program + " -R" + line.substring(program.length())
        : line;
  }

  /**
   * Sets the pager's variables. Options passed this way reach less through any wrapper, and other
   * pagers ignore them.
   */
  void configure(Map<String, String> variables) {
    variables.put("LESS", lessOptions());
    // Less would drop ESC [ K, which carries a line's tint to the edge of the screen.
    variables.put("LESSANSIENDCHARS", variables.getOrDefault("LESSANSIENDCHARS", "m") + "K");
    // Less falls back to ASCII if the locale is not installed, but a view goes by its name.
    if (environment.isUnicode() && !variables.containsKey("LESSCHARDEF")) {
      variables.putIfAbsent("LESSCHARSET", "utf-8");
    }
    variables.putIfAbsent("LV", "-c");
    // Plain less cannot loop back, and an lcsdiff that the user runs from within it must start
    // afresh.
    if (less == null) {
      variables.put(TRIED, Integer.toString(choice + 1));
    } else {
      variables.remove(TRIED);
    }
  }

  /** -R shows colour, -F quits if all fits on the screen, and -X leaves the text there. */
  private String lessOptions() {
    // Git's own default is the same as this one.
    String own = environment.variables().getOrDefault("LESS", "FRX");
    if (!showsColour()) {
      // With -F, BusyBox pads a short text to a whole screen, and its start scrolls away.
      return own.replace("F", "") + "R";
    } else if (staysOpen) {
      return "-R " + (own.equals("FRX") ? "-X" : own);
    }
    // The user's options come last, so that one such as -+F wins.
    return own.equals("FRX")
        ? own
        : (lessVersion() >= FIRST_LESS_TO_KEEP_SHORT_TEXT ? "-RF " : "-RFX ") + own;
  }

  /** The answer starts like "less 590 (GNU regular expressions)" or "less 581.2". */
  private long lessVersion() {
    ProcessBuilder ask = environment.child(List.of(less == null ? "less" : less.getPath(), "-V"));
    ask.environment().remove("LESS");
    try (InputStream answer = ask.redirectErrorStream(true).start().getInputStream()) {
      String[] words = new String(answer.readNBytes("less 590".length()), US_ASCII).split(" ", -1);
      return Digits.value(words[words.length - 1]);
    } catch (IOException unknown) {
      return -1;
    }
  }
}

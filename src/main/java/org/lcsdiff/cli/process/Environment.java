package org.lcsdiff.cli.process;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lcsdiff.cli.options.Arguments;

/** The variables and the terminal that a call runs with. */
public record Environment(Map<String, String> variables, Terminal terminal) {
  /** Empty if the variable is not set. */
  public String get(String name) {
    return variables.getOrDefault(name, "");
  }

  /** Whether the output goes to a person: on a terminal, or through git's pager. */
  public boolean isWatched() {
    String pager = get("GIT_PAGER_IN_USE");
    return terminal.showsOutput() || pager.equals("true") || pager.equals("1");
  }

  public boolean wantsColour() {
    return isWatched() && get("NO_COLOR").isEmpty() && !isDumb();
  }

  boolean isDumb() {
    return get("TERM").equals("dumb");
  }

  public boolean hasTrueColour() {
    return get("COLORTERM").equals("truecolor") || get("COLORTERM").equals("24bit");
  }

  public int width(int otherwise) {
    long columns = Arguments.wholeNumber(get("COLUMNS"));
    return columns > 0 ? (int) columns : terminal.width() > 0 ? terminal.width() : otherwise;
  }

  public boolean isUnicode() {
    String locale = locale("LC_CTYPE").toUpperCase(Locale.ROOT);
    return locale.contains("UTF-8") || locale.contains("UTF8") || File.separatorChar == '\\';
  }

  /** Whether times are written as in the C locale. */
  public boolean hasPosixTimes() {
    return List.of("", "C", "POSIX").contains(locale("LC_TIME"));
  }

  private String locale(String category) {
    // The launcher runs Java in a UTF-8 locale, and keeps the user's setting under this name.
    String all = variables.getOrDefault("LCSDIFF_LC_ALL", get("LC_ALL"));
    return !all.isEmpty() ? all : !get(category).isEmpty() ? get(category) : get("LANG");
  }
}

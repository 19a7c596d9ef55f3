package org.lcsdiff.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.support.Platform;

/** The variables and the terminal that a call runs with. */
public final class Environment {
  /** The launcher runs Java in a UTF-8 locale, and keeps the user's LC_ALL under this name. */
  private static final String OWN_LC_ALL = "LCSDIFF_LC_ALL";

  private static final String LAUNCH_MECHANISM = "jdk.lang.Process.launchMechanism";

  /** From this release on, Java warns about vfork. */
  private static final int FIRST_WITHOUT_VFORK = 25;

  private final Map<String, String> variables;
  private final Terminal terminal;

  public Environment(Map<String, String> variables, Terminal terminal) {
    this.variables = variables;
    this.terminal = terminal;
  }

  public Map<String, String> variables() {
    return variables;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** Prepares another program, with the variables that the user set and not the launcher's. */
  public ProcessBuilder child(List<String> command) {
    // Java's usual way starts a helper program first, which then starts the child.
    if (System.getProperty("os.name").equals("Linux")
        && Digits.value(System.getProperty("java.specification.version")) < FIRST_WITHOUT_VFORK
        && System.getProperty(LAUNCH_MECHANISM) == null) {
      System.setProperty(LAUNCH_MECHANISM, "VFORK");
    }
    ProcessBuilder child = new ProcessBuilder(command);
    Map<String, String> inherited = child.environment();
    inherited.keySet().retainAll(variables.keySet());
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      // A value that is left alone keeps its bytes, even those that Java cannot decode.
      if (!variable.getValue().equals(inherited.get(variable.getKey()))) {
        inherited.put(variable.getKey(), variable.getValue());
      }
    }
    String locale = inherited.remove(OWN_LC_ALL);
    if (locale != null) {
      inherited.put("LC_ALL", locale);
    }
    return child;
  }

  /** Empty if the variable is not set. */
  public String get(String name) {
    return variables.getOrDefault(name, "");
  }

  /**
   * A file of lcsdiff's in the folder that an XDG variable names, or in its default at home; or
   * null. The XDG specification has a relative path ignored.
   */
  public @Nullable File ownFile(String variable, String inHome, String name) {
    String usual = get("HOME").isEmpty() ? "" : get("HOME") + "/" + inHome;
    String folder = new File(get(variable)).isAbsolute() ? get(variable) : usual;
    return folder.isEmpty() ? null : new File(folder + "/lcsdiff/" + name);
  }

  /** This machine's name, without asking a name server; nothing if it is not known. */
  public String hostName() {
    // On Windows, a host in a link would name a shared folder.
    if (Platform.IS_WINDOWS) {
      return "";
    }
    try (InputStream answer = child(List.of("uname", "-n")).start().getInputStream()) {
      return URLEncoder.encode(new String(answer.readAllBytes(), UTF_8).strip(), UTF_8);
    } catch (IOException noProgram) {
      return "";
    }
  }

  public boolean isDumb() {
    return get("TERM").equals("dumb");
  }

  public boolean hasTrueColour() {
    return get("COLORTERM").equals("truecolor") || get("COLORTERM").equals("24bit");
  }

  public int width(int otherwise) {
    long columns = Digits.value(get("COLUMNS"));
    return columns > 0 ? (int) columns : terminal.width() > 0 ? terminal.width() : otherwise;
  }

  public boolean isUnicode() {
    if (Platform.IS_WINDOWS) {
      return !terminal.showsOutput() || WindowsConsole.showsUnicode();
    }
    String locale = locale("LC_CTYPE").toUpperCase(Locale.ROOT);
    return locale.contains("UTF-8") || locale.contains("UTF8");
  }

  /** Whether times are written as in the C locale. */
  public boolean hasPosixTimes() {
    return List.of("", "C", "POSIX").contains(locale("LC_TIME"));
  }

  /** The locale that groups the digits of numbers, or null for the C locale, which does not. */
  public @Nullable Locale numericLocale() {
    String name = locale("LC_NUMERIC").split("[.@]", -1)[0];
    return name.contains("_") ? Locale.forLanguageTag(name.replace('_', '-')) : null;
  }

  private String locale(String category) {
    String all = variables.getOrDefault(OWN_LC_ALL, get("LC_ALL"));
    return !all.isEmpty() ? all : !get(category).isEmpty() ? get(category) : get("LANG");
  }
}

package org.lcsdiff.git;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.text.Utf8;

/**
 * What the git that started lcsdiff was told by its user. Git passes little of that on, so the rest
 * comes from {@code git config} and from git's own command line.
 */
public final class GitSettings {
  private enum Colour {
    NEVER,
    AUTO,
    ALWAYS
  }

  /** A shell or a script of the user's may stand between git and lcsdiff. */
  private static final int MOST_ANCESTORS = 4;

  private final Environment environment;
  private @Nullable Map<String, String> config;

  public GitSettings(Environment environment) {
    this.environment = environment;
  }

  public Environment environment() {
    return environment;
  }

  /** Whether the output goes to a person: on a terminal, or through git's pager. */
  public boolean isWatched() {
    return environment.terminal().showsOutput() || isPaging();
  }

  /** The folders that the paths in git's diff may start from: one if that is known, or else two. */
  public List<File> startsOfPaths() {
    File here = new File("").getAbsoluteFile();
    // Git starts a pager at the top of the work tree, and tells it where the user was.
    String prefix = environment.get("GIT_PREFIX");
    File top = prefix.isEmpty() ? workTree(here) : here;
    File usersFolder = prefix.isEmpty() ? here : new File(top, prefix);
    String[] words = isCaller() || isPaging() || mayBePager() ? commandLine() : null;
    if (words == null) {
      return usersFolder.equals(top) ? List.of(top) : List.of(top, usersFolder);
    }
    File start = isTrue(config().getOrDefault("diff.relative", "")) ? usersFolder : top;
    for (int i = 0; i < words.length && !words[i].equals("--"); i++) {
      if (words[i].equals("--relative") || words[i].equals("--no-relative")) {
        start = words[i].equals("--relative") ? usersFolder : top;
      } else if (words[i].startsWith("--relative=")) {
        start = new File(top, words[i].substring("--relative=".length()));
      }
    }
    return List.of(start);
  }

  /** The top of the work tree that the call runs in; else its own folder. */
  private File workTree(File here) {
    if (!environment.get("GIT_WORK_TREE").isEmpty()) {
      return new File(environment.get("GIT_WORK_TREE")).getAbsoluteFile();
    }
    for (File folder = here; folder != null; folder = folder.getParentFile()) {
      if (new File(folder, ".git").exists()) {
        return folder;
      }
    }
    return here;
  }

  public boolean wantsColour() {
    if (!isWatched() || !environment.get("NO_COLOR").isEmpty()) {
      return false;
    }
    Colour wish = colour();
    return wish == Colour.ALWAYS || (wish == Colour.AUTO && !environment.isDumb());
  }

  /** Git starts an external diff for each file, and pages them together. */
  public boolean pagesOutput() {
    return (isPaging() && !environment.terminal().showsOutput()) || (isCaller() && !isDifftool());
  }

  /** Whether git runs lcsdiff for a file, as its external diff or its difftool. */
  public boolean isCaller() {
    return !environment.get("GIT_DIFF_PATH_TOTAL").isEmpty();
  }

  /** Whether the call comes from {@code git difftool}, for one file or for two trees. */
  public boolean isDifftool() {
    return !environment.get("GIT_DIFFTOOL_TRUST_EXIT_CODE").isEmpty()
        || (isCaller() && !environment.get("BASE").isEmpty());
  }

  public boolean isPaging() {
    return isTrue(environment.get("GIT_PAGER_IN_USE"));
  }

  /** When git would colour its own diff. AUTO if lcsdiff does not show one in git's place. */
  private Colour colour() {
    boolean writesForGit = isPaging() || (isCaller() && !isDifftool());
    String[] words = writesForGit || mayBePager() ? commandLine() : null;
    if (words == null && !writesForGit) {
      return Colour.AUTO;
    }
    String when = words == null ? null : colourOption(words);
    if (when == null) {
      when = config().getOrDefault("color.diff", config().getOrDefault("color.ui", "auto"));
    }
    if (when.equalsIgnoreCase("always")) {
      return Colour.ALWAYS;
    }
    boolean isPaged = isPaging() || !writesForGit;
    boolean isOn =
        (when.equalsIgnoreCase("auto") || isTrue(when))
            && (!isPaged || isTrue(config().getOrDefault("color.pager", "true")));
    return isOn ? Colour.AUTO : Colour.NEVER;
  }

  /** Git gives its pager no variable of its own, only the one that all its children get. */
  private boolean mayBePager() {
    return !environment.get("GIT_EXEC_PATH").isEmpty()
        && !environment.terminal().givesInput()
        && !isDifftool();
  }

  /** Whether git expects its external diff to exit 1 for a difference. Otherwise 1 is a crash. */
  public boolean trustsExitStatus() {
    boolean byVariable = isTrue(environment.get("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE"));
    if (!isCaller() || !environment.get("GIT_EXTERNAL_DIFF").isEmpty()) {
      return byVariable;
    }
    // A command from the configuration has a setting of its own, and the variable does not count.
    // Git does not say which command it ran, so all that name lcsdiff must agree.
    boolean isNamed = false;
    for (Map.Entry<String, String> entry : config().entrySet()) {
      String key = entry.getKey();
      if ((key.equals("diff.external") || key.endsWith(".command"))
          && entry.getValue().contains("lcsdiff")) {
        if (!isTrusted(key.substring(0, key.lastIndexOf('.')))) {
          return false;
        }
        isNamed = true;
      }
    }
    if (!isNamed && !config().containsKey("diff.external")) {
      return byVariable;
    }
    return (isNamed || isTrusted("diff")) && knowsOfTrust(ask("version"));
  }

  private boolean isTrusted(String section) {
    return isTrue(config().getOrDefault(section + ".trustexitcode", ""));
  }

  /** Before 2.46, git ignores the setting. The answer looks like "git version 2.39.5". */
  private static boolean knowsOfTrust(String answer) {
    String[] parts = answer.substring(answer.indexOf('n') + 1).trim().split("\\.", -1);
    return parts.length > 1 && 1000 * Digits.value(parts[0]) + Digits.value(parts[1]) >= 2046;
  }

  /** Git's own reading of a yes or a no. */
  private static boolean isTrue(String value) {
    return List.of("true", "yes", "on").contains(value.toLowerCase(Locale.ROOT))
        || Digits.value(value) > 0;
  }

  /** The value of the last colour option among git's arguments, if there is one. */
  private static @Nullable String colourOption(String[] words) {
    String when = null;
    for (int i = 0; i < words.length && !words[i].equals("--"); i++) {
      if (words[i].equals("--no-color") || words[i].equals("--color")) {
        when = words[i].equals("--color") ? "always" : "never";
      } else if (words[i].startsWith("--color=")) {
        when = words[i].substring("--color=".length());
      } else if (words[i].startsWith("--color-words") || words[i].equals("--word-diff=color")) {
        when = "always";
      }
    }
    return when;
  }

  /** The arguments of the nearest git above this process; null if the system shows none. */
  private static String @Nullable [] commandLine() {
    ProcessHandle process = ProcessHandle.current().parent().orElse(null);
    for (int i = 0; i < MOST_ANCESTORS && process != null; i++) {
      ProcessHandle.Info info = process.info();
      if (info.command().orElse("").endsWith("/git")) {
        return info.arguments().orElse(new String[0]);
      }
      process = process.parent().orElse(null);
    }
    return null;
  }

  /** The last value of each setting that matters here. Git spells their names in lower case. */
  private Map<String, String> config() {
    if (config == null) {
      config = new HashMap<>();
      String all = ask("config", "-z", "--get-regexp", "^(color\\.|diff\\.|pager\\.color$)");
      for (String entry : all.split("\0", -1)) {
        int end = entry.indexOf('\n');
        String key = end < 0 ? entry : entry.substring(0, end);
        boolean isOldName = key.equals("diff.color") || key.equals("pager.color");
        config.put(
            isOldName ? "color." + key.substring(0, key.indexOf('.')) : key,
            end < 0 ? "true" : entry.substring(end + 1));
      }
    }
    return config;
  }

  /** The user's editor, as a command for the shell. Without git, its variables still count. */
  public String editor() {
    String editor = ask("var", "GIT_EDITOR").strip();
    for (String variable : List.of("GIT_EDITOR", "VISUAL", "EDITOR")) {
      editor = editor.isEmpty() ? environment.get(variable) : editor;
    }
    return editor.isEmpty() ? "vi" : editor;
  }

  /** What a git command prints; nothing if it cannot run, which leaves git's defaults. */
  private String ask(String... words) {
    try (InputStream answer = prepare(words).start().getInputStream()) {
      return Utf8.fromRaw(answer.readAllBytes());
    } catch (IOException noGit) {
      return "";
    }
  }

  /** A command of the git that started lcsdiff, or else of the one on the path. */
  ProcessBuilder prepare(String... words) {
    String folder = environment.get("GIT_EXEC_PATH");
    File own = new File(folder, "git");
    List<String> command = new ArrayList<>(List.of(words));
    command.add(0, !folder.isEmpty() && own.isFile() ? own.getPath() : "git");
    return environment.child(command).redirectError(ProcessBuilder.Redirect.DISCARD);
  }
}

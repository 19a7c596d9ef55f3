package org.lcsdiff.cli.options;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.text.pattern.PatternException;

/** A person's display options, from a variable and from a file. */
public final class UserDefaults {
  private static final String VARIABLE = "LCSDIFF_OPTIONS";

  private UserDefaults() {}

  /** The variable's options over those of the file, which counts only where a person is reading. */
  public static Arguments read(Arguments call, GitSettings git) {
    Environment environment = git.environment();
    Arguments defaults = layer(environment.get(VARIABLE), false, new Arguments(), VARIABLE);
    OutputMode mode = FormatOptions.mode(call, defaults);
    // The file can itself ask for colour, so this comes before the audience is known.
    boolean mayBeScreen =
        git.isWatched()
            || mode == OutputMode.COLOUR_ONLY
            || call.over(defaults, false).last(Option.COLOR, "").equals("always");
    String file =
        mayBeScreen && (mode.has(Trait.LINES) || mode.has(Trait.COLOURS))
            ? configFile(environment)
            : "";
    return file.isEmpty() ? defaults : defaults.replacing(readFile(file));
  }

  /** Nothing if there is none to read. */
  private static String configFile(Environment environment) {
    String named = environment.variables().get("LCSDIFF_CONFIG");
    File usual = environment.ownFile("XDG_CONFIG_HOME", ".config", "config");
    return named != null ? named : usual != null && usual.exists() ? usual.getPath() : "";
  }

  private static Arguments readFile(String name) {
    List<String> lines = OptionLines.of(name);
    Arguments options = new Arguments();
    for (int line = 0; line < lines.size(); line++) {
      options = layer(lines.get(line), true, options, name + ":" + (line + 1));
    }
    return options;
  }

  /** Checks a line of options on its own, so that a message can say where a mistake is. */
  private static Arguments layer(String line, boolean isOfFile, Arguments lower, String source) {
    try {
      Arguments own = isOfFile ? OptionLines.parseLine(line) : OptionLines.parseWords(line);
      for (Option option : own.options()) {
        if (!option.mayBeDefault()) {
          throw new UsageException(
              option.displayName() + " is not a display option; give it on the command line");
        }
      }
      Arguments both = own.replacing(lower);
      if (!own.options().isEmpty()) {
        Meaning.settings(
            both,
            new Arguments(),
            new GitSettings(new Environment(Map.of(), Terminal.NONE)),
            false,
            new Progress());
      }
      return both;
    } catch (UsageException | PatternException e) {
      throw new UsageException(source + ": " + e.getMessage());
    }
  }
}

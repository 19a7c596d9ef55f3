package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Terminal;

/** A person's display options, from the environment. */
public final class UserDefaults {
  private static final String VARIABLE = "LCSDIFF_OPTIONS";

  private UserDefaults() {}

  public static Arguments read(Environment environment) {
    try {
      Arguments defaults = Parser.parse(words(environment.get(VARIABLE)));
      if (!defaults.operands.isEmpty()) {
        throw new UsageException("'" + defaults.operands.get(0) + "' is not an option");
      }
      for (Option option : defaults.options()) {
        if (!option.mayBeDefault()) {
          throw new UsageException(
              option.displayName() + " is not a display option; give it on the command line");
        }
      }
      if (!defaults.options().isEmpty()) {
        // Checked on their own, so that the message says where a bad value is.
        Meaning.settings(
            defaults,
            new Arguments(),
            new GitSettings(new Environment(Map.of(), Terminal.NONE)),
            false,
            new Progress());
      }
      return defaults;
    } catch (UsageException e) {
      throw new UsageException(VARIABLE + ": " + e.getMessage());
    }
  }

  /** Splits at white space, except inside single or double quotes. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < line.length(); at++) {
      int start = at;
      StringBuilder word = new StringBuilder();
      for (; at < line.length() && !Character.isWhitespace(line.charAt(at)); at++) {
        char character = line.charAt(at);
        if (character == '\'' || character == '"') {
          int closing = line.indexOf(character, at + 1);
          if (closing < 0) {
            throw new UsageException("unmatched " + character);
          }
          word.append(line, at + 1, closing);
          at = closing;
        } else {
          word.append(character);
        }
      }
      if (at > start) {
        words.add(word.toString());
      }
    }
    return words;
  }
}

package org.lcsdiff.cli.options;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.git.GitSettings;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Progress;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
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
    RawFile raw = new RawFile(name, FileContents.read(Entry.of(name, true)));
    Text text =
        LineEnding.allAsLf(new Decoder(List.of(), false).decode(List.of(raw)).get(0).text());
    Arguments options = new Arguments();
    for (int line = 0; line < text.lineCount(); line++) {
      options =
          layer(
              Utf8.string(text.bytes(), text.start(line), text.end(line)),
              true,
              options,
              name + ":" + (line + 1));
    }
    return options;
  }

  /** Checks a line of options on its own, so that a message can say where a mistake is. */
  private static Arguments layer(String line, boolean isOfFile, Arguments lower, String source) {
    try {
      Arguments own = Parser.parse(isOfFile ? wordsOfOneOption(line) : words(line));
      if (!own.operands.isEmpty()) {
        throw new UsageException("'" + own.operands.get(0) + "' is not an option");
      }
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

  /**
   * A value may be in quotes, or else is the rest of the line. A "#" before a space starts a
   * comment.
   */
  private static List<String> wordsOfOneOption(String whole) {
    String spaced = whole.replace('\t', ' ') + " ";
    String line =
        whole.substring(0, spaced.contains(" # ") ? spaced.indexOf(" # ") : whole.length()).strip();
    if (line.isEmpty() || line.startsWith("#")) {
      return List.of();
    }
    int space = line.replace('\t', ' ').indexOf(' ');
    Option option = space < 0 ? null : Option.named(line.substring(0, space));
    String joined =
        option != null && option.takesValue()
            ? option.longName + "=" + line.substring(space).strip()
            : line;
    boolean isOneWord =
        joined.contains("=")
            && !joined.contains("'")
            && !joined.contains("\"")
            && !joined.contains(" --");
    return isOneWord ? List.of(joined) : words(joined);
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

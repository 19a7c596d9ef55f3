package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;

/** Reads options that are written down: in the config file, a rules file or a variable. */
final class OptionLines {
  private OptionLines() {}

  /** Every line of a file, without its comment and the white space around it. */
  static List<String> of(String name) {
    RawFile raw = new RawFile(name, FileContents.read(Entry.of(name, true)));
    Text text =
        LineEnding.allAsLf(new Decoder(List.of(), false).decode(List.of(raw)).get(0).text());
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < text.lineCount(); line++) {
      lines.add(withoutComment(Utf8.string(text.bytes(), text.start(line), text.end(line))));
    }
    return lines;
  }

  /** A comment starts with a "#" at the start of a line, or between spaces and outside quotes. */
  private static String withoutComment(String whole) {
    String line = stripped(whole);
    String spaced = spaced(line) + " ";
    int end = 0;
    while (end < line.length() && !line.startsWith("#") && !spaced.startsWith(" # ", end)) {
      char next = line.charAt(end);
      boolean opens =
          (next == '\'' || next == '"') && end > 0 && " =".indexOf(spaced.charAt(end - 1)) >= 0;
      end = (opens ? Math.max(end, line.indexOf(next, end + 1)) : end) + 1;
    }
    return stripped(line.substring(0, end));
  }

  /** Text that was copied from a web page may have no-break spaces. */
  private static String spaced(String line) {
    return line.replace('\t', ' ').replace('\u00A0', ' ');
  }

  private static String stripped(String line) {
    String spaced = spaced(line);
    int start = spaced.length() - spaced.stripLeading().length();
    return line.substring(start, start + spaced.strip().length());
  }

  /** The options of a file's line. A value may be in quotes, or else is the rest of the line. */
  static Arguments parseLine(String line) {
    int space = spaced(line).indexOf(' ');
    Option option = space < 0 ? null : Option.named(line.substring(0, space));
    String rest = stripped(line.substring(space + 1));
    boolean hasValue =
        option != null && option.takesValue() && !(option.valueIsOptional && rest.startsWith("--"));
    String joined =
        option != null && hasValue
            ? option.longName + "=" + (rest.startsWith("= ") ? rest.substring(1).strip() : rest)
            : line;
    boolean isOneWord =
        joined.contains("=")
            && !joined.substring(0, joined.indexOf('=')).contains(" ")
            && !joined.contains("'")
            && !joined.contains("\"")
            && !joined.contains(" --");
    return isOneWord ? parse(List.of(joined)) : parseWords(joined);
  }

  /** The options of a line that is spelled as in a shell. */
  static Arguments parseWords(String line) {
    return parse(words(line));
  }

  private static Arguments parse(List<String> words) {
    Arguments options = Parser.parse(words);
    if (!options.operands.isEmpty()) {
      throw new UsageException("'" + options.operands.get(0) + "' is not an option");
    }
    return options;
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

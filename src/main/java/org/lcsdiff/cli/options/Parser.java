package org.lcsdiff.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads words as GNU's getopt does. It is our own because picocli takes longer to start than a
 * small diff does, and reads {@code -u0} and {@code --unified 1} differently.
 */
public final class Parser {
  private static final Option[] OPTIONS = Option.values();

  private final List<String> words;
  private final Arguments arguments = new Arguments();
  private int next;

  private Parser(List<String> words) {
    this.words = words;
  }

  public static Arguments parse(List<String> words) {
    Parser parser = new Parser(words);
    parser.readAll();
    return parser.arguments;
  }

  private void readAll() {
    boolean optionsEnded = false;
    while (next < words.size()) {
      int first = next;
      String word = words.get(next++);
      if (optionsEnded || word.length() < 2 || word.charAt(0) != '-') {
        arguments.operands.add(word);
        continue;
      }
      if (word.equals("--")) {
        optionsEnded = true;
      } else if (word.startsWith("--")) {
        readLong(word);
      } else {
        readCluster(word);
      }
      arguments.optionWords.addAll(words.subList(first, next));
    }
  }

  private void readLong(String word) {
    int equals = word.indexOf('=');
    Option option = named(equals < 0 ? word : word.substring(0, equals));
    if (equals >= 0 && !option.takesValue()) {
      throw new UsageException("option '" + option.longName + "' doesn't allow an argument");
    } else if (equals >= 0) {
      arguments.add(option, word.substring(equals + 1));
    } else {
      boolean needsValue = option.takesValue() && !option.valueIsOptional;
      arguments.add(option, needsValue ? nextValue(option.longName) : null);
    }
  }

  private void readCluster(String word) {
    for (int at = 1, end; at < word.length(); at = end) {
      end = at;
      while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
        end++;
      }
      if (end > at) {
        arguments.bareContext = word.substring(at, end);
        continue;
      }
      end = word.offsetByCodePoints(at, 1);
      String name = "-" + word.substring(at, end);
      Option option = exactly(name);
      if (option == null) {
        throw unknown(name, word);
      } else if (option.takesValue()) {
        arguments.add(option, end < word.length() ? word.substring(end) : nextValue(name));
        return;
      }
      arguments.add(option, null);
    }
  }

  private String nextValue(String name) {
    if (next == words.size()) {
      throw new UsageException("option '" + name + "' requires an argument");
    }
    return words.get(next++);
  }

  private static @Nullable Option exactly(String name) {
    for (Option option : OPTIONS) {
      if (name.equals(option.longName) || name.equals(option.shortName)) {
        return option;
      }
    }
    return null;
  }

  private static Option named(String name) {
    Option option = exactly(name);
    if (option != null) {
      return option;
    }
    List<String> candidates = GnuOptions.startingWith(name);
    if (candidates.size() > 1) {
      throw new UsageException(
          "option '" + name + "' is ambiguous: " + String.join(", ", candidates));
    }
    String fullName = candidates.isEmpty() ? name : candidates.get(0);
    option = exactly(fullName);
    if (option == null) {
      throw unknown(fullName, name);
    }
    return option;
  }

  private static UsageException unknown(String name, String word) {
    // A long name with one dash, such as -json, is a mistype even if its letters spell options.
    boolean lacksDash = exactly("-" + word) != null;
    if (GnuOptions.LEFT_OUT.contains(name) && !lacksDash) {
      return new UsageException("option '" + name + "' of GNU diff is not supported");
    }
    String suggestion = Suggestion.forOption(word);
    return new UsageException(
        "unrecognized option '"
            + (lacksDash ? word : name)
            + "'; "
            + (suggestion == null ? "try --help" : "did you mean '" + suggestion + "'?"));
  }
}

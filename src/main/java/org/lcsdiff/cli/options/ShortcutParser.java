package org.lcsdiff.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a call whose options are all spelled exactly, which spares it the 70 ms that picocli takes
 * to start. It reports no mistakes: any other call is left to {@link PicocliParser}.
 */
final class ShortcutParser {
  private ShortcutParser() {}

  /** Null if there is a word that it does not recognise. */
  static @Nullable Arguments parse(List<String> words) {
    Arguments arguments = new Arguments();
    for (int at = 0, used; at < words.size(); at += used) {
      String word = words.get(at);
      if (word.length() < 2 || word.charAt(0) != '-') {
        arguments.operands.add(word);
        used = 1;
        continue;
      }
      String next = at + 1 < words.size() ? words.get(at + 1) : null;
      used =
          word.startsWith("--")
              ? readLong(word, next, arguments)
              : readCluster(word, next, arguments);
      if (used == 0) {
        return null;
      }
      arguments.optionWords.addAll(words.subList(at, at + used));
    }
    return arguments;
  }

  // Each of these returns how many words it used, or 0 to give up.

  private static int readLong(String word, @Nullable String next, Arguments arguments) {
    int equals = word.indexOf('=');
    Option option = Option.named(equals < 0 ? word : word.substring(0, equals));
    if (option == null || (equals >= 0 && !option.takesValue())) {
      return 0;
    }
    if (equals < 0 && option.takesValue() && !option.valueIsOptional) {
      arguments.add(option, next);
      return next == null ? 0 : 2;
    }
    arguments.add(option, equals < 0 ? null : word.substring(equals + 1));
    return 1;
  }

  private static int readCluster(String word, @Nullable String next, Arguments arguments) {
    for (int at = 1; at < word.length(); at++) {
      Option option = Option.named("-" + word.charAt(at));
      if (option == null) {
        return 0;
      }
      String rest = word.substring(at + 1);
      if (option.takesAttached(rest)) {
        arguments.add(option, rest);
        return 1;
      } else if (option.shortNameNeedsValue()) {
        arguments.add(option, next);
        return next == null ? 0 : 2;
      }
      arguments.add(option, null);
    }
    return 1;
  }
}

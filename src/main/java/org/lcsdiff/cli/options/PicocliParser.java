package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The parser of record. picocli finds the options, whole, shortened or in clusters, and suggests
 * one for a mistake. Values are then taken as GNU's getopt takes them, because scripts rely on
 * that: {@code -I -x} is a pattern, and in {@code --unified 1} the 1 is a file.
 */
final class PicocliParser {
  /** Keeps picocli from dropping the end of {@code -I=} or {@code '-I '}. No argument has a NUL. */
  private static final String END_GUARD = "\0!";

  private final List<String> words;
  private final Arguments arguments = new Arguments();
  private final BitSet operandPlaces = new BitSet();
  private final CommandSpec command = CommandSpec.create();

  private PicocliParser(List<String> words) {
    this.words = words;
    command.interpolateVariables(false).parser().expandAtFiles(false).trimQuotes(false);
    for (Option option : Option.values()) {
      addOption(option.names(), false, reader(option));
      if (GnuOptions.includes(option)) {
        addOption(GnuOptions.abbreviationsOf(option.longName), true, reader(option));
      }
    }
    for (String name : GnuOptions.LEFT_OUT) {
      List<String> names = new ArrayList<>(GnuOptions.abbreviationsOf(name));
      names.add(name);
      addOption(names, true, (rest, spec, matched, info) -> refuse(name, rest));
    }
    for (int digit = 0; digit <= 9; digit++) {
      addOption(List.of("-" + digit), true, this::readBareContext);
    }
    command.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .type(List.class)
            .preprocessor(this::readOperand)
            .build());
  }

  static Arguments parse(List<String> words) {
    return new PicocliParser(words).run();
  }

  private void addOption(List<String> names, boolean hidden, IParameterPreprocessor reader) {
    if (!names.isEmpty()) {
      command.addOption(
          OptionSpec.builder(names.toArray(new String[0]))
              .hidden(hidden)
              .preprocessor(reader)
              .build());
    }
  }

  private Arguments run() {
    String[] guarded = new String[words.size()];
    Arrays.setAll(guarded, place -> guarded(words.get(place)));
    try {
      new CommandLine(command).parseArgs(guarded);
    } catch (UnmatchedArgumentException e) {
      throw unknown(e);
    } catch (ParameterException e) {
      throw new UsageException(unguarded(String.valueOf(e.getMessage())));
    }
    for (int place = 0; place < words.size(); place++) {
      (operandPlaces.get(place) ? arguments.operands : arguments.optionWords).add(words.get(place));
    }
    return arguments;
  }

  private static String guarded(String word) {
    boolean isCluster = word.length() > 2 && word.charAt(0) == '-' && word.charAt(1) != '-';
    return isCluster && (word.endsWith("=") || word.charAt(word.length() - 1) <= ' ')
        ? word + END_GUARD
        : word;
  }

  private static String unguarded(String word) {
    return word.replace(END_GUARD, "");
  }

  // picocli calls each reader with the words that are left, the rest of a cluster on top.

  @SuppressWarnings("JdkObsolete") // picocli's type.
  private boolean readOperand(
      Stack<String> rest, CommandSpec spec, ArgSpec matched, Map<String, Object> info) {
    operandPlaces.set(words.size() - rest.size());
    rest.pop();
    return true;
  }

  @SuppressWarnings("JdkObsolete")
  private IParameterPreprocessor reader(Option option) {
    return (rest, spec, matched, info) -> {
      Object separator = info.get("separator");
      boolean isAttached = !" ".equals(separator);
      boolean isLong = currentWord(rest, isAttached).startsWith("--");
      String name = isLong ? option.longName : option.shortName;
      boolean needsValue =
          isLong ? option.takesValue() && !option.valueIsOptional : option.shortNameNeedsValue();
      if (!option.takesValue() && "=".equals(separator)) {
        throw mistake("option '" + name + "' doesn't allow an argument");
      } else if (needsValue && rest.isEmpty()) {
        throw mistake("option '" + name + "' requires an argument");
      }
      // After a short name, "=" is part of the value.
      String start = !isLong && "=".equals(separator) ? "=" : "";
      boolean hasValue =
          needsValue
              || (isAttached
                  && (isLong
                      ? option.takesValue()
                      : option.takesAttached(start + (rest.isEmpty() ? "" : rest.peek()))));
      arguments.add(option, hasValue ? start + unguarded(rest.pop()) : null);
      return true;
    };
  }

  private String currentWord(List<String> rest, boolean isPartlyLeft) {
    return words.get(words.size() - rest.size() - (isPartlyLeft ? 0 : 1));
  }

  /** The old spelling of the context, as in {@code -u12}. */
  @SuppressWarnings("JdkObsolete")
  private boolean readBareContext(
      Stack<String> rest, CommandSpec spec, ArgSpec matched, Map<String, Object> info) {
    String digit = ((OptionSpec) matched).longestName().substring(1);
    if ("=".equals(info.get("separator"))) {
      throw mistake("option '-" + digit + "' doesn't allow an argument");
    }
    String cluster = "".equals(info.get("separator")) ? rest.pop() : "";
    String others = cluster.replaceFirst("^[0-9]+", "");
    arguments.bareContext = digit + cluster.substring(0, cluster.length() - others.length());
    if (!others.isEmpty()) {
      rest.push(others);
    }
    return true;
  }

  private boolean refuse(String name, List<String> rest) {
    String hint =
        missingDash(words.subList(Math.max(0, words.size() - rest.size() - 1), words.size()));
    throw mistake(hint != null ? hint : "option '" + name + "' of GNU diff is not supported");
  }

  /** A long name with one dash, such as -json, is a mistype even if its letters spell options. */
  private static @Nullable String missingDash(List<String> typed) {
    for (String word : typed) {
      if (word.length() > 2 && Option.named("-" + word) != null) {
        return "unrecognized option '" + word + "'; did you mean '-" + word + "'?";
      }
    }
    return null;
  }

  private ParameterException mistake(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  private UsageException unknown(UnmatchedArgumentException failure) {
    String word = unguarded(failure.getUnmatched().get(0));
    boolean isLong = word.startsWith("--");
    String name =
        isLong ? word.split("=", -1)[0] : word.substring(0, word.offsetByCodePoints(0, 2));
    if (name.equals("--make-cache")) {
      return new UsageException(
          "option '--make-cache' must stand alone, and only the shell launcher takes it");
    }
    List<String> candidates = isLong ? GnuOptions.startingWith(name) : List.of();
    if (candidates.size() > 1) {
      return new UsageException(
          "option '" + name + "' is ambiguous: " + String.join(", ", candidates));
    }
    String hint = missingDash(words);
    if (hint != null) {
      return new UsageException(hint);
    }
    // picocli suggests every name with the same first letters, and one line has room for one.
    char[] typed = name.toCharArray();
    String advice =
        (isLong ? failure.getSuggestions() : List.<String>of())
            .stream()
                .filter(suggestion -> suggestion.startsWith("--"))
                .sorted(Comparator.comparingInt(String::length))
                .max(Comparator.comparingInt(other -> Arrays.mismatch(typed, other.toCharArray())))
                .map(suggestion -> "did you mean '" + suggestion + "'?")
                .orElse("try --help");
    return new UsageException("unrecognized option '" + name + "'; " + advice);
  }
}

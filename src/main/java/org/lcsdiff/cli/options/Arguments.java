package org.lcsdiff.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Digits;
import org.lcsdiff.text.pattern.PosixPattern;

/** The options and operands of a call. A value is checked when it is asked for. */
public final class Arguments {
  public final List<String> operands = new ArrayList<>();

  /** The options as they were typed, for the line that introduces each pair of a tree. */
  public final List<String> optionWords = new ArrayList<>();

  /** Each option as often as it came, for those whose meaning depends on what came before. */
  final List<Option> inOrder = new ArrayList<>();

  /** The digits of the old spelling {@code -u0}. */
  @Nullable String bareContext;

  /** Null unless a rules file with sections was read. */
  @Nullable RulesFile rulesFile;

  /** The values of each option that was given. An option that takes no value has an empty list. */
  private final Map<Option, List<String>> given = new HashMap<>();

  void add(Option option, @Nullable String value) {
    inOrder.add(option);
    List<String> values = given.get(option);
    if (values == null) {
      values = new ArrayList<>();
      given.put(option, values);
    }
    if (value != null || option.valueIsOptional) {
      values.add(value != null ? value : impliedValue(option));
    }
  }

  /** Adds the options and operands of another call, as if its words came next. */
  void addAll(Arguments later) {
    operands.addAll(later.operands);
    inOrder.addAll(later.inOrder);
    bareContext = later.bareContext;
    given.putAll(later.over(this, true).given);
  }

  /** What an option with an optional value means without one. For the context, that is 3 lines. */
  private static String impliedValue(Option option) {
    return switch (option) {
      case COLOR, BY_VALUE -> "auto";
      case FIND_RENAMES -> "50";
      case LINKS -> "file://{host}{path}";
      default -> "3";
    };
  }

  Set<Option> options() {
    return given.keySet();
  }

  public boolean has(Option option) {
    return given.containsKey(option);
  }

  public List<String> all(Option option) {
    return given.getOrDefault(option, List.of());
  }

  String last(Option option, String otherwise) {
    List<String> values = all(option);
    return values.isEmpty() ? otherwise : values.get(values.size() - 1);
  }

  /** The value of an option that may be repeated, but not with another value; or null. */
  @Nullable String only(Option option) {
    List<String> values = all(option);
    for (String value : values) {
      if (!value.equals(values.get(0))) {
        throw conflicting(option, value);
      }
    }
    return values.isEmpty() ? null : values.get(0);
  }

  /** One of the option's choices; the first of them if it was not given. */
  String choice(Option option) {
    String value = last(option, option.choices().get(0));
    if (!option.choices().contains(value)) {
      throw invalid(option, value, "one of " + String.join(", ", option.choices()));
    }
    return value;
  }

  /** A number from 1 to {@code most}. */
  public int positive(Option option, int most, int otherwise) {
    if (!has(option)) {
      return otherwise;
    }
    String value = last(option, "");
    long number = optionNumber(value);
    if (number < 1 || number > most) {
      throw invalid(option, value, "a whole number from 1 to " + most);
    }
    return (int) number;
  }

  /** As GNU diff reads a number: after white space and a sign, if any. Negative if it is none. */
  static long optionNumber(String value) {
    String number = value.stripLeading();
    boolean isSigned = number.startsWith("+") || number.startsWith("-");
    long size = Digits.value(number.substring(isSigned ? 1 : 0));
    return number.startsWith("-") && size > 0 ? -1 : size;
  }

  @Nullable BigDecimal percent(Option option) {
    if (!has(option)) {
      return null;
    }
    String value = last(option, "");
    String number = value.endsWith("%") ? value.substring(0, value.length() - 1) : value;
    int point = number.indexOf('.');
    String digits = point < 0 ? number : number.substring(0, point) + number.substring(point + 1);
    if (Digits.value(digits) < 0 || new BigDecimal(number).compareTo(BigDecimal.valueOf(100)) > 0) {
      throw invalid(option, value, "a number from 0 to 100, such as 90, 99.5 or 90%");
    }
    return new BigDecimal(number);
  }

  /**
   * A decimal number that is not negative, and that a double holds; 0 if the option was not given.
   * A relative amount may be in percent.
   */
  BigDecimal amount(Option option) {
    String value = last(option, "0");
    boolean isRelative = option == Option.REL_TOLERANCE;
    try {
      BigDecimal amount =
          isRelative && value.endsWith("%")
              ? new BigDecimal(value.substring(0, value.length() - 1)).scaleByPowerOfTen(-2)
              : new BigDecimal(value);
      if (amount.signum() == 0
          || (amount.doubleValue() > 0 && Double.isFinite(amount.doubleValue()))) {
        return amount;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // The advice is the same.
    }
    throw invalid(
        option,
        value,
        "a number from 0 up, such as 0.01" + (isRelative ? ", 1%" : "") + " or 1e-6");
  }

  static UsageException conflicting(Option option, String value) {
    return new UsageException(
        "conflicting " + option.displayName() + " option value '" + value + "'");
  }

  private static UsageException invalid(Option option, String value, String wanted) {
    return new UsageException(
        "invalid " + option.displayName() + " '" + value + "': give " + wanted);
  }

  /** These options after a person's defaults, so that they win. */
  Arguments over(Arguments defaults, boolean withRespacing) {
    Arguments both = new Arguments();
    for (Option option : defaults.options()) {
      if (withRespacing || !option.is(Option.Trait.RESPACING)) {
        both.given.put(option, defaults.all(option));
      }
    }
    for (Option option : options()) {
      List<String> values = new ArrayList<>(both.all(option));
      values.addAll(all(option));
      both.given.put(option, values);
    }
    return both;
  }

  /** One layer of defaults on another, which loses the options that these would conflict with. */
  Arguments replacing(Arguments lower) {
    Arguments kept = new Arguments();
    boolean namesContext = bareContext != null;
    for (Option option : lower.options()) {
      boolean hasRival = false;
      for (Option own : options()) {
        hasRival |= own.isRivalOf(option);
      }
      if (!hasRival && !(namesContext && option.isRivalOf(Option.UNIFIED))) {
        kept.given.put(option, lower.all(option));
      }
    }
    Arguments both = over(kept, true);
    both.bareContext =
        namesContext || has(Option.UNIFIED) || has(Option.FULL) ? bareContext : lower.bareContext;
    return both;
  }

  <T> void addIfGiven(Option option, T meaning, Set<T> meanings) {
    if (has(option)) {
      meanings.add(meaning);
    }
  }

  List<PosixPattern> patterns(Option option) {
    List<PosixPattern> patterns = new ArrayList<>();
    for (String source : all(option)) {
      patterns.add(new PosixPattern(source));
    }
    return patterns;
  }
}

package org.lcsdiff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;

/** How to compare texts. Each method returns new options, and leaves these as they are. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(Unit.LINE, IgnoreRules.NONE, Effort.USUAL_BUDGET);

  private final Unit unit;
  private final IgnoreRules rules;
  private final long budget;

  private Options(Unit unit, IgnoreRules rules, long budget) {
    this.unit = unit;
    this.rules = rules;
    this.budget = budget;
  }

  /**
   * Compares lines, and ignores nothing.
   *
   * @return the options to start from
   */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Chooses the token.
   *
   * @param unit what to split texts into
   * @return the new options
   */
  public Options by(Unit unit) {
    return new Options(requireNonNull(unit), rules, budget);
  }

  /**
   * Ignores one more kind of difference.
   *
   * @param difference what does not count
   * @return the new options
   */
  public Options ignoring(Ignore difference) {
    Set<IgnoreRules.Rule> more = new HashSet<>(rules.rules());
    more.add(IgnoreRules.Rule.valueOf(difference.name()));
    return new Options(
        unit, new IgnoreRules(more, rules.tabSize(), rules.linePatterns(), rules.masks()), budget);
  }

  /**
   * Also ignores the lines that match a pattern, as {@code -I} does.
   *
   * @param pattern a POSIX basic regular expression, with GNU's extensions
   * @return the new options
   * @throws IllegalArgumentException if the pattern is not valid; a comparison throws this too if
   *     the pattern is too costly to match
   */
  public Options ignoringLines(String pattern) {
    List<PosixPattern> more = new ArrayList<>(rules.linePatterns());
    more.add(new PosixPattern(pattern));
    return new Options(
        unit, new IgnoreRules(rules.rules(), rules.tabSize(), more, rules.masks()), budget);
  }

  /**
   * Finds the shortest diff however long that takes, as {@code -d} does.
   *
   * @return the new options
   * @see Diff#isShortest
   */
  public Options minimal() {
    return new Options(unit, rules, Effort.NO_BUDGET);
  }

  Unit unit() {
    return unit;
  }

  TokenUnit tokenUnit() {
    return TokenUnit.valueOf(unit.name());
  }

  IgnoreRules rules() {
    return rules;
  }

  /** What is left of a line, word or character when all that is ignored is taken out. */
  String keyOf(String token) {
    if (rules.rules().isEmpty()) {
      return token;
    }
    Text given = new Text(Utf8.text(token));
    Text text =
        rules.has(IgnoreRules.Rule.TRAILING_CR) ? LineEnding.withoutTrailingCr(given) : given;
    Tokens keys = ComparisonKeys.ofLines(text, rules);
    return keys.count() == 0
        ? ""
        : Utf8.string(keys.bytes(), keys.start(0), keys.end(keys.count() - 1));
  }

  Effort effort() {
    return Effort.of(budget);
  }
}

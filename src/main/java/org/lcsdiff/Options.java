package org.lcsdiff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.text.token.Tolerance;

/** How to compare texts. Each method returns new options, and leaves these as they are. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(Unit.LINE, IgnoreRules.NONE, false, Effort.USUAL_BUDGET);

  private final Unit unit;
  private final IgnoreRules rules;
  private final boolean exactIntegers;
  private final long budget;

  private Options(Unit unit, IgnoreRules rules, boolean exactIntegers, long budget) {
    this.unit = unit;
    this.rules = rules;
    this.exactIntegers = exactIntegers;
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
    return new Options(requireNonNull(unit), rules, exactIntegers, budget);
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
    List<PosixPattern> masks = new ArrayList<>(rules.masks());
    if (difference == Ignore.CASE) {
      masks.replaceAll(PosixPattern::inAnyCase);
    }
    return new Options(unit, rules.with(more), exactIntegers, budget)
        .with(rules.linePatterns(), masks, rules.tolerance());
  }

  /**
   * Also ignores the lines in which a pattern finds a match, as {@code -I} does.
   *
   * @param pattern it sees one line at a time; a comparison throws {@link IllegalArgumentException}
   *     if it is too costly to match
   * @return the new options
   */
  public Options ignoringLines(Pattern pattern) {
    return withLinePattern(new PosixPattern(pattern));
  }

  /**
   * As {@link #ignoringLines(Pattern)}, but in the syntax of {@code grep} and not of Java: here
   * {@code \|} means "or".
   *
   * @param pattern a POSIX basic regular expression, with GNU's extensions
   * @return the new options
   * @throws IllegalArgumentException if the pattern is not valid
   */
  public Options ignoringLines(String pattern) {
    return withLinePattern(new PosixPattern(pattern));
  }

  private Options withLinePattern(PosixPattern pattern) {
    List<PosixPattern> more = new ArrayList<>(rules.linePatterns());
    more.add(pattern);
    return with(more, rules.masks(), rules.tolerance());
  }

  /**
   * Also ignores the parts of lines that match a pattern, as {@code --mask} does. With {@link
   * Ignore#CASE}, it matches in any case.
   *
   * @param pattern as for {@link #ignoringLines(Pattern)}
   * @return the new options
   */
  public Options masking(Pattern pattern) {
    return withMask(new PosixPattern(pattern));
  }

  /**
   * As {@link #masking(Pattern)}, but in the syntax of {@code grep -E} and not of Java: here {@code
   * .*?} is not lazy.
   *
   * @param pattern a POSIX extended regular expression, which may use {@code \d}, {@code \s} and
   *     {@code \w}
   * @return the new options
   * @throws IllegalArgumentException if the pattern is not valid
   */
  public Options masking(String pattern) {
    return withMask(PosixPattern.extended(pattern, false));
  }

  private Options withMask(PosixPattern mask) {
    List<PosixPattern> more = new ArrayList<>(rules.masks());
    more.add(rules.has(IgnoreRules.Rule.CASE) ? mask.inAnyCase() : mask);
    return with(rules.linePatterns(), more, rules.tolerance());
  }

  /**
   * Takes two numbers as equal if |a − b| ≤ max(relative × max(|a|, |b|), absolute). {@link
   * Diff#apply} still needs the old numbers as they were.
   *
   * @param relative as {@code --rel-tolerance}, or 0
   * @param absolute as {@code --abs-tolerance}, or 0
   * @return the new options, which {@link LcsDiff#common} does not take
   * @throws IllegalArgumentException if either is negative or not finite
   */
  public Options withTolerance(double relative, double absolute) {
    return with(
        rules.linePatterns(),
        rules.masks(),
        new Tolerance(BigDecimal.valueOf(relative), BigDecimal.valueOf(absolute), exactIntegers));
  }

  /**
   * Applies no {@linkplain #withTolerance tolerance} to two numbers that both have no fraction or
   * exponent, such as ids and counts, as {@code --exact-integers} does.
   *
   * @return the new options
   */
  public Options exactIntegers() {
    Tolerance tolerance = rules.tolerance();
    return new Options(unit, rules, true, budget)
        .with(
            rules.linePatterns(),
            rules.masks(),
            tolerance == null ? null : tolerance.withExactIntegers());
  }

  private Options with(
      List<PosixPattern> linePatterns, List<PosixPattern> masks, @Nullable Tolerance tolerance) {
    IgnoreRules changed =
        new IgnoreRules(rules.rules(), rules.tabSize(), linePatterns, masks, tolerance);
    return new Options(unit, changed, exactIntegers, budget);
  }

  /**
   * Finds the shortest diff however long that takes, as {@code -d} does.
   *
   * @return the new options
   * @see Diff#isShortest
   */
  public Options minimal() {
    return new Options(unit, rules, exactIntegers, Effort.NO_BUDGET);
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
    if (rules.rules().isEmpty() && !rules.hasMasks()) {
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

  /** The diff of two texts by lines: the one that a patch has, or the one that a view shows. */
  LineDiff lineDiff(String oldText, String newText, boolean forPeople) {
    Comparer comparer =
        new Comparer(
            new TextPolicy(new Decoder(List.of(UTF_8), true), rules),
            forPeople ? Comparer.Purpose.VIEW : Comparer.Purpose.PATCH,
            tokenUnit(),
            false,
            forPeople && budget != Effort.NO_BUDGET
                ? LineDiff.Matching.FOR_PEOPLE
                : LineDiff.Matching.SHORTEST,
            forPeople ? CutCosts.FOR_PEOPLE : CutCosts.STABLE,
            effort());
    return requireNonNull(
        comparer
            .compare(
                new RawFile("old", Utf8.text(oldText)),
                new RawFile("new", Utf8.text(newText)),
                false)
            .diff());
  }

  Effort effort() {
    return Effort.of(budget);
  }
}

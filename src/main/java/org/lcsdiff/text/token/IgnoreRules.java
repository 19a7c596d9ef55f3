package org.lcsdiff.text.token;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.pattern.PosixPattern;

/**
 * The differences that do not count.
 *
 * @param tabSize columns between tab stops
 * @param linePatterns lines that match one of these do not count
 * @param masks parts of lines that match one of these are all alike
 * @param tolerance null if numbers are compared as text
 * @param data null unless files are compared by value
 */
public record IgnoreRules(
    Set<Rule> rules,
    int tabSize,
    List<PosixPattern> linePatterns,
    List<PosixPattern> masks,
    @Nullable Tolerance tolerance,
    @Nullable DataRules data) {
  public static final IgnoreRules NONE = new IgnoreRules(Set.of(), 8, List.of(), List.of(), null);

  /** Rules for text. */
  public IgnoreRules(
      Set<Rule> rules,
      int tabSize,
      List<PosixPattern> linePatterns,
      List<PosixPattern> masks,
      @Nullable Tolerance tolerance) {
    this(rules, tabSize, linePatterns, masks, tolerance, null);
  }

  /** One kind of difference, with the option that asks to ignore it. */
  public enum Rule {
    CASE("--ignore-case"),
    TAB_EXPANSION("--ignore-tab-expansion"),
    TRAILING_SPACE("--ignore-trailing-space"),
    SPACE_CHANGE("--ignore-space-change"),
    ALL_SPACE("--ignore-all-space"),
    TRAILING_CR("--strip-trailing-cr"),
    BLANK_LINES("--ignore-blank-lines"),
    /** The texts are code, and only their tokens count. */
    FORMATTING("--ignore-formatting"),
    PUNCTUATION("--ignore-punctuation"),
    /** The texts are JSON, and are rewritten with sorted keys. */
    KEY_ORDER("--sort-keys"),
    LINE_ORDER("--sort-lines");

    private final String option;

    Rule(String option) {
      this.option = option;
    }
  }

  /** Every rule, spelled as the option that asks for it. This is the list that all reports name. */
  public List<String> inForce() {
    List<String> names = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      if (has(rule)) {
        names.add(rule.option);
      }
    }
    if (data != null) {
      names.addAll(data.options());
    }
    addPatterns("--ignore-matching-lines=", linePatterns, names);
    addPatterns("--mask=", masks, names);
    if (tolerance != null) {
      names.addAll(tolerance.options());
    }
    return names;
  }

  private static void addPatterns(String option, List<PosixPattern> patterns, List<String> names) {
    for (PosixPattern pattern : patterns) {
      names.add(option + pattern.source());
    }
  }

  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  public boolean isEmpty() {
    return rules.isEmpty()
        && linePatterns.isEmpty()
        && masks.isEmpty()
        && tolerance == null
        && data == null;
  }

  /** Whether the texts are rewritten before they are compared. */
  public boolean sorts() {
    return readsData() || has(Rule.LINE_ORDER);
  }

  /** Whether the files are parsed, and written again with one value or row a line. */
  public boolean readsData() {
    return has(Rule.KEY_ORDER) || data != null;
  }

  public boolean readsTables() {
    return data != null && data.formatOf(data.path()) == DataRules.Format.CSV;
  }

  /** The same rules for a file that is no data. */
  public IgnoreRules forText() {
    Set<Rule> others = new HashSet<>(rules);
    others.remove(Rule.KEY_ORDER);
    return with(others).withData(null);
  }

  public boolean hasExactIntegers() {
    return tolerance != null && tolerance.options().contains("--exact-integers");
  }

  /** What was done to the texts, in words. */
  public String sorting() {
    if (data != null) {
      return "data normalised";
    }
    return (!has(Rule.KEY_ORDER) ? "lines" : has(Rule.LINE_ORDER) ? "keys and lines" : "keys")
        + " sorted";
  }

  public IgnoreRules with(Set<Rule> others) {
    return new IgnoreRules(others, tabSize, linePatterns, masks, tolerance, data);
  }

  public IgnoreRules withData(@Nullable DataRules other) {
    return new IgnoreRules(rules, tabSize, linePatterns, masks, tolerance, other);
  }

  public IgnoreRules without(Rule rule) {
    Set<Rule> others = new HashSet<>(rules);
    others.remove(rule);
    return with(others);
  }

  public boolean hasMasks() {
    return !masks.isEmpty();
  }

  /** Whether some parts of lines may differ and not count: by a mask, or by a tolerance. */
  public boolean coversParts() {
    return hasMasks() || tolerance != null;
  }

  /** The rules for a text in which those parts are covered already. */
  public IgnoreRules withoutMasks() {
    return coversParts()
        ? new IgnoreRules(rules, tabSize, linePatterns, List.of(), null, data)
        : this;
  }

  /** Whether white space at the end of a line does not count, a missing line feed included. */
  public boolean ignoresTrailingSpace() {
    return has(Rule.TRAILING_SPACE) || ignoresAmountOfSpace();
  }

  public boolean ignoresAmountOfSpace() {
    return has(Rule.SPACE_CHANGE) || has(Rule.ALL_SPACE);
  }

  public boolean ignoresSomeLines() {
    return has(Rule.BLANK_LINES) || !linePatterns.isEmpty();
  }

  /** Where a line ends, before any white space that does not count. */
  int countedEnd(Text text, int line) {
    return ignoresTrailingSpace()
        ? Characters.beforeBreakingSpaces(text.bytes(), text.start(line), text.end(line))
        : text.end(line);
  }

  /** Whether adding or removing this line does not count as a difference. */
  public boolean ignoresLine(Text text, int line) {
    if (has(Rule.BLANK_LINES) && text.start(line) == countedEnd(text, line)) {
      return true;
    }
    for (PosixPattern pattern : linePatterns) {
      if (pattern.isFoundIn(text, line)) {
        return true;
      }
    }
    return false;
  }

  /** The same for all the lines [from, to). */
  public boolean ignoresLines(Text text, int from, int to) {
    for (int line = from; line < to; line++) {
      if (!ignoresLine(text, line)) {
        return false;
      }
    }
    return true;
  }

  /** The text without the lines that do not count. Their numbers are set in {@code dropped}. */
  Text dropIgnoredLines(Text text, BitSet dropped) {
    if (!ignoresSomeLines()) {
      return text;
    }
    ByteList kept = new ByteList(text.bytes().length);
    for (int line = 0; line < text.lineCount(); line++) {
      if (ignoresLine(text, line)) {
        dropped.set(line);
      } else {
        kept.add(text.bytes(), text.start(line), text.start(line + 1));
      }
    }
    return new Text(kept.toArray());
  }
}

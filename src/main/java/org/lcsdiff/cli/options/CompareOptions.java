package org.lcsdiff.cli.options;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.data.PathStep;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.Grain;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.run.Audience;
import org.lcsdiff.run.OutputMode;
import org.lcsdiff.run.OutputMode.Trait;
import org.lcsdiff.run.Scoring;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.IgnoreRules.Rule;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.text.token.Tolerance;

/** What the options say of how files are compared. A person's defaults have no say in this. */
final class CompareOptions {
  private final Arguments call;

  CompareOptions(Arguments call) {
    this.call = call;
  }

  TokenUnit unit() {
    return TokenUnit.valueOf(call.choice(Option.UNIT).toUpperCase(Locale.ROOT));
  }

  Comparer comparer(
      OutputMode mode, Audience audience, Scoring scoring, TextPolicy policy, Progress progress) {
    Purpose purpose = audience.readsText() && mode.has(Trait.LINES) ? Purpose.VIEW : mode.purpose;
    boolean isForPrograms =
        purpose == Purpose.PATCH || purpose == Purpose.VERDICT || purpose == Purpose.DATA;
    // A page of tracked changes passes over line breaks, so the score in its header does too.
    boolean tracksChanges =
        mode == OutputMode.HTML && call.has(Option.WORD_DIFF) && !scoring.decides();
    return new Comparer(
        policy,
        scoring.isAsked() && mode.has(Trait.REPORT) ? purpose.verdictOnly() : purpose,
        tracksChanges && !call.has(Option.UNIT) ? TokenUnit.WORD : unit(),
        scoring.decides() || mode.has(Trait.REPORT),
        matching(isForPrograms),
        isForPrograms && !call.has(Option.INDENT_HEURISTIC) ? CutCosts.STABLE : CutCosts.FOR_PEOPLE,
        new Effort(call.has(Option.MINIMAL) ? Effort.NO_BUDGET : Effort.USUAL_BUDGET, progress),
        grain(mode, purpose),
        call.last(Option.SYNTAX, ""));
  }

  private Grain grain(OutputMode mode, Purpose purpose) {
    if (mode == OutputMode.NORMAL || mode == OutputMode.MERGED) {
      return Grain.EDITS;
    } else if (mode == OutputMode.CONTEXT || (purpose != Purpose.VIEW && mode != OutputMode.STAT)) {
      return Grain.HUNKS;
    }
    return call.has(Option.WORD_DIFF) || mode.has(Trait.WORDS) ? Grain.PASSAGES : Grain.LINES;
  }

  private LineDiff.Matching matching(boolean isForPrograms) {
    if (call.has(Option.PATIENCE)) {
      return LineDiff.Matching.PATIENCE;
    }
    return isForPrograms || call.has(Option.MINIMAL)
        ? LineDiff.Matching.SHORTEST
        : LineDiff.Matching.FOR_PEOPLE;
  }

  TextPolicy policy() {
    for (String lines : call.all(Option.HORIZON_LINES)) {
      if (Arguments.optionNumber(lines) < 0) {
        throw new UsageException("invalid horizon length '" + lines + "'");
      }
    }
    return new TextPolicy(new Decoder(charsets(), call.has(Option.TEXT)), rules());
  }

  private IgnoreRules rules() {
    Set<Rule> rules = new HashSet<>();
    call.addIfGiven(Option.IGNORE_CASE, Rule.CASE, rules);
    call.addIfGiven(Option.IGNORE_SPACE_CHANGE, Rule.SPACE_CHANGE, rules);
    call.addIfGiven(Option.IGNORE_ALL_SPACE, Rule.ALL_SPACE, rules);
    call.addIfGiven(Option.IGNORE_TRAILING_SPACE, Rule.TRAILING_SPACE, rules);
    call.addIfGiven(Option.IGNORE_TAB_EXPANSION, Rule.TAB_EXPANSION, rules);
    call.addIfGiven(Option.IGNORE_BLANK_LINES, Rule.BLANK_LINES, rules);
    call.addIfGiven(Option.IGNORE_FORMATTING, Rule.FORMATTING, rules);
    call.addIfGiven(Option.STRIP_TRAILING_CR, Rule.TRAILING_CR, rules);
    call.addIfGiven(Option.IGNORE_PUNCTUATION, Rule.PUNCTUATION, rules);
    call.addIfGiven(Option.SORT_KEYS, Rule.KEY_ORDER, rules);
    call.addIfGiven(Option.SORT_LINES, Rule.LINE_ORDER, rules);
    List<PosixPattern> masks = new ArrayList<>();
    for (String source : call.all(Option.MASK)) {
      masks.add(PosixPattern.extended(source, call.has(Option.IGNORE_CASE)));
    }
    return new IgnoreRules(
        rules,
        DisplayOptions.tabSize(call),
        call.patterns(Option.IGNORE_MATCHING),
        masks,
        tolerance(),
        data());
  }

  /** A key or a path implies --by-value. */
  private @Nullable DataRules data() {
    List<String> keys = call.all(Option.KEY);
    List<String> omitted = paths(Option.OMIT);
    List<String> unordered = paths(Option.ANY_ORDER);
    if (!call.has(Option.BY_VALUE) && keys.isEmpty() && omitted.isEmpty() && unordered.isEmpty()) {
      return null;
    }
    DataRules.Format format =
        call.last(Option.BY_VALUE, "auto").equals("auto")
            ? null
            : DataRules.Format.valueOf(call.choice(Option.BY_VALUE).toUpperCase(Locale.ROOT));
    return new DataRules(format, "", keys, omitted, unordered, ConcurrentHashMap.newKeySet());
  }

  private List<String> paths(Option option) {
    for (String path : call.all(option)) {
      if (!PathStep.isValid(path)) {
        throw new UsageException(
            ("invalid " + option.displayName() + " '" + path + "'")
                + ": give a name, or a path such as .metadata.uid, .items[].id or ..time");
      }
    }
    return call.all(option);
  }

  private @Nullable Tolerance tolerance() {
    return call.has(Option.REL_TOLERANCE) || call.has(Option.ABS_TOLERANCE)
        ? new Tolerance(
            call.amount(Option.REL_TOLERANCE),
            call.amount(Option.ABS_TOLERANCE),
            call.has(Option.EXACT_INTEGERS))
        : null;
  }

  private List<Charset> charsets() {
    if (!call.has(Option.ENCODING)) {
      return List.of();
    }
    String names = call.last(Option.ENCODING, "");
    List<Charset> charsets = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      charsets.add(charset(name));
    }
    if (charsets.size() > Math.max(2, call.operands.size())) {
      throw new UsageException("invalid --encoding '" + names + "': more encodings than files");
    }
    return charsets;
  }

  private static Charset charset(String name) {
    // Python and many editors put a hyphen where Java knows none.
    for (String spelling : List.of(name, name.replace("-", ""), name.replace('-', '_'))) {
      try {
        return Charset.forName(spelling.toLowerCase(Locale.ROOT));
      } catch (IllegalArgumentException unknown) {
        // The next spelling may be known.
      }
    }
    throw new UsageException(
        "unknown encoding '" + name + "'; try a name such as UTF-8, windows-1252 or Shift_JIS");
  }

  Scoring scoring() {
    // Scripts that ask for links to be compared read a plain "(added)" or "(removed)".
    return new Scoring(call.has(Option.SIMILARITY), gate(), !call.has(Option.NO_DEREFERENCE));
  }

  private @Nullable Gate gate() {
    BigDecimal min = call.percent(Option.MIN_SIMILARITY);
    BigDecimal max = call.percent(Option.MAX_SIMILARITY);
    boolean onTotal = call.choice(Option.GATE).equals("total");
    if (call.rulesFile != null && call.rulesFile.setsMinimums()) {
      return new Gate(null, null, false);
    } else if (min == null && max == null) {
      if (call.has(Option.GATE)) {
        throw new UsageException("--gate needs --min-similarity or --max-similarity");
      }
      return null;
    }
    return checked(min, max, onTotal);
  }

  /** The gate of a file whose options these are, where a rules file sets minimums by section. */
  Gate gateOfFile() {
    return checked(call.percent(Option.MIN_SIMILARITY), call.percent(Option.MAX_SIMILARITY), false);
  }

  private static Gate checked(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean onTotal) {
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw new UsageException("--min-similarity is above --max-similarity, so nothing can pass");
    }
    return new Gate(min, max, onTotal);
  }
}

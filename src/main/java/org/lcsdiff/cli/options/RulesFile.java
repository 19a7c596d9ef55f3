package org.lcsdiff.cli.options;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparer;
import org.lcsdiff.compare.Comparer.Purpose;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.RulesByFile;
import org.lcsdiff.compare.TextPolicy;
import org.lcsdiff.files.filter.Glob;
import org.lcsdiff.files.filter.PathGlob;
import org.lcsdiff.run.UsageException;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * The file that {@code --rules} names. A pair is compared as if its call had these options in a
 * row: those above the first section, those of each section that matches, and the command line's.
 */
public final class RulesFile implements RulesByFile {
  /**
   * The options under one heading.
   *
   * @param heading with its file and line
   * @param inTrees matches a path from the top of the trees
   * @param anywhere matches the end of a path, where the top is not known
   */
  private record Section(String heading, PathGlob inTrees, PathGlob anywhere, Arguments options) {}

  private final Arguments typed;
  private final Arguments forAll = new Arguments();
  private final List<Section> sections = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final List<String> warnings = new ArrayList<>();

  /** For each set of sections that has matched a file. Patterns are costly to prepare. */
  private final Map<BitSet, TextPolicy> policies = new HashMap<>();

  private RulesFile(Arguments typed, String name) {
    this.typed = typed;
    // A bad bound on the command line must not be blamed on a line of the file.
    new CompareOptions(typed).gateOfFile();
    List<String> lines = OptionLines.of(name);
    for (int line = 0; line < lines.size(); line++) {
      String place = name + ":" + (line + 1) + ": ";
      try {
        if (lines.get(line).startsWith("[")) {
          sections.add(section(lines.get(line), place));
        } else {
          addOptions(OptionLines.parseLine(lines.get(line)), place);
        }
      } catch (UsageException | PatternException e) {
        throw new UsageException(place + e.getMessage());
      }
    }
  }

  /** The call with the file's rules for all files, and with its sections. */
  public static Arguments addedTo(Arguments typed) {
    RulesFile file = new RulesFile(typed, String.valueOf(typed.only(Option.RULES)));
    Arguments call = file.optionsUnder(new BitSet());
    call.optionWords.addAll(typed.optionWords);
    call.add(Option.RECURSIVE, null);
    call.rulesFile = file.sections.isEmpty() ? null : file;
    return call;
  }

  private static Section section(String heading, String place) {
    String glob = heading.endsWith("]") ? heading.substring(1, heading.length() - 1).strip() : "";
    if (glob.isEmpty()) {
      throw new UsageException(
          "a section starts with a pattern alone on its line, such as [*.csv]");
    }
    // As in .gitignore, a slash before the end ties a pattern to the top.
    boolean isName = glob.lastIndexOf('/', glob.length() - 2) < 0;
    String path = glob.substring(glob.startsWith("./") ? 2 : glob.startsWith("/") ? 1 : 0);
    PathGlob anywhere = new PathGlob("**/" + path, Glob.Dialect.SHELL);
    PathGlob inTrees = isName ? anywhere : new PathGlob(path, Glob.Dialect.SHELL);
    return new Section(place + heading, inTrees, anywhere, new Arguments());
  }

  private void addOptions(Arguments line, String place) {
    if (line.bareContext != null) {
      throw new UsageException("-" + line.bareContext + " is not a rule");
    }
    for (Option option : line.options()) {
      boolean isForScore = option == Option.MIN_SIMILARITY || option == Option.UNIT;
      if (option.group != Option.Group.IGNORE && !isForScore) {
        throw new UsageException(
            option.displayName() + " is not a rule; give it on the command line");
      } else if (isForScore && !sections.isEmpty() && typed.all(Option.GATE).contains("total")) {
        throw new UsageException(
            "with --gate=total, " + option.displayName() + " must stand above the first section");
      }
    }
    for (String max : typed.all(Option.MAX_SIMILARITY)) {
      line.add(Option.MAX_SIMILARITY, max);
    }
    CompareOptions meaning = new CompareOptions(line);
    // Each of these checks values, while the line is still known.
    IgnoreRules rules = meaning.policy().rules();
    meaning.unit();
    meaning.scoring();
    if (sections.isEmpty()) {
      forAll.addAll(line);
    } else {
      sections.get(sections.size() - 1).options().addAll(line);
      for (String warning : LooseChecks.warnings(line, rules)) {
        warnings.add(place + warning);
      }
    }
  }

  private Arguments optionsUnder(BitSet matching) {
    Arguments all = new Arguments();
    all.addAll(forAll);
    for (int i = matching.nextSetBit(0); i >= 0; i = matching.nextSetBit(i + 1)) {
      all.addAll(sections.get(i).options());
    }
    all.addAll(typed);
    return all;
  }

  /** Whether the minimum score depends on the file. */
  boolean setsMinimums() {
    boolean any = false;
    for (Section section : sections) {
      any |= section.options().has(Option.MIN_SIMILARITY);
    }
    return any && !typed.has(Option.MIN_SIMILARITY);
  }

  List<String> warnings() {
    return warnings;
  }

  private BitSet matching(List<String> paths, boolean startAtTop) {
    // With several operands, some formats put the operand before each path.
    boolean knowsTop = startAtTop && !typed.has(Option.FROM_FILE) && !typed.has(Option.TO_FILE);
    BitSet matching = new BitSet();
    for (int i = 0; i < sections.size(); i++) {
      for (String path : paths) {
        if ((knowsTop ? sections.get(i).inTrees() : sections.get(i).anywhere()).covers(path)) {
          matching.set(i);
        }
      }
    }
    return matching;
  }

  @Override
  public synchronized Comparer comparerOf(List<String> paths, boolean startAtTop, Comparer ofCall) {
    BitSet matching = matching(paths, startAtTop);
    used.or(matching);
    Arguments options = optionsUnder(matching);
    // A bare score looks for no verdict, but a file without a minimum needs one.
    boolean needsVerdict =
        ofCall.purpose() == Purpose.NONE && setsMinimums() && !options.has(Option.MIN_SIMILARITY);
    return new Comparer(
        switchedAs(ofCall.policy().rules(), policyUnder(matching)),
        needsVerdict ? Purpose.VERDICT : ofCall.purpose(),
        options.has(Option.UNIT) ? new CompareOptions(options).unit() : ofCall.unit(),
        ofCall.scores(),
        ofCall.matching(),
        ofCall.cuts(),
        ofCall.effort(),
        ofCall.grain(),
        ofCall.syntax());
  }

  @Override
  public @Nullable Gate gateOf(List<String> paths, boolean startAtTop) {
    return setsMinimums()
        ? new CompareOptions(optionsUnder(matching(paths, startAtTop))).gateOfFile()
        : null;
  }

  private TextPolicy policyUnder(BitSet matching) {
    return policies.computeIfAbsent(
        matching, key -> new CompareOptions(optionsUnder(key)).policy());
  }

  /** The reader's keys turn a rule of the call on or off, and that must hold for every file. */
  private TextPolicy switchedAs(IgnoreRules now, TextPolicy own) {
    IgnoreRules atFirst = policyUnder(new BitSet()).rules();
    Set<IgnoreRules.Rule> rules = new HashSet<>(now.rules());
    for (IgnoreRules.Rule rule : own.rules().rules()) {
      if (!atFirst.has(rule)) {
        rules.add(rule);
      }
    }
    return new TextPolicy(own.decoder(), own.rules().with(rules));
  }

  @Override
  public synchronized List<String> unusedSections() {
    List<String> notes = new ArrayList<>();
    for (int i = used.nextClearBit(0); i < sections.size(); i = used.nextClearBit(i + 1)) {
      notes.add(sections.get(i).heading() + " matches no file that was compared");
    }
    return notes;
  }
}

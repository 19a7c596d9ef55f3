package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.Headline;

/** What a report tells a person of the rules that its verdict rests on. */
final class RulesInForce {
  /** What stands in the place of "identical" for files that are not. */
  static final String EQUAL = Headline.EQUAL_BY_RULES;

  private final List<String> ofCall;

  /** The rules that only some files have, each with the number of those. */
  private final Map<String, Integer> ofSomeFiles = new LinkedHashMap<>();

  RulesInForce(IgnoreRules rules) {
    ofCall = rules.inForce();
  }

  /** Whether the file would be called identical, though only a rule makes it so. */
  static boolean excuses(ComparedFile file) {
    return file.isUnchanged() && file.comparison().isEqualByRules();
  }

  /** Counts a file, and returns the rules that it has beyond those of the call. */
  List<String> add(ComparedFile file) {
    Set<String> all = new LinkedHashSet<>(file.comparison().rules().inForce());
    Gate gate = file.comparison().gate();
    if (gate != null && gate.min() != null) {
      all.add("--min-similarity=" + gate.min().toPlainString());
    }
    List<String> own = new ArrayList<>();
    for (String rule : all) {
      if (!ofCall.contains(rule)) {
        ofSomeFiles.put(rule, ofSomeFiles.getOrDefault(rule, 0) + 1);
        own.add(Glyphs.visible(rule));
      }
    }
    return own;
  }

  /** Each as its option, with stand-ins for control characters. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (String rule : ofCall) {
      names.add(Glyphs.visible(rule));
    }
    for (Map.Entry<String, Integer> rule : ofSomeFiles.entrySet()) {
      names.add(
          Glyphs.visible(rule.getKey())
              + " (for "
              + HtmlFormat.counted(rule.getValue(), "file")
              + ")");
    }
    return names;
  }
}

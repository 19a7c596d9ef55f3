package org.lcsdiff.render.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  void add(ComparedFile file) {
    for (String rule : file.comparison().rules().inForce()) {
      if (!ofCall.contains(rule)) {
        ofSomeFiles.put(rule, ofSomeFiles.getOrDefault(rule, 0) + 1);
      }
    }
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

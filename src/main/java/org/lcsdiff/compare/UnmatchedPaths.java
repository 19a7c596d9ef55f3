package org.lcsdiff.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Finds the keys and paths that match nothing in any file of a call, since a misspelt one would
 * weaken a check in silence. Each is known by its option, so files may have different rules. Safe
 * to use from several threads.
 */
public final class UnmatchedPaths {
  private final Set<String> asked = new LinkedHashSet<>();
  private final Set<String> settled = new HashSet<>();

  // Those that were sought in some file, and those that some file could not be searched for.
  private final Set<String> sought = new HashSet<>();
  private final Set<String> unsought = new HashSet<>();

  /**
   * Takes note of a call's or a file's rules. Returns whether any of their paths has yet to match,
   * so that even equal files must be read.
   */
  public boolean awaits(IgnoreRules rules) {
    DataRules data = rules.data();
    return data != null && awaits(data.selections());
  }

  private synchronized boolean awaits(List<String> options) {
    asked.addAll(options);
    return !settled.containsAll(options);
  }

  /** Equal files that are invalid were compared as text, and tell nothing. */
  public synchronized void compared(DataRules data, Comparison comparison) {
    settled.addAll(data.matched());
    (comparison.rules().data() == null ? unsought : sought).addAll(data.selections());
  }

  /** The call fails anyway, and the paths may well be in that file. */
  public synchronized void failed(DataRules data) {
    settled.addAll(data.selections());
  }

  public synchronized List<String> messages() {
    List<String> messages = new ArrayList<>();
    for (String option : asked) {
      if (!settled.contains(option) && (sought.contains(option) || !unsought.contains(option))) {
        messages.add(option + " matches nothing in any file" + adviceOn(option));
      }
    }
    messages.sort(null);
    return messages;
  }

  private static String adviceOn(String option) {
    if (option.startsWith(DataRules.KEY)) {
      return "; it takes a column, or a field that all objects of a list have";
    }
    return option.startsWith(DataRules.ANY_ORDER)
        ? "; it takes the path of a list, or a dot for the rows"
        : "; a path starts at the top, and ..name finds a name at any depth";
  }
}

package org.lcsdiff.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lcsdiff.text.token.DataRules;

/**
 * How far the paths of the rules have come at one place of the data.
 *
 * @param steps the next step of each path that is still under way
 * @param matched takes the option of each key and path that finds something
 */
record Selection(List<PathStep> steps, Set<String> matched) {

  static Selection atTop(DataRules rules) {
    List<PathStep> steps = new ArrayList<>();
    for (String path : rules.omitted()) {
      steps.addAll(PathStep.parse(DataRules.OMIT, path));
    }
    for (String path : rules.unordered()) {
      steps.addAll(PathStep.parse(DataRules.ANY_ORDER, path));
    }
    return new Selection(steps, rules.matched());
  }

  /** The selection one level down, where the steps lead that pass the test. */
  Selection below(Predicate<PathStep> leadsThere) {
    if (steps.isEmpty()) {
      return this;
    }
    List<PathStep> next = new ArrayList<>();
    for (PathStep step : steps) {
      if (step.isDeep()) {
        addOnce(step, next);
      }
      if (leadsThere.test(step)) {
        addOnce(requireNonNull(step.next()), next);
      }
    }
    return new Selection(next, matched);
  }

  private static void addOnce(PathStep step, List<PathStep> steps) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
  }

  /** Lets the paths that start at the top start here too, as at each row or document. */
  Selection restarting(Selection top) {
    List<PathStep> both = new ArrayList<>(steps);
    for (PathStep step : top.steps) {
      if (step.kind() != PathStep.Kind.END && step.kind() != PathStep.Kind.ITEM) {
        addOnce(step, both);
      }
    }
    return new Selection(both, matched);
  }

  /** Whether a path of this option ends here. If so, it has matched. */
  boolean endsHere(String option) {
    boolean ends = false;
    for (PathStep step : steps) {
      if (step.kind() == PathStep.Kind.END && step.text().startsWith(option)) {
        matched.add(step.text());
        ends = true;
      }
    }
    return ends;
  }
}

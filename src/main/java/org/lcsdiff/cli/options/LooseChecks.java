package org.lcsdiff.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.text.pattern.PosixPattern;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Finds the values that are valid, but likely let far more pass than was meant. Such a check stays
 * green and no one looks at it again, so scripts get these notes too.
 */
public final class LooseChecks {
  private LooseChecks() {}

  public static List<String> warnings(Arguments call, IgnoreRules rules) {
    List<String> warnings = new ArrayList<>();
    BigDecimal min = call.percent(Option.MIN_SIMILARITY);
    if (min != null
        && min.signum() > 0
        && min.compareTo(BigDecimal.ONE) <= 0
        && !call.last(Option.MIN_SIMILARITY, "").endsWith("%")) {
      warnings.add(
          ("--min-similarity " + min.toPlainString() + " means " + min.toPlainString() + "%")
              + ", which nearly all files reach; did you mean "
              + (min.movePointRight(2).toPlainString() + "%?"));
    }
    if (call.has(Option.REL_TOLERANCE)
        && call.amount(Option.REL_TOLERANCE).compareTo(BigDecimal.ONE) >= 0) {
      warnings.add(
          ("--rel-tolerance=" + call.last(Option.REL_TOLERANCE, ""))
              + " takes any two numbers of the same sign as equal; a tolerance is usually small,"
              + " such as 5% or 1e-6");
    }
    for (PosixPattern mask : rules.masks()) {
      String warning = mask.warning();
      if (warning != null) {
        warnings.add("--mask " + warning);
      }
    }
    if (call.rulesFile != null) {
      warnings.addAll(call.rulesFile.warnings());
    }
    return warnings;
  }
}

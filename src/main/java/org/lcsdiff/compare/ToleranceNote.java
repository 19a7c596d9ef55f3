package org.lcsdiff.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.WorstNumber;

/**
 * Puts into words how far a number misses the tolerance, so that the user can choose a wider one.
 */
public final class ToleranceNote {
  private ToleranceNote() {}

  /**
   * Ends as in "line 3: 1.5 against 1.7, off by 0.2 (relative 0.118)". Null if no number misses.
   *
   * @param place what stands before the line, such as a file's name and a comma
   */
  public static @Nullable String of(String place, LineDiff diff) {
    String note = null;
    for (WorstNumber.Miss worst : diff.worstNumbers()) {
      note =
          (note == null
                  ? "the number furthest out of tolerance is in " + place
                  : note + "; relative to its size, it is in ")
              + ("line " + diff.excerpts().number(false, worst.line()) + ": ")
              + (worst.oldSpelling() + " against " + worst.newSpelling() + ", ")
              + distance(worst);
    }
    return note;
  }

  private static String distance(WorstNumber.Miss worst) {
    if (worst.mustBeEqual()) {
      return "and integers must be equal";
    }
    BigDecimal a = worst.oldValue();
    BigDecimal b = worst.newValue();
    if (a == null || b == null) {
      return "which no tolerance covers";
    }
    // Rounded up, so that either figure would pass as a tolerance.
    MathContext figures = new MathContext(3, RoundingMode.UP);
    BigDecimal apart = a.subtract(b, new MathContext(20, RoundingMode.UP)).abs();
    return "off by "
        + brief(apart.round(figures))
        + " (relative "
        + brief(apart.divide(a.abs().max(b.abs()), figures))
        + ")";
  }

  private static String brief(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return bare.scale() < 0 && bare.scale() > -6
        ? bare.toPlainString()
        : bare.toString().replace('E', 'e');
  }
}

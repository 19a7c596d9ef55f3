package org.lcsdiff.compare;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The lowest and highest score that pass, in percent. A score exactly on a bound passes. Under a
 * rules file, a gate may have neither bound, and then a file must be equal.
 *
 * @param onTotal whether the total of all files is judged, instead of each file
 */
public record Gate(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean onTotal) {

  /** Which bound the score breaks, in words; or null if it passes. */
  public @Nullable String breach(Score score) {
    if (min != null && compare(score, min) < 0) {
      return "below the minimum of " + min.toPlainString() + "%";
    }
    if (max != null && compare(score, max) > 0) {
      return "above the maximum of " + max.toPlainString() + "%";
    }
    return null;
  }

  /** Why one file fails, in words; or null if it passes, or only the total is judged. */
  public @Nullable String breach(@Nullable Score score, boolean isEqual) {
    if (!hasBounds()) {
      return isEqual ? null : "not enough, since a file without a minimum must be equal";
    }
    return onTotal || score == null ? null : breach(score);
  }

  public boolean hasBounds() {
    return min != null || max != null;
  }

  /** What it asks for, such as "each file must score at least 95%". */
  public String demand() {
    if (!hasBounds()) {
      return "each file must reach its minimum score, or else be equal";
    }
    return (onTotal ? "the total" : "each file")
        + " must score "
        + (min == null ? "" : "at least " + min.toPlainString() + "%")
        + (min == null || max == null ? "" : " and ")
        + (max == null ? "" : "at most " + max.toPlainString() + "%");
  }

  private static int compare(Score score, BigDecimal percent) {
    return BigDecimal.valueOf(100 * score.numerator())
        .compareTo(percent.multiply(BigDecimal.valueOf(score.denominator())));
  }
}

package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

/**
 * The work that an alignment is allowed.
 *
 * @param budget the most steps that it may take; past that, it settles for a common subsequence
 *     that may not be longest
 * @param progress where it reports the steps that it has taken
 */
public record Effort(long budget, Progress progress) {
  /** About twenty seconds on two cores. */
  public static final long USUAL_BUDGET = 2_500_000_000L;

  public static final long NO_BUDGET = Long.MAX_VALUE;

  /**
   * A fraction of the budget for one part of a job, so that all parts together keep to the budget.
   */
  public Effort share(double fraction) {
    return budget == NO_BUDGET ? this : new Effort((long) (budget * fraction), progress);
  }

  /** An effort whose progress is not shown. */
  public static Effort of(long budget) {
    return new Effort(budget, new Progress());
  }
}

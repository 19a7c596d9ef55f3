package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

/** How many steps an alignment may take, and where it reports the steps that it took. */
public record Effort(long budget, Progress progress) {
  /** About twenty seconds on two cores. */
  public static final long USUAL_BUDGET = 2_500_000_000L;

  public static final long NO_BUDGET = Long.MAX_VALUE;

  /** For one part of a job, so that all parts together keep to the budget. */
  public Effort share(double fraction) {
    return budget == NO_BUDGET ? this : new Effort((long) (budget * fraction), progress);
  }

  /** Effort whose progress nobody watches. */
  public static Effort of(long budget) {
    return new Effort(budget, new Progress());
  }
}

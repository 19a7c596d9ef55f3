package org.lcsdiff.support;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts the steps that a job has planned and taken, so that another thread can show how far it is.
 */
public final class Progress {
  private final AtomicLong planned = new AtomicLong();
  private final AtomicLong taken = new AtomicLong();

  public void plan(long steps) {
    planned.addAndGet(steps);
  }

  /** Every long loop reports here, which makes this the place to notice an interrupt. */
  public void advance(long steps) {
    Parallel.stopIfInterrupted();
    taken.addAndGet(steps);
  }

  /**
   * From 0 to 99. It never says 100, since plans are estimates and only the caller knows the end.
   */
  public int percent() {
    return (int) Math.min(99, 100.0 * taken.get() / Math.max(1, planned.get()));
  }

  public boolean hasBegun() {
    return planned.get() > 0;
  }
}

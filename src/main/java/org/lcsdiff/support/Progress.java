package org.lcsdiff.support;

import java.util.concurrent.atomic.AtomicLong;

/** Steps planned and taken, for another thread to watch. */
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

  /** From 0 to 99: plans are estimates, so only the caller knows when all is done. */
  public int percent() {
    return (int) Math.min(99, 100.0 * taken.get() / Math.max(1, planned.get()));
  }

  public boolean hasBegun() {
    return planned.get() > 0;
  }
}

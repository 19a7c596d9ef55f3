package org.lcsdiff.support;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Numbered steps that do not depend on each other. Two threads each take the next one that is left.
 */
public abstract class SharedSteps extends Parallel {
  private final AtomicInteger next = new AtomicInteger();
  private final int count;

  protected SharedSteps(int count) {
    this.count = count;
  }

  protected abstract void step(int number);

  /** What the calling thread does before it joins in. */
  protected void meanwhile() {}

  @Override
  protected final void half(int half) {
    if (half == 0) {
      meanwhile();
    }
    for (int number; (number = next.getAndIncrement()) < count; ) {
      stopIfInterrupted();
      step(number);
    }
  }
}

package org.lcsdiff.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs two halves of a job at once when a core is free. No thread outlives the call. */
public abstract class Parallel {
  private static final AtomicInteger SPARE_CORES =
      new AtomicInteger(Runtime.getRuntime().availableProcessors() - 1);

  protected abstract void first();

  protected abstract void second();

  /** Runs both halves, on two threads only if they are large enough to pay for one. */
  public final void run(boolean large) {
    if (large && claimCore()) {
      runOnTwoThreads();
    } else {
      first();
      second();
    }
  }

  /** Throws {@link CancellationException} if the thread is interrupted, and leaves it so. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  private static boolean claimCore() {
    if (SPARE_CORES.getAndDecrement() > 0) {
      return true;
    }
    SPARE_CORES.incrementAndGet();
    return false;
  }

  private void runOnTwoThreads() {
    Helper helper = new Helper();
    helper.setDaemon(true);
    helper.start();
    boolean finished = false;
    try {
      first();
      finished = true;
    } finally {
      if (!finished) {
        helper.interrupt();
      }
      helper.halfDone();
      await(helper);
    }
    stopIfInterrupted();
    if (helper.failure instanceof Error error) {
      throw error;
    } else if (helper.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void await(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
        helper.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    private final AtomicInteger halvesDone = new AtomicInteger();
    private @Nullable Throwable failure;

    Helper() {
      super("lcsdiff");
    }

    @Override
    public void run() {
      try {
        second();
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        halfDone();
      }
    }

    /** The half that ends first frees its core, so that the other half can divide again. */
    void halfDone() {
      if (halvesDone.getAndIncrement() == 0) {
        SPARE_CORES.incrementAndGet();
      }
    }
  }
}

package org.lcsdiff.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs two halves of a job, at the same time if a processor core is free. No thread outlives the
 * call.
 */
public abstract class Parallel {
  private static final AtomicInteger SPARE_CORES =
      new AtomicInteger(Runtime.getRuntime().availableProcessors() - 1);

  /** Does half 0 or half 1. Half 0 runs on the calling thread, and comes first if both do. */
  protected abstract void half(int half);

  /** Where a half of so many items starts. Half 2 starts at their end. */
  protected static int start(int half, int count) {
    return half == 2 ? count : half * (count / 2);
  }

  /** Runs both halves. They get a thread each only if the caller says that they are worth it. */
  public final void run(boolean worthAThread) {
    if (worthAThread && claimCore()) {
      runOnTwoThreads();
    } else {
      half(0);
      half(1);
    }
  }

  /** Throws {@link CancellationException} if the thread is interrupted. Its flag stays set. */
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
    SecondHalfThread thread = new SecondHalfThread();
    thread.setDaemon(true);
    thread.start();
    boolean finished = false;
    try {
      half(0);
      finished = true;
    } finally {
      if (!finished) {
        thread.interrupt();
      }
      thread.halfDone();
      await(thread);
    }
    stopIfInterrupted();
    if (thread.failure instanceof Error error) {
      throw error;
    } else if (thread.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /**
   * Waits for the thread to end. An interrupt is passed on to it, and does not cut the wait short.
   */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class SecondHalfThread extends Thread {
    private final AtomicInteger halvesDone = new AtomicInteger();
    private @Nullable Throwable failure;

    SecondHalfThread() {
      super("lcsdiff");
    }

    @Override
    public void run() {
      try {
        half(1);
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        halfDone();
      }
    }

    /**
     * The half that ends first frees its core, so that the other half can use it for its own parts.
     */
    void halfDone() {
      if (halvesDone.getAndIncrement() == 0) {
        SPARE_CORES.incrementAndGet();
      }
    }
  }
}

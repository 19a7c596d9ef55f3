package org.lcsdiff.terminal;

import java.io.File;
import java.util.List;

/**
 * Keeps the heap small during a call that streams, such as the pager on a long log.
 *
 * <p>Such a call makes much garbage and keeps little. Java answers that by growing the heap, to
 * gigabytes, and only a full collection shrinks it again. With so little live, one takes a few
 * milliseconds. A fixed limit would fail on a large hunk, and with another collector Java 17 would
 * start more slowly.
 */
public final class HeapKeeper extends Thread {
  /** The launcher tells Java not to shrink the heap below this. */
  private static final long SMALL_HEAP = 96 << 20;

  private static final long BUSY_MILLIS = 5;
  private static final long IDLE_MILLIS = 50;

  private final Runtime runtime = Runtime.getRuntime();
  private long limit = SMALL_HEAP;
  private long heapAfterCollection;

  private HeapKeeper() {
    super("lcsdiff heap");
    setDaemon(true);
  }

  /**
   * Starts a keeper unless the call seems to compare two files: those stay live to its end, so
   * collecting would only slow it. A wrong guess costs time or memory, and nothing else.
   */
  public static void startIfStreaming(List<String> arguments) {
    int files = 0;
    for (String argument : arguments) {
      File file = new File(argument);
      if (argument.equals("-") || (file.exists() && !file.isDirectory())) {
        files++;
      }
    }
    if (files < 2 || arguments.contains("--all-lcs")) {
      new HeapKeeper().start();
    }
  }

  @Override
  public void run() {
    try {
      long usedBefore = 0;
      for (long pause = IDLE_MILLIS; ; ) {
        Thread.sleep(pause);
        long used = used();
        if (isDue(used)) {
          collect();
        }
        pause = used == usedBefore ? IDLE_MILLIS : BUSY_MILLIS;
        usedBefore = used;
      }
    } catch (InterruptedException e) {
      // Nothing depends on this thread.
    }
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }

  /** A heap that has just grown costs nothing yet, so this is the time to take that back. */
  private boolean isDue(long used) {
    boolean hasGrown = runtime.totalMemory() > Math.max(limit, heapAfterCollection);
    return used > (hasGrown ? limit / 2 : limit);
  }

  private void collect() {
    System.gc();
    heapAfterCollection = runtime.totalMemory();
    long live = used();
    // While a large file is live, collections are slow and free little, so they must be rare.
    limit = Math.max(SMALL_HEAP, 3 * live - SMALL_HEAP);
  }
}

package org.lcsdiff.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs jobs on all cores, and reports their outcomes in the order in which they came. */
public final class OrderedJobs implements AutoCloseable {
  private static final int MOST_WAITING = 32;

  // Waking a thread costs more than comparing two small files, so those go to it in batches.
  public static final int JOBS_IN_A_BATCH = 32;
  private static final int BYTES_IN_A_BATCH = 1 << 19;

  private final int cores = Runtime.getRuntime().availableProcessors();

  /**
   * The most bytes of files that may wait to be printed, since they hold their contents until then.
   * A larger pair is compared alone.
   */
  private final long mostBytes =
      Math.min(cores * (4L << 20), Runtime.getRuntime().maxMemory() / 32);

  private final Receiver receiver;
  private final Deque<Started> waiting = new ArrayDeque<>();
  private Batch filling = new Batch();
  private long waitingBytes;
  private long heapBytes = Runtime.getRuntime().totalMemory();
  private @Nullable ExecutorService workers;

  /** Takes the outcomes, on the thread that submits the jobs. It may hold some back for a while. */
  interface Receiver {
    void accept(Outcome outcome);

    /** Passes on all that does not depend on what comes next. */
    default void catchUp() {}

    /** Passes on all that it holds. */
    default void releaseAll() {}

    default void close() {}
  }

  OrderedJobs(Receiver receiver) {
    this.receiver = receiver;
  }

  /** The job will read this many bytes, and may hold them until it is reported. */
  void submit(Supplier<Outcome> job, long bytes) {
    filling.jobs.add(job);
    filling.bytes += bytes;
    if (filling.jobs.size() >= JOBS_IN_A_BATCH || filling.bytes >= BYTES_IN_A_BATCH) {
      startBatch();
    }
  }

  /** Reports an outcome that needs no work, after all that came before it. */
  void add(Outcome outcome) {
    add(outcome, 0);
  }

  /** Like {@link #add(Outcome)}, for an outcome that holds this many bytes. */
  void add(Outcome outcome, long bytes) {
    if (waiting.isEmpty() && filling.jobs.isEmpty()) {
      receiver.accept(outcome);
      return;
    }
    submit(
        new Supplier<>() {
          @Override
          public Outcome get() {
            return outcome;
          }
        },
        bytes);
  }

  private void startBatch() {
    while (!waiting.isEmpty()
        && (waiting.size() >= MOST_WAITING
            || waitingBytes + filling.bytes > mostBytes
            || waiting.element().outcomes.isDone())) {
      reportFirst();
    }
    collectIfHeapGrew();
    if (workers == null) {
      workers = Executors.newFixedThreadPool(cores);
    }
    workers.execute(closeBatch());
  }

  /** Java 25 would rather grow its heap than collect old files, however long the stream. */
  private void collectIfHeapGrew() {
    if (Runtime.getRuntime().totalMemory() > heapBytes) {
      System.gc();
      heapBytes = Runtime.getRuntime().totalMemory();
    }
  }

  /** Puts the batch that was filling in line, and returns it for a thread to run. */
  private Runnable closeBatch() {
    Started started = new Started(new FutureTask<>(filling), filling.bytes);
    waiting.add(started);
    waitingBytes += filling.bytes;
    filling = new Batch();
    return started.outcomes;
  }

  /** Hands on the outcomes of all jobs so far. */
  void catchUp() {
    // The last batch runs here, so a call that has only one starts no thread.
    if (!filling.jobs.isEmpty()) {
      closeBatch().run();
    }
    while (!waiting.isEmpty()) {
      reportFirst();
    }
    receiver.catchUp();
  }

  /** Hands on all outcomes, and has the receiver pass on all that it holds. */
  void finish() {
    catchUp();
    receiver.releaseAll();
  }

  private void reportFirst() {
    Started first = waiting.remove();
    waitingBytes -= first.bytes;
    try {
      for (Outcome outcome : first.outcomes.get()) {
        receiver.accept(outcome);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    receiver.close();
    if (workers != null) {
      workers.shutdownNow();
    }
  }

  private record Started(FutureTask<List<Outcome>> outcomes, long bytes) {}

  /** Jobs that one thread runs in a row. */
  private static final class Batch implements Callable<List<Outcome>> {
    final List<Supplier<Outcome>> jobs = new ArrayList<>();
    long bytes;

    @Override
    public List<Outcome> call() {
      List<Outcome> done = new ArrayList<>(jobs.size());
      for (Supplier<Outcome> job : jobs) {
        Outcome outcome = job.get();
        done.addAll(outcome instanceof Outcome.Several several ? several.all() : List.of(outcome));
      }
      return done;
    }
  }
}

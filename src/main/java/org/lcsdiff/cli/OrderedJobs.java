package org.lcsdiff.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.cli.naming.FilePair;

/** Compares pairs on all cores, and reports them in the order in which they came. */
final class OrderedJobs implements AutoCloseable {
  private static final int MOST_WAITING = 256;

  /** Files that wait to be printed hold their contents. A larger pair is compared alone. */
  private final long mostBytes = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 32);

  private record Waiting(Future<Outcome> outcome, long bytes) {}

  private final PairComparer comparer;
  private final Reporter reporter;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private @Nullable ExecutorService workers;

  OrderedJobs(PairComparer comparer, Reporter reporter) {
    this.comparer = comparer;
    this.reporter = reporter;
  }

  /** Compares the only pair of a call, which needs no thread. */
  void runNow(FilePair pair) {
    reporter.accept(comparer.compare(pair));
  }

  void submit(FilePair pair) {
    long bytes = pair.oldFile().size() + pair.newFile().size();
    makeRoom(bytes);
    if (workers == null) {
      workers = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    }
    Callable<Outcome> job =
        new Callable<>() {
          @Override
          public Outcome call() {
            return comparer.compare(pair);
          }
        };
    waiting.add(new Waiting(workers.submit(job), bytes));
    waitingBytes += bytes;
  }

  void add(Outcome outcome) {
    makeRoom(0);
    if (waiting.isEmpty()) {
      reporter.accept(outcome);
    } else {
      waiting.add(new Waiting(CompletableFuture.completedFuture(outcome), 0));
    }
  }

  private void makeRoom(long bytes) {
    while (!waiting.isEmpty()
        && (waiting.size() >= MOST_WAITING
            || waitingBytes + bytes > mostBytes
            || waiting.element().outcome().isDone())) {
      reportFirst();
    }
  }

  void finish() {
    while (!waiting.isEmpty()) {
      reportFirst();
    }
  }

  private void reportFirst() {
    Waiting first = waiting.remove();
    waitingBytes -= first.bytes();
    try {
      reporter.accept(first.outcome().get());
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
    if (workers != null) {
      workers.shutdownNow();
    }
  }
}

package org.lcsdiff.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.git.BlobReader;

/**
 * Keeps the parts of a patch in order while git looks for their blobs, and then makes jobs of them.
 */
final class BlobQueue {
  private static final int MOST_WAITING = 64;
  private static final int MOST_BYTES = 1 << 20;

  /** Either a job or a ready outcome. */
  private record Part(
      @Nullable PatchJob job, @Nullable Outcome outcome, boolean awaitsBlob, long bytes) {}

  private final BlobReader blobs;
  private final OrderedJobs jobs;
  private final Deque<Part> waiting = new ArrayDeque<>();
  private long waitingBytes;

  BlobQueue(BlobReader blobs, OrderedJobs jobs) {
    this.blobs = blobs;
    this.jobs = jobs;
  }

  void submit(PatchJob job) {
    String id = job.wantedBlob();
    if (id != null) {
      blobs.ask(id);
    }
    add(new Part(job, null, id != null, job.size()));
  }

  void add(Outcome outcome, long bytes) {
    add(new Part(null, outcome, false, bytes));
  }

  private void add(Part part) {
    waiting.add(part);
    waitingBytes += part.bytes();
    while (!waiting.isEmpty()
        && (!waiting.element().awaitsBlob()
            || waiting.size() > MOST_WAITING
            || waitingBytes > MOST_BYTES)) {
      passFirst();
    }
  }

  void passAll() {
    while (!waiting.isEmpty()) {
      passFirst();
    }
  }

  private void passFirst() {
    Part part = waiting.remove();
    waitingBytes -= part.bytes();
    PatchJob job = part.job();
    if (job == null) {
      jobs.add(requireNonNull(part.outcome()), part.bytes());
    } else {
      job.setOldVersion(part.awaitsBlob() ? blobs.next() : null);
      jobs.submit(job, job.size());
    }
  }
}

package org.lcsdiff.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
      @Nullable PatchJob job, @Nullable Outcome outcome, int awaitedBlobs, long bytes) {}

  private final BlobReader blobs;
  private final OrderedJobs jobs;
  private final Deque<Part> waiting = new ArrayDeque<>();
  private long waitingBytes;

  BlobQueue(BlobReader blobs, OrderedJobs jobs) {
    this.blobs = blobs;
    this.jobs = jobs;
  }

  void submit(PatchJob job) {
    List<String> ids = job.wantedBlobs();
    for (String id : ids) {
      blobs.ask(id);
    }
    add(new Part(job, null, ids.size(), job.size()));
  }

  void add(Outcome outcome, long bytes) {
    add(new Part(null, outcome, 0, bytes));
  }

  private void add(Part part) {
    waiting.add(part);
    waitingBytes += part.bytes();
    while (!waiting.isEmpty()
        && (waiting.element().awaitedBlobs() == 0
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
      for (int i = 0; i < part.awaitedBlobs(); i++) {
        job.addBlob(blobs.next());
      }
      jobs.submit(job, job.size());
    }
  }
}

package org.lcsdiff.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.git.BlobReader;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.SharedLines;
import org.lcsdiff.render.Sink;
import org.lcsdiff.view.Layout;

/**
 * Shows the first files of a commit before the others are compared. A file's view depends on the
 * others only through moves, and the patch's own lines tell which few of them may matter.
 */
final class FirstScreen implements OrderedJobs.Receiver {
  /** So much of a patch fills a tall window. */
  static final int BYTES = 4 << 10;

  /** The second is there for the first key, and tells at once if a reader such as head has left. */
  static final int SCREENS = 2;

  /** With more files to compare first, little is gained. */
  private static final int MOST_PARTNERS = 32;

  private final Settings settings;
  private final BlobReader blobs;
  private final List<PatchJob> held = new ArrayList<>();
  private final List<Outcome> compared = new ArrayList<>();
  private long heldBytes;

  private boolean hasGivenUp;

  FirstScreen(Settings settings, BlobReader blobs) {
    this.settings = settings;
    this.blobs = blobs;
  }

  /** Moves are looked for under the ignore rules, which the patch's own lines know nothing of. */
  static boolean suits(Settings settings) {
    return settings.isTextView()
        && !settings.scoring().decides()
        && settings.comparer().policy().rules().isEmpty();
  }

  /** Holds a file. Returns whether that completes the group in which moves are looked for. */
  boolean add(PatchJob job) {
    held.add(job);
    heldBytes += job.size();
    if (held.size() == 1 && !job.wantedBlobs().isEmpty()) {
      blobs.startEarly();
    }
    return held.size() >= ViewWindow.MOST_FILES || heldBytes >= ViewWindow.MOST_BYTES_OF_A_COMMIT;
  }

  /** Leaves all files to go the usual way. */
  void giveUp() {
    hasGivenUp = true;
  }

  /** Draws the leading files if that gains time, and gives back all, to go the usual way. */
  List<PatchJob> show(Sink out) {
    for (int screen = 0, from = 0, to = 0; screen < SCREENS && !hasGivenUp; screen++, from = to) {
      for (long bytes = 0; bytes < BYTES && to < held.size(); to++) {
        bytes += held.get(to).patch.original().length;
      }
      hasGivenUp = !compare(from, to);
      for (int file = from; file < to && !hasGivenUp; file++) {
        hasGivenUp = !held.get(file).drawAhead(out);
        out.flush();
      }
    }
    return held;
  }

  /** Compares these files and finds their moves. False if that would be most of the work anyway. */
  private boolean compare(int from, int to) {
    List<FilePatch> patches = new ArrayList<>();
    for (PatchJob job : held) {
      patches.add(job.patch);
    }
    BitSet needed =
        settings.layout().has(Layout.Choice.MOVES)
            ? new SharedLines(patches, from, to).partners()
            : new BitSet();
    if (to == held.size() || needed.cardinality() > MOST_PARTNERS) {
      return false;
    }
    needed.set(from, to);
    compared.clear();
    try (OrderedJobs jobs = new OrderedJobs(this)) {
      BlobQueue queue = new BlobQueue(blobs, jobs);
      for (int file = needed.nextSetBit(0); file >= 0; file = needed.nextSetBit(file + 1)) {
        queue.submit(held.get(file));
      }
      queue.passAll();
      jobs.finish();
    }
    ViewWindow.findMoves(compared, settings);
    return true;
  }

  @Override
  public void accept(Outcome outcome) {
    compared.add(outcome);
  }
}

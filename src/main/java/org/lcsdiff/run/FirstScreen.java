package org.lcsdiff.run;

import java.util.ArrayList;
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

  /** With more files to compare first, little is gained. */
  private static final int MOST_PARTNERS = 32;

  private final Settings settings;
  private final BlobReader blobs;
  private final List<PatchJob> held = new ArrayList<>();
  private final List<Outcome> compared = new ArrayList<>();
  private long heldBytes;

  /** How many of the held files are on the first screen. */
  private int leading;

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
    leading += heldBytes < BYTES ? 1 : 0;
    held.add(job);
    heldBytes += job.size();
    if (held.size() == 1 && !job.wantedBlobs().isEmpty()) {
      blobs.startEarly();
    }
    boolean findsMoves = settings.layout().has(Layout.Choice.MOVES);
    return held.size() >= (findsMoves ? ViewWindow.MOST_FILES : leading + 1)
        || heldBytes >= ViewWindow.MOST_BYTES_OF_A_COMMIT;
  }

  /** Leaves all files to go the usual way. */
  void giveUp() {
    leading = 0;
  }

  /** Draws the leading files if that gains time, and gives back all, to go the usual way. */
  List<PatchJob> show(Sink out) {
    List<FilePatch> patches = new ArrayList<>();
    for (PatchJob job : held) {
      patches.add(job.patch);
    }
    List<Integer> partners =
        new SharedLines(patches.subList(0, leading))
            .partnersAmong(patches.subList(leading, patches.size()));
    if (leading > 0
        && leading + partners.size() < held.size()
        && partners.size() <= MOST_PARTNERS) {
      compare(partners);
      ViewWindow.findMoves(compared, settings);
      for (PatchJob job : held.subList(0, leading)) {
        if (!job.drawAhead(out)) {
          break;
        }
        out.flush();
      }
    }
    return held;
  }

  private void compare(List<Integer> partners) {
    try (OrderedJobs jobs = new OrderedJobs(this)) {
      BlobQueue queue = new BlobQueue(blobs, jobs);
      for (PatchJob job : held.subList(0, leading)) {
        queue.submit(job);
      }
      for (int partner : partners) {
        queue.submit(held.get(leading + partner));
      }
      queue.passAll();
      jobs.finish();
    }
  }

  @Override
  public void accept(Outcome outcome) {
    compared.add(outcome);
  }
}

package org.lcsdiff.render.screen;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.support.SharedSteps;
import org.lcsdiff.view.marks.EditDetail;

/**
 * Draws a file's hunks in order, in batches. While one batch is drawn, another core works out the
 * details of the next, which takes about as long.
 */
public abstract class HunkWalk {
  private static final int EDITS_IN_A_BATCH = 500;

  private final ShownFile file;

  protected HunkWalk(ShownFile file) {
    this.file = file;
  }

  /** There is a detail for each of the hunk's edits. */
  protected abstract void draw(Hunk hunk, List<EditDetail> details);

  public final void run(List<Hunk> hunks) {
    Batch ready = new Batch(List.of());
    for (int start = 0, end = 0; start < hunks.size(); start = end) {
      for (int edits = 0; end < hunks.size() && edits < EDITS_IN_A_BATCH; end++) {
        edits += hunks.get(end).edits().size();
      }
      Batch next = new Batch(hunks.subList(start, end));
      next.prepareWhileDrawing(ready);
      ready = next;
    }
    ready.drawAll();
  }

  private final class Batch {
    private final List<Hunk> hunks;
    private final List<Edit> edits = new ArrayList<>();
    private final EditDetail[] details;

    Batch(List<Hunk> hunks) {
      this.hunks = hunks;
      for (Hunk hunk : hunks) {
        edits.addAll(hunk.edits());
      }
      details = new EditDetail[edits.size()];
    }

    void prepareWhileDrawing(Batch earlier) {
      new SharedSteps(edits.size()) {
        @Override
        protected void meanwhile() {
          earlier.drawAll();
        }

        @Override
        protected void step(int number) {
          details[number] = file.detail(edits.get(number));
        }
      }.run(edits.size() >= EDITS_IN_A_BATCH);
    }

    void drawAll() {
      List<EditDetail> all = List.of(details);
      int done = 0;
      for (Hunk hunk : hunks) {
        draw(hunk, all.subList(done, done + hunk.edits().size()));
        done += hunk.edits().size();
      }
    }
  }
}

package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.support.SharedSteps;

/**
 * Gives out a file's hunks in order, in batches. While one batch is drawn, another core pairs and
 * marks the next, which takes about as long.
 */
final class HunkWalk {
  private static final int EDITS_IN_A_BATCH = 500;

  private final FileView.Drawer drawer;
  private final boolean hasMarks;
  private List<ViewHunk> ready = List.of();
  private List<ViewHunk> filling = new ArrayList<>();
  private final List<Block> edits = new ArrayList<>();

  HunkWalk(FileView.Drawer drawer, boolean hasMarks) {
    this.drawer = drawer;
    this.hasMarks = hasMarks;
  }

  void add(ViewHunk hunk) {
    if (!hasMarks) {
      drawer.hunk(hunk);
      return;
    }
    filling.add(hunk);
    for (Block block : hunk.blocks()) {
      if (block.isEdit()) {
        edits.add(block);
      }
    }
    if (edits.size() >= EDITS_IN_A_BATCH) {
      prepareWhileDrawing();
    }
  }

  void finish() {
    prepareWhileDrawing();
    drawReady();
  }

  private void prepareWhileDrawing() {
    new SharedSteps(edits.size()) {
      @Override
      protected void meanwhile() {
        drawReady();
      }

      @Override
      protected void step(int number) {
        edits.get(number).marked();
      }
    }.run(edits.size() >= EDITS_IN_A_BATCH);
    ready = filling;
    filling = new ArrayList<>();
    edits.clear();
  }

  private void drawReady() {
    for (ViewHunk hunk : ready) {
      drawer.hunk(hunk);
    }
  }
}

package org.lcsdiff.render.printed;

import java.io.ByteArrayOutputStream;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.VerbatimPatch;
import org.lcsdiff.view.ViewHunk;

/** The format of {@code diff -u}. */
public final class UnifiedFormat extends PatchFormat {
  /**
   * Whether the new lines are numbered as in the patched file, which lacks the hunks that only
   * reformat. Git looks for a hunk near that number, and could find the same lines elsewhere.
   */
  private boolean renumbers;

  /** By how many lines the file's hunks so far have made it grow. */
  private int growth;

  public UnifiedFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, /* isUnified= */ true);
  }

  /** The patch of one diff, under two labels; empty if it has no edits. */
  public static String asString(LineDiff diff, String oldLabel, String newLabel, int context) {
    if (!diff.hasEdits()) {
      return "";
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Sink out = new Sink(bytes);
    Layout layout = Layout.plain(context);
    UnifiedFormat format = new UnifiedFormat(out, ScreenSettings.RAW, layout);
    format.nameFile("--- ", oldLabel);
    format.nameFile("+++ ", newLabel);
    FileChange change = FileChange.between(oldLabel, newLabel);
    new FileView(change, diff, layout).walk(format);
    out.flush();
    return Utf8.string(bytes.toByteArray(), 0, bytes.size());
  }

  @Override
  public void file(ComparedFile file) {
    VerbatimPatch merge = file.verbatim();
    if (merge == null) {
      super.file(file);
      return;
    }
    // A merge keeps git's column of signs for each parent, which two columns of text cannot show.
    ColourOnlyFormat asItCame = new ColourOnlyFormat(out, painter.screen);
    if (hasBanners()) {
      introduce(file);
    } else {
      merge.walkHeader(asItCame);
    }
    merge.walkHunks(asItCame);
  }

  @Override
  boolean keepsHeaderOf(ComparedFile file) {
    return !file.change().header().original().isEmpty();
  }

  @Override
  void show(ComparedFile file, FileView view) {
    introduce(file);
    nameFiles(file, "--- ", "+++ ");
    stateDifferences(file);
    renumbers = view.diff().reformatted() != null && !view.diff().followsNewLayout();
    growth = 0;
    view.walk(this);
  }

  @Override
  public void hunk(ViewHunk hunk) {
    Ranges range = hunk.range();
    if (renumbers) {
      int start = range.oldStart() + growth;
      range = new Ranges(range.oldStart(), range.oldEnd(), start, start + range.newLength());
      growth += range.newLength() - range.oldLength();
    }
    rangeLine(range, hunk.heading());
    for (Block block : hunk.blocks()) {
      lines(block.isEdit() ? '-' : ' ', block, block.isEdit() || block.showsOldContext());
      if (block.isEdit()) {
        lines('+', block, false);
      }
    }
  }
}

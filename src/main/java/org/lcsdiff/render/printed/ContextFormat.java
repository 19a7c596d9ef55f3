package org.lcsdiff.render.printed;

import java.util.List;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ViewHunk;

/** The format of {@code diff -c}. */
public final class ContextFormat extends PatchFormat {
  public ContextFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, /* isUnified= */ false);
  }

  @Override
  void show(ComparedFile file, FileView view) {
    introduce(file);
    nameFiles(file, "*** ", "--- ");
    stateDifferences(file);
    view.walk(this);
  }

  @Override
  public void hunk(ViewHunk hunk) {
    Ranges range = hunk.range();
    painter.line(Style.NONE, "***************" + hunk.heading());
    painter.line(theme.hunk(), "*** " + lineRange(range.oldStart(), range.oldEnd()) + " ****");
    side(hunk, true);
    painter.line(theme.hunk(), "--- " + lineRange(range.newStart(), range.newEnd()) + " ----");
    side(hunk, false);
  }

  /** A side without changed lines is left out. */
  private void side(ViewHunk hunk, boolean old) {
    boolean hasChanges = false;
    for (Block block : hunk.blocks()) {
      hasChanges |= block.isEdit() && block.lineCount(old) > 0;
    }
    for (Block block : hasChanges ? hunk.blocks() : List.<Block>of()) {
      char sign = block.edit().replaces() ? '!' : old ? '-' : '+';
      lines(block.isEdit() ? sign : ' ', block, old);
    }
  }
}

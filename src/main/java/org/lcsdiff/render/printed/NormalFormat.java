package org.lcsdiff.render.printed;

import org.lcsdiff.diff.Ranges;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ViewHunk;

/** The format of {@code diff} without options. It does not name its files. */
public final class NormalFormat extends PatchFormat {
  public NormalFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, /* isUnified= */ false);
  }

  @Override
  void show(ComparedFile file, FileView view) {
    introduce(file);
    stateDifferences(file);
    view.walkEdits(this);
  }

  @Override
  public void hunk(ViewHunk hunk) {
    Block edit = hunk.blocks().get(1);
    Ranges lines = hunk.range();
    char verb = edit.edit().replaces() ? 'c' : lines.oldLength() > 0 ? 'd' : 'a';
    painter.line(
        theme.hunk(),
        lineRange(lines.oldStart(), lines.oldEnd())
            + verb
            + lineRange(lines.newStart(), lines.newEnd()));
    lines('<', edit, true);
    if (edit.edit().replaces()) {
      painter.line(Style.NONE, "---");
    }
    lines('>', edit, false);
  }
}

package org.lcsdiff.render.text;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.view.marks.EditDetail;

/** The format of {@code diff} without options. */
public final class NormalFormat extends PatchFormat {
  public NormalFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, true);
  }

  @Override
  boolean hasBanners() {
    return false;
  }

  @Override
  void header(FileReport report) {
    // This format does not name its files.
  }

  @Override
  void body(LineDiff diff) {
    for (Edit edit : diff.edits()) {
      Edit lines = diff.excerpts().inFiles(edit);
      char verb = edit.replaces() ? 'c' : edit.oldLength() > 0 ? 'd' : 'a';
      painter.line(
          theme.hunk(),
          lineRange(lines.oldStart(), lines.oldEnd())
              + verb
              + lineRange(lines.newStart(), lines.newEnd()));
      EditDetail detail = detail(edit);
      changed('<', diff, edit, true, detail);
      if (edit.replaces()) {
        painter.line(Style.NONE, "---");
      }
      changed('>', diff, edit, false, detail);
    }
  }
}

package org.lcsdiff.render;

import org.lcsdiff.diff.Block;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;

/** The format of {@code diff -u}. */
public final class UnifiedFormat extends PatchFormat {
  public UnifiedFormat(Sink out, Look look, Layout layout) {
    super(out, look, layout, false);
  }

  @Override
  void header(FileReport report) {
    nameFiles(report, "--- ", "+++ ");
  }

  @Override
  void body(LineDiff diff) {
    Headings headings = new Headings(diff.oldText(), layout);
    for (Hunk hunk : layout.hunks(diff)) {
      rangeLine(hunk.range(), headings.before(hunk.range().oldStart()));
      int line = hunk.range().oldStart();
      for (Edit edit : hunk.edits()) {
        Block detail = detail(diff, edit);
        unchanged(diff.oldText(), line, edit.oldStart());
        changed('-', diff, edit, true, detail);
        changed('+', diff, edit, false, detail);
        line = edit.oldEnd();
      }
      unchanged(diff.oldText(), line, hunk.range().oldEnd());
    }
  }
}

package org.lcsdiff.render.text;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.HunkHeadings;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;

/** The format of {@code diff -c}. */
public final class ContextFormat extends PatchFormat {
  public ContextFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, true);
  }

  @Override
  boolean hasBanners() {
    return false;
  }

  @Override
  void header(FileReport report) {
    nameFiles(report, "*** ", "--- ");
  }

  @Override
  void body(LineDiff diff) {
    HunkHeadings headings = headings(diff);
    for (Hunk hunk : layout.hunks(diff)) {
      Edit range = diff.excerpts().inFiles(hunk.range());
      painter.line(Style.NONE, "***************" + headings.of(hunk));
      painter.line(theme.hunk(), "*** " + lineRange(range.oldStart(), range.oldEnd()) + " ****");
      side(diff, hunk, true);
      painter.line(theme.hunk(), "--- " + lineRange(range.newStart(), range.newEnd()) + " ----");
      side(diff, hunk, false);
    }
  }

  /** A side without changed lines is left out. */
  private void side(LineDiff diff, Hunk hunk, boolean old) {
    boolean hasChanges = false;
    for (Edit edit : hunk.edits()) {
      hasChanges |= (old ? edit.oldLength() : edit.newLength()) > 0;
    }
    for (int place = 0; hasChanges && place <= hunk.edits().size(); place++) {
      Edit context = hunk.contextBefore(place);
      if (old) {
        unchanged(diff, true, context.oldStart(), context.oldEnd());
      } else {
        unchanged(diff, false, context.newStart(), context.newEnd());
      }
      if (place < hunk.edits().size()) {
        Edit edit = hunk.edits().get(place);
        changed(edit.replaces() ? '!' : old ? '-' : '+', diff, edit, old, detail(edit));
      }
    }
  }
}

package org.lcsdiff.render.text;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.HunkHeadings;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.EditDetail;

/** The format of {@code diff -u}. */
public final class UnifiedFormat extends PatchFormat {
  public UnifiedFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout, false);
  }

  /** The patch of one diff, under two labels; empty if it has no edits. */
  public static String asString(LineDiff diff, String oldLabel, String newLabel, int context) {
    if (!diff.hasEdits()) {
      return "";
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Sink out = new Sink(bytes);
    UnifiedFormat format =
        new UnifiedFormat(
            out, ScreenSettings.RAW, new Layout(context, List.of(), TokenUnit.LINE, Set.of()));
    format.nameFile("--- ", oldLabel);
    format.nameFile("+++ ", newLabel);
    format.body(diff);
    out.flush();
    return Utf8.string(bytes.toByteArray(), 0, bytes.size());
  }

  @Override
  public void file(FileReport report) {
    FilePatch patch = report.patch();
    if (patch == null || patch.parents() == 1) {
      super.file(report);
      return;
    }
    // A merge keeps git's column of signs for each parent, which two columns of text cannot show.
    if (hasBanners()) {
      introduce(report);
    }
    new ColourOnlyFormat(out, painter.screen, layout)
        .show(report, patch, !hasBanners() && !patch.isContinued());
  }

  @Override
  boolean keepsHeaderOf(FilePatch patch) {
    return true;
  }

  @Override
  void header(FileReport report) {
    nameFiles(report, "--- ", "+++ ");
  }

  @Override
  void body(LineDiff diff) {
    HunkHeadings headings = headings(diff);
    for (Hunk hunk : layout.hunks(diff)) {
      rangeLine(diff.excerpts().inFiles(hunk.range()), headings.of(hunk));
      int line = hunk.range().oldStart();
      for (Edit edit : hunk.edits()) {
        EditDetail detail = detail(edit);
        unchanged(diff, true, line, edit.oldStart());
        changed('-', diff, edit, true, detail);
        changed('+', diff, edit, false, detail);
        line = edit.oldEnd();
      }
      unchanged(diff, true, line, hunk.range().oldEnd());
    }
  }
}

package org.lcsdiff.render.text;

import java.util.List;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.Prose;
import org.lcsdiff.render.BinaryPatch;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;

/** What the formats for terminals and patches share: the one-line messages. */
abstract class TextFormat implements Renderer {
  static final String NO_NEWLINE = "\\ No newline at end of file";

  final Painter painter;
  final Sink out;
  final Theme theme;
  final Layout layout;
  private final ProseWriter proseWriter;

  TextFormat(Sink out, ScreenSettings screen, Layout layout) {
    this.out = out;
    this.layout = layout;
    painter = new Painter(out, screen);
    proseWriter = new ProseWriter(painter);
    theme = screen.theme();
  }

  /** Shows a pair of text files that differ, or of which something else is to be said. */
  abstract void show(FileReport report, LineDiff diff);

  /** Whether {@link #show} also wants the files that are alike. */
  boolean showsUnchangedFiles() {
    return false;
  }

  @Override
  public void file(FileReport report) {
    Comparison comparison = report.comparison();
    BinaryPatch binaryPatch = report.binaryPatch();
    if (binaryPatch != null) {
      introduce(report);
      binaryPatch.write(out);
      return;
    }
    LineDiff diff = comparison.diff();
    if (diff != null && (comparison.differs() || showsUnchangedFiles())) {
      show(report, diff);
    } else if (isWorthAHeader(report)) {
      introduce(report);
    }
    if (comparison.differs() && comparison.binary() && (report.patch() == null)) {
      if (report.caption().inRepository()
          && report.caption().facts().isEmpty()
          && !painter.screen.forPeople()) {
        // Without a header line, git apply would pass over this file instead of refusing it.
        painter.line(Style.NONE, "index 0000000..0000000");
      }
      remark("Binary files " + report.caption().names() + " differ");
    } else if (!comparison.differs() && layout.has(Layout.Choice.REPORT_IDENTICAL)) {
      remark("Files " + report.caption().names() + " are identical");
    }
  }

  /** Whether a file that has no lines to show still gets a header. */
  private boolean isWorthAHeader(FileReport report) {
    FilePatch patch = report.patch();
    if (patch != null) {
      return patch.hunks().isEmpty() || !patch.header().facts().isEmpty();
    }
    return !report.caption().facts().isEmpty()
        || (report.comparison().differs() && (report.caption().inRepository() || hasBanners()));
  }

  /** Whether a file of a patch is introduced by the lines that it came with. */
  boolean keepsHeaderOf(FilePatch patch) {
    return patch.hunks().isEmpty();
  }

  /** Whether files open with a {@link FileBanner}, in place of the header lines of a patch. */
  boolean hasBanners() {
    return painter.screen.forPeople();
  }

  /** Whether no row may be wider than the screen. */
  boolean wrapsLines() {
    return false;
  }

  @Override
  public final void prose(Prose prose) {
    proseWriter.write(prose);
  }

  @Override
  public final void remark(String line) {
    painter.line(Style.NONE, line);
  }

  final void introduce(FileReport report) {
    FilePatch patch = report.patch();
    if (hasBanners()) {
      FileBanner.draw(report, painter, wrapsLines());
      return;
    } else if (patch != null && keepsHeaderOf(patch)) {
      LineDiff diff = report.comparison().diff();
      // With ignore rules, the earlier hunks may all have been left out, and the header with them.
      boolean wasShown = patch.isContinued() && (diff == null || diff.rules().isEmpty());
      for (String line : wasShown ? List.<String>of() : patch.header().lines()) {
        painter.line(theme.header(), line);
      }
      return;
    }
    String command = report.caption().command();
    if (command != null) {
      painter.line(theme.header(), command);
    }
    for (String fact : report.caption().facts()) {
      painter.line(theme.header(), fact);
    }
  }

  /** The two lines that name the files, after their marks such as {@code ---}. */
  final void nameFiles(FileReport report, String oldMark, String newMark) {
    FilePatch patch = report.patch();
    if (!hasBanners() && (patch == null || !keepsHeaderOf(patch))) {
      nameFile(oldMark, report.caption().oldFile().header());
      nameFile(newMark, report.caption().newFile().header());
    }
  }

  final void nameFile(String mark, String header) {
    int tab = header.lastIndexOf('\t');
    painter.style(theme.header()).put(mark);
    if (tab < 0) {
      out.put(painter.safe(header));
    } else {
      out.put(painter.safe(header.substring(0, tab))).put('\t');
      painter.style(theme.faint()).put(painter.safe(header.substring(tab + 1)));
    }
    painter.endLine();
  }

  final void stateDifferences(LineDiff diff) {
    for (String difference : diff.differences()) {
      painter.line(theme.hunk(), difference);
    }
  }

  /** A hunk's first line in the unified format. */
  final void rangeLine(Edit range, String heading) {
    painter.style(theme.hunk()).put("@@ -");
    putRange(range.oldStart(), range.oldLength());
    out.put(" +");
    putRange(range.newStart(), range.newLength());
    out.put(" @@");
    painter.line(Style.NONE, painter.screen.forPeople() ? heading.replace('\t', ' ') : heading);
  }

  private void putRange(int start, int length) {
    // An empty range names the line before it, as patch expects.
    out.number(length == 0 ? start : start + 1);
    if (length != 1) {
      out.put(',').number(length);
    }
  }
}

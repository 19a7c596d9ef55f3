package org.lcsdiff.render.text;

import org.lcsdiff.files.Rename;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;

/** The format of {@code diff -q}. */
public final class BriefFormat implements Renderer {
  private final Painter painter;
  private final Layout layout;

  public BriefFormat(Sink out, ScreenSettings screen, Layout layout) {
    painter = new Painter(out, screen);
    this.layout = layout;
  }

  @Override
  public void file(FileReport report) {
    Caption caption = report.caption();
    Rename rename = caption.rename();
    if (rename != null) {
      remark(
          "File "
              + caption.oldFile().name()
              + " was renamed to "
              + caption.newFile().name()
              + " ("
              + rename.percent()
              + "% similar)");
    } else if (report.comparison().differs()) {
      remark("Files " + caption.names() + " differ");
    } else if (!caption.facts().isEmpty() && !caption.inRepository()) {
      remark("Files " + caption.names() + (caption.isOneSided() ? " differ" : " differ in mode"));
    } else if (layout.has(Layout.Choice.REPORT_IDENTICAL)) {
      remark("Files " + report.caption().names() + " are identical");
    }
  }

  @Override
  public void remark(String line) {
    painter.line(Style.NONE, line);
  }
}

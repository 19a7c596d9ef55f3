package org.lcsdiff.render;

/** The format of {@code diff -q}. */
public final class BriefFormat implements Renderer {
  private final Painter painter;
  private final Layout layout;

  public BriefFormat(Sink out, Look look, Layout layout) {
    painter = new Painter(out, look);
    this.layout = layout;
  }

  @Override
  public void file(FileReport report) {
    if (report.comparison().differs()) {
      remark("Files " + report.caption().names() + " differ");
    } else if (layout.has(Layout.Choice.REPORT_IDENTICAL)) {
      remark("Files " + report.caption().names() + " are identical");
    }
  }

  @Override
  public void remark(String line) {
    painter.line("", line);
  }
}

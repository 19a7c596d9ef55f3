package org.lcsdiff.render.printed;

import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.Lineage;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.Layout;

/** The format of {@code diff -q}. */
public final class BriefFormat implements Renderer {
  private final Painter painter;
  private final Layout layout;

  public BriefFormat(Sink out, ScreenSettings screen, Layout layout) {
    painter = new Painter(out, screen);
    this.layout = layout;
  }

  @Override
  public void file(ComparedFile file) {
    FileChange change = file.change();
    Lineage rename = change.foundRename();
    if (rename != null) {
      remark(
          "File "
              + change.oldFile().name()
              + " was renamed to "
              + change.newFile().name()
              + " ("
              + rename.percent()
              + "% similar)");
    } else if (file.comparison().differs()) {
      remark("Files " + change.names() + " differ");
    } else if (change.isMoreThanContents() && !change.goesByPaths()) {
      remark("Files " + change.names() + (change.isOneSided() ? " differ" : " differ in mode"));
    } else if (layout.has(Layout.Choice.REPORT_IDENTICAL)) {
      remark("Files " + file.change().names() + " are identical");
    }
  }

  @Override
  public void remark(String line) {
    painter.line(Style.NONE, line);
  }
}

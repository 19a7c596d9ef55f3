package org.lcsdiff.render.printed;

import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/** The views with line numbers: {@code -y} and {@code --layout}. */
public final class NumberedFormat extends TextFormat {
  private boolean isInline;

  public NumberedFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout);
  }

  /** Whether the last file took one column. */
  public boolean wasInline() {
    return isInline;
  }

  @Override
  boolean showsUnchangedFiles() {
    return layout.showsWholeFiles();
  }

  @Override
  boolean wrapsLines() {
    return true;
  }

  @Override
  void show(ComparedFile file, FileView view) {
    SplitRows split = new SplitRows(painter, file.change(), view, layout);
    isInline =
        layout.has(Layout.Choice.INLINE)
            || (layout.has(Layout.Choice.INLINE_IF_NARROW) && !split.suits(view.diff()));
    NumberedRows rows = isInline ? new InlineRows(painter, file.change(), view) : split;
    introduce(file);
    for (String difference : file.differences()) {
      rows.remark(difference, theme.hunk());
    }
    if (deferred != null) {
      rows.defer(view.hunks(), deferred);
    } else if (view.showsAllLines()) {
      view.walkWhole(rows);
    } else {
      view.walk(rows);
    }
  }
}

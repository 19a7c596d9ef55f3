package org.lcsdiff.render.text;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.patch.PatchHunk;
import org.lcsdiff.patch.Prose;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownFile;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.EditDetail;

/** A patch line for line as it came, with colour and marks added. */
public final class ColourOnlyFormat implements Renderer {
  private final Painter painter;
  private final Theme theme;
  private final Layout layout;

  public ColourOnlyFormat(Sink out, ScreenSettings screen, Layout layout) {
    painter = new Painter(out, screen);
    theme = screen.theme();
    this.layout = layout;
  }

  @Override
  public void prose(Prose prose) {
    new ProseWriter(painter).verbatim(prose.bytes());
  }

  @Override
  public void file(FileReport report) {
    FilePatch patch = requireNonNull(report.patch());
    show(report, patch, !patch.isContinued());
  }

  /** The report's diff must be that of the first parent, with the patch's own edits. */
  void show(FileReport report, FilePatch patch, boolean withHeader) {
    for (String line : withHeader ? patch.header().lines() : List.<String>of()) {
      put(theme.header(), line + (patch.savedWithCrlf() ? "\r" : ""));
      painter.endLine();
    }
    LineDiff diff = report.comparison().diff();
    if (diff == null) {
      return;
    }
    ShownFile file = new ShownFile(report, diff, layout, theme.hasColour());
    for (int i = 0; i < patch.hunks().size(); i++) {
      PatchHunk hunk = patch.hunks().get(i);
      String firstLine = hunk.firstLine().replace("\n", "");
      int rangesEnd = firstLine.indexOf(" @@") + hunk.header().parents() + 2;
      put(theme.hunk(), firstLine.substring(0, rangesEnd));
      put(Style.NONE, firstLine.substring(rangesEnd));
      painter.endLine();
      lines(file, hunk, diff.excerpts().all().get(i), patch.savedWithCrlf());
    }
  }

  private void lines(ShownFile file, PatchHunk hunk, Excerpt excerpt, boolean savedWithCrlf) {
    Text lines = hunk.lines();
    byte[] bytes = lines.bytes();
    int oldLine = excerpt.lines().oldStart();
    int newLine = excerpt.lines().newStart();
    int nextEdit = 0;
    EditDetail detail = null;
    for (int line = 0; line < lines.lineCount(); line++) {
      boolean isOld = hunk.isOnSide(0, line);
      boolean isNew = hunk.isOnSide(hunk.header().parents(), line);
      if (isOld && isNew) {
        detail = null;
      } else if (isOld != isNew && detail == null) {
        detail = file.detail(excerpt.edits().get(nextEdit++));
      }
      int start = lines.start(line);
      int textStart = hunk.textStart(line);
      int end = lines.end(line);
      boolean isChanged = Characters.trimmedEnd(bytes, start, textStart) > start;
      Theme.Side colours = theme.side(!isNew);
      Style style = !isChanged ? Style.NONE : colours.line();
      if (isOld || isNew) {
        int inText = isNew ? newLine : oldLine;
        style = file.hasMoved(!isNew, inText) ? colours.moved() : style;
        painter.style(style).put(bytes, start, textStart);
        painter.showVerbatim(file.line(!isNew, inText, detail), style, colours.span());
        painter.plain().put(savedWithCrlf && end > textStart && bytes[end - 1] == '\r' ? "\r" : "");
      } else {
        // A remark, or a line that only a further parent has.
        put(style, Utf8.fromRaw(Arrays.copyOfRange(bytes, start, end)));
      }
      painter.endLine();
      oldLine += isOld ? 1 : 0;
      newLine += isNew ? 1 : 0;
    }
  }

  private void put(Style style, String words) {
    painter.showVerbatim(ShownLine.of(words), style, style);
  }
}

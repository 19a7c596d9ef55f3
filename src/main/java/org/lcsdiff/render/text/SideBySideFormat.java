package org.lcsdiff.render.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.HunkWalk;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownFile;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.EditDetail;

/** Two columns, with line numbers, in which similar lines face each other. */
public final class SideBySideFormat extends TextFormat {
  /** The rule between the columns and a space on each side of it. */
  private static final int DIVIDER = 3;

  /** A sign and a space. */
  private static final int SIGN = 2;

  /** Line numbers give way where they would leave the text fewer columns than this. */
  private static final int NARROWEST_TEXT = 8;

  private final ScreenSettings screen;
  private final int columnWidth;
  private final byte[] divider;
  private final byte[] dot;
  private final Cell blank;
  private int numberWidth;

  /** Whether the file is on one side only, and so takes the width of both columns. */
  private boolean isOneColumn;

  public SideBySideFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout);
    this.screen = screen;
    divider = Utf8.toRaw(screen.unicode() ? " │" : " |");
    dot = Utf8.toRaw(screen.unicode() ? "┈" : ".");
    blank = Cell.of("", screen, Style.NONE);
    columnWidth = Math.max(SIGN + 2, (screen.width() - DIVIDER) / 2);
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
  void show(FileReport report, LineDiff diff) {
    ShownFile file = new ShownFile(report, diff, layout, theme.hasColour());
    int digits = file.digits();
    numberWidth = columnWidth - SIGN - digits - 1 < NARROWEST_TEXT ? 0 : digits + 1;
    isOneColumn = file.isOneColumn(report.caption());
    introduce(report);
    for (String difference : diff.differences()) {
      wideRows(Cell.of(difference, screen, theme.hunk()));
    }
    boolean isWhole = showsUnchangedFiles() && diff.excerpts().isWhole();
    new HunkWalk(file) {
      private boolean isFirst = true;

      @Override
      protected void draw(Hunk hunk, List<EditDetail> details) {
        String heading = isWhole ? "" : file.headings.of(hunk).strip();
        if (!isFirst || !heading.isEmpty()) {
          hunkRule(heading);
        }
        isFirst = false;
        hunk(file, hunk, details);
      }
    }.run(isWhole ? List.of(diff.whole()) : layout.hunks(diff));
  }

  /** A dotted line, with as much of the heading on it as fits. */
  private void hunkRule(String heading) {
    int width = 2 * columnWidth + DIVIDER;
    int used = 0;
    if (!heading.isEmpty() && width > 2 * NARROWEST_TEXT) {
      used = numberWidth + SIGN;
      painter.style(theme.faint()).repeat(dot, used - 1).put(' ');
      used +=
          Cell.of(heading.replace('\t', ' '), screen, theme.hunk())
                  .writeText(painter, width - used - 2)
              + 1;
      painter.plain().put(' ');
    }
    painter.style(theme.faint());
    if (used <= columnWidth + 1) {
      out.repeat(dot, columnWidth + 1 - used).put(screen.unicode() ? "┼" : "+");
      used = columnWidth + 2;
    }
    out.repeat(dot, width - used);
    painter.endLine();
  }

  private void hunk(ShownFile file, Hunk hunk, List<EditDetail> details) {
    for (int place = 0; place < hunk.edits().size(); place++) {
      unchanged(file, hunk.contextBefore(place));
      Edit edit = hunk.edits().get(place);
      if (file.diff.isIgnored(edit)) {
        unchanged(file, edit);
      } else {
        EditDetail detail = details.get(place);
        IntList rows = detail.rows();
        for (int i = 0; i < rows.size(); i += 2) {
          lines(file, rows.get(i), rows.get(i + 1), detail);
        }
      }
    }
    unchanged(file, hunk.contextBefore(hunk.edits().size()));
  }

  private void unchanged(ShownFile file, Edit lines) {
    int leftOnly = layout.has(Layout.Choice.LEFT_COLUMN) ? lines.oldLength() : 0;
    for (int i = 0; i < Math.max(lines.oldLength(), lines.newLength()); i++) {
      lines(
          file,
          i < lines.oldLength() ? lines.oldStart() + i : -1,
          i >= leftOnly && i < lines.newLength() ? lines.newStart() + i : -1,
          null);
    }
  }

  /**
   * Shows two lines face to face. Either may be -1, and the detail is null if they are unchanged.
   */
  private void lines(ShownFile file, int oldLine, int newLine, @Nullable EditDetail detail) {
    ShownLine oldText = oldLine < 0 ? null : file.line(true, oldLine, detail);
    ShownLine newText = newLine < 0 ? null : file.line(false, newLine, detail);
    String hint =
        detail == null || (oldLine < 0) == (newLine < 0)
            ? ""
            : file.moveHint(newLine < 0, Math.max(oldLine, newLine));
    Cell facing = hint.isEmpty() ? blank : Cell.of(hint, screen, theme.faint());
    Cell left = oldText == null ? facing : cell(file, true, oldLine, folded(oldText, newText));
    Cell right = newText == null ? facing : cell(file, false, newLine, folded(newText, oldText));
    if (isOneColumn) {
      wideRows(facing);
      wideRows(oldText == null ? right : left);
    } else {
      rows(left, right);
    }
    boolean oldLacksLineFeed =
        detail != null && oldLine >= 0 && !file.text(true).hasLineFeed(oldLine);
    boolean newLacksLineFeed =
        detail != null && newLine >= 0 && !file.text(false).hasLineFeed(newLine);
    if (isOneColumn && (oldLacksLineFeed || newLacksLineFeed)) {
      wideRows(Cell.of(NO_NEWLINE, screen, theme.hunk()));
    } else if (oldLacksLineFeed || newLacksLineFeed) {
      rows(
          Cell.of(oldLacksLineFeed ? NO_NEWLINE : "", screen, theme.hunk()),
          Cell.of(newLacksLineFeed ? NO_NEWLINE : "", screen, theme.hunk()));
    }
  }

  private ShownLine folded(ShownLine line, @Nullable ShownLine other) {
    return layout.showsWholeFiles() ? line : line.folded(other);
  }

  private Cell cell(ShownFile file, boolean old, int line, ShownLine text) {
    Glyphs glyphs = new Glyphs(text, screen);
    int number = file.number(old, line);
    if (!text.changed()) {
      return new Cell(glyphs, number, ' ', theme.faint(), Style.NONE, Style.NONE);
    }
    Theme.Side colours = theme.side(old);
    return file.hasMoved(old, line)
        ? new Cell(
            glyphs, number, old ? '<' : '>', colours.moved(), colours.moved(), colours.span())
        : new Cell(
            glyphs, number, old ? '-' : '+', colours.gutter(), colours.line(), colours.span());
  }

  private int textWidth() {
    return columnWidth - numberWidth - SIGN;
  }

  private void wideRows(Cell cell) {
    while (!cell.isBlank()) {
      cell.writeRow(painter, numberWidth, textWidth() + DIVIDER + columnWidth, false);
      painter.endLine();
    }
  }

  private void rows(Cell left, Cell right) {
    while (!left.isBlank() || !right.isBlank()) {
      left.writeRow(painter, numberWidth, textWidth(), true);
      painter.style(theme.faint()).put(divider, 0, divider.length).spaces(right.isBlank() ? 0 : 1);
      right.writeRow(painter, numberWidth, textWidth(), false);
      painter.endLine();
    }
  }
}

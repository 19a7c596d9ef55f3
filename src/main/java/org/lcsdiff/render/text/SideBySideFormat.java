package org.lcsdiff.render.text;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.Row;
import org.lcsdiff.view.ViewHunk;
import org.lcsdiff.view.ViewLine;

/** Two columns, with line numbers, in which similar lines face each other. */
public final class SideBySideFormat extends TextFormat implements FileView.Drawer {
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

  private boolean showsHeadings;
  private boolean isFirstHunk;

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
  void show(ComparedFile file, FileView view) {
    int digits = view.digits();
    numberWidth = columnWidth - SIGN - digits - 1 < NARROWEST_TEXT ? 0 : digits + 1;
    isOneColumn = view.isOneColumn();
    showsHeadings = !view.showsAllLines();
    isFirstHunk = true;
    introduce(file);
    for (String difference : file.differences()) {
      wideRows(Cell.of(difference, screen, theme.hunk()));
    }
    if (view.showsAllLines()) {
      view.walkWhole(this);
    } else {
      view.walk(this);
    }
  }

  @Override
  public void hunk(ViewHunk hunk) {
    String heading = showsHeadings ? hunk.heading().strip() : "";
    if (!isFirstHunk || !heading.isEmpty()) {
      hunkRule(heading);
    }
    isFirstHunk = false;
    for (Block given : hunk.blocks()) {
      Block block = given.isIgnored() ? given.asUnchanged() : given;
      boolean isLeftOnly = !block.isEdit() && layout.has(Layout.Choice.LEFT_COLUMN);
      for (int i = 0; i < block.rowCount(); i++) {
        Row row = block.row(i);
        draw(isLeftOnly && row.oldLine() != null ? new Row(row.oldLine(), null) : row);
      }
    }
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

  private void draw(Row row) {
    ViewLine oldLine = row.oldLine();
    ViewLine newLine = row.newLine();
    String hint = row.gapText();
    Cell gap = hint.isEmpty() ? blank : Cell.of(hint, screen, theme.faint());
    Cell left = oldLine == null ? gap : cell(oldLine);
    Cell right = newLine == null ? gap : cell(newLine);
    if (isOneColumn) {
      wideRows(gap);
      wideRows(oldLine == null ? right : left);
    } else {
      rows(left, right);
    }
    if (isCutOff(oldLine) || isCutOff(newLine)) {
      if (isOneColumn) {
        wideRows(remark(true));
      } else {
        rows(remark(isCutOff(oldLine)), remark(isCutOff(newLine)));
      }
    }
  }

  private static boolean isCutOff(@Nullable ViewLine line) {
    return line != null && line.isChanged() && line.lacksLineFeed();
  }

  private Cell remark(boolean lacksLineFeed) {
    return Cell.of(lacksLineFeed ? NO_NEWLINE : "", screen, theme.hunk());
  }

  private Cell cell(ViewLine line) {
    Glyphs glyphs = new Glyphs(line.content(), screen);
    int number = line.number();
    if (!line.isChanged()) {
      return new Cell(glyphs, number, ' ', theme.faint(), Style.NONE, Style.NONE);
    }
    boolean old = line.old();
    Theme.Side colours = theme.side(old);
    return line.hasMoved()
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

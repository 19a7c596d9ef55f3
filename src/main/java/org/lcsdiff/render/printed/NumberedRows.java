package org.lcsdiff.render.printed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Links;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewHunk;
import org.lcsdiff.view.ViewLine;

/** What both layouts with line numbers share, for one file: cells, and the rule between hunks. */
abstract class NumberedRows implements FileView.Drawer {
  /** A sign and a space. */
  static final int SIGN = 2;

  /** Line numbers give way where they would leave the text fewer columns than this. */
  static final int NARROWEST_TEXT = 8;

  /** A line that wraps gets at least so many columns after its indentation, or half of them. */
  private static final int ROOM_TO_WRAP = 24;

  private static final int LINES_IN_A_STEP = 100;

  final Painter painter;
  final Theme theme;
  private final FileView view;
  private final boolean showsHeadings;
  private final @Nullable String oldAddress;
  private final @Nullable String newAddress;
  private boolean isFirstHunk = true;
  private int squeeze = 1;
  private @Nullable ViewHunk squeezed;

  NumberedRows(Painter painter, FileChange change, FileView view) {
    this.painter = painter;
    this.view = view;
    theme = painter.theme;
    showsHeadings = !view.showsAllLines();
    oldAddress = painter.screen.links().toFile(change, true);
    newAddress = painter.screen.links().toFile(change, false);
  }

  /** The columns before the text of a line. */
  abstract int gutterWidth();

  abstract int textWidth();

  /** Ends the rule between hunks, of which so many columns are drawn. */
  abstract void endRule(int used);

  /** How many lines or pairs of lines a block is drawn as, gaps included. */
  abstract int length(Block block);

  abstract void draw(Block block, int index);

  /** Words that belong to no line, across the whole width. */
  abstract void remark(String words, Style style);

  @Override
  public final void hunk(ViewHunk hunk) {
    open(hunk, isFirstHunk);
    isFirstHunk = false;
    for (Block block : hunk.blocks()) {
      drawPart(hunk, block, 0, 1);
    }
  }

  /** Cuts hunks into steps that draw just what {@link #hunk} does. */
  final void defer(List<ViewHunk> hunks, List<Step> steps) {
    for (int i = 0; i < hunks.size(); i++) {
      ViewHunk hunk = hunks.get(i);
      boolean isFirst = i == 0;
      steps.add(
          new Step(hunk.range(), true, 0) {
            @Override
            public void draw() {
              open(hunk, isFirst);
            }
          });
      for (Block block : hunk.blocks()) {
        defer(hunk, block, steps);
      }
    }
  }

  private void defer(ViewHunk hunk, Block block, List<Step> steps) {
    int lines = block.lineCount(true) + block.lineCount(false);
    int parts = (lines + LINES_IN_A_STEP - 1) / LINES_IN_A_STEP;
    for (int i = 0; i < parts; i++) {
      int part = i;
      steps.add(
          new Step(hunk.range(), false, lines / parts) {
            @Override
            public void draw() {
              drawPart(hunk, block, part, parts);
            }
          });
    }
  }

  private void open(ViewHunk hunk, boolean isFirst) {
    String heading = showsHeadings ? view.withoutColumns(hunk.heading()).strip() : "";
    if (!isFirst || !heading.isEmpty()) {
      hunkRule(heading);
    }
    Block columns = view.columnsAbove(hunk);
    if (columns != null) {
      drawPart(hunk, columns, 0, 1);
    }
  }

  /** Draws one of so many equal parts of a block. */
  @SuppressWarnings("ReferenceEquality") // A hunk is made once.
  private void drawPart(ViewHunk hunk, Block block, long part, int parts) {
    if (hunk != squeezed) {
      squeezed = hunk;
      squeeze = 1;
      for (Block any : hunk.blocks()) {
        makeRoomToWrap(any, true);
        makeRoomToWrap(any, false);
      }
    }
    Block shown = block.isIgnored() ? block.asUnchanged() : block;
    int length = length(shown);
    int end = (int) (length * (part + 1) / parts);
    for (int i = (int) (length * part / parts); i < end; i++) {
      draw(shown, i);
    }
  }

  /** All lines of a hunk are squeezed alike, so that the shape of the code stays true. */
  private void makeRoomToWrap(Block block, boolean old) {
    Text text = block.text(old);
    int deepest = Math.max(textWidth() / 2, textWidth() - ROOM_TO_WRAP);
    int first = old ? block.range().oldStart() : block.range().newStart();
    for (int line = first; line < first + block.lineCount(old); line++) {
      long indent =
          Columns.ofIndent(
              text.bytes(), text.start(line), text.end(line), painter.screen.tabSize());
      if (indent / squeeze > deepest
          && !text.isBlank(line)
          && !Glyphs.fits(ShownLine.unchanged(text, line), painter.screen, textWidth())) {
        while (indent / squeeze > deepest && squeeze < 1 << 30) {
          squeeze *= 2;
        }
      }
    }
  }

  /** A dotted line, with as much of the heading on it as fits. */
  private void hunkRule(String heading) {
    int width = painter.screen.width();
    int used = 0;
    if (!heading.isEmpty() && width > 2 * NARROWEST_TEXT + gutterWidth()) {
      used = gutterWidth();
      dots(used - 1).put(' ');
      used +=
          Cell.of(heading.replace('\t', ' '), painter.screen, theme.hunk())
                  .writeText(painter, width - used - 3)
              + 1;
      painter.plain().put(' ');
    }
    endRule(used);
    painter.endLine();
  }

  final Sink dots(int count) {
    return painter
        .style(theme.faint())
        .repeat(Utf8.toRaw(painter.screen.unicode() ? "┈" : "."), Math.max(0, count));
  }

  static boolean isCutOff(@Nullable ViewLine line) {
    return line != null && line.isChanged() && line.lacksLineFeed();
  }

  final @Nullable String address(ViewLine line) {
    return Links.toLine(line.old() ? oldAddress : newAddress, line.number());
  }

  /** The number is the line's own, or 0. */
  final Cell cell(ViewLine line, int number) {
    Glyphs glyphs = new Glyphs(line.content(), painter.screen, squeeze);
    boolean old = line.old();
    Theme.Side colours = theme.side(old);
    char sign = !line.isChanged() ? ' ' : (line.hasMoved() ? "<>" : "-+").charAt(old ? 0 : 1);
    Style gutter =
        !line.isChanged() ? theme.faint() : line.hasMoved() ? colours.moved() : colours.gutter();
    Cell cell = new Cell(glyphs, number, sign, gutter, colours.ofText(line), colours.ofMarks(line));
    return cell.linkedTo(address(line));
  }
}

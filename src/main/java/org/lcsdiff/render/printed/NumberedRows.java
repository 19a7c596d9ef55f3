package org.lcsdiff.render.printed;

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

  final Painter painter;
  final Theme theme;
  private final boolean showsHeadings;
  private final @Nullable String oldAddress;
  private final @Nullable String newAddress;
  private boolean isFirstHunk = true;
  private int squeeze = 1;

  NumberedRows(Painter painter, FileChange change, FileView view) {
    this.painter = painter;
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

  abstract void draw(Block block);

  /** Words that belong to no line, across the whole width. */
  abstract void remark(String words, Style style);

  @Override
  public final void hunk(ViewHunk hunk) {
    String heading = showsHeadings ? hunk.heading().strip() : "";
    if (!isFirstHunk || !heading.isEmpty()) {
      hunkRule(heading);
    }
    isFirstHunk = false;
    squeeze = 1;
    for (Block block : hunk.blocks()) {
      makeRoomToWrap(block, true);
      makeRoomToWrap(block, false);
    }
    for (Block block : hunk.blocks()) {
      draw(block.isIgnored() ? block.asUnchanged() : block);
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
    Cell cell;
    if (!line.isChanged()) {
      cell = new Cell(glyphs, number, ' ', theme.faint(), Style.NONE, Style.NONE);
    } else if (line.hasMoved()) {
      cell =
          new Cell(
              glyphs, number, old ? '<' : '>', colours.moved(), colours.moved(), colours.span());
    } else {
      cell =
          new Cell(
              glyphs, number, old ? '-' : '+', colours.gutter(), colours.line(), colours.span());
    }
    return cell.linkedTo(address(line));
  }
}

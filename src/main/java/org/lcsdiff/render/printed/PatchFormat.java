package org.lcsdiff.render.printed;

import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ViewLine;

/** What the formats that {@code patch} reads share: lines behind a sign, raw or for people. */
abstract class PatchFormat extends TextFormat implements FileView.Drawer {
  private final boolean isUnified;
  private final boolean initialTab;
  private final boolean expandsTabs;
  private final boolean bareEmptyLines;

  PatchFormat(Sink out, ScreenSettings screen, Layout layout, boolean isUnified) {
    super(out, screen, layout);
    this.isUnified = isUnified;
    initialTab = layout.has(Layout.Choice.INITIAL_TAB);
    expandsTabs = layout.has(Layout.Choice.EXPAND_TABS);
    bareEmptyLines = layout.has(Layout.Choice.BARE_EMPTY_LINES);
  }

  /** Of these formats, only the unified one is also a view for people. */
  @Override
  boolean hasBanners() {
    return isUnified && super.hasBanners();
  }

  /** The old or the new lines of a block. */
  final void lines(char sign, Block block, boolean old) {
    if (painter.screen.forPeople()) {
      // Rows know which stretches of a very long line to leave out.

      for (int i = 0; i < block.rowCount(); i++) {
        ViewLine line = block.lineOfRow(old, i);
        if (line != null) {
          show(sign, line);
        }
      }
      return;
    }
    Text text = block.text(old);
    int first = old ? block.range().oldStart() : block.range().newStart();
    for (int i = 0, count = block.lineCount(old); i < count; i++) {
      putSign(sign, text.start(first + i) == text.end(first + i));
      putRaw(text, first + i);
    }
  }

  private void show(char sign, ViewLine line) {
    // Within a file the colour is enough, since the other place is in sight or near.
    if (line.startsMoveBetweenFiles()) {
      painter.line(theme.faint(), (painter.screen.unicode() ? "┌ " : ",- ") + line.moveHint());
    }
    Theme.Side colours = theme.side(line.old());
    Style style = colours.ofText(line);
    painter.style(colours.ofSign(line));
    putSign(sign, line.content().from() == line.content().to());
    painter.show(line.content(), style, colours.ofMarks(line), expandsTabs);
    if (style != Style.NONE && theme.fillsLines()) {
      // The space first takes the cursor past a full row, whose last cell would be erased.
      painter.style(style).put(" \033[K");
    }
    painter.endLine();
    if (line.lacksLineFeed()) {
      painter.line(Style.NONE, Text.NO_NEWLINE);
    }
  }

  /** The unified format has no space after the sign. */
  private void putSign(char sign, boolean isEmpty) {
    boolean bare = bareEmptyLines && isEmpty;
    if (sign != ' ' || !(bare || (initialTab && isUnified))) {
      out.put(sign);
    }
    if (!bare && (initialTab || !isUnified)) {
      out.put(initialTab ? '\t' : ' ');
    }
  }

  private void putRaw(Text text, int line) {
    if (expandsTabs) {
      putExpanded(text, line, painter);
    }
    out.put(text.bytes(), expandsTabs ? text.end(line) : text.start(line), text.start(line + 1));
    if (!text.hasLineFeed(line)) {
      out.put('\n').put(Text.NO_NEWLINE).put('\n');
    }
  }

  /** A line without its line feed, with spaces for its tabs. */
  static void putExpanded(Text text, int line, Painter painter) {
    Sink out = painter.out;
    byte[] bytes = text.bytes();
    long column = 0;
    for (int at = text.start(line), end = text.end(line); at < end; at = Utf8.next(bytes, at)) {
      long before = column;
      column = Columns.after(before, Utf8.codePointAt(bytes, at), painter.screen.tabSize());
      if (bytes[at] == '\t') {
        out.spaces((int) (column - before));
      } else if (bytes[at] != '\b' || before > 0) {
        // A backspace in the first column would rub out the line's sign.
        out.put(bytes, at, Utf8.next(bytes, at));
      }
    }
  }

  /**
   * A range as the normal and context formats write it: "first,last", or one number if it has one
   * line or none.
   */
  static String lineRange(int start, int end) {
    return end - start > 1 ? (start + 1) + "," + end : Integer.toString(end);
  }
}

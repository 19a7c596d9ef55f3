package org.lcsdiff.render.text;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.HunkHeadings;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownFile;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.EditDetail;
import org.lcsdiff.view.marks.Spans;

/** What the formats that {@code patch} reads share: lines behind a sign, raw or for people. */
abstract class PatchFormat extends TextFormat {
  private final boolean spaceAfterSign;
  private final boolean initialTab;
  private final boolean expandsTabs;
  private final boolean bareEmptyLines;

  /** The file that is being shown, if it is shown to people. */
  private @Nullable ShownFile shown;

  PatchFormat(Sink out, ScreenSettings screen, Layout layout, boolean spaceAfterSign) {
    super(out, screen, layout);
    this.spaceAfterSign = spaceAfterSign;
    initialTab = layout.has(Layout.Choice.INITIAL_TAB);
    expandsTabs = layout.has(Layout.Choice.EXPAND_TABS);
    bareEmptyLines = layout.has(Layout.Choice.BARE_EMPTY_LINES);
  }

  abstract void header(FileReport report);

  abstract void body(LineDiff diff);

  @Override
  final void show(FileReport report, LineDiff diff) {
    introduce(report);
    header(report);
    stateDifferences(diff);
    shown =
        painter.screen.forPeople() ? new ShownFile(report, diff, layout, theme.hasColour()) : null;
    body(diff);
  }

  final HunkHeadings headings(LineDiff diff) {
    return shown != null && hasBanners() ? shown.headings : new HunkHeadings(diff, layout);
  }

  /** The detail of an edit, if there is colour to show it with. */
  final @Nullable EditDetail detail(Edit edit) {
    return shown != null && theme.hasColour() ? shown.detail(edit) : null;
  }

  final void unchanged(LineDiff diff, boolean old, int from, int to) {
    Text text = old ? diff.oldText() : diff.newText();
    for (int line = from; line < to; line++) {
      putSign(' ', text, line);
      if (shown != null) {
        painter.show(shown.line(old, line, null), Style.NONE, Style.NONE, expandsTabs);
        endLine(text, line);
      } else {
        putRaw(text, line);
      }
    }
  }

  /** The old or the new lines of an edit. */
  final void changed(
      char sign, LineDiff diff, Edit edit, boolean old, @Nullable EditDetail detail) {
    Text text = old ? diff.oldText() : diff.newText();
    int to = old ? edit.oldEnd() : edit.newEnd();
    for (int line = old ? edit.oldStart() : edit.newStart(); line < to; line++) {
      if (shown != null) {
        showChanged(sign, shown, line, old, detail);
      } else {
        putSign(sign, text, line);
        putRaw(text, line);
      }
    }
  }

  private void showChanged(
      char sign, ShownFile file, int line, boolean old, @Nullable EditDetail detail) {
    // Within a file the colour is enough, since the other place is in sight or near.
    if (file.startsMoveBetweenFiles(old, line)) {
      String corner = painter.screen.unicode() ? "┌ " : ",- ";
      painter.line(theme.faint(), corner + file.moveHint(old, line));
    }
    Text text = file.text(old);
    Theme.Side colours = theme.side(old);
    Style style = detail != null && file.hasMoved(old, line) ? colours.moved() : colours.line();
    painter.style(style);
    putSign(sign, text, line);
    ShownLine content =
        detail == null ? ShownLine.changed(text, line, Spans.NONE) : file.line(old, line, detail);
    painter.show(content, style, colours.span(), expandsTabs);
    if (theme.fillsLines()) {
      // The space first takes the cursor past a full row, whose last cell would be erased.
      painter.style(style).put(" \033[K");
    }
    endLine(text, line);
  }

  private void putSign(char sign, Text text, int line) {
    boolean bare = bareEmptyLines && text.start(line) == text.end(line);
    if (sign != ' ' || !(bare || (initialTab && !spaceAfterSign))) {
      out.put(sign);
    }
    if (!bare && (initialTab || spaceAfterSign)) {
      out.put(initialTab ? '\t' : ' ');
    }
  }

  private void putRaw(Text text, int line) {
    if (expandsTabs) {
      putExpanded(text, line, painter);
    }
    out.put(text.bytes(), expandsTabs ? text.end(line) : text.start(line), text.start(line + 1));
    if (!text.hasLineFeed(line)) {
      out.put('\n').put(NO_NEWLINE).put('\n');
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

  private void endLine(Text text, int line) {
    painter.endLine();
    if (!text.hasLineFeed(line)) {
      painter.line(Style.NONE, NO_NEWLINE);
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

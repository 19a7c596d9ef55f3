package org.lcsdiff.render.report;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.Spans;

/**
 * The start of a unified diff as plain text for people, short enough for a page of test results. It
 * says where it leaves something out.
 */
final class BoundedDiff {
  private static final int MOST_LINES = 200;
  private static final int MOST_CHARACTERS = 16_000;

  /**
   * The most lines shown for each side of one edit. Otherwise a long removal would hide what
   * replaced it.
   */
  private static final int MOST_LINES_OF_A_SIDE = 50;

  private static final int LONGEST_LINE = 2000;

  private final LineDiff diff;
  private final ScreenSettings screen;
  private final StringBuilder text = new StringBuilder();
  private int lines;
  private boolean isCut;

  private BoundedDiff(LineDiff diff, ScreenSettings screen) {
    this.diff = diff;
    this.screen = screen;
  }

  static String of(LineDiff diff, Layout layout, int tabSize) {
    BoundedDiff bounded =
        new BoundedDiff(diff, new ScreenSettings(Theme.PLAIN, true, true, 0, tabSize));
    for (Hunk hunk : layout.hunks(diff)) {
      bounded.add(hunk);
    }
    if (bounded.isCut) {
      bounded.text.append("… the rest is left out; in all, ");
      bounded.text.append(diff.removedLines() + " removed and " + diff.addedLines() + " added\n");
    }
    return bounded.text.toString();
  }

  /** Whether another line fits. */
  private boolean hasRoom() {
    isCut |= lines >= MOST_LINES || text.length() >= MOST_CHARACTERS;
    return !isCut;
  }

  private void add(Hunk hunk) {
    if (!hasRoom()) {
      return;
    }
    Edit range = diff.excerpts().inFiles(hunk.range());
    text.append("@@ -").append(range(range.oldStart(), range.oldLength()));
    text.append(" +").append(range(range.newStart(), range.newLength())).append(" @@\n");
    lines++;
    for (int place = 0; place <= hunk.edits().size() && !isCut; place++) {
      Edit context = hunk.contextBefore(place);
      for (int line = context.oldStart(); line < context.oldEnd() && hasRoom(); line++) {
        addLine(' ', ShownLine.unchanged(diff.oldText(), line).folded(null), line);
      }
      if (place < hunk.edits().size()) {
        addSide(hunk.edits().get(place), true);
        addSide(hunk.edits().get(place), false);
      }
    }
  }

  private static String range(int start, int length) {
    return (length == 0 ? start : start + 1) + (length == 1 ? "" : "," + length);
  }

  private void addSide(Edit edit, boolean old) {
    int length = old ? edit.oldLength() : edit.newLength();
    // Limit the characters of a side too, so that there is room left for the other side.
    int full = text.length() + MOST_CHARACTERS / 4;
    for (int i = 0; i < length && hasRoom(); i++) {
      if (i < length - 1 && (i >= MOST_LINES_OF_A_SIDE || text.length() >= full)) {
        text.append("… " + (length - i) + " more lines " + (old ? "removed" : "added") + "\n");
        lines++;
        return;
      }
      boolean isFaced = i < Math.min(edit.oldLength(), edit.newLength());
      ShownLine line = changed(edit, old, i).folded(isFaced ? changed(edit, !old, i) : null);
      addLine(old ? '-' : '+', line, (old ? edit.oldStart() : edit.newStart()) + i);
    }
  }

  private ShownLine changed(Edit edit, boolean old, int offset) {
    return old
        ? ShownLine.changed(diff.oldText(), edit.oldStart() + offset, Spans.NONE)
        : ShownLine.changed(diff.newText(), edit.newStart() + offset, Spans.NONE);
  }

  private void addLine(char sign, ShownLine line, int number) {
    int full = text.append(sign).length() + LONGEST_LINE;
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.next(); ) {
      String standIn = glyphs.standIn;
      String glyph =
          standIn != null ? standIn : Utf8.string(line.text().bytes(), glyphs.start, glyphs.end);
      if (text.length() + glyph.length() > full) {
        text.append('…');
        break;
      }
      text.append(glyph);
    }
    text.append(line.text().hasLineFeed(number) ? "\n" : "\n\\ No newline at end of file\n");
    lines++;
  }
}

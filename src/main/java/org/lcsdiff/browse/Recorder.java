package org.lcsdiff.browse;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.FileView;

/**
 * Takes what a format prints for one file, and notes on each row which lines it shows. Matches are
 * found in those lines and not in the rows, so a wrapped line or a gutter cannot hide or fake one.
 */
final class Recorder implements Painter.Tracer {
  private static final BitSet NOTHING = new BitSet();

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  final Sink out = new Sink(printed);

  private final @Nullable FileView view;
  private @Nullable RowCutter cutter;
  private @Nullable Search search;

  /** For the old and the new side, the line that was searched last, and its matches. */
  private final int[] searched = {-1, -1};

  private final BitSet[] matches = {NOTHING, NOTHING};

  Recorder(@Nullable FileView view) {
    this.view = view;
  }

  /** Takes out what has been printed. */
  byte[] take() {
    out.flush();
    byte[] bytes = printed.toByteArray();
    printed.reset();
    return bytes;
  }

  /** Sends what is printed from now on to this cutter. */
  void start(RowCutter target, @Nullable Search wanted) {
    cutter = target;
    search = wanted;
    searched[0] = -1;
    searched[1] = -1;
  }

  void flush() {
    if (cutter != null) {
      cutter.add(take(), NOTHING, false);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A heading or a hint may read like a file.
  public void drawn(Glyphs glyphs) {
    Text text = glyphs.line.text();
    if (view == null || cutter == null) {
      return;
    }
    boolean old = text == view.diff().oldText();
    if (!old && text != view.diff().newText()) {
      return;
    }
    int line = text.lineAt(glyphs.line.from());
    boolean isEmpty = glyphs.line.from() == glyphs.line.to();
    byte[] bytes = take();
    int rowsBefore = cutter.rows.size();
    if (isEmpty || matches(old, text, line).isEmpty()) {
      cutter.add(bytes, NOTHING, false);
    } else {
      addWithMatches(cutter, bytes, glyphs, matches(old, text, line), text.start(line));
    }
    List<Row> ended = cutter.rows.subList(rowsBefore, cutter.rows.size());
    for (int i = ended.size() - 1; i >= 0 && ended.get(i).wraps; i--) {
      note(ended.get(i), view, old, line);
    }
    note(cutter.row(), view, old, line);
    cutter.row().hasFold |= glyphs.isFold;
  }

  private BitSet matches(boolean old, Text text, int line) {
    int side = old ? 0 : 1;
    if (searched[side] != line) {
      searched[side] = line;
      matches[side] = search == null ? NOTHING : search.in(text, line);
    }
    return matches[side];
  }

  /** The glyphs are the last thing in the bytes. A stand-in is lit if any of its text is found. */
  private static void addWithMatches(
      RowCutter cutter, byte[] bytes, Glyphs glyphs, BitSet matches, int lineStart) {
    int start = glyphs.start - lineStart;
    BitSet own = matches.get(start, glyphs.end - lineStart);
    int end = RowCutter.withoutEscapes(bytes).length;
    BitSet found = new BitSet();
    if (glyphs.isTab() || glyphs.standIn != null) {
      int length = glyphs.standIn == null ? 0 : Utf8.toRaw(glyphs.standIn).length;
      length += glyphs.isTab() ? glyphs.width - Math.min(1, length) : 0;
      found.set(Math.max(0, end - length), end, !own.isEmpty());
    } else {
      for (int at = own.nextSetBit(0); at >= 0; at = own.nextSetBit(at + 1)) {
        found.set(end - (glyphs.end - glyphs.start) + at);
      }
    }
    cutter.add(bytes, found, start > 0 && own.get(0) && matches.get(start - 1));
  }

  private static void note(Row row, FileView view, boolean old, int line) {
    int number = view.diff().excerpts().number(old, line);
    row.oldLine = old && row.oldLine == 0 ? number : row.oldLine;
    row.newLine = !old && row.newLine == 0 ? number : row.newLine;
    if (row.move == null) {
      row.move = view.moves().place(old, line);
      row.movedFromHere = old;
    }
  }
}

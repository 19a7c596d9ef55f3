package org.lcsdiff.browse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.interlude.ColourCodes;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ShownLine;

/**
 * Does for printed output what a terminal would: it wraps lines and expands tabs. It also lights up
 * what a search has found. The output is that of a format, so its escapes are colours and links.
 */
final class RowCutter {
  private static final int TAB_SIZE = 8;

  /** A wrapped row starts with the codes that were in force, up to so many bytes of them. */
  private static final int MOST_CODES = 200;

  private static final byte[] RESET = Utf8.toRaw("\033[0m");

  final List<Row> rows = new ArrayList<>();

  private final int width;
  private final byte[] margin;
  private final byte[] light;
  private final ByteList text = new ByteList(256);
  private final ByteList codes = new ByteList(64);
  private Row row = new Row();
  private int column;
  private boolean isLit;
  private boolean startsLine = true;

  /** Of what is being added: which bytes are found, and how many are done, escapes left out. */
  private BitSet found = new BitSet();

  private int passed;

  /** Whether the first byte that is found goes on with an earlier match. */
  private boolean continuesMatch;

  /** Each line gets the margin. What is found gets the escape that is called the light. */
  RowCutter(int width, byte[] margin, String light) {
    this.width = width;
    this.margin = margin;
    this.light = Utf8.toRaw("\033[0m" + light);
  }

  /** The row that is being filled. */
  Row row() {
    return row;
  }

  /** Where the escape that starts here ends. A link ends in a backslash, and others in a letter. */
  private static int endOfEscape(byte[] bytes, int from) {
    boolean isLink = from + 1 < bytes.length && bytes[from + 1] == ']';
    int at = from + 2;
    while (at < bytes.length && (isLink ? bytes[at - 1] != ColourCodes.ESCAPE : bytes[at] < '@')) {
      at++;
    }
    return Math.min(bytes.length, at + 1);
  }

  static byte[] withoutEscapes(byte[] bytes) {
    ByteList plain = new ByteList(bytes.length);
    for (int at = 0, escape; at < bytes.length; at = endOfEscape(bytes, escape)) {
      escape = ColourCodes.nextEscape(bytes, at, bytes.length);
      plain.add(bytes, at, escape);
    }
    return plain.toArray();
  }

  /** What is found is counted in the bytes {@link #withoutEscapes}. */
  void add(byte[] bytes, BitSet foundBytes, boolean goesOnWithMatch) {
    found = foundBytes;
    passed = 0;
    continuesMatch = goesOnWithMatch;
    put(bytes);
  }

  private void put(byte[] bytes) {
    for (int at = 0, end; at < bytes.length; at = end) {
      if (startsLine) {
        putMargin();
      }
      end = at + 1;
      if (bytes[at] == ColourCodes.ESCAPE) {
        end = endOfEscape(bytes, at);
        putEscape(bytes, at, end);
      } else if (bytes[at] >= 0 && bytes[at] < ' ') {
        putControl(bytes[at]);
      } else {
        while (end < bytes.length && (bytes[end] < 0 || bytes[end] >= ' ')) {
          end++;
        }
        putText(bytes, at, end);
      }
    }
  }

  private void putMargin() {
    BitSet foundAfter = found;
    int passedBefore = passed;
    startsLine = false;
    found = new BitSet();
    put(margin);
    found = foundAfter;
    passed = passedBefore;
  }

  private void putEscape(byte[] bytes, int from, int to) {
    if (bytes[to - 1] == 'm') {
      boolean isReset = ColourCodes.endsColour(bytes, from, to);
      codes.cutTo(isReset || codes.size() > MOST_CODES ? 0 : codes.size());
      codes.add(bytes, from, isReset ? from : to);
      text.add(bytes, from, isLit ? from : to);
    } else if (bytes[to - 1] == '\\') {
      text.add(bytes, from, to);
    }
  }

  private void putControl(byte control) {
    if (control == '\n') {
      endRow(false);
    } else if (control == '\t') {
      int spaces = Math.min(Columns.ofTab(column, TAB_SIZE), Math.max(1, width - column));
      byte[] blank = Utf8.toRaw(" ".repeat(spaces));
      putGlyph(blank, 0, spaces, spaces);
    }
    passed++;
  }

  private void putText(byte[] bytes, int from, int to) {
    int ascii = from;
    while (ascii < to && bytes[ascii] > 0) {
      ascii++;
    }
    if (ascii < to) {
      Text part = new Text(Arrays.copyOfRange(bytes, from, to));
      Glyphs glyphs = new Glyphs(ShownLine.unchanged(part, 0), ScreenSettings.RAW);
      for (; glyphs.next(); passed += glyphs.end - glyphs.start) {
        // It has been through a format, so what would get a stand-in is a mark or a joiner that a
        // colour has parted from its letter.
        putGlyph(part.bytes(), glyphs.start, glyphs.end, glyphs.standIn == null ? glyphs.width : 0);
      }
    } else if (found.isEmpty() && !isLit && to - from <= width - column) {
      text.add(bytes, from, to);
      column += to - from;
      passed += to - from;
    } else {
      for (int at = from; at < to; at++, passed++) {
        putGlyph(bytes, at, at + 1, 1);
      }
    }
  }

  private void putGlyph(byte[] bytes, int from, int to, int columns) {
    if (column > 0 && column + columns > width) {
      endRow(true);
    }
    boolean isFound = found.get(passed);
    if (isFound != isLit) {
      isLit = isFound;
      startStyle();
    }
    if (isFound && (passed == 0 || !found.get(passed - 1))) {
      row.startsMatch |= !continuesMatch;
      continuesMatch = false;
    }
    text.add(bytes, from, to);
    column += columns;
  }

  private void startStyle() {
    byte[] start = isLit ? light : RESET;
    text.add(start, 0, start.length);
    text.add(codes.array(), 0, isLit ? 0 : codes.size());
  }

  private void endRow(boolean wraps) {
    text.add(RESET, 0, isLit || codes.size() > 0 ? RESET.length : 0);
    row.text = Utf8.fromRaw(Arrays.copyOf(text.array(), text.size()));
    row.wraps = wraps;
    rows.add(row);
    Row above = row;
    row = new Row();
    text.cutTo(0);
    column = 0;
    if (wraps) {
      row.oldLine = above.oldLine;
      row.newLine = above.newLine;
      startStyle();
    } else {
      codes.cutTo(0);
      isLit = false;
      startsLine = true;
    }
  }

  /** Ends a last line that has no line feed. */
  void finish() {
    if (!startsLine) {
      endRow(false);
    }
  }
}

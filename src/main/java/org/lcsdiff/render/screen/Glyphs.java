package org.lcsdiff.render.screen;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.LongLineFolds;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.marks.Spans;

/**
 * Walks through a line as a person should see it: a cluster, a tab or a stand-in at a time. Nothing
 * that it yields acts on a terminal, and nothing is invisible but the joiners of ordinary spelling.
 */
public final class Glyphs {
  public final ShownLine line;
  private final byte[] bytes;
  private final ScreenSettings screen;
  private final int trailingSpace;
  private final int squeeze;
  private boolean isSqueezed;
  private int span;
  private int fold;
  private int indentEnd = -1;
  private long indentWidth;
  private int spanOfSpace = -1;
  private boolean isSpanOfSpace;

  public int start;
  public int end;
  public int width;

  /** The column after this glyph. */
  public long column;

  public boolean highlighted;

  /** Whether this glyph stands for a stretch of the line that is left out. */
  public boolean isFold;

  /** What to show instead of the bytes, or null. That of a tab still needs padding to the width. */
  public @Nullable String standIn;

  public Glyphs(ShownLine line, ScreenSettings screen) {
    this(line, screen, 1);
  }

  /** Draws the indentation {@code squeeze} times narrower. */
  public Glyphs(ShownLine line, ScreenSettings screen, int squeeze) {
    this.squeeze = squeeze;
    this.line = line;
    this.screen = screen;
    bytes = line.text().bytes();
    trailingSpace =
        line.changed() ? Characters.trimmedEnd(bytes, line.from(), line.to()) : line.to();
    seek(line.from(), 0);
  }

  /** A name or a message with stand-ins, on one line. */
  public static String visible(String words) {
    StringBuilder visible = new StringBuilder();
    for (Glyphs glyphs = new Glyphs(ShownLine.of(words), ScreenSettings.RAW);
        glyphs.nextRun(Integer.MAX_VALUE); ) {
      visible.append(glyphs.isTab() ? "^I" : glyphs.text());
    }
    return visible.toString();
  }

  /** The columns that a string from {@link #visible} takes. */
  public static int width(String visible) {
    int width = 0;
    for (Glyphs glyphs = new Glyphs(ShownLine.of(visible), ScreenSettings.RAW); glyphs.next(); ) {
      width += glyphs.width;
    }
    return width;
  }

  /** Continues from this offset, which must be the end of a glyph, at this column. */
  void seek(int offset, long columnThere) {
    end = offset;
    column = columnThere;
    span = line.spans().firstAfter(offset);
    while (fold > 0 && line.folds()[fold - LongLineFolds.NUMBERS + 1] > offset) {
      fold -= LongLineFolds.NUMBERS;
    }
  }

  boolean hasNext() {
    return end < line.to();
  }

  public boolean next() {
    if (!hasNext()) {
      return false;
    }
    start = end++;
    standIn = null;
    width = 1;
    byte first = bytes[start];
    isFold = fold < line.folds().length && start >= line.folds()[fold];
    if (isFold) {
      skipFold();
    } else if (first == '\t') {
      width = Columns.ofTab(column, screen.tabSize());
    } else if (first >= 0 && (first < ' ' || first == 0x7F)) {
      useStandIn("^" + (char) (first ^ 0x40));
    } else if (first < 0 || (end < line.to() && bytes[end] < 0)) {
      readBeyondAscii();
    }
    Spans spans = line.spans();
    while (span < spans.count() && spans.end(span) <= start) {
      span++;
    }
    highlighted = span < spans.count() && spans.start(span) < end;
    isSqueezed = squeeze > 1 && !isFold && start < Math.min(indentEnd(), trailingSpace);
    if (isSqueezed) {
      squeezeIndent();
    }
    if (isSpace() && (start >= trailingSpace || (highlighted && spanIsOnlySpace()))) {
      standIn = isTab() ? (screen.unicode() ? "→" : ">") : (screen.unicode() ? "·" : "_");
    }
    column += width;
    return true;
  }

  /** Like {@link #next}, but takes plain ASCII in one style together, in up to so many columns. */
  boolean nextRun(int most) {
    if (!next()) {
      return false;
    }
    if (standIn == null && end == start + 1 && !isTab()) {
      int limit = start + Math.min(most, trailingSpace - start);
      if (span < line.spans().count()) {
        limit = Math.min(limit, highlighted ? line.spans().end(span) : line.spans().start(span));
      }
      limit = fold < line.folds().length ? Math.min(limit, line.folds()[fold]) : limit;
      byte[] text = bytes;
      int at = end;
      while (at < limit && text[at] >= ' ' && text[at] < 0x7F) {
        at++;
      }
      // A mark may follow, and belongs with the last letter.
      at -= at > end && at < line.to() && text[at] < 0 ? 1 : 0;
      width += at - end;
      column += at - end;
      end = at;
    }
    return true;
  }

  /** A marked space or tab keeps a column of its own, so that no change is hidden. */
  private void squeezeIndent() {
    if (!highlighted) {
      end = span < line.spans().count() ? Math.min(indentEnd, line.spans().start(span)) : indentEnd;
    }
    long before = Columns.ofIndent(bytes, line.from(), start, screen.tabSize());
    long after = Columns.ofIndent(bytes, line.from(), end, screen.tabSize());
    width = (int) Math.max(1, (after - before) / squeeze);
  }

  private void skipFold() {
    end = Math.max(end, line.folds()[fold + 1]);
    String what = line.folds()[fold + 2] == 0 ? " characters " : " chars with changes ";
    fold += LongLineFolds.NUMBERS;
    int characters = 0;
    for (int at = start; at < end; at++) {
      characters += (bytes[at] & 0xC0) == 0x80 ? 0 : 1;
    }
    String dots = screen.unicode() ? "…" : "...";
    useStandIn("[" + dots + " " + characters + what + dots + "]");
  }

  /** Whether all of a line fits into so many columns. */
  public static boolean fits(ShownLine line, ScreenSettings screen, int columns) {
    Glyphs glyphs = new Glyphs(line, screen);
    while (glyphs.column <= columns && glyphs.nextRun(columns + 1)) {
      // Only the columns matter.
    }
    return glyphs.column <= columns;
  }

  /** Whether the rest of the line is only ASCII and tabs, in at most so many columns. */
  boolean plainlyFits(int columns) {
    if (line.to() - end > columns) {
      return false;
    }
    byte[] text = bytes;
    long reached = column;
    for (int at = end, to = line.to(); at < to; at++) {
      if (text[at] >= ' ' && text[at] < 0x7F) {
        reached++;
      } else if (text[at] == '\t') {
        reached += Columns.ofTab(reached, screen.tabSize());
      } else {
        return false;
      }
    }
    return reached - column <= columns && line.folds().length == 0;
  }

  /** Where the line's indentation ends. */
  int indentEnd() {
    if (indentEnd < 0) {
      indentEnd = line.from();
      while (indentEnd < line.to() && (bytes[indentEnd] == ' ' || bytes[indentEnd] == '\t')) {
        indentEnd++;
      }
      indentWidth = Columns.ofIndent(bytes, line.from(), indentEnd, screen.tabSize());
    }
    return indentEnd;
  }

  /** The columns of the indentation, once it has been passed. */
  int indentWidth() {
    return end > indentEnd() ? (int) Math.min(indentWidth / squeeze, Integer.MAX_VALUE) : 0;
  }

  /** Whether this glyph ends in punctuation, after which a row may end without cutting a word. */
  public boolean endsInBreak() {
    return standIn == null
        && ",;:([{/=.-_&|".indexOf(bytes[end - 1]) >= 0
        && hasNext()
        && (bytes[end] < 0 || Characters.asciiJoinsWord(bytes[end]) || bytes[end] == '"');
  }

  private void readBeyondAscii() {
    int codePoint = Utf8.codePointAt(bytes, start);
    end = Utf8.next(bytes, start);
    int plainWidth = ClusterWidths.ofPlain(codePoint);
    if (plainWidth > 0
        && (!hasNext()
            || bytes[end] >= 0
            || ClusterWidths.ofPlain(Utf8.codePointAt(bytes, end)) > 0)) {
      width = plainWidth;
    } else if (Utf8.isStray(codePoint)) {
      useStandIn(Utf8.standIn(codePoint));
    } else if (ClusterWidths.isInvisible(codePoint)
        || ClusterWidths.of(bytes, start, end) == 0
        || (line.changed() && isOddSpace(codePoint))) {
      useStandIn("<U+" + hex(codePoint) + ">");
    } else {
      end = ClusterWidths.clusterEnd(bytes, start, line.to(), line.spans());
      width = ClusterWidths.of(bytes, start, end);
    }
  }

  /**
   * Whether a character looks like a plain space but is not one. The wide space of CJK text counts
   * only at a line's end.
   */
  private boolean isOddSpace(int codePoint) {
    return codePoint >= 0x80
        && Characters.isSpace(codePoint)
        && (codePoint != 0x3000 || end >= trailingSpace);
  }

  private static String hex(int value) {
    String hex = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, 4 - hex.length())) + hex;
  }

  private void useStandIn(String text) {
    standIn = text;
    width = text.length();
  }

  private boolean spanIsOnlySpace() {
    if (spanOfSpace != span) {
      spanOfSpace = span;
      isSpanOfSpace = true;
      for (int at = line.spans().start(span); isSpanOfSpace && at < line.spans().end(span); at++) {
        isSpanOfSpace = Characters.isBlank(bytes[at]);
      }
    }
    return isSpanOfSpace;
  }

  public boolean isTab() {
    return !isFold && (bytes[start] == '\t' || (isSqueezed && !highlighted));
  }

  public boolean isSpace() {
    return isTab() || (bytes[start] == ' ' && end == start + 1);
  }

  String text() {
    return standIn != null ? standIn : Utf8.string(bytes, start, end);
  }

  /** Writes the glyph, in at most so many columns. A tab is written as spaces. */
  void writeTo(Sink out, int columns) {
    if (isTab()) {
      out.put(standIn == null ? " " : standIn).spaces(Math.min(width, columns) - 1);
    } else if (standIn != null) {
      out.put(width > columns ? standIn.substring(0, columns) : standIn);
    } else {
      out.put(bytes, start, end);
    }
  }
}

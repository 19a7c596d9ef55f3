package org.lcsdiff.render.screen;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.view.ShownLine;

/** One line in one column of a view with numbered lines, given out a row at a time. */
public final class Cell {
  /** A row ends at a space rather than at later punctuation if that wastes at most this much. */
  private static final int MOST_WASTED = 12;

  private final Glyphs glyphs;
  private final Style gutterStyle;
  private final Style style;
  private final Style spanStyle;
  private final char sign;

  /** The line's number, or 0 if it has none. */
  private final int number;

  private @Nullable String link;
  private boolean started;

  /** The colours are those of the gutter, the text and its spans. */
  public Cell(
      Glyphs glyphs, int number, char sign, Style gutterStyle, Style style, Style spanStyle) {
    this.glyphs = glyphs;
    this.number = number;
    this.sign = sign;
    this.gutterStyle = gutterStyle;
    this.style = style;
    this.spanStyle = spanStyle;
  }

  /** Text without a number or a sign. */
  public static Cell of(String words, ScreenSettings screen, Style style) {
    ShownLine line = words.isEmpty() ? ShownLine.EMPTY : ShownLine.of(Glyphs.visible(words));
    return new Cell(new Glyphs(line, screen), 0, ' ', Style.NONE, style, style);
  }

  public boolean hasRow() {
    return !started || glyphs.hasNext();
  }

  /** Whether the next row would show nothing. */
  public boolean isBlank() {
    return !glyphs.hasNext() && (started || (number == 0 && sign == ' '));
  }

  /** Makes its number a link, unless the address is null. */
  public Cell linkedTo(@Nullable String address) {
    link = address;
    return this;
  }

  /**
   * Writes a field of the gutter. It has the number only in the first row, and unless that is 0.
   */
  public void writeNumber(Painter painter, int value, int width, @Nullable String address) {
    Sink out = painter.style(gutterStyle);
    if (width > 0 && value > 0 && !started) {
      painter.openLink(address).number(value, width - 1);
      painter.closeLink().put(' ');
    } else {
      out.spaces(width);
    }
  }

  /** Writes the next row, and spaces up to the column's edge if it {@code pads}. */
  public void writeRow(Painter painter, int numberWidth, int textWidth, boolean pads) {
    if (isBlank()) {
      started = true;
      painter.plain().spaces(pads ? numberWidth + 2 + textWidth : 0);
      return;
    }
    Sink out = painter.style(gutterStyle);
    writeNumber(painter, number, numberWidth, link);
    out.put(sign);
    boolean fills = painter.theme.fillsLines() && sign != ' ';
    Style space = fills ? style : Style.NONE;
    // Further rows keep the line's indentation, so that the shape of the code can still be seen.
    int indent = started ? Math.min(glyphs.indentWidth(), textWidth / 2) : 0;
    if (glyphs.hasNext() || pads || fills) {
      painter.style(space).spaces(1 + indent);
    }
    int used = indent + writeText(painter, textWidth - indent);
    painter.background(space).spaces(pads || fills ? textWidth - used : 0);
  }

  /** Writes as much of the text as fits, and returns the columns that it took. */
  public int writeText(Painter painter, int width) {
    if (!started && !glyphs.hasNext()) {
      painter.trace(glyphs);
    }
    started = true;
    int used = 0;
    for (int end = rowEnd(width); glyphs.end < end && glyphs.nextRun(end - glyphs.end); ) {
      painter.put(glyphs, style, spanStyle, width);
      used += Math.min(width, glyphs.width);
    }
    return used;
  }

  /**
   * Where this row ends: at the end of a word if one is near the edge, and never inside a glyph.
   */
  private int rowEnd(int width) {
    if (glyphs.plainlyFits(width)) {
      return glyphs.line.to();
    }
    int start = glyphs.end;
    long startColumn = glyphs.column;
    int end = start;
    int afterSpace = -1;
    int afterWord = -1;
    // A row may end early only in its second half, so the first half is passed in long runs.
    while (glyphs.nextRun((int) (width / 2 - 1 - (glyphs.column - startColumn)))) {
      long used = glyphs.column - startColumn;
      if (used > width && end > start) {
        boolean cutsWord = !glyphs.isSpace() && !glyphs.isFold;
        end = afterSpace >= 0 ? afterSpace : cutsWord && afterWord >= 0 ? afterWord : end;
        break;
      }
      end = glyphs.end;
      if (2 * used >= width
          && end > glyphs.indentEnd()
          && (glyphs.isSpace() || glyphs.isFold || glyphs.endsInBreak())) {
        afterWord = end;
        afterSpace =
            glyphs.isSpace() && width - used <= Math.min(MOST_WASTED, width / 3) ? end : afterSpace;
      }
    }
    glyphs.seek(start, startColumn);
    return end;
  }
}

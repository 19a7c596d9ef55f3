package org.lcsdiff.render.screen;

import org.lcsdiff.render.Sink;

/** One line in one column of the side-by-side view, given out a row at a time. */
public final class Cell {
  /** A row ends early at a space only if that wastes at most this many columns. */
  private static final int MOST_WASTED = 12;

  private final Glyphs glyphs;
  private final Style gutterStyle;
  private final Style style;
  private final Style spanStyle;
  private final char sign;
  private String number;
  private boolean started;

  /** The colours are those of the gutter, the text and its spans. */
  public Cell(
      Glyphs glyphs, String number, char sign, Style gutterStyle, Style style, Style spanStyle) {
    this.glyphs = glyphs;
    this.number = number;
    this.sign = sign;
    this.gutterStyle = gutterStyle;
    this.style = style;
    this.spanStyle = spanStyle;
  }

  /** Text without a number or a sign. */
  public static Cell of(String words, ScreenSettings screen, Style style) {
    return new Cell(
        new Glyphs(words.isEmpty() ? ShownLine.EMPTY : ShownLine.of(Glyphs.visible(words)), screen),
        "",
        ' ',
        Style.NONE,
        style,
        style);
  }

  public boolean hasRow() {
    return !started || glyphs.hasNext();
  }

  /** Whether the next row would show nothing. */
  public boolean isBlank() {
    return !glyphs.hasNext() && (started || (number.isEmpty() && sign == ' '));
  }

  /** Writes the next row, and spaces up to the column's edge if it {@code pads}. */
  public void writeRow(Painter painter, int numberWidth, int textWidth, boolean pads) {
    if (isBlank()) {
      started = true;
      painter.plain().spaces(pads ? numberWidth + 2 + textWidth : 0);
      return;
    }
    Sink out = painter.style(gutterStyle);
    if (numberWidth > 0) {
      out.spaces(numberWidth - 1 - number.length()).put(number).put(' ');
    }
    out.put(sign);
    number = "";
    started = true;
    boolean fills = painter.theme.fillsLines() && sign != ' ';
    if (glyphs.hasNext() || pads || fills) {
      painter.style(fills ? style : Style.NONE).put(' ');
    }
    int used = 0;
    for (int end = rowEnd(textWidth);
        glyphs.end < end && glyphs.nextRun(end - glyphs.end);
        used += glyphs.width) {
      glyphs.writeTo(painter.style(glyphs.highlighted ? spanStyle : style), textWidth);
    }
    painter.style(fills ? style : Style.NONE).spaces(pads || fills ? textWidth - used : 0);
  }

  /** Where this row ends: after a space if one is near the edge, and never inside a glyph. */
  private int rowEnd(int textWidth) {
    int start = glyphs.end;
    long startColumn = glyphs.column;
    int end = start;
    int afterSpace = -1;
    // Only near the edge does each glyph need a look.
    int roomy = textWidth - MOST_WASTED - 1;
    while (glyphs.nextRun((int) (roomy - (glyphs.column - startColumn)))) {
      long used = glyphs.column - startColumn;
      if (used > textWidth && end > start) {
        end = afterSpace >= 0 ? afterSpace : end;
        break;
      }
      end = glyphs.end;
      if (glyphs.isSpace() && textWidth - used <= Math.min(MOST_WASTED, textWidth / 3)) {
        afterSpace = end;
      }
    }
    glyphs.seek(start, startColumn);
    return end;
  }
}

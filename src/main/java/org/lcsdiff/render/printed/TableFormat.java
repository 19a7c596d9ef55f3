package org.lcsdiff.render.printed;

import java.util.stream.IntStream;
import org.lcsdiff.lcs.questions.TextbookTable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/** Draws the dynamic-programming table, with the traceback path in brackets. */
public final class TableFormat {
  public static final int MOST_ROWS = 100;

  private final Painter painter;
  private final TokenSequences tokens;
  private final int rows;
  private final int columns;

  public TableFormat(Sink out, ScreenSettings screen, TokenSequences tokens) {
    painter = new Painter(out, screen);
    this.tokens = tokens;
    rows = tokens.ids(0).length;
    columns = tokens.ids(1).length;
  }

  /** Whether the table is within {@link #MOST_ROWS} and the width of the screen. */
  public boolean fits() {
    int room = painter.screen.width();
    if (rows > MOST_ROWS || columns > room) {
      return false;
    }
    return labelWidth() + IntStream.rangeClosed(0, columns).mapToLong(this::cellWidth).sum()
        <= room;
  }

  public void print() {
    TextbookTable table = new TextbookTable(tokens.ids(0), tokens.ids(1));
    int labelWidth = labelWidth();
    StringBuilder heading = new StringBuilder(" ".repeat(labelWidth));
    for (int column = 0; column <= columns; column++) {
      heading.append(padded(label(1, column) + " ", cellWidth(column)));
    }
    painter.line(painter.theme.header(), heading.toString().stripTrailing());
    IntList traced = new IntList();
    for (int row = 0; row <= rows; row++) {
      painter.style(painter.theme.header()).put(padded(label(0, row), labelWidth));
      for (int column = 0; column <= columns; column++) {
        cell(table, row, column);
        if (table.isOnPath(row, column)
            && table.arrow(row, column) == TextbookTable.Arrow.DIAGONAL) {
          traced.add(row - 1);
        }
      }
      painter.endLine();
    }
    painter.out.put("\nLength ").number(traced.size()).put(", along the path in brackets:");
    painter.out.put(tokens.unit() == TokenUnit.LINE ? '\n' : ' ');
    new AnswerFormat(painter.out, painter.screen, tokens).print(traced.toArray());
  }

  private void cell(TextbookTable table, int row, int column) {
    TextbookTable.Arrow arrow = table.arrow(row, column);
    boolean unicode = painter.screen.unicode();
    String value =
        switch (arrow) {
              case NONE -> " ";
              case DIAGONAL -> unicode ? "↖" : "\\";
              case UP -> unicode ? "↑" : "^";
              case LEFT -> unicode ? "←" : "<";
            }
            + table.length(row, column);
    boolean onPath = table.isOnPath(row, column);
    Style style =
        arrow == TextbookTable.Arrow.DIAGONAL ? painter.theme.added().span() : painter.theme.hunk();
    painter.plain().spaces(cellWidth(column) - value.length() - 2);
    painter.style(onPath ? style : Style.NONE);
    painter.out.put(onPath ? "[" + value + "]" : " " + value + (column < columns ? " " : ""));
  }

  private String label(int text, int index) {
    String token = index == 0 ? "" : tokens.spelling(text, index - 1);
    return token.equals(" ") ? "' '" : Glyphs.visible(token);
  }

  private int labelWidth() {
    return IntStream.rangeClosed(0, rows).map(row -> Glyphs.width(label(0, row))).max().orElse(0);
  }

  private int cellWidth(int column) {
    int digits = Integer.toString(Math.min(rows, column)).length();
    return Math.max(digits + 3, Glyphs.width(label(1, column)) + 1);
  }

  private static String padded(String text, int width) {
    return " ".repeat(Math.max(0, width - Glyphs.width(text))) + text;
  }
}

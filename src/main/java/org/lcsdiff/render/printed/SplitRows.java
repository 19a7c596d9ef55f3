package org.lcsdiff.render.printed;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.Row;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewLine;

/** Two columns, in which similar lines face each other. */
final class SplitRows extends NumberedRows {
  /** The rule between the columns and a space on each side of it. */
  private static final int DIVIDER = 3;

  /** Lines fit well enough if no more than one in so many wraps. */
  private static final int LINES_FOR_ONE_THAT_WRAPS = 5;

  private final int columnWidth;
  private final int numberWidth;
  private final byte[] divider;
  private final Cell blank;
  private final boolean showsUnchangedOnce;

  /** Whether the file is on one side only, and so takes the width of both columns. */
  private final boolean isOneColumn;

  SplitRows(Painter painter, FileChange change, FileView view, Layout layout) {
    super(painter, change, view);
    divider = Utf8.toRaw(painter.screen.unicode() ? " │" : " |");
    blank = Cell.of("", painter.screen, Style.NONE);
    columnWidth = Math.max(SIGN + 2, (painter.screen.width() - DIVIDER) / 2);
    int digits = view.digits();
    numberWidth = columnWidth - SIGN - digits - 1 < NARROWEST_TEXT ? 0 : digits + 1;
    isOneColumn = view.isOneColumn();
    showsUnchangedOnce = layout.has(Layout.Choice.LEFT_COLUMN);
  }

  /** Whether both columns have changed lines, and those mostly fit. */
  boolean suits(LineDiff diff) {
    long wrapped = 0;
    for (Edit edit : diff.edits()) {
      wrapped +=
          wrapped(diff.oldText(), edit.oldStart(), edit.oldEnd())
              + wrapped(diff.newText(), edit.newStart(), edit.newEnd());
    }
    long removed = diff.removedLines();
    long added = diff.addedLines();
    return removed > 0 && added > 0 && LINES_FOR_ONE_THAT_WRAPS * wrapped <= removed + added;
  }

  private long wrapped(Text text, int from, int to) {
    long count = 0;
    for (int line = from; line < to; line++) {
      count += Glyphs.fits(ShownLine.unchanged(text, line), painter.screen, textWidth()) ? 0 : 1;
    }
    return count;
  }

  @Override
  int gutterWidth() {
    return numberWidth + SIGN;
  }

  @Override
  int textWidth() {
    return columnWidth - gutterWidth() + (isOneColumn ? DIVIDER + columnWidth : 0);
  }

  @Override
  void endRule(int used) {
    if (used <= columnWidth + 1) {
      dots(columnWidth + 1 - used).put(painter.screen.unicode() ? "┼" : "+");
    }
    dots(2 * columnWidth + DIVIDER - Math.max(used, columnWidth + 2));
  }

  @Override
  int length(Block block) {
    return block.rowCount();
  }

  @Override
  void draw(Block block, int index) {
    Row row = block.row(index);
    boolean isLeftOnly = !block.isEdit() && showsUnchangedOnce;
    draw(isLeftOnly && row.oldLine() != null ? new Row(row.oldLine(), null) : row);
  }

  private void draw(Row row) {
    ViewLine oldLine = row.oldLine();
    ViewLine newLine = row.newLine();
    String hint = row.gapText();
    Cell gap = hint.isEmpty() ? blank : Cell.of(hint, painter.screen, theme.faint());
    Cell left = oldLine == null ? gap : cell(oldLine, oldLine.number());
    Cell right = newLine == null ? gap : cell(newLine, newLine.number());
    if (isOneColumn) {
      wideRows(gap);
      wideRows(oldLine == null ? right : left);
    } else {
      rows(left, right);
    }
    if (isCutOff(oldLine) || isCutOff(newLine)) {
      if (isOneColumn) {
        remark(Text.NO_NEWLINE, theme.hunk());
      } else {
        rows(endRemark(oldLine), endRemark(newLine));
      }
    }
  }

  private Cell endRemark(@Nullable ViewLine line) {
    return Cell.of(isCutOff(line) ? Text.NO_NEWLINE : "", painter.screen, theme.hunk());
  }

  @Override
  void remark(String words, Style style) {
    wideRows(Cell.of(words, painter.screen, style));
  }

  private void wideRows(Cell cell) {
    while (!cell.isBlank()) {
      cell.writeRow(painter, numberWidth, 2 * columnWidth + DIVIDER - gutterWidth(), false);
      painter.endLine();
    }
  }

  private void rows(Cell left, Cell right) {
    while (!left.isBlank() || !right.isBlank()) {
      left.writeRow(painter, numberWidth, textWidth(), true);
      painter.style(theme.faint()).put(divider, 0, divider.length).spaces(right.isBlank() ? 0 : 1);
      right.writeRow(painter, numberWidth, textWidth(), false);
      painter.endLine();
    }
  }
}

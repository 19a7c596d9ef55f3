package org.lcsdiff.render.printed;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ViewLine;

/**
 * One column behind both line numbers. Each edit has its old lines first, and then its new ones.
 */
final class InlineRows extends NumberedRows {
  private final int oldWidth;
  private final int newWidth;

  InlineRows(Painter painter, FileChange change, FileView view) {
    super(painter, change, view);
    int field = view.digits() + 1;
    int width = painter.screen.width() - SIGN - 2 * field < NARROWEST_TEXT ? 0 : field;
    oldWidth = change.oldFile().exists() ? width : 0;
    newWidth = change.newFile().exists() ? width : 0;
  }

  @Override
  int gutterWidth() {
    return oldWidth + newWidth + SIGN;
  }

  @Override
  int textWidth() {
    return Math.max(2, painter.screen.width() - gutterWidth());
  }

  @Override
  void endRule(int used) {
    dots(painter.screen.width() - used);
  }

  @Override
  int length(Block block) {
    return block.isEdit() ? 2 * block.rowCount() : block.rowCount();
  }

  @Override
  void draw(Block block, int index) {
    if (index < block.rowCount()) {
      ViewLine newLine = block.isEdit() ? null : block.lineOfRow(false, index);
      if (newLine != null || block.isEdit() || block.showsOldContext()) {
        draw(block.lineOfRow(true, index), newLine);
      }
    } else {
      draw(null, block.lineOfRow(false, index - block.rowCount()));
    }
  }

  private void draw(@Nullable ViewLine oldLine, @Nullable ViewLine newLine) {
    ViewLine line = newLine == null ? oldLine : newLine;
    if (line == null) {
      return;
    }
    if (line.hasMoveHint()) {
      remark(line.moveHint(), theme.faint());
    }
    Cell cell = cell(line, newLine == null ? 0 : newLine.number());
    do {
      cell.writeNumber(
          painter,
          oldLine == null ? 0 : oldLine.number(),
          oldWidth,
          oldLine == null ? null : address(oldLine));
      cell.writeRow(painter, newWidth, textWidth(), false);
      painter.endLine();
    } while (cell.hasRow());
    if (isCutOff(line)) {
      remark(Text.NO_NEWLINE, theme.hunk());
    }
  }

  @Override
  void remark(String words, Style style) {
    for (Cell cell = Cell.of(words, painter.screen, style); !cell.isBlank(); painter.endLine()) {
      cell.writeRow(painter, oldWidth + newWidth, textWidth(), false);
    }
  }
}

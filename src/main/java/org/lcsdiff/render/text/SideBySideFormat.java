package org.lcsdiff.render.text;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.reading.Moves;
import org.lcsdiff.diff.words.EditDetail;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.HunkHeadings;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** Two columns, with line numbers, in which similar lines face each other. */
public final class SideBySideFormat extends TextFormat {
  /** The rule between the columns and a space on each side of it. */
  private static final int DIVIDER = 3;

  /** A sign and a space. */
  private static final int SIGN = 2;

  /** Line numbers give way where they would leave the text fewer columns than this. */
  private static final int NARROWEST_TEXT = 8;

  private final ScreenSettings screen;
  private final int columnWidth;
  private final byte[] divider;
  private int numberWidth;
  private Moves moves = Moves.NONE;

  public SideBySideFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout);
    this.screen = screen;
    divider = Utf8.toRaw(screen.unicode() ? " │" : " |");
    columnWidth = Math.max(SIGN + 2, (screen.width() - DIVIDER) / 2);
  }

  @Override
  boolean showsUnchangedFiles() {
    return layout.showsWholeFiles();
  }

  @Override
  void show(FileReport report, LineDiff diff) {
    int digits =
        Integer.toString(Math.max(diff.oldText().lineCount(), diff.newText().lineCount())).length();
    numberWidth = columnWidth - SIGN - digits - 1 < NARROWEST_TEXT ? 0 : digits + 1;
    header(report, diff);
    moves = layout.moves(diff);
    HunkHeadings headings = new HunkHeadings(diff.oldText(), layout);
    boolean first = true;
    for (Hunk hunk : showsUnchangedFiles() ? List.of(diff.whole()) : layout.hunks(diff)) {
      if (!first) {
        rule("┈", "┼", ".");
      }
      first = false;
      String heading = headings.before(hunk.range().oldStart()).trim();
      if (!heading.isEmpty()) {
        row(Cell.of(heading, screen, theme.hunk()), blank());
      }
      hunk(diff, hunk);
    }
  }

  private void header(FileReport report, LineDiff diff) {
    if (report.caption().path() != null) {
      rule("━", "┯", "=");
    }
    row(
        Cell.of(report.caption().oldFile().name(), screen, theme.header()),
        Cell.of(report.caption().newFile().name(), screen, theme.header()));
    List<String> statements = new ArrayList<>(report.caption().facts());
    statements.addAll(diff.differences());
    for (String statement : statements) {
      Cell cell = Cell.of(statement, screen, theme.hunk());
      while (cell.hasRow()) {
        cell.writeRow(painter, numberWidth, textWidth() + DIVIDER + columnWidth, false);
        painter.endLine();
      }
    }
    rule("─", "┼", "-");
  }

  private void rule(String line, String crossing, String asciiLine) {
    byte[] piece = Utf8.toRaw(screen.unicode() ? line : asciiLine);
    painter
        .style(theme.faint())
        .repeat(piece, columnWidth + 1)
        .put(screen.unicode() ? crossing : "+");
    out.repeat(piece, columnWidth + 1);
    painter.endLine();
  }

  private void hunk(LineDiff diff, Hunk hunk) {
    for (int place = 0; place < hunk.edits().size(); place++) {
      unchanged(diff, hunk.contextBefore(place));
      Edit edit = hunk.edits().get(place);
      if (diff.isIgnored(edit)) {
        unchanged(diff, edit);
      } else {
        changed(diff, new EditDetail(diff, edit, moves, layout.unit()));
      }
    }
    unchanged(diff, hunk.contextBefore(hunk.edits().size()));
  }

  private void unchanged(LineDiff diff, Edit lines) {
    for (int i = 0; i < Math.max(lines.oldLength(), lines.newLength()); i++) {
      row(
          i < lines.oldLength() ? unchangedCell(diff.oldText(), lines.oldStart() + i) : blank(),
          i < lines.newLength() ? unchangedCell(diff.newText(), lines.newStart() + i) : blank());
    }
  }

  private void changed(LineDiff diff, EditDetail block) {
    IntList rows = block.rows();
    for (int i = 0; i < rows.size(); i += 2) {
      int oldLine = rows.get(i);
      int newLine = rows.get(i + 1);
      row(
          oldLine < 0
              ? moveHint(false, newLine)
              : changedCell(diff.oldText(), oldLine, true, block),
          newLine < 0
              ? moveHint(true, oldLine)
              : changedCell(diff.newText(), newLine, false, block));
      boolean oldIsCut = oldLine >= 0 && !diff.oldText().hasLineFeed(oldLine);
      boolean newIsCut = newLine >= 0 && !diff.newText().hasLineFeed(newLine);
      if (oldIsCut || newIsCut) {
        row(
            Cell.of(oldIsCut ? NO_NEWLINE : "", screen, theme.hunk()),
            Cell.of(newIsCut ? NO_NEWLINE : "", screen, theme.hunk()));
      }
    }
  }

  private Cell unchangedCell(Text text, int line) {
    Glyphs glyphs = new Glyphs(ShownLine.unchanged(text, line), screen);
    return new Cell(glyphs, Integer.toString(line + 1), ' ', theme.faint(), Style.NONE, Style.NONE);
  }

  private Cell changedCell(Text text, int line, boolean old, EditDetail block) {
    Theme.Side colours = theme.side(old);
    boolean moved = moves.counterpart(old, line) >= 0;
    return new Cell(
        new Glyphs(ShownLine.changed(text, line, block.spans(old)), screen),
        Integer.toString(line + 1),
        moved ? (old ? '<' : '>') : (old ? '-' : '+'),
        moved && !theme.fillsLines() ? colours.moved() : colours.sign(),
        moved ? colours.moved() : colours.line(),
        colours.span());
  }

  /** What faces a line that has no partner: where it moved, if a moved block starts with it. */
  private Cell moveHint(boolean old, int line) {
    if (!moves.startsBlock(old, line)) {
      return blank();
    }
    String hint =
        (old ? "moved to line " : "moved from line ") + (moves.counterpart(old, line) + 1);
    return Cell.of(hint, screen, theme.faint());
  }

  private Cell blank() {
    return Cell.of("", screen, Style.NONE);
  }

  private int textWidth() {
    return columnWidth - numberWidth - SIGN;
  }

  private void row(Cell left, Cell right) {
    while (left.hasRow() || right.hasRow()) {
      left.writeRow(painter, numberWidth, textWidth(), true);
      painter.style(theme.faint()).put(divider, 0, divider.length);
      painter.plain().spaces(right.isBlank() ? 0 : 1);
      right.writeRow(painter, numberWidth, textWidth(), false);
      painter.endLine();
    }
  }
}

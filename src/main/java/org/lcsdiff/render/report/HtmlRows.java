package org.lcsdiff.render.report;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownFile;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Columns;
import org.lcsdiff.view.marks.EditDetail;
import org.lcsdiff.view.pairing.Moves;
import org.lcsdiff.view.syntax.Language;

/**
 * Writes rows of a file, in runs. A run is a list of its old lines and then one of its new lines,
 * so a selection stays on one side, and a narrow screen can stack them as a unified diff. The style
 * sheet lines the two lists up, and draws the numbers and signs.
 */
final class HtmlRows {
  /** The style sheet has a class for each indentation up to this. */
  static final int DEEPEST_INDENT = 40;

  /** A browser lays a run out only when it comes into view. */
  private static final int MOST_ROWS_IN_A_RUN = 200;

  /** In columns. A shorter line fits any screen, so the page need not say how to wrap it. */
  private static final int SHORTEST_THAT_WRAPS = 36;

  private final Sink out;
  private final ScreenSettings screen;
  private final ShownFile file;

  /** Which file of the page it is, counted from 1. */
  private final int ordinal;

  private final boolean foldsLongLines;
  private final boolean isProse;

  /** Whether the file is on one side only, and so takes the width of both. */
  private final boolean isOneColumn;

  // What a reader sees without opening a fold.
  private long shownRows;
  private long shownColumns;

  HtmlRows(
      Sink out,
      ScreenSettings screen,
      Layout layout,
      FileReport report,
      ShownFile file,
      int ordinal) {
    this.out = out;
    this.screen = screen;
    this.file = file;
    this.ordinal = ordinal;
    foldsLongLines = !layout.showsWholeFiles();
    Language language = layout.language(report.caption(), file.diff);
    isProse = language == null || language == Language.MARKDOWN;
    isOneColumn = file.isOneColumn(report.caption());
  }

  long shownRows() {
    return shownRows;
  }

  long shownColumns() {
    return shownColumns;
  }

  void changed(Edit edit) {
    EditDetail detail = file.detail(edit);
    IntList rows = detail.rows();
    runs(new Run(rows, 0, rows.size() / 2, detail, false));
  }

  /** Rows are pairs of an old and a new line, as {@link EditDetail#rows} gives them. */
  void unchanged(IntList rows, int from, int to) {
    runs(new Run(rows, from, to, null, false));
  }

  /**
   * Writes unchanged rows within a fold. They get no links, which would take more room than their
   * text.
   */
  void folded(IntList rows, int from, int to) {
    runs(new Run(rows, from, to, null, true));
  }

  /** The rows [from, to) of a list. The detail is null if they are unchanged. */
  private record Run(
      IntList rows, int from, int to, @Nullable EditDetail detail, boolean isFolded) {
    /** The line of one side in a row, or -1. */
    int line(boolean old, int row) {
      return rows.get(2 * row + (old ? 0 : 1));
    }
  }

  private void runs(Run all) {
    for (int from = all.from(), to; from < all.to(); from = to) {
      to = Math.min(all.to(), from + MOST_ROWS_IN_A_RUN);
      Run run = new Run(all.rows(), from, to, all.detail(), all.isFolded());
      shownRows += run.isFolded() ? 0 : to - from;
      out.put(run.detail() == null ? "<div class=\"same" : "<div class=\"changed");
      out.put(isOneColumn ? " wide" : "").put("\" style=\"--rows:").number(to - from).put("\">");
      ShownLine[] oldLines = lines(run, true);
      ShownLine[] newLines = lines(run, false);
      side(run, true, oldLines, newLines);
      side(run, false, newLines, oldLines);
      out.put("</div>\n");
    }
  }

  private @Nullable ShownLine[] lines(Run run, boolean old) {
    @Nullable ShownLine[] lines = new ShownLine[run.to() - run.from()];
    for (int i = 0; i < lines.length; i++) {
      int line = run.line(old, run.from() + i);
      lines[i] = line < 0 ? null : file.line(old, line, run.detail());
    }
    return lines;
  }

  private void side(Run run, boolean old, @Nullable ShownLine[] own, @Nullable ShownLine[] others) {
    if (isOneColumn && file.text(old).lineCount() == 0) {
      return;
    }
    out.put(old ? "<ul class=\"old\"" : "<ul class=\"new\"");
    for (int row = run.from(); row < run.to(); row++) {
      if (run.line(old, row) >= 0) {
        // The style sheet counts on from here. A click can give the side the focus.
        out.put(" style=\"--after:").number(file.number(old, run.line(old, row)) - 1);
        out.put("\" tabindex=\"-1\"");
        break;
      }
    }
    out.put('>');
    // Empty cells are written only where something follows them.
    int written = 0;
    for (int i = 0; i < own.length; i++) {
      ShownLine text = own[i];
      // An empty cell may say where the line opposite it moved.
      boolean lineIsOld = text == null ? !old : old;
      int line = run.line(lineIsOld, run.from() + i);
      Moves.Place move =
          run.detail() != null && (text == null || isOneColumn)
              ? file.moves.placeOfBlock(lineIsOld, line)
              : null;
      if (text == null && move == null) {
        continue;
      }
      out.put("<li class=\"gap\">".repeat(i - written));
      if (move != null) {
        hint(lineIsOld, line, move);
      }
      if (text != null) {
        line(run, old, line, foldsLongLines ? text.folded(others[i]) : text);
      }
      written = i + 1;
    }
    out.put("</ul>");
  }

  /** The cell that says where a block moved, with a link to that place. */
  private void hint(boolean old, int line, Moves.Place move) {
    out.put("<li class=\"gap\"><a href=\"#");
    anchor(ordinal + move.filesAhead(), !old, move.number());
    HtmlText.words(out.put("\">"), file.moveHint(old, line)).put("</a>");
  }

  private void anchor(int fileOrdinal, boolean old, int number) {
    out.put(HtmlFile.id(fileOrdinal)).put(old ? 'L' : 'R').number(number);
  }

  private void line(Run run, boolean old, int line, ShownLine text) {
    out.put("<li");
    String classes = classes(old, line, text);
    if (!classes.isEmpty()) {
      out.put(" class=\"").put(classes).put('"');
    }
    boolean startsAtRight = isProse && RightToLeft.isParagraph(text);
    if (startsAtRight) {
      out.put(" dir=\"rtl\"");
    }
    if (!run.isFolded()) {
      int number = file.number(old, line);
      out.put(" id=\"");
      anchor(ordinal, old, number);
      out.put("\"><a href=\"#");
      anchor(ordinal, old, number);
      out.put("\"></a");
    }
    long columns = HtmlText.line(out.put('>'), text, screen, startsAtRight);
    shownColumns += run.isFolded() ? 0 : columns;
    if (columns == 0) {
      out.put("<br>"); // Without it, a copy would lack the line.
    }
  }

  private String classes(boolean old, int line, ShownLine text) {
    int indent = hangingIndent(text);
    String classes = indent > 0 ? "i" + indent : "";
    if (text.changed()) {
      classes += file.hasMoved(old, line) ? " moved" : "";
      classes += text.text().hasLineFeed(line) ? "" : " cut";
    }
    return classes.strip();
  }

  /** The columns by which further rows of a line are indented; 0 if it is too short to wrap. */
  private int hangingIndent(ShownLine line) {
    byte[] bytes = line.text().bytes();
    long indent = Columns.ofIndent(bytes, line.from(), line.to(), screen.tabSize());
    int columns = (int) Math.min(DEEPEST_INDENT, indent);
    int textStart = line.from();
    while (textStart < line.to() && (bytes[textStart] == ' ' || bytes[textStart] == '\t')) {
      textStart++;
    }
    return line.to() - textStart < SHORTEST_THAT_WRAPS - columns ? 0 : columns;
  }
}

package org.lcsdiff.render.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.Columns;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Row;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewLine;
import org.lcsdiff.view.moves.Moves;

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

  /** Which file of the page it is, counted from 1. */
  private final int ordinal;

  private final boolean isProse;

  /** Whether the file is on one side only, and so takes the width of both. */
  private final boolean isOneColumn;

  // What a reader sees without opening a bar.
  private long shownRows;
  private long shownColumns;

  HtmlRows(Sink out, ScreenSettings screen, FileView view, int ordinal) {
    this.out = out;
    this.screen = screen;
    this.ordinal = ordinal;
    isProse = isProse(view);
    isOneColumn = view.isOneColumn();
  }

  static boolean isProse(FileView view) {
    Language language = view.language();
    return language == null || language == Language.MARKDOWN || language == Language.LATEX;
  }

  long shownRows() {
    return shownRows;
  }

  long shownColumns() {
    return shownColumns;
  }

  /** Writes the rows [from, to) of a block. */
  void shown(Block block, int from, int to) {
    shownRows += to - from;
    runs(block, from, to, false);
  }

  /**
   * Writes unchanged rows behind a bar. They get no links, which would take more room than their
   * text.
   */
  void tucked(Block block, int from, int to) {
    runs(block, from, to, true);
  }

  private void runs(Block block, int first, int end, boolean isTucked) {
    for (int from = first, to; from < end; from = to) {
      to = Math.min(end, from + MOST_ROWS_IN_A_RUN);
      out.put(block.isEdit() ? "<div class=\"changed" : "<div class=\"same");
      out.put(isOneColumn ? " wide" : "").put("\" style=\"--rows:").number(to - from).put("\">");
      List<Row> run = new ArrayList<>();
      for (int row = from; row < to; row++) {
        run.add(block.row(row));
      }
      for (boolean old : List.of(true, false)) {
        if (!isOneColumn || block.text(old).lineCount() > 0) {
          side(run, old, isTucked);
        }
      }
      out.put("</div>\n");
    }
  }

  private void side(List<Row> run, boolean old, boolean isTucked) {
    out.put(old ? "<ul class=\"old\"" : "<ul class=\"new\"");
    for (Row row : run) {
      ViewLine first = row.line(old);
      if (first != null) {
        // The style sheet counts on from here. A click can give the side the focus.
        out.put(" style=\"--after:").number(first.number() - 1).put("\" tabindex=\"-1\"");
        break;
      }
    }
    out.put('>');
    // Gaps are written only where something follows them.
    int written = 0;
    int lastNumber = -1;
    for (int i = 0; i < run.size(); i++) {
      ViewLine line = run.get(i).line(old);
      // A gap may say where the line opposite it moved.
      ViewLine moved = line == null ? run.get(i).line(!old) : isOneColumn ? line : null;
      boolean hasHint = moved != null && moved.hasMoveHint();
      if (line == null && !hasHint) {
        continue;
      }
      out.put("<li class=\"gap\">".repeat(i - written));
      if (hasHint) {
        hint(requireNonNull(moved));
      }
      if (line != null) {
        line(line, isTucked, lastNumber >= 0 && line.number() != lastNumber + 1);
        lastNumber = line.number();
      }
      written = i + 1;
    }
    out.put("</ul>");
  }

  /** The cell that says where a block moved, with a link to that place. */
  private void hint(ViewLine first) {
    Moves.Place move = requireNonNull(first.move());
    out.put("<li class=\"gap\"><a href=\"#");
    anchor(ordinal + move.filesAhead(), !first.old(), move.number());
    HtmlText.words(out.put("\">"), first.moveHint()).put("</a>");
  }

  private void anchor(int fileOrdinal, boolean old, int number) {
    out.put(HtmlFile.id(fileOrdinal)).put(old ? 'L' : 'R').number(number);
  }

  private void line(ViewLine line, boolean isTucked, boolean skipsNumbers) {
    out.put("<li");
    if (skipsNumbers) {
      out.put(" style=\"counter-set:line ").number(line.number() - 1).put('"');
    }
    String classes = classes(line);
    if (!classes.isEmpty()) {
      out.put(" class=\"").put(classes).put('"');
    }
    boolean startsAtRight = isProse && RightToLeft.isParagraph(line.content());
    if (startsAtRight) {
      out.put(" dir=\"rtl\"");
    }
    if (!isTucked) {
      out.put(" id=\"");
      anchor(ordinal, line.old(), line.number());
      out.put("\"><a href=\"#");
      anchor(ordinal, line.old(), line.number());
      out.put("\"></a");
    }
    long columns = HtmlText.line(out.put('>'), line.content(), screen, startsAtRight);
    shownColumns += isTucked ? 0 : columns;
    if (columns == 0) {
      out.put("<br>"); // Without it, a copy would lack the line.
    }
  }

  private String classes(ViewLine line) {
    int indent = hangingIndent(line.content());
    String classes = indent > 0 ? "i" + indent : "";
    if (line.isChanged()) {
      classes += line.hasMoved() ? " moved" : line.isKept() ? " kept" : "";
      classes += line.lacksLineFeed() ? " cut" : "";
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

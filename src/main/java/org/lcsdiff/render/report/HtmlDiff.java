package org.lcsdiff.render.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.reading.Moves;
import org.lcsdiff.diff.words.EditDetail;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.ShownLine;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;

/**
 * One file of the HTML report. Each run of rows holds all its old lines and then all its new ones,
 * so a selection stays on one side, and a narrow screen can stack them as a unified diff.
 */
final class HtmlDiff {
  /** Browsers limit the rows of a grid. */
  private static final int MOST_ROWS_IN_A_RUN = 500;

  /** A longer unchanged stretch is left out, so that a small change keeps the page small. */
  private static final int MOST_FOLDED_LINES = 2000;

  private final Sink out;
  private final ScreenSettings screen;
  private final Layout layout;
  private final LineDiff diff;
  private final String fileId;
  private final Moves moves;

  HtmlDiff(Sink out, ScreenSettings screen, Layout layout, LineDiff diff, String fileId) {
    this.out = out;
    this.screen = screen;
    this.layout = layout;
    this.diff = diff;
    this.fileId = fileId;
    moves = layout.has(Layout.Choice.MOVES) ? Moves.find(diff) : Moves.NONE;
  }

  void write() {
    boolean whole = layout.showsWholeFiles();
    List<Edit> edits = diff.edits();
    Hunk all = new Hunk(diff.whole().range(), edits);
    for (int place = 0; place <= edits.size(); place++) {
      IntList rows = diff.unchanged(all.contextBefore(place)).plainRows();
      int count = rows.size() / 2;
      int head = whole ? count : place == 0 ? 0 : Math.min(count, layout.context());
      int tail = place == edits.size() ? 0 : Math.min(count - head, layout.context());
      runs(rows, 0, head, null);
      fold(rows, head, count - tail);
      runs(rows, count - tail, count, null);
      if (place < edits.size()) {
        EditDetail block = new EditDetail(diff, edits.get(place), moves, layout.unit());
        IntList changed = block.rows();
        runs(changed, 0, changed.size() / 2, block);
      }
    }
  }

  private void fold(IntList rows, int from, int to) {
    String lines = (to - from) + " unchanged lines";
    if (to - from > MOST_FOLDED_LINES) {
      out.put("<p class=\"note\">" + lines + " left out</p>\n");
    } else if (to - from > 1) {
      out.put("<details><summary>" + lines + "</summary>\n");
      runs(rows, from, to, null);
      out.put("</details>\n");
    } else {
      runs(rows, from, to, null);
    }
  }

  /** The block is null for unchanged rows. */
  private void runs(IntList rows, int from, int to, @Nullable EditDetail block) {
    for (int start = from, end; start < to; start = end) {
      end = Math.min(to, start + MOST_ROWS_IN_A_RUN);
      out.put(block == null ? "<div class=\"run same\"" : "<div class=\"run\"");
      out.put(" style=\"--rows:").number(end - start).put("\">");
      side(rows, start, end, block, true);
      side(rows, start, end, block, false);
      out.put("</div>\n");
    }
  }

  private void side(IntList rows, int from, int to, @Nullable EditDetail block, boolean old) {
    out.put(old ? "<div class=\"old\" tabindex=\"-1\">" : "<div class=\"new\" tabindex=\"-1\">");
    for (int row = from; row < to; row++) {
      int line = rows.get(2 * row + (old ? 0 : 1));
      if (line >= 0) {
        line(old, line, block);
      } else {
        gap(!old, rows.get(2 * row + (old ? 1 : 0)));
      }
    }
    out.put("</div>");
  }

  /** The empty cell that faces a line, with a link to where that line moved. */
  private void gap(boolean facesOld, int line) {
    out.put("<span class=\"gap\">");
    Moves.Place place = moves.placeOfBlock(facesOld, line);
    if (place != null) {
      int counterpart = place.number() - 1;
      out.put("<a href=\"#").put(anchor(!facesOld, counterpart)).put("\">moved ");
      out.put(facesOld ? "to" : "from").put(" line ").number(counterpart + 1).put("</a>");
    }
    out.put("</span>");
  }

  private String anchor(boolean old, int line) {
    return fileId + (old ? "L" : "R") + (line + 1);
  }

  private void line(boolean old, int line, @Nullable EditDetail block) {
    Text text = old ? diff.oldText() : diff.newText();
    String anchor = anchor(old, line);
    out.put("<div id=\"").put(anchor).put('"');
    if (block != null) {
      out.put(moves.hasMoved(old, line) ? " class=\"moved\"" : " class=\"changed\"");
      out.put(text.hasLineFeed(line) ? "" : " data-cut");
    }
    out.put("><a href=\"#").put(anchor).put("\" data-n=\"").number(line + 1).put("\"></a>");
    content(
        block == null
            ? ShownLine.unchanged(text, line)
            : ShownLine.changed(text, line, block.spans(old)));
    out.put("</div>");
  }

  private void content(ShownLine line) {
    byte[] bytes = line.text().bytes();
    boolean marking = false;
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.next(); ) {
      if (glyphs.highlighted != marking) {
        marking = glyphs.highlighted;
        out.put(marking ? "<mark>" : "</mark>");
      }
      byte first = bytes[glyphs.start];
      String standIn = glyphs.standIn;
      if (standIn != null) {
        // White space stays what it is, to be copied, and the style sheet draws it.
        out.put(
            glyphs.isSpace()
                ? "<u>" + (char) first + "</u>"
                : "<i>" + HtmlFormat.escaped(standIn) + "</i>");
      } else if (first == '<' || first == '>' || first == '&') {
        out.put(first == '&' ? "&amp;" : first == '<' ? "&lt;" : "&gt;");
        out.put(bytes, glyphs.start + 1, glyphs.end);
      } else {
        out.put(bytes, glyphs.start, glyphs.end);
      }
    }
    out.put(marking ? "</mark>" : line.from() == line.to() ? "<br>" : "");
  }
}

package org.lcsdiff.render.report;

import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Paragraph;
import org.lcsdiff.view.RunningText;

/** One file of the page as running text, with its removed and added words in place. */
final class TrackedChanges {
  /** A bar opens to at most so many lines. */
  private static final int MOST_FOLDED_LINES = 2000;

  private final Sink out;
  private final ScreenSettings screen;
  private final RunningText text;
  private final boolean isProse;

  /** What parts the next line from the last one; nothing if no paragraph is open. */
  private String pendingBreak = "";

  TrackedChanges(Sink out, ScreenSettings screen, FileView view) {
    this.out = out;
    this.screen = screen;
    text = view.runningText();
    isProse = HtmlRows.isProse(view);
  }

  /** Returns how many lines show without a click. */
  long write() {
    long shownLines = 1;
    out.put(isProse ? "<div class=\"words prose\">" : "<div class=\"words\">");
    for (RunningText.Section section : text.everything()) {
      for (String move : text.movesIn(section)) {
        note(move);
      }
      switch (section.kind()) {
        case OPEN -> shownLines += paragraphs(section);
        case FOLDED -> folded(section);
        case UNKNOWN ->
            block(
                "<p class=\"bar\">"
                    + HtmlFormat.counted(section.lineCount(), "line")
                    + " not shown</p>\n");
      }
    }
    block("</div>\n");
    for (String remark : text.remarks()) {
      note(remark);
    }
    return shownLines;
  }

  private void folded(RunningText.Section section) {
    int count = section.lineCount();
    block("<details><summary class=\"bar\">" + HtmlFormat.counted(count, "unchanged line"));
    HtmlText.words(out.put(" <code>"), section.heading().strip()).put("</code></summary>");
    if (count <= MOST_FOLDED_LINES) {
      paragraphs(section);
    } else {
      note(HtmlFormat.counted(count, "line") + " left out");
    }
    block("</details>\n");
  }

  private void note(String words) {
    block("<p class=\"note\">");
    HtmlText.words(out, words).put("</p>\n");
  }

  /** Ends any paragraph, and writes markup that stands between paragraphs. */
  private void block(String markup) {
    out.put(pendingBreak.isEmpty() ? "" : "</p>\n").put(markup);
    pendingBreak = "";
  }

  /** Returns the count of their lines. The last paragraph may go on in the next section. */
  private int paragraphs(RunningText.Section section) {
    int count = 0;
    for (Paragraph paragraph : text.paragraphsOf(section)) {
      for (Paragraph.Line line : paragraph.lines()) {
        line(line);
        count++;
      }
    }
    return count;
  }

  private void line(Paragraph.Line line) {
    if (line.pieces().isEmpty()) {
      block("");
      return;
    }
    out.put(!pendingBreak.isEmpty() ? pendingBreak : isProse ? "<p dir=\"auto\">" : "<p>");
    for (Paragraph.Piece piece : line.pieces()) {
      boolean isKept = piece.kind() == Paragraph.Kind.KEPT;
      String element = piece.kind() == Paragraph.Kind.REMOVED ? "del>" : "ins>";
      out.put(isKept ? "" : "<" + element);
      HtmlText.line(out, piece.text(), screen, isProse);
      HtmlText.line(out, piece.space(), screen, isProse);
      out.put(piece.takesLineBreak() ? "↵" : "").put(isKept ? "" : "</" + element);
    }
    pendingBreak = isProse && line.runsOn() ? " " : "\n";
  }
}

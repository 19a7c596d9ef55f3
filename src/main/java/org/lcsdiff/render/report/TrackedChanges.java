package org.lcsdiff.render.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenSplitter;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.RunningText;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.marks.Spans;

/** One file of the page as running text, with its removed and added words in place. */
final class TrackedChanges extends RunningText {
  /** In prose, a line of this many bytes was most likely broken only because it was full. */
  private static final int SHORTEST_FULL_LINE = 50;

  private static final int LONGEST_FULL_LINE = 130;

  /** A hunk grows by at most so many lines at each end, to show its paragraphs whole. */
  private static final int LONGEST_PARAGRAPH = 15;

  /** A bar opens to at most so many lines. Fewer than the least are just shown. */
  private static final int MOST_HIDDEN_LINES = 2000;

  private static final int LEAST_HIDDEN_LINES = 4;

  /** So that "don't" is one word. */
  private static final IgnoreRules WITHOUT_PUNCTUATION =
      IgnoreRules.NONE.with(Set.of(IgnoreRules.Rule.PUNCTUATION));

  private final Sink out;
  private final ScreenSettings screen;
  private final Layout layout;
  private final boolean isProse;
  private final Text text;
  private boolean isInParagraph;
  private boolean lineHasText;

  /** What parts the next line from the last one, if both are in one paragraph. */
  private String pendingBreak = "";

  private long shownLines;

  TrackedChanges(Sink out, ScreenSettings screen, Layout layout, FileView view) {
    super(view, layout.unit());
    this.out = out;
    this.screen = screen;
    this.layout = layout;
    isProse = HtmlRows.isProse(view);
    text = diff.newText();
  }

  /** The words with a letter or a digit that the edits remove, or add. */
  static long countWords(FileView view, boolean old) {
    byte[] bytes = (old ? view.diff().oldText() : view.diff().newText()).bytes();
    long count = 0;
    for (Edit given : requireNonNull(view.words()).edits()) {
      Edit edit = old ? given : given.reversed();
      Tokens tokens =
          TokenSplitter.split(
              bytes, edit.oldStart(), edit.oldEnd(), TokenUnit.WORD, WITHOUT_PUNCTUATION);
      for (int i = 0; i < tokens.count(); i++) {
        count += Characters.lettersAndDigits(bytes, tokens.start(i), tokens.end(i), 1);
      }
    }
    return count;
  }

  /** Returns how many lines show without a click. */
  long write() {
    out.put(isProse ? "<div class=\"words prose\">" : "<div class=\"words\">");
    List<Hunk> hunks = words.hunks(layout.context());
    int next = 0;
    int linesPassed = 0;
    for (Excerpt excerpt : diff.excerpts().all()) {
      if (excerpt.newFirst() > linesPassed) {
        block(
            "<p class=\"bar\">"
                + HtmlFormat.counted(excerpt.newFirst() - linesPassed, "line")
                + " not shown</p>\n");
      }
      int at = excerpt.lines().newStart();
      for (; next < hunks.size() && isWithin(hunks.get(next).range(), excerpt.lines()); next++) {
        Hunk hunk = hunks.get(next);
        unchanged(at, hunk.range().newStart(), excerpt, headingOf(hunk).strip());
        walk(hunk);
        at = hunk.range().newEnd();
      }
      unchanged(at, excerpt.lines().newEnd(), excerpt, "");
      linesPassed = excerpt.inFiles(excerpt.lines()).newEnd();
    }
    block("</div>\n");
    for (String remark : remarks()) {
      HtmlText.words(out.put("<p class=\"note\">"), remark).put("</p>\n");
    }
    return shownLines + 1;
  }

  private static boolean isWithin(Edit range, Edit lines) {
    return range.oldEnd() <= lines.oldEnd() && range.newEnd() <= lines.newEnd();
  }

  /** The lines between two hunks: the rest of their paragraphs, and a bar for the others. */
  private void unchanged(int from, int to, Excerpt excerpt, String heading) {
    int first = from;
    int end = to;
    while (from > excerpt.lines().newStart()
        && first < Math.min(end, from + LONGEST_PARAGRAPH)
        && !text.isBlank(first - 1)) {
      first++;
    }
    while (to < excerpt.lines().newEnd()
        && end > Math.max(first, to - LONGEST_PARAGRAPH)
        && !text.isBlank(end)
        && !text.isBlank(end - 1)) {
      end--;
    }
    if (end - first < LEAST_HIDDEN_LINES || layout.showsWholeFiles()) {
      walkLines(from, to);
      return;
    }
    walkLines(from, first);
    block("<details><summary class=\"bar\">" + HtmlFormat.counted(end - first, "unchanged line"));
    HtmlText.words(out.put(" <code>"), heading).put("</code></summary>");
    long shown = shownLines;
    if (end - first <= MOST_HIDDEN_LINES) {
      walkLines(first, end);
    } else {
      block("<p class=\"note\">" + HtmlFormat.counted(end - first, "line") + " left out</p>");
    }
    shownLines = shown;
    block("</details>\n");
    walkLines(end, to);
  }

  /** Ends any paragraph, and writes markup that stands between paragraphs. */
  private void block(String markup) {
    out.put(isInParagraph ? "</p>\n" : "").put(markup);
    isInParagraph = false;
  }

  private Sink inParagraph() {
    out.put(isInParagraph ? pendingBreak : isProse ? "<p dir=\"auto\">" : "<p>");
    pendingBreak = "";
    isInParagraph = true;
    lineHasText = true;
    return out;
  }

  @Override
  protected void same(ShownLine part) {
    if (part.from() < part.to()) {
      HtmlText.line(inParagraph(), part, screen, isProse);
    }
  }

  @Override
  protected void changed(boolean old, int from, int to, int start, int end) {
    Text side = old ? diff.oldText() : text;
    // White space at the end of a mark is trailing only at the end of a line.
    int shown = to < end ? to : Characters.trimmedEnd(side.bytes(), from, to);
    inParagraph().put(old ? "<del>" : "<ins>");
    HtmlText.line(
        out,
        view.foldedPart(new ShownLine(side, from, shown, true, words.marks().spans(old)), true),
        screen,
        isProse);
    HtmlText.line(out, new ShownLine(side, shown, to, false, Spans.NONE), screen, isProse);
    out.put(layout.unit() == TokenUnit.CHAR && to < end ? "↵" : "").put(old ? "</del>" : "</ins>");
  }

  @Override
  protected void lineEnd(int newLine) {
    shownLines++;
    if (!lineHasText) {
      block("");
    }
    pendingBreak = isProse && newLine >= 0 && runsOn(newLine) ? " " : "\n";
    lineHasText = false;
  }

  /** Whether the next line goes on with this one's sentence, and is no item, row or title. */
  private boolean runsOn(int line) {
    int length = text.end(line) - text.start(line);
    if (length < SHORTEST_FULL_LINE || length > LONGEST_FULL_LINE || line + 1 == text.lineCount()) {
      return false;
    }
    int next = Utf8.codePointAt(text.bytes(), text.start(line + 1));
    return Character.isLetter(next) || "\"'(`_[$“‘".indexOf(next) >= 0;
  }
}

package org.lcsdiff.render.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewLine;
import org.lcsdiff.view.marks.Marks;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.marks.WordDiff;

/** The new text, with the words that were removed from it and added to it marked in place. */
public final class WordFormat extends TextFormat {
  private static final int MOST_PLACES_LISTED = 10;

  private final BitSet changedLines = new BitSet();
  private boolean atLineStart = true;
  private Marks marks = Marks.NONE;

  public WordFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout);
  }

  @Override
  void show(ComparedFile file, FileView view) {
    LineDiff diff = view.diff();
    introduce(file);
    nameFiles(file, "--- ", "+++ ");
    stateDifferences(file);
    WordDiff words = requireNonNull(view.words());
    changedLines.clear();
    for (Edit edit : diff.edits()) {
      changedLines.set(edit.newStart(), edit.newEnd());
    }
    marks = words.marks();
    List<Edit> lineEdits = diff.edits();
    int first = 0;
    for (Hunk hunk : words.hunks(layout.context())) {
      Edit range = hunk.range();
      while (first + 1 < lineEdits.size() && isAbove(lineEdits.get(first), range)) {
        first++;
      }
      // Headings are found from edits of lines, but this hunk's own edits are ranges of bytes.
      String heading = view.headingOf(new Hunk(range, lineEdits.subList(first, lineEdits.size())));
      stateMoves(view, true, range.oldStart(), range.oldEnd());
      stateMoves(view, false, range.newStart(), range.newEnd());
      rangeLine(diff.excerpts().inFiles(range), heading);
      hunk(diff, hunk);
    }
    stateWhiteSpace(diff, words);
  }

  /**
   * Notes above the hunk each block that moved to or from another file. Running text has no place
   * for such a note.
   */
  private void stateMoves(FileView view, boolean old, int from, int to) {
    for (int at = from; at < to; at++) {
      ViewLine line = view.changedLine(old, at, Spans.NONE);
      if (line.startsMoveBetweenFiles()) {
        painter.line(theme.faint(), "The block at line " + line.number() + " " + line.moveHint());
      }
    }
  }

  private static boolean isAbove(Edit edit, Edit range) {
    return edit.oldEnd() <= range.oldStart() && edit.newEnd() <= range.newStart();
  }

  private void hunk(LineDiff diff, Hunk hunk) {
    Text text = diff.newText();
    Edit range = hunk.range();
    int at = text.start(range.newStart());
    for (Edit words : hunk.edits()) {
      WordSplice splice = WordSplice.of(diff, words, layout.unit());
      kept(text, at, splice.at());
      at = Math.max(at, splice.at());
      if (splice.ownLines() && !atLineStart) {
        endLine();
      }
      plain(diff.oldText(), splice.oldFrom(), words.oldStart());
      marked(diff.oldText(), words.oldStart(), words.oldEnd(), true);
      plain(diff.oldText(), words.oldEnd(), splice.oldTo());
      if (splice.ownLines() && !atLineStart) {
        endLine();
      }
      if (words.newLength() > 0) {
        marked(text, words.newStart(), words.newEnd(), false);
        at = words.newEnd();
      }
    }
    kept(text, at, text.start(range.newEnd()));
    if (!atLineStart) {
      endLine();
    }
  }

  /** New text between edits. Its changed lines show unusual and trailing white space. */
  private void kept(Text text, int from, int to) {
    for (int at = from, end; at < to; at = end + 1) {
      int line = text.lineAt(at);
      end = Math.min(to, text.end(line));
      // Space that only leads to the next edit is not trailing.
      int shown = end < text.end(line) ? Characters.trimmedEnd(text.bytes(), at, end) : end;
      painter.show(
          new ShownLine(text, at, shown, changedLines.get(line), Spans.NONE),
          Style.NONE,
          Style.NONE,
          expandsTabs());
      plain(text, shown, end);
      atLineStart = false;
      if (end < to) {
        endLine();
      }
    }
  }

  /** White space within a line. */
  private void plain(Text text, int from, int to) {
    if (from < to) {
      painter.show(
          new ShownLine(text, from, to, false, Spans.NONE), Style.NONE, Style.NONE, expandsTabs());
      atLineStart = false;
    }
  }

  /** Marks close at the end of each line, so that every line can be read alone. */
  private void marked(Text text, int from, int to, boolean old) {
    boolean characters = layout.unit() == TokenUnit.CHAR;
    Theme.Side colours = theme.side(old);
    Style style = theme.fillsLines() || characters ? colours.span() : colours.line();
    style = old ? style.with(theme.struck()) : style;
    Style changedPart = old ? colours.span().with(theme.struck()) : colours.span();
    Spans spans = marks.spans(old);
    int span = spans.firstAfter(from);
    if (span < spans.count() && spans.start(span) < to) {
      style = old ? colours.line().with(theme.struck()) : colours.line();
    }
    for (int at = from, end; at < to; at = end + 1) {
      int line = text.lineAt(at);
      end = Math.min(to, text.end(line));
      int start = characters || at == from ? at : Math.min(end, text.indentEnd(line));
      plain(text, at, start);
      if (start < end || characters) {
        painter.style(style).put(theme.hasColour() ? "" : old ? "[-" : "{+");
        boolean showsSpace = theme.hasColour() || end < to || !characters;
        // Space that only leads to the next word is not trailing.
        int shown = Characters.trimmedEnd(text.bytes(), start, end);
        shown = characters || end < to || (shown == start && theme.hasColour()) ? end : shown;
        painter.show(
            new ShownLine(text, start, shown, showsSpace, spans),
            style,
            changedPart,
            expandsTabs());
        painter.show(
            new ShownLine(text, shown, end, false, Spans.NONE), style, style, expandsTabs());
        painter.style(style);
        out.put(!characters || end == to ? "" : painter.screen.unicode() ? "↵" : "\\n");
        out.put(theme.hasColour() ? "" : old ? "-]" : "+}");
        atLineStart = false;
      }
      if (end < to) {
        endLine();
      }
    }
  }

  private boolean expandsTabs() {
    return layout.has(Layout.Choice.EXPAND_TABS);
  }

  private void endLine() {
    painter.endLine();
    atLineStart = true;
  }

  private void stateWhiteSpace(LineDiff diff, WordDiff words) {
    BitSet places = words.spaceChanges();
    if (!places.isEmpty()) {
      List<String> lines = new ArrayList<>();
      for (int line = places.nextSetBit(0);
          line >= 0 && lines.size() < MOST_PLACES_LISTED;
          line = places.nextSetBit(line + 1)) {
        lines.add(Integer.toString(diff.excerpts().number(false, line)));
      }
      painter.line(
          theme.hunk(),
          (words.edits().isEmpty() ? "Only white space differs" : "White space differs too")
              + (lines.size() == 1 ? ", at line " : ", at lines ")
              + String.join(", ", lines)
              + (places.cardinality() > lines.size() ? " and more" : "")
              + " (-y shows it)");
    }
    boolean oldLacksLineFeed = lacksLastLineFeed(diff.oldText());
    if (diff.hasEdits() && oldLacksLineFeed != lacksLastLineFeed(diff.newText())) {
      painter.line(theme.hunk(), NO_NEWLINE + (oldLacksLineFeed ? " (old)" : " (new)"));
    }
  }

  private static boolean lacksLastLineFeed(Text text) {
    return text.lineCount() > 0 && !text.hasLineFeed(text.lineCount() - 1);
  }
}

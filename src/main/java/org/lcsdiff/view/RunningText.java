package org.lcsdiff.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.marks.WordDiff;

/**
 * Walks a word diff as a reader gets it: the new text, with the removed words back in their places.
 */
public abstract class RunningText {
  private static final int MOST_PLACES_LISTED = 10;

  protected final FileView view;
  protected final LineDiff diff;
  protected final WordDiff words;
  private final TokenUnit unit;
  private final BitSet changedLines = new BitSet();
  private boolean atLineStart = true;

  /** The first edit of lines that is not above the current hunk. */
  private int firstLineEdit;

  private final List<Edit> lineEdits;

  protected RunningText(FileView view, TokenUnit unit) {
    this.view = view;
    this.unit = unit;
    diff = view.diff();
    words = requireNonNull(view.words());
    lineEdits = diff.edits();
    for (Edit edit : lineEdits) {
      changedLines.set(edit.newStart(), edit.newEnd());
    }
  }

  /** A part of one line that both texts have, or white space. */
  protected abstract void same(ShownLine part);

  /** The part [from, to) of one line, within the removed or added words [start, end). */
  protected abstract void changed(boolean old, int from, int to, int start, int end);

  /** Ends a line. If it is one of the new text, this is its number from 0, and otherwise -1. */
  protected abstract void lineEnd(int newLine);

  /** Ask for the hunks in order. */
  protected final String headingOf(Hunk hunk) {
    Edit range = hunk.range();
    while (firstLineEdit + 1 < lineEdits.size()
        && lineEdits.get(firstLineEdit).oldEnd() <= range.oldStart()
        && lineEdits.get(firstLineEdit).newEnd() <= range.newStart()) {
      firstLineEdit++;
    }
    // Headings are found from edits of lines, but this hunk's own edits are ranges of bytes.
    return view.headingOf(new Hunk(range, lineEdits.subList(firstLineEdit, lineEdits.size())));
  }

  protected final void walk(Hunk hunk) {
    Text text = diff.newText();
    int at = text.start(hunk.range().newStart());
    for (Edit edit : hunk.edits()) {
      WordSplice splice = WordSplice.of(diff, edit, unit);
      kept(at, splice.at());
      at = Math.max(at, splice.at());
      if (splice.ownLines()) {
        finishLine();
      }
      space(diff.oldText(), splice.oldFrom(), edit.oldStart());
      marked(true, edit.oldStart(), edit.oldEnd());
      space(diff.oldText(), edit.oldEnd(), splice.oldTo());
      if (splice.ownLines()) {
        finishLine();
      }
      if (edit.newLength() > 0) {
        marked(false, edit.newStart(), edit.newEnd());
        at = edit.newEnd();
      }
    }
    kept(at, text.start(hunk.range().newEnd()));
    finishLine();
  }

  /** New lines that lie outside the hunks. */
  protected final void walkLines(int from, int to) {
    walk(new Hunk(new Edit(0, 0, from, to), List.of()));
  }

  /** New text between edits. Its changed lines show unusual and trailing white space. */
  private void kept(int from, int to) {
    Text text = diff.newText();
    for (int at = from, end; at < to; at = end + 1) {
      int line = text.lineAt(at);
      end = Math.min(to, text.end(line));
      // Space that only leads to the next edit is not trailing.
      int shown = end < text.end(line) ? Characters.trimmedEnd(text.bytes(), at, end) : end;
      same(
          view.foldedPart(
              new ShownLine(text, at, shown, changedLines.get(line), Spans.NONE), false));
      space(text, shown, end);
      atLineStart = false;
      if (end < to) {
        endLine(line);
      }
    }
  }

  private void space(Text text, int from, int to) {
    if (from < to) {
      same(new ShownLine(text, from, to, false, Spans.NONE));
      atLineStart = false;
    }
  }

  /** Marks close at the end of each line, so that every line can be read alone. */
  private void marked(boolean old, int from, int to) {
    Text text = old ? diff.oldText() : diff.newText();
    for (int at = from, end; at < to; at = end + 1) {
      int line = text.lineAt(at);
      end = Math.min(to, text.end(line));
      int start = unit == TokenUnit.CHAR || at == from ? at : Math.min(end, text.indentEnd(line));
      space(text, at, start);
      if (start < end || unit == TokenUnit.CHAR) {
        changed(old, start, end, from, to);
        atLineStart = false;
      }
      if (end < to) {
        endLine(old ? -1 : line);
      }
    }
  }

  private void finishLine() {
    if (!atLineStart) {
      endLine(-1);
    }
  }

  private void endLine(int newLine) {
    lineEnd(newLine);
    atLineStart = true;
  }

  /** What differs that no mark shows, a sentence each. */
  protected final List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    BitSet places = words.spaceChanges();
    List<String> lines = new ArrayList<>();
    for (int line = places.nextSetBit(0);
        line >= 0 && lines.size() < MOST_PLACES_LISTED;
        line = places.nextSetBit(line + 1)) {
      lines.add(Integer.toString(diff.excerpts().number(false, line)));
    }
    if (!lines.isEmpty()) {
      remarks.add(
          (words.edits().isEmpty() ? "Only white space differs" : "White space differs too")
              + (lines.size() == 1 ? ", at line " : ", at lines ")
              + String.join(", ", lines)
              + (places.cardinality() > lines.size() ? " and more" : "")
              + " (-y shows it)");
    }
    boolean oldLacksLineFeed = diff.oldText().lacksLastLineFeed();
    if (diff.hasEdits() && oldLacksLineFeed != diff.newText().lacksLastLineFeed()) {
      remarks.add(Text.NO_NEWLINE + (oldLacksLineFeed ? " (old)" : " (new)"));
    }
    return remarks;
  }
}

package org.lcsdiff.diff.words;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.reading.Moves;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/** One edit in detail: which lines face each other, and which words changed. */
public final class EditDetail {
  /** Words cost some forty bytes each, so a larger block is shown without highlights. */
  private static final int MOST_BYTES = 16 << 20;

  private final Edit edit;
  private final Moves moves;
  private int[] partners = {};
  private Spans oldSpans = Spans.NONE;
  private Spans newSpans = Spans.NONE;

  /** Spans are made of characters for that unit, and otherwise of words. */
  public EditDetail(LineDiff diff, Edit edit, Moves moves, TokenUnit unit) {
    this.edit = edit;
    this.moves = moves;
    Edit bytes = diff.bytesOf(edit);
    if (edit.replaces() && (long) bytes.oldLength() + bytes.newLength() <= MOST_BYTES) {
      findSpans(diff, diff.wordsIn(bytes, unit));
    }
  }

  private void findSpans(LineDiff diff, TokenSequences words) {
    EditSide oldSide =
        new EditSide(
            diff.oldText(), edit.oldStart(), edit.oldLength(), words.tokens(0), words.ids(0));
    EditSide newSide =
        new EditSide(
            diff.newText(), edit.newStart(), edit.newLength(), words.tokens(1), words.ids(1));
    for (int line = 0; line < edit.oldLength(); line++) {
      if (moves.counterpart(true, edit.oldStart() + line) >= 0) {
        oldSide.exclude(line, -1);
      }
    }
    for (int line = 0; line < edit.newLength(); line++) {
      if (moves.counterpart(false, edit.newStart() + line) >= 0) {
        newSide.exclude(line, -2);
      }
    }
    partners = org.lcsdiff.diff.reading.LinePairing.partners(diff, edit, moves);
    for (int line = 0; line < partners.length; line++) {
      oldSide.partner[line] = partners[line];
      if (partners[line] >= 0) {
        newSide.partner[partners[line]] = line;
      }
    }
    new WordMatcher(words, oldSide, newSide).run();
    SpanFinder oldFinder = new SpanFinder(oldSide, newSide, diff.rules());
    SpanFinder newFinder = new SpanFinder(newSide, oldSide, diff.rules());
    oldFinder.dropChanceMatches();
    newFinder.dropChanceMatches();
    oldSpans = oldFinder.spans();
    newSpans = newFinder.spans();
  }

  /** The changed words of the old side or of the new. */
  public Spans spans(boolean old) {
    return old ? oldSpans : newSpans;
  }

  /**
   * Rows for two columns, as an old line and a new line each; -1 leaves a cell empty. Similar lines
   * share a row, a moved line has its row to itself, and the others fill up from the top.
   */
  public IntList rows() {
    IntList rows = new IntList();
    int oldLine = edit.oldStart();
    int newLine = edit.newStart();
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] >= 0) {
        int oldPaired = edit.oldStart() + line;
        int newPaired = edit.newStart() + partners[line];
        addUnpaired(new Edit(oldLine, oldPaired, newLine, newPaired), rows);
        rows.add(oldPaired);
        rows.add(newPaired);
        oldLine = oldPaired + 1;
        newLine = newPaired + 1;
      }
    }
    addUnpaired(new Edit(oldLine, edit.oldEnd(), newLine, edit.newEnd()), rows);
    return rows;
  }

  private void addUnpaired(Edit lines, IntList rows) {
    int oldLine = lines.oldStart();
    int newLine = lines.newStart();
    while (oldLine < lines.oldEnd() || newLine < lines.newEnd()) {
      boolean hasOld = oldLine < lines.oldEnd();
      boolean hasNew = newLine < lines.newEnd();
      if (hasOld && moves.counterpart(true, oldLine) >= 0) {
        hasNew = false;
      } else if (hasNew && moves.counterpart(false, newLine) >= 0) {
        hasOld = false;
      }
      rows.add(hasOld ? oldLine++ : -1);
      rows.add(hasNew ? newLine++ : -1);
    }
  }
}

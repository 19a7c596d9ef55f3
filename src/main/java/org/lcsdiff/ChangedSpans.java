package org.lcsdiff;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.MarkedBlock;
import org.lcsdiff.view.marks.Spans;

/**
 * Pairs the marks that the views put on two lines into edits. The marks leave out white space that
 * came or went with a word, and the edits take it in, so that they turn one line into the other.
 */
final class ChangedSpans {
  private ChangedSpans() {}

  /** A place in one of the lines, which only moves forward. */
  private static final class Cursor {
    private final String line;
    private final Spans marks;

    /** In chars, as the caller counts, and in bytes, as the marks do. */
    private int index;

    private int offset;
    private int mark;

    Cursor(String line, Spans marks) {
      this.line = line;
      this.marks = marks;
    }

    /** The code point here, or -1 at the end. */
    int next() {
      return index < line.length() ? line.codePointAt(index) : -1;
    }

    void advance() {
      offset += ByteList.utf8Length(next());
      index += Character.charCount(next());
      mark += mark < marks.count() && offset >= marks.end(mark) ? 1 : 0;
    }

    boolean isMarked() {
      return next() >= 0 && mark < marks.count() && offset >= marks.start(mark);
    }

    /** A space that carries an accent is a character like any other. */
    boolean isAtSpace() {
      return next() >= 0
          && Characters.isSpace(next())
          && (index + 1 == line.length() || !Characters.isMark(line.codePointAt(index + 1)));
    }
  }

  static List<Edit> between(String oldLine, String newLine, Options options) {
    if (oldLine.equals(newLine)) {
      return List.of();
    }
    LineDiff diff =
        LineDiff.of(
            TextPair.of(asOneLine(oldLine), asOneLine(newLine)),
            options.rules(),
            LineDiff.Matching.SHORTEST,
            CutCosts.STABLE,
            options.effort());
    MarkedBlock marks =
        MarkedBlock.of(diff, new org.lcsdiff.diff.Edit(0, 1, 0, 1), options.tokenUnit());
    Cursor old = new Cursor(oldLine, marks.spans(true));
    Cursor other = new Cursor(newLine, marks.spans(false));
    List<Edit> edits = new ArrayList<>();
    while (old.next() >= 0 || other.next() >= 0) {
      int oldStart = old.index;
      int newStart = other.index;
      if (areInStep(old, other)) {
        old.advance();
        other.advance();
      } else if (skipChange(old, other)) {
        edits.add(new Edit(oldStart, old.index, newStart, other.index));
      } else {
        return List.of(wholeLineEdit(oldLine, newLine));
      }
    }
    return List.copyOf(edits);
  }

  /** All of both lines, but for the indentation and the terminator that they share. */
  private static Edit wholeLineEdit(String oldLine, String newLine) {
    Cursor old = new Cursor(oldLine, Spans.NONE);
    Cursor other = new Cursor(newLine, Spans.NONE);
    while (old.isAtSpace() && areInStep(old, other)) {
      old.advance();
      other.advance();
    }
    int oldEnd = oldLine.length();
    int newEnd = newLine.length();
    while (Math.min(oldEnd, newEnd) > old.index
        && oldLine.charAt(oldEnd - 1) <= ' '
        && oldLine.charAt(oldEnd - 1) == newLine.charAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Edit(old.index, oldEnd, other.index, newEnd);
  }

  private static Text asOneLine(String line) {
    return new Text(Utf8.text(line.replace('\n', ' ') + "\n"));
  }

  private static boolean areInStep(Cursor old, Cursor other) {
    return old.next() == other.next()
        && old.isAtSpace() == other.isAtSpace()
        && !old.isMarked()
        && !other.isMarked();
  }

  /**
   * Moves both cursors past a change. Returns false if the lines differ where they have no mark,
   * which means that they are unrelated.
   */
  private static boolean skipChange(Cursor old, Cursor other) {
    while (!areInStep(old, other)) {
      if (old.isMarked() || (!other.isMarked() && old.isAtSpace())) {
        old.advance();
      } else if (other.isMarked() || other.isAtSpace()) {
        other.advance();
      } else {
        return false;
      }
    }
    return true;
  }
}

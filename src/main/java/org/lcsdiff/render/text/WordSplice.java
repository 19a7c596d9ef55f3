package org.lcsdiff.render.text;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Where an edit of words goes in the new text. Removed words have no place there, so they bring
 * along some of the white space that they had.
 *
 * @param words the edit, in bytes
 * @param at the offset in the new text
 * @param oldFrom with {@code oldTo}, the removed words and the white space that comes with them
 * @param ownLines whether they were whole lines, and can stay so
 * @param lines the lines that the edit touches
 */
record WordSplice(Edit words, int at, int oldFrom, int oldTo, boolean ownLines, Edit lines) {

  static WordSplice of(LineDiff diff, Edit words, TokenUnit unit) {
    if (words.newLength() > 0 || unit == TokenUnit.CHAR) {
      return at(diff, words, words.newStart(), words.oldStart(), words.oldEnd(), false);
    }
    byte[] oldBytes = diff.oldText().bytes();
    byte[] newBytes = diff.newText().bytes();
    int oldFrom = Characters.trimmedEnd(oldBytes, 0, words.oldStart());
    int oldTo = words.oldEnd();
    while (oldTo < oldBytes.length && Characters.isBlank(oldBytes[oldTo])) {
      oldTo++;
    }
    int gapStart = Characters.trimmedEnd(newBytes, 0, words.newStart());
    boolean startsLine = oldFrom == 0 || oldBytes[oldFrom - 1] == '\n';
    boolean endsLine = oldTo == oldBytes.length || oldBytes[oldTo] == '\n';
    boolean atLineStart = gapStart == 0 || newBytes[gapStart - 1] == '\n';
    if (startsLine && endsLine && (atLineStart || words.newStart() == newBytes.length)) {
      return at(
          diff, words, atLineStart ? gapStart : newBytes.length, oldFrom, words.oldEnd(), true);
    }
    if (startsLine) {
      return at(diff, words, words.newStart(), words.oldStart(), oldTo, false);
    }
    while (gapStart > 0 && newBytes[gapStart - 1] == '\n') {
      gapStart = Characters.trimmedEnd(newBytes, 0, gapStart - 1);
    }
    return at(diff, words, gapStart, oldFrom, words.oldEnd(), false);
  }

  private static WordSplice at(
      LineDiff diff, Edit words, int at, int oldFrom, int oldTo, boolean ownLines) {
    Text oldText = diff.oldText();
    Text newText = diff.newText();
    Edit lines =
        new Edit(
            lineOf(oldText, words.oldStart()),
            lineAfter(oldText, words.oldStart(), words.oldEnd()),
            ownLines ? newText.lineAt(at) : lineOf(newText, at),
            ownLines ? newText.lineAt(at) : lineAfter(newText, at, at + words.newLength()));
    return new WordSplice(words, at, oldFrom, oldTo, ownLines, lines);
  }

  /** The end of a last line that has no line feed still belongs to that line. */
  private static int lineOf(Text text, int offset) {
    int line = text.lineAt(offset);
    return line > 0 && !text.hasLineFeed(line - 1) ? line - 1 : line;
  }

  private static int lineAfter(Text text, int from, int to) {
    return Math.min(text.lineCount(), lineOf(text, Math.max(from, to - 1)) + 1);
  }
}

package org.lcsdiff.view;

import java.util.Arrays;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Where an edit of words goes in the new text. Removed words have no place there, so they are
 * inserted with some of the white space that they had. No space is put between words that touched.
 *
 * @param at the offset in the new text
 * @param oldFrom with {@code oldTo}, the removed words and the white space that comes with them
 * @param ownLines whether they were whole lines, and can stay so
 */
record WordSplice(int at, int oldFrom, int oldTo, boolean ownLines) {

  /** The place for an edit of words, which is given as ranges of bytes. */
  static WordSplice of(LineDiff diff, Edit words, TokenUnit unit) {
    if (words.newLength() > 0 || unit == TokenUnit.CHAR) {
      return new WordSplice(words.newStart(), words.oldStart(), words.oldEnd(), false);
    }
    byte[] oldBytes = diff.oldText().bytes();
    byte[] newBytes = diff.newText().bytes();
    int oldFrom = spaceStart(oldBytes, words.oldStart());
    int oldTo = spaceEnd(oldBytes, words.oldEnd());
    int spaceFrom = spaceStart(newBytes, words.newStart());
    boolean startsLine = oldFrom == 0 || oldBytes[oldFrom - 1] == '\n';
    boolean endsLine = oldTo == oldBytes.length || oldBytes[oldTo] == '\n';
    boolean atLineStart = spaceFrom == 0 || newBytes[spaceFrom - 1] == '\n';
    if (startsLine && endsLine && (atLineStart || words.newStart() == newBytes.length)) {
      return new WordSplice(
          atLineStart ? spaceFrom : newBytes.length, oldFrom, words.oldEnd(), true);
    }
    if (startsLine || (oldTo == words.oldEnd() && !endsLine && oldFrom < words.oldStart())) {
      return new WordSplice(words.newStart(), words.oldStart(), oldTo, false);
    }
    int before = words.oldStart() - oldFrom;
    int after = oldTo - words.oldEnd();
    if (!atLineStart
        && words.newStart() - spaceFrom == before + after
        && Arrays.equals(
            oldBytes, oldFrom, words.oldStart(), newBytes, spaceFrom, spaceFrom + before)) {
      // A field was emptied, and the spaces on both sides of it stayed.
      return new WordSplice(spaceFrom + before, words.oldStart(), words.oldEnd(), false);
    }
    while (spaceFrom > 0 && newBytes[spaceFrom - 1] == '\n') {
      spaceFrom = spaceStart(newBytes, spaceFrom - 1);
    }
    return new WordSplice(spaceFrom, oldFrom, words.oldEnd(), false);
  }

  /** Where the white space that ends here starts, within its line. */
  private static int spaceStart(byte[] bytes, int end) {
    int start = end;
    while (start > 0) {
      int previous = Utf8.previous(bytes, start);
      if (!isSpace(bytes, previous)) {
        break;
      }
      start = previous;
    }
    return start;
  }

  private static int spaceEnd(byte[] bytes, int start) {
    int end = start;
    while (end < bytes.length && isSpace(bytes, end)) {
      end = Utf8.next(bytes, end);
    }
    return end;
  }

  private static boolean isSpace(byte[] bytes, int at) {
    return bytes[at] != '\n' && Characters.isSpace(Utf8.codePointAt(bytes, at));
  }
}

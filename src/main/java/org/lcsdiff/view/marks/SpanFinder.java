package org.lcsdiff.view.marks;

import java.util.Arrays;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.IgnoreRules;

/** Turns the unmatched words of a block, and its changed white space, into spans. */
final class SpanFinder {
  private final EditSide oldSide;
  private final EditSide newSide;
  private final IgnoreRules rules;

  SpanFinder(EditSide oldSide, EditSide newSide, IgnoreRules rules) {
    this.oldSide = oldSide;
    this.newSide = newSide;
    this.rules = rules;
  }

  Marks marks() {
    Marks marks = new Marks(new Spans(), new Spans());
    WordParts parts = new WordParts(oldSide, newSide);
    for (Edit change : oldSide.changes(newSide)) {
      ChangedJoiners.find(oldSide, newSide, change, marks);
      if (change.replaces()) {
        narrow(change, parts);
      }
    }
    addLines(oldSide, newSide, parts.oldKept, marks.oldSpans());
    addLines(newSide, oldSide, parts.newKept, marks.newSpans());
    return marks;
  }

  /** Looks inside the words of the change that lie on lines that face each other. */
  private void narrow(Edit change, WordParts parts) {
    int lastLine = oldSide.lineOf(change.oldEnd() - 1);
    for (int line = oldSide.lineOf(change.oldStart()); line <= lastLine; line++) {
      int partner = oldSide.partner(line);
      if (partner >= 0 && oldSide.getsMarks[line] && newSide.getsMarks[partner]) {
        Edit pair = oldSide.wordsOf(line, newSide, partner);
        Edit words =
            new Edit(
                Math.max(change.oldStart(), pair.oldStart()),
                    Math.min(change.oldEnd(), pair.oldEnd()),
                Math.max(change.newStart(), pair.newStart()),
                    Math.min(change.newEnd(), pair.newEnd()));
        if (words.replaces()) {
          parts.narrow(words, pair.oldLength() == 1 || pair.newLength() == 1);
        }
      }
    }
  }

  private void addLines(EditSide side, EditSide other, Spans kept, Spans spans) {
    for (int line = 0; line < side.lineCount(); line++) {
      if (side.getsMarks[line]) {
        addLine(side, line, other, kept, spans);
      }
    }
  }

  private void addLine(EditSide side, int line, EditSide other, Spans kept, Spans spans) {
    Tokens words = side.words;
    int first = side.firstWord(line);
    int end = side.firstWord(line + 1);
    int lineEnd = side.text.end(side.firstLine + line);
    // Ignored punctuation lies between the words, as white space does.
    boolean hasOnlySpace = !rules.has(IgnoreRules.Rule.PUNCTUATION);
    boolean marksSpace = hasOnlySpace && !rules.ignoresAmountOfSpace();
    addIndent(side, line, other, spans);
    for (int word = first; word < end; word++) {
      int match = side.match[word];
      if (match < 0) {
        int start = words.start(word);
        while (word + 1 < end && side.match[word + 1] < 0 && !side.startsMark.get(word + 1)) {
          word++;
        }
        spans.addExcept(start, Math.min(words.end(word), lineEnd), kept, side.text.bytes());
      } else if (word > first
          && match > 0
          && side.match[word - 1] == match - 1
          && words.end(word - 1) < words.start(word)
          && marksSpace
          && !(isOneSpace(side, word) && isOneSpace(other, match))
          && !other.startsLine(match)) {
        addIfDifferent(
            side,
            words.end(word - 1),
            words.start(word),
            other,
            other.words.end(match - 1),
            other.words.start(match),
            spans);
      }
    }
    int partner = side.partner(line);
    if (partner >= 0 && other.getsMarks[partner] && hasOnlySpace && !rules.ignoresTrailingSpace()) {
      int otherEnd = other.text.end(other.firstLine + partner);
      int otherLast = other.words.end(other.firstWord(partner + 1) - 1);
      addIfDifferent(
          side, words.end(end - 1), lineEnd, other, Math.min(otherLast, otherEnd), otherEnd, spans);
    }
  }

  private static boolean isOneSpace(EditSide side, int beforeWord) {
    int at = side.words.end(beforeWord - 1);
    return at + 1 == side.words.start(beforeWord) && side.text.bytes()[at] == ' ';
  }

  private void addIndent(EditSide side, int line, EditSide other, Spans spans) {
    int partner = side.partner(line);
    if (partner >= 0 && other.getsMarks[partner] && !rules.ignoresAmountOfSpace()) {
      addIfDifferent(
          side,
          side.text.start(side.firstLine + line),
          side.indentEnd(line),
          other,
          other.text.start(other.firstLine + partner),
          other.indentEnd(partner),
          spans);
    }
  }

  /** Marks white space from where it stops being the same as on the other side. */
  private static void addIfDifferent(
      EditSide side, int from, int to, EditSide other, int otherFrom, int otherTo, Spans spans) {
    if (from < to) {
      byte[] bytes = side.text.bytes();
      int same = Arrays.mismatch(bytes, from, to, other.text.bytes(), otherFrom, otherTo);
      while (same > 0 && from + same < to && (bytes[from + same] & 0xC0) == 0x80) {
        same--;
      }
      if (same >= 0) {
        spans.add(from + same, to);
      }
    }
  }
}

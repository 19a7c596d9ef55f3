package org.lcsdiff.diff.words;

import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Finds the trailing white space and blank lines that changed among changed words. Unlike a line
 * break that moved, they are not a matter of wrapping.
 *
 * @param bytes the whole lines that the words were taken from
 */
record SpaceChanges(LineDiff diff, Edit bytes, Tokens oldWords, Tokens newWords) {

  /** Sets the lines of the new text where that is so, given the edits of the words. */
  void findChanges(List<Edit> wordEdits, BitSet lines) {
    Hunk all = new Hunk(new Edit(0, oldWords.count(), 0, newWords.count()), wordEdits);
    for (int place = 0; place <= wordEdits.size(); place++) {
      Edit kept = all.contextBefore(place);
      // Words that only come or go bring white space of their own.
      int first = place == 0 || wordEdits.get(place - 1).replaces() ? 0 : 1;
      int last = place == wordEdits.size() || wordEdits.get(place).replaces() ? 0 : 1;
      for (int i = first; i <= kept.oldLength() - last; i++) {
        compareBefore(kept.oldStart() + i, kept.newStart() + i, lines);
      }
    }
  }

  private void compareBefore(int oldWord, int newWord, BitSet lines) {
    String before = gapBefore(oldWords, oldWord, bytes.oldStart(), bytes.oldEnd());
    String after = gapBefore(newWords, newWord, bytes.newStart(), bytes.newEnd());
    if (before.equals(after)) {
      return;
    }
    int line =
        newWord == 0
            ? diff.newText().lineAt(bytes.newStart()) - 1
            : diff.newText().lineAt(newWords.start(newWord - 1));
    IgnoreRules rules = diff.rules();
    if (!rules.ignoresTrailingSpace() && !trailing(before).equals(trailing(after))) {
      lines.set(line);
    } else if (!rules.ignoresSomeLines() && blankLines(before) != blankLines(after)) {
      lines.set(line + 1);
    }
  }

  /** The white space before a word, from the end of the word or the line before. */
  private static String gapBefore(Tokens words, int word, int from, int to) {
    int end = word == words.count() ? to : words.start(word);
    return word == 0
        ? "\n" + Utf8.string(words.bytes(), from, end)
        : Utf8.string(words.bytes(), words.end(word - 1), end);
  }

  private static String trailing(String gap) {
    return gap.substring(0, Math.max(0, gap.indexOf('\n')));
  }

  private static int blankLines(String gap) {
    return Math.max(0, gap.length() - gap.replace("\n", "").length() - 1);
  }
}

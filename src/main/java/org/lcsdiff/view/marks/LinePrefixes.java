package org.lcsdiff.view.marks;

import java.util.Arrays;
import java.util.BitSet;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Rewrapping;
import org.lcsdiff.text.Utf8;

/**
 * The signs that start each line of a comment or a quotation, such as {@code //} or {@code >}.
 * Where re-wrapping moved a line break, the prefix after it is part of that break, and is not a
 * word. A prefix that words gained or lost stays a word, so that it is marked.
 */
final class LinePrefixes {
  /** Telling where lines break is a courtesy, so it gets a small budget. */
  private static final long STEPS_PER_WORD = 1000;

  private final EditSide side;

  /** For each line, its prefix without white space, which may be empty. */
  private final String[] prefixes;

  private final BitSet prefixWords = new BitSet();

  private LinePrefixes(EditSide side) {
    this.side = side;
    prefixes = new String[side.lineCount()];
    for (int line = 0; line < prefixes.length; line++) {
      int start = side.text.indentEnd(side.firstLine + line);
      int end = prefixEnd(side.firstLine + line, start);
      prefixes[line] =
          start == end ? "" : Utf8.string(side.text.bytes(), start, end).replace(" ", "");
      if (start < end) {
        prefixWords.set(side.firstWord(line), side.words.countBefore(end));
      }
    }
  }

  /** The sides without the prefixes of the lines that re-wrapping began. */
  static EditSide.Pair withoutWrapped(EditSide.Pair sides) {
    if (sides.oldSide().lineCount() + sides.newSide().lineCount() <= 2
        || Arrays.equals(sides.oldSide().ids, sides.newSide().ids)) {
      return sides;
    }
    LinePrefixes before = new LinePrefixes(sides.oldSide());
    LinePrefixes after = new LinePrefixes(sides.newSide());
    if (before.prefixWords.isEmpty() || after.prefixWords.isEmpty()) {
      return sides;
    }
    EditSide oldBare = before.side.without(before.prefixWords);
    EditSide newBare = after.side.without(after.prefixWords);
    Edit all = new Edit(0, oldBare.ids.length, 0, newBare.ids.length);
    Effort effort = Effort.of(STEPS_PER_WORD * (1L + all.oldLength() + all.newLength()));
    oldBare.matchAllBut(all, new WordAligner(oldBare, newBare, all).edits(effort), newBare);
    return new EditSide.Pair(
        before.withoutWrapped(oldBare, after, newBare),
        after.withoutWrapped(newBare, before, oldBare));
  }

  /** Drops a prefix if the other side has the same one there, but does not break the line. */
  private EditSide withoutWrapped(EditSide bare, LinePrefixes other, EditSide otherBare) {
    BitSet dropped = new BitSet();
    // The word of the other side that was matched last.
    int last = -1;
    for (int line = 0; line < prefixes.length; line++) {
      int before = last;
      int first = -1;
      for (int word = bare.firstWord(line); word < bare.firstWord(line + 1); word++) {
        first = first < 0 ? bare.match[word] : first;
        last = Math.max(last, bare.match[word]);
      }
      int next = first < 0 ? before + 1 : first;
      if (before >= 0
          && next < otherBare.ids.length
          && !otherBare.breaksWithin(before, next + 1)
          && prefixes[line].equals(other.prefixes[otherBare.lineOf(next)])
          && prefixes[line].equals(other.prefixes[otherBare.lineOf(last)])) {
        dropped.set(side.firstWord(line), side.firstWord(line + 1));
      }
    }
    dropped.and(prefixWords);
    return dropped.isEmpty() ? side : side.without(dropped);
  }

  /** A space and words follow a prefix. */
  private int prefixEnd(int line, int start) {
    byte[] bytes = side.text.bytes();
    int limit = side.text.end(line);
    int end = start;
    while (end < limit && Rewrapping.PREFIX_SIGNS.indexOf(bytes[end]) >= 0) {
      end +=
          bytes[end] == '>' && end + 2 < limit && bytes[end + 1] == ' ' && bytes[end + 2] == '>'
              ? 2
              : 1;
    }
    boolean isItem = Rewrapping.startsItem(bytes, side.text.start(line), start, end);
    boolean leadsWords = end < side.text.trimmedEnd(line) && Characters.isBlank(bytes[end]);
    return leadsWords && !isItem ? end : start;
  }
}

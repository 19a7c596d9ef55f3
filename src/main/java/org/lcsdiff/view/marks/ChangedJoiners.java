package org.lcsdiff.view.marks;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Finds the joiners and variation selectors that an edit added to a word or took from it. Unless
 * they are shown, the word looks the same on both sides.
 */
final class ChangedJoiners {
  /** Each word is looked for in all of the other side, so that side must be short. */
  private static final int MOST_BYTES = 1 << 14;

  /** The characters that can be seen. */
  private final StringBuilder letters = new StringBuilder();

  /** For each of their chars, the offset of the joiner that follows it, or -1. */
  private final IntList joinerAfter = new IntList();

  private ChangedJoiners(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at = Utf8.next(bytes, at)) {
      int codePoint = Utf8.codePointAt(bytes, at);
      if (Characters.isJoiner(codePoint)) {
        if (!letters.isEmpty() && joinerAfter.get(letters.length() - 1) < 0) {
          joinerAfter.set(letters.length() - 1, at);
        }
      } else if (!Characters.isSpace(codePoint)) {
        letters.appendCodePoint(codePoint);
        while (joinerAfter.size() < letters.length()) {
          joinerAfter.add(-1);
        }
      }
    }
  }

  /** Adds to the spans of each side the joiners that changed within one change of words. */
  static void find(Words a, Words b, Edit change, Spans oldSpans, Spans newSpans) {
    find(a, b, change, oldSpans);
    find(b, a, change.reversed(), newSpans);
  }

  private static void find(Words side, Words other, Edit change, Spans spans) {
    if (side.text.isAscii() || !change.replaces()) {
      return;
    }
    byte[] bytes = side.bytes;
    byte[] otherBytes = other.bytes;
    int otherStart = other.start(change.newStart());
    int otherEnd = Math.min(other.end(change.newEnd() - 1), otherStart + MOST_BYTES);
    ChangedJoiners others = null;
    for (int word = change.oldStart(), searched = 0; word < change.oldEnd(); word++) {
      if (hasJoiner(bytes, side.start(word), side.end(word))) {
        others = others == null ? new ChangedJoiners(otherBytes, otherStart, otherEnd) : others;
        ChangedJoiners own = new ChangedJoiners(bytes, side.start(word), side.end(word));
        int found = others.letters.indexOf(own.letters.toString(), searched);
        for (int i = 0; found >= 0 && i < own.letters.length(); i++) {
          int joiner = own.joinerAfter.get(i);
          int otherJoiner = others.joinerAfter.get(found + i);
          if (joiner >= 0
              && (otherJoiner < 0
                  || Utf8.codePointAt(bytes, joiner)
                      != Utf8.codePointAt(otherBytes, otherJoiner))) {
            spans.addChangedJoiner(joiner);
          }
          searched = found + i + 1;
        }
      }
    }
  }

  private static boolean hasJoiner(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at = Utf8.next(bytes, at)) {
      if (bytes[at] < 0 && Characters.isJoiner(Utf8.codePointAt(bytes, at))) {
        return true;
      }
    }
    return false;
  }
}

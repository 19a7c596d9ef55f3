package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.GraphemeClusters;
import org.lcsdiff.text.Utf8;

/**
 * Finds what changed within a long word, so that only that is marked: a part of a name, or the
 * letter or two of a typo. A short word is marked whole, which reads quicker.
 */
final class WordParts {
  private static final int SHORTEST_WORD = 8;

  /** The most changed letters that count as a typo. Two allows for letters that changed places. */
  private static final int LONGEST_TYPO = 2;

  /** A longer word, such as a key or a gene, is not read, and is compared letter by letter. */
  private static final int LONGEST_READABLE_WORD = 32;

  private final byte[] bytes;

  /** Where each letter starts, and then where the last one ends. */
  private final IntList bounds = new IntList();

  /** A hash of each letter with its accents. */
  private final int[] letters;

  private WordParts(Words words, int word) {
    bytes = words.bytes;
    IntList hashes = new IntList();
    for (int at = words.start(word), end = words.end(word); at < end; ) {
      bounds.add(at);
      int hash = 0;
      for (int next = GraphemeClusters.end(bytes, at, end); at < next; at = Utf8.next(bytes, at)) {
        hash = hash * 0x01000193 + Utf8.codePointAt(bytes, at);
      }
      hashes.add(hash);
    }
    bounds.add(words.end(word));
    letters = hashes.toArray();
  }

  /** The bytes that differ between an old word of a change and its partner; none if all do. */
  static List<Edit> changed(Words a, int word, Words b, int other) {
    List<Edit> changed = new ArrayList<>();
    if (other >= 0
        && !a.is(word, Words.NUMBER | Words.SIGN | Words.CELL)
        && Math.max(a.end(word) - a.start(word), b.end(other) - b.start(other)) >= SHORTEST_WORD) {
      WordParts old = new WordParts(a, word);
      WordParts now = new WordParts(b, other);
      for (Edit edit : old.changedLetters(now)) {
        changed.add(
            new Edit(
                old.bounds.get(edit.oldStart()), old.bounds.get(edit.oldEnd()),
                now.bounds.get(edit.newStart()), now.bounds.get(edit.newEnd())));
      }
    }
    return changed;
  }

  private List<Edit> changedLetters(WordParts other) {
    int count = letters.length;
    int otherCount = other.letters.length;
    int shorter = Math.min(count, otherCount);
    if (shorter > LONGEST_READABLE_WORD) {
      List<Edit> edits =
          Edit.between(
              Lcs.align(letters, other.letters, Effort.of(100L * count)), count, otherCount);
      int changed = 0;
      for (Edit edit : edits) {
        changed += Math.max(edit.oldLength(), edit.newLength());
      }
      if (6 * changed <= count) {
        return edits;
      }
    }
    Edit typo = withoutCommonEnds(other, false);
    Edit parts = withoutCommonEnds(other, true);
    int changed = Math.max(typo.oldLength(), typo.newLength());
    if (changed <= LONGEST_TYPO
        && Math.max(count, otherCount) >= SHORTEST_WORD
        && parts.oldLength() - typo.oldLength() > 2 * changed) {
      return List.of(typo);
    }
    // Two fifths of the shorter word must lie outside the changed parts.
    return 5 * (count - parts.oldLength()) >= 2 * shorter ? List.of(parts) : List.of();
  }

  private Edit withoutCommonEnds(WordParts other, boolean inWholeParts) {
    int count = letters.length;
    int otherCount = other.letters.length;
    int shorter = Math.min(count, otherCount);
    int head = 0;
    while (head < shorter && letters[head] == other.letters[head]) {
      head++;
    }
    while (inWholeParts && !(startsPart(head) && other.startsPart(head))) {
      head--;
    }
    int tail = 0;
    while (head + tail < shorter
        && letters[count - 1 - tail] == other.letters[otherCount - 1 - tail]) {
      tail++;
    }
    while (inWholeParts && !(startsPart(count - tail) && other.startsPart(otherCount - tail))) {
      tail--;
    }
    return new Edit(head, count - tail, head, otherCount - tail);
  }

  /** The parts of {@code parseHTTPHeader2} are parse, HTTP, Header and 2. */
  private boolean startsPart(int letter) {
    if (letter == 0 || letter == letters.length) {
      return true;
    }
    int before = letters[letter - 1];
    int next = letters[letter];
    boolean leadsSmall = letter + 1 < letters.length && Character.isLowerCase(letters[letter + 1]);
    return Character.isDigit(before) != Character.isDigit(next)
        || (Character.isUpperCase(next) && (Character.isLowerCase(before) || leadsSmall));
  }
}

package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Finds the unchanged parts of an edited word, so that only the rest is marked: the other parts of
 * a long name, or all but a letter or two. A short word is marked whole, which reads quicker.
 */
final class WordParts {
  private static final int SHORTEST_WORD = 8;
  private static final int LEAST_KEPT = 3;

  /** In bytes: fewer than four katakana are more likely an ending than a word. */
  private static final int LEAST_KATAKANA = 12;

  /** The most changed letters that count as a typo. Two allows for letters that changed places. */
  private static final int LONGEST_TYPO = 2;

  /**
   * A longer word, such as a key or a gene, is not read as a word. It is compared letter by letter.
   */
  private static final int LONGEST_READABLE_WORD = 32;

  /** The bytes of changed words that need no mark. */
  final Spans oldKept = new Spans();

  final Spans newKept = new Spans();
  private final EditSide oldSide;
  private final EditSide newSide;
  private final byte[] a;
  private final byte[] b;

  WordParts(EditSide oldSide, EditSide newSide) {
    this.oldSide = oldSide;
    this.newSide = newSide;
    a = oldSide.text.bytes();
    b = newSide.text.bytes();
  }

  /**
   * Finds the unchanged parts of words that replace others on one line. If both sides have equally
   * many words, they are compared one to one.
   */
  void narrow(Edit edit, boolean evenIfShort) {
    if (oldSide.isCharacters) {
      return;
    }
    if (edit.oldLength() != edit.newLength()) {
      narrowBytes(oldSide.bytesOf(edit, newSide), evenIfShort);
      return;
    }
    for (int word = edit.oldStart(), other = edit.newStart();
        word < edit.oldEnd();
        word++, other++) {
      Edit bytes = oldSide.bytesOf(new Edit(word, word + 1, other, other + 1), newSide);
      narrowBytes(bytes, evenIfShort && !oldSide.isNumeral(word));
    }
  }

  private void narrowBytes(Edit words, boolean evenIfShort) {
    if (!evenIfShort && Math.max(words.oldLength(), words.newLength()) < SHORTEST_WORD) {
      return;
    }
    Hunk hunk = new Hunk(words, changedLetters(changedPart(words, evenIfShort)));
    for (int place = 0; place <= hunk.edits().size(); place++) {
      Edit kept = hunk.contextBefore(place);
      oldKept.add(kept.oldStart(), kept.oldEnd());
      newKept.add(kept.newStart(), kept.newEnd());
    }
  }

  /** The one stretch of these words that changed: a typo, some parts of a name, or all of them. */
  Edit changedPart(Edit words, boolean evenIfShort) {
    boolean isNumber =
        Numerals.hasParts(a, words.oldStart(), words.oldEnd())
            || Numerals.hasParts(b, words.newStart(), words.newEnd());
    if (isNumber
        || (a[words.oldStart()] != b[words.newStart()]
            && a[words.oldEnd() - 1] != b[words.newEnd() - 1])) {
      return words;
    }
    Edit parts = withoutCommonParts(words);
    Edit changed = keepsEnough(words, parts) ? parts : words;
    if (parts.replaces() && (evenIfShort || areLong(words))) {
      Edit letters = withoutCommonLetters(parts);
      changed = isTypo(letters, parts) ? letters : changed;
    }
    return isOnlySpace(changed) ? words : changed;
  }

  /** Whether two fifths of the shorter word lie outside the changed parts. */
  private static boolean keepsEnough(Edit words, Edit parts) {
    int kept = words.oldLength() - parts.oldLength();
    return kept >= LEAST_KEPT && 5 * kept >= 2 * Math.min(words.oldLength(), words.newLength());
  }

  /** Whether both words are long, though one may have lost a letter. */
  private boolean areLong(Edit words) {
    int oldLetters = letters(a, words.oldStart(), words.oldEnd(), SHORTEST_WORD);
    int newLetters = letters(b, words.newStart(), words.newEnd(), SHORTEST_WORD);
    return oldLetters + newLetters >= 2 * SHORTEST_WORD - 1;
  }

  /** Whether few letters of these parts changed, and over twice as many stayed. */
  private boolean isTypo(Edit typo, Edit parts) {
    int changed =
        Math.max(
            letters(a, typo.oldStart(), typo.oldEnd(), LONGEST_TYPO + 1),
            letters(b, typo.newStart(), typo.newEnd(), LONGEST_TYPO + 1));
    int same =
        letters(a, parts.oldStart(), typo.oldStart(), LONGEST_READABLE_WORD)
            + letters(a, typo.oldEnd(), parts.oldEnd(), LONGEST_READABLE_WORD);
    return changed <= LONGEST_TYPO && same > 2 * changed && !splitsOperator(typo);
  }

  /**
   * Whether only white space changed, because words were joined or split. Those are marked whole.
   */
  private boolean isOnlySpace(Edit bytes) {
    return Characters.trimmedEnd(a, bytes.oldStart(), bytes.oldEnd()) == bytes.oldStart()
        && Characters.trimmedEnd(b, bytes.newStart(), bytes.newEnd()) == bytes.newStart();
  }

  private boolean splitsOperator(Edit bytes) {
    return Operators.isBetweenSigns(a, bytes.oldStart())
        || Operators.isBetweenSigns(a, bytes.oldEnd())
        || Operators.isBetweenSigns(b, bytes.newStart())
        || Operators.isBetweenSigns(b, bytes.newEnd());
  }

  private Edit withoutCommonParts(Edit words) {
    int shorter = Math.min(words.oldLength(), words.newLength());
    int head = 0;
    while (head < shorter && a[words.oldStart() + head] == b[words.newStart() + head]) {
      head++;
    }
    while (head > 0 && !partsMeet(words, words.oldStart() + head, words.newStart() + head)) {
      head--;
    }
    int tail = commonTail(words, shorter - head);
    while (tail > 0 && !partsMeet(words, words.oldEnd() - tail, words.newEnd() - tail)) {
      tail--;
    }
    if (head < LEAST_KATAKANA
        && splitsKatakana(words, words.oldStart() + head, words.newStart() + head)) {
      head = 0;
    }
    if (tail < LEAST_KATAKANA
        && splitsKatakana(words, words.oldEnd() - tail, words.newEnd() - tail)) {
      tail = 0;
    }
    return trimmed(words, head, tail);
  }

  private boolean splitsKatakana(Edit words, int oldAt, int newAt) {
    return (oldAt < words.oldEnd() && UnspacedScripts.mayPartKatakana(a, oldAt))
        || (newAt < words.newEnd() && UnspacedScripts.mayPartKatakana(b, newAt));
  }

  private boolean partsMeet(Edit words, int oldAt, int newAt) {
    return startsPart(a, words.oldStart(), oldAt, words.oldEnd())
        && startsPart(b, words.newStart(), newAt, words.newEnd());
  }

  /** The parts of {@code parseHTTPHeader2_old} are parse, HTTP, Header, 2, _ and old. */
  private static boolean startsPart(byte[] bytes, int start, int at, int end) {
    if (at == start || at == end) {
      return true;
    }
    byte before = bytes[at - 1];
    byte next = bytes[at];
    if (before < 0 || next < 0) {
      return next == '_'
          || UnspacedScripts.mayPartKatakana(bytes, at)
          || (before == '_' && Character.isLetter(Utf8.codePointAt(bytes, at)));
    }
    if (Character.isUpperCase(next) && Character.isLetter(before)) {
      return Character.isLowerCase(before)
          || (at + 1 < end && bytes[at + 1] >= 'a' && bytes[at + 1] <= 'z');
    }
    return Character.isLetter(before) != Character.isLetter(next)
        || Character.isDigit(before) != Character.isDigit(next);
  }

  private Edit withoutCommonLetters(Edit words) {
    int shorter = Math.min(words.oldLength(), words.newLength());
    int same =
        Arrays.mismatch(a, words.oldStart(), words.oldEnd(), b, words.newStart(), words.newEnd());
    BitSet oldCuts = clusterBounds(a, words.oldStart(), words.oldEnd());
    BitSet newCuts = clusterBounds(b, words.newStart(), words.newEnd());
    int head = same < 0 ? shorter : same;
    while (!oldCuts.get(head) || !newCuts.get(head)) {
      head--;
    }
    int tail = commonTail(words, shorter - head);
    while (!oldCuts.get(words.oldLength() - tail) || !newCuts.get(words.newLength() - tail)) {
      tail--;
    }
    return trimmed(words, head, tail);
  }

  private static BitSet clusterBounds(byte[] bytes, int from, int to) {
    BitSet bounds = new BitSet();
    for (int at = from; at < to; at = GraphemeClusters.end(bytes, at, to)) {
      bounds.set(at - from);
    }
    bounds.set(to - from);
    return bounds;
  }

  /** The letters that differ, if these are long ASCII words that are nearly the same. */
  private List<Edit> changedLetters(Edit words) {
    int[] oldLetters = longWord(a, words.oldStart(), words.oldEnd());
    int[] newLetters = longWord(b, words.newStart(), words.newEnd());
    if (oldLetters.length == 0 || newLetters.length == 0) {
      return List.of(words);
    }
    Alignment alignment = Lcs.align(oldLetters, newLetters, Effort.of(100L * oldLetters.length));
    List<Edit> edits = new ArrayList<>();
    int changed = 0;
    for (Edit edit : Edit.between(alignment, oldLetters.length, newLetters.length)) {
      changed += Math.max(edit.oldLength(), edit.newLength());
      edits.add(edit.shifted(words.oldStart(), words.newStart()));
    }
    return 6 * changed <= oldLetters.length ? edits : List.of(words);
  }

  private static int[] longWord(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= 0 && Characters.asciiJoinsWord(bytes[at])) {
      at++;
    }
    int[] letters = new int[at == to && to - from > LONGEST_READABLE_WORD ? to - from : 0];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = bytes[from + i];
    }
    return letters;
  }

  private int commonTail(Edit words, int most) {
    int tail = 0;
    while (tail < most && a[words.oldEnd() - 1 - tail] == b[words.newEnd() - 1 - tail]) {
      tail++;
    }
    return tail;
  }

  private static Edit trimmed(Edit words, int head, int tail) {
    return new Edit(
        words.oldStart() + head,
        words.oldEnd() - tail,
        words.newStart() + head,
        words.newEnd() - tail);
  }

  /** Counts clusters, and stops at {@code most}. */
  private static int letters(byte[] bytes, int from, int to, int most) {
    int count = 0;
    for (int at = from; at < to && count < most; at = GraphemeClusters.end(bytes, at, to)) {
      count++;
    }
    return count;
  }
}

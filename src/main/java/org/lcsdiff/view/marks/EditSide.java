package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.FacingLines;

/** The words of one side of a changed block, and what each is matched with. */
final class EditSide {
  /** A word weighs its length in bytes, but at most this, so that no single word decides. */
  private static final int HEAVIEST_WORD = 8;

  final Text text;
  final int firstLine;
  final Tokens words;
  final int[] ids;

  /** Whether the words are single characters. */
  final boolean isCharacters;

  /** For each word, its match on the other side, or -1. */
  final int[] match;

  /** For each line, whether it has enough in common with the other side to get marks. */
  final boolean[] getsMarks;

  /**
   * The changed words that start a new mark although the word before them changed too, as at the
   * start of a table's field.
   */
  final BitSet startsMark = new BitSet();

  /** For each line, its partner on the other side, or -1. Lines count from 0. */
  private final int[] partner;

  private final int[] firstWord;

  /** Both sides of a block. */
  record Pair(EditSide oldSide, EditSide newSide) {}

  /** The words of these lines, or their characters if the unit is {@code CHAR}. */
  static Pair pair(LineDiff diff, Edit lines, TokenUnit unit, boolean isRunningText) {
    TokenSequences both = WordSplitter.split(diff, lines, unit, isRunningText);
    boolean isCharacters = unit == TokenUnit.CHAR;
    Pair sides =
        new Pair(
            new EditSide(
                diff.oldText(),
                lines.oldStart(),
                lines.oldLength(),
                both.tokens(0),
                both.ids(0),
                isCharacters),
            new EditSide(
                diff.newText(),
                lines.newStart(),
                lines.newLength(),
                both.tokens(1),
                both.ids(1),
                isCharacters));
    if (diff.rules().has(IgnoreRules.Rule.PUNCTUATION)) {
      return new Pair(sides.oldSide().withoutPunctuation(), sides.newSide().withoutPunctuation());
    }
    return isCharacters ? sides : LinePrefixes.withoutWrapped(sides);
  }

  private EditSide(
      Text text, int firstLine, int lineCount, Tokens words, int[] ids, boolean isCharacters) {
    this.text = text;
    this.firstLine = firstLine;
    this.words = words;
    this.ids = ids;
    this.isCharacters = isCharacters;
    getsMarks = new boolean[lineCount];
    match = new int[ids.length];
    partner = new int[lineCount];
    Arrays.fill(match, -1);
    Arrays.fill(partner, -1);
    firstWord = new int[lineCount + 1];
    for (int line = 0; line <= lineCount; line++) {
      firstWord[line] = words.countBefore(text.start(firstLine + line));
    }
  }

  private EditSide withoutPunctuation() {
    BitSet signs = new BitSet();
    for (int word = 0; word < ids.length; word++) {
      signs.set(
          word,
          isPunctuation(word)
              && Characters.isPunctuation(firstCodePoint(word))
              && words.end(word) == Utf8.next(words.bytes(), words.start(word)));
    }
    return without(signs);
  }

  /** The same lines, with these words taken for white space. */
  EditSide without(BitSet dropped) {
    IntList starts = new IntList(ids.length);
    IntList ends = new IntList(ids.length);
    IntList keptIds = new IntList(ids.length);
    for (int word = dropped.nextClearBit(0);
        word < ids.length;
        word = dropped.nextClearBit(word + 1)) {
      starts.add(words.start(word));
      ends.add(words.end(word));
      keptIds.add(ids[word]);
    }
    Tokens kept = Tokens.of(words.bytes(), starts, ends);
    return new EditSide(text, firstLine, lineCount(), kept, keptIds.toArray(), isCharacters);
  }

  /** Whether a range of this, the old side, has the same words as that of the new. */
  boolean hasSameWords(Edit range, EditSide newSide) {
    return Arrays.equals(
        ids, range.oldStart(), range.oldEnd(), newSide.ids, range.newStart(), range.newEnd());
  }

  /** Tells this, the old side, and the new one which of their lines are partners or have moved. */
  void face(EditSide newSide, FacingLines facing) {
    for (int line = 0; line < lineCount(); line++) {
      partner[line] = facing.partner(line);
      if (partner[line] >= 0) {
        newSide.partner[partner[line]] = line;
      }
    }
    // Re-wrapping can make a line that also stands elsewhere.
    if (!Arrays.equals(ids, newSide.ids)) {
      excludeMoved(facing, true);
      newSide.excludeMoved(facing, false);
    }
  }

  int partner(int line) {
    return partner[line];
  }

  /** Takes moved lines out by giving their words an id that the other side does not have. */
  private void excludeMoved(FacingLines facing, boolean old) {
    for (int line = 0; line < lineCount(); line++) {
      if (facing.hasMoved(old, line)) {
        Arrays.fill(ids, firstWord(line), firstWord(line + 1), old ? -1 : -2);
      }
    }
  }

  /** Matches the words of this, the old side, and of the new that lie between the edits. */
  void matchAllBut(Edit window, List<Edit> edits, EditSide newSide) {
    Hunk hunk = new Hunk(window, edits);
    for (int place = 0; place <= edits.size(); place++) {
      Edit run = hunk.contextBefore(place);
      match(run, newSide);
      if (run.oldLength() == 0 && place > 0 && place < edits.size()) {
        startsMark.set(run.oldStart());
        newSide.startsMark.set(run.newStart());
      }
    }
  }

  void match(Edit run, EditSide newSide) {
    for (int i = 0; i < run.oldLength(); i++) {
      match[run.oldStart() + i] = run.newStart() + i;
      newSide.match[run.newStart() + i] = run.oldStart() + i;
    }
  }

  void unmatch(int from, int to, EditSide other) {
    for (int word = from; word < to; word++) {
      if (match[word] >= 0) {
        other.match[match[word]] = -1;
        match[word] = -1;
      }
    }
  }

  /** The words of a line of this, the old side, and of a new line. */
  Edit wordsOf(int line, EditSide newSide, int newLine) {
    return wordsOf(new Edit(line, line + 1, newLine, newLine + 1), newSide);
  }

  Edit wordsOf(Edit lines, EditSide newSide) {
    return new Edit(
        firstWord(lines.oldStart()),
        firstWord(lines.oldEnd()),
        newSide.firstWord(lines.newStart()),
        newSide.firstWord(lines.newEnd()));
  }

  /**
   * Turns an edit of words into ranges of bytes. This is the old side. An empty range lies where
   * the next word starts.
   */
  Edit bytesOf(Edit edit, EditSide newSide) {
    int oldStart = startOf(edit.oldStart());
    int newStart = newSide.startOf(edit.newStart());
    return new Edit(
        oldStart, edit.oldLength() == 0 ? oldStart : words.end(edit.oldEnd() - 1),
        newStart, edit.newLength() == 0 ? newStart : newSide.words.end(edit.newEnd() - 1));
  }

  /** Where a word starts. The word after the last starts at the end of the block. */
  int startOf(int word) {
    return word < ids.length ? words.start(word) : text.start(firstLine + lineCount());
  }

  /** Where the word before this one ends, or the block starts. */
  int endBefore(int word) {
    return word > 0 ? words.end(word - 1) : text.start(firstLine);
  }

  /**
   * Whether a change starts at this old word: unmatched words on either side. The word must be the
   * first, or follow a matched one.
   */
  private boolean startsChange(int word, EditSide newSide) {
    return (word == ids.length ? newSide.ids.length : match[word])
        != (word == 0 ? 0 : match[word - 1] + 1);
  }

  /** The unmatched words of this, the old side, and of the new, from a match up to the next. */
  Edit changeFrom(int word, EditSide newSide) {
    int end = word;
    while (end < ids.length && match[end] < 0) {
      end++;
    }
    return new Edit(
        word,
        end,
        word == 0 ? 0 : match[word - 1] + 1,
        end == ids.length ? newSide.ids.length : match[end]);
  }

  /** All runs of unmatched words of this, the old side, and of the new. */
  List<Edit> changes(EditSide newSide) {
    List<Edit> changes = new ArrayList<>();
    for (int word = 0; word <= ids.length; word++) {
      if (startsChange(word, newSide)) {
        Edit change = changeFrom(word, newSide);
        changes.add(change);
        word = change.oldEnd();
      }
    }
    return changes;
  }

  int lineCount() {
    return partner.length;
  }

  int firstWord(int line) {
    return firstWord[line];
  }

  int lineOf(int word) {
    return text.lineAt(words.start(word)) - firstLine;
  }

  boolean startsLine(int word) {
    return Arrays.binarySearch(firstWord, word) >= 0;
  }

  boolean isPunctuation(int word) {
    return Characters.lettersAndDigits(words.bytes(), words.start(word), words.end(word), 1) == 0;
  }

  /** Whether this is a sign beyond ASCII, such as an emoji. */
  boolean isSymbol(int word) {
    return firstByte(word) < 0 && isPunctuation(word);
  }

  boolean isNumeral(int word) {
    return Numerals.isNumber(words, word);
  }

  /** Whether a cut before this word would part an amount, such as 1,000. */
  boolean isWithinAmount(int word) {
    return !isCharacters
        && word > 0
        && word < ids.length
        && (Numerals.isCommaOfAmount(words.bytes(), words.start(word))
            || Numerals.isCommaOfAmount(words.bytes(), words.start(word - 1)));
  }

  /** Where a line's indentation ends: at its first word, or at a prefix that counts as none. */
  int indentEnd(int line) {
    int end = text.indentEnd(firstLine + line);
    return isCharacters || text.bytes()[end] < 0 ? words.start(firstWord(line)) : end;
  }

  boolean isSyllable(int word) {
    if (isCharacters || firstByte(word) >= 0 || isPunctuation(word)) {
      return false;
    }
    // Between other characters, one hiragana is a word of its own.
    return UnspacedScripts.isSyllabic(firstCodePoint(word))
        || (isHiragana(word) && (isHiragana(word - 1) || isHiragana(word + 1)));
  }

  boolean closesSyllable(int word) {
    return isSyllable(word)
        && UnspacedScripts.closesKhmerSyllable(words.bytes(), words.start(word));
  }

  /** Whether this is a Chinese or Japanese character, which may well be a word by itself. */
  boolean isWordOfOneSign(int word) {
    return firstByte(word) < 0 && UnspacedScripts.has(firstCodePoint(word)) && !isSyllable(word);
  }

  private boolean isHiragana(int word) {
    return word >= 0 && word < ids.length && UnspacedScripts.isHiragana(firstCodePoint(word));
  }

  private int firstCodePoint(int word) {
    return Utf8.codePointAt(words.bytes(), words.start(word));
  }

  /** Whether a line ends between two of these words. */
  boolean breaksWithin(int from, int to) {
    return lineOf(from) != lineOf(to - 1);
  }

  byte firstByte(int word) {
    return words.bytes()[words.start(word)];
  }

  int weight(int word) {
    return Math.min(HEAVIEST_WORD, words.end(word) - words.start(word));
  }

  long lineWeight(int line) {
    return weight(firstWord(line), firstWord(line + 1));
  }

  long weight(int from, int to) {
    long weight = 0;
    for (int word = from; word < to; word++) {
      weight += weight(word);
    }
    return weight;
  }

  long matchedWeight(int line) {
    long weight = 0;
    for (int word = firstWord(line); word < firstWord(line + 1); word++) {
      weight += match[word] >= 0 ? weight(word) : 0;
    }
    return weight;
  }
}

package org.lcsdiff.view.marks;

import java.util.Arrays;
import java.util.BitSet;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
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

  EditSide(LineDiff diff, Edit lines, TokenSequences both, boolean old) {
    text = old ? diff.oldText() : diff.newText();
    firstLine = old ? lines.oldStart() : lines.newStart();
    words = both.tokens(old ? 0 : 1);
    ids = both.ids(old ? 0 : 1);
    isCharacters = both.unit() == TokenUnit.CHAR;
    int lineCount = old ? lines.oldLength() : lines.newLength();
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

  /** Tells this, the old side, and the new one which of their lines are partners or have moved. */
  void face(EditSide newSide, FacingLines facing) {
    for (int line = 0; line < lineCount(); line++) {
      partner[line] = facing.partner(line);
      if (partner[line] >= 0) {
        newSide.partner[partner[line]] = line;
      }
    }
    excludeMoved(facing, true);
    newSide.excludeMoved(facing, false);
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
    return new Edit(
        firstWord(line),
        firstWord(line + 1),
        newSide.firstWord(newLine),
        newSide.firstWord(newLine + 1));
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
  boolean startsChange(int word, EditSide newSide) {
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
    return WordSplitter.isNumber(words, word);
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

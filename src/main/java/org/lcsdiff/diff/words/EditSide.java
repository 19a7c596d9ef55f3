package org.lcsdiff.diff.words;

import java.util.Arrays;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;

/** The words of one side of a changed block, and what each is matched with. */
final class EditSide {
  /** A long word says more than a short one, but one word should not decide alone. */
  private static final int HEAVIEST_WORD = 8;

  final Text text;
  final int firstLine;
  final Tokens words;
  final int[] ids;

  /** For each word, its match on the other side, or -1. */
  final int[] match;

  /** For each line, the line on the other side that it resembles, or -1. Lines count from 0. */
  final int[] partner;

  private final int[] firstWord;

  EditSide(Text text, int firstLine, int lineCount, Tokens words, int[] ids) {
    this.text = text;
    this.firstLine = firstLine;
    this.words = words;
    this.ids = ids;
    match = new int[ids.length];
    partner = new int[lineCount];
    Arrays.fill(match, -1);
    Arrays.fill(partner, -1);
    firstWord = new int[lineCount + 1];
    for (int line = 0; line <= lineCount; line++) {
      firstWord[line] = words.countBefore(text.start(firstLine + line));
    }
  }

  /** Takes a line out by giving its words an id that the other side does not have. */
  void exclude(int line, int unusedId) {
    Arrays.fill(ids, firstWord(line), firstWord(line + 1), unusedId);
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

  boolean isComma(int word) {
    return words.bytes()[words.start(word)] == ',';
  }

  int weight(int word) {
    return Math.min(HEAVIEST_WORD, words.end(word) - words.start(word));
  }

  long lineWeight(int line) {
    long weight = 0;
    for (int word = firstWord(line); word < firstWord(line + 1); word++) {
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

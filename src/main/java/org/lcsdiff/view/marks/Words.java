package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;

/** One side of a block: its words, and what became of each. Lines count from the block's first. */
final class Words {
  // What the splitter knows of a word.
  static final int STARTS_LINE = 1;
  static final int SIGN = 1 << 1;
  static final int NUMBER = 1 << 2;

  /** It reads as one thing with the word before, as the 000 of 1,000 does. */
  static final int GLUED = 1 << 3;

  /** It means nothing by itself, as an underscore or a syllable does. */
  static final int WEAK = 1 << 4;

  /** It is the // or the > that starts each line of a comment or a quotation. */
  static final int PREFIX = 1 << 5;

  /** It is white space, which only characters can be. */
  static final int SPACE = 1 << 6;

  // What the alignment finds.
  /** Its partner is the same word, and neither gets a mark. */
  static final int KEPT = 1 << 7;

  /** It is a prefix that re-wrapping put there, and counts as white space. */
  static final int WRAPPED = 1 << 8;

  /** All of it stands within the word that replaces it, so it has no mark. */
  static final int ONLY_GREW = 1 << 9;

  /** It is all of a cell, in a table that was read by value. The splitter knows that too. */
  static final int CELL = 1 << 15;

  private static final int LIGHTEST = 2;

  /** So that no single word decides. */
  private static final int HEAVIEST = 6;

  final Text text;
  final byte[] bytes;
  final int firstLine;
  final Tokens tokens;
  final int count;

  /** Equal where the words are equal under the rules. */
  final int[] ids;

  /** For each word, the equal or similar one that it faces on the other side, or -1. */
  final int[] partner;

  private final int[] flags;
  private final int[] lineOf;
  private final int[] firstWord;

  // For each line, the words known to have no partner, so that a long line is not searched again.
  private final int[] unpairedAtStart;
  private final int[] unpairedAtEnd;

  Words(Text text, int firstLine, int[] firstWord, Tokens tokens, int[] ids, int[] flags) {
    this.text = text;
    this.firstLine = firstLine;
    this.firstWord = firstWord;
    this.tokens = tokens;
    this.ids = ids;
    this.flags = flags;
    bytes = text.bytes();
    count = ids.length;
    partner = new int[count];
    lineOf = new int[count];
    unpairedAtStart = new int[lineCount()];
    unpairedAtEnd = new int[lineCount()];
    Arrays.fill(partner, -1);
    for (int line = 0; line < lineCount(); line++) {
      Arrays.fill(lineOf, firstWord[line], firstWord[line + 1], line);
    }
  }

  /** Whether a word has any of these flags. The word after the last only starts a line. */
  boolean is(int word, int flag) {
    return ((word < count ? flags[word] : STARTS_LINE) & flag) != 0;
  }

  void set(int word, int flag) {
    flags[word] |= flag;
  }

  /** Makes two words partners. They are kept if they are equal. */
  void pair(int word, Words other, int otherWord) {
    partner[word] = otherWord;
    other.partner[otherWord] = word;
    forgetUnpaired(word);
    other.forgetUnpaired(otherWord);
    if (ids[word] == other.ids[otherWord]) {
      set(word, KEPT);
      other.set(otherWord, KEPT);
    }
  }

  private void forgetUnpaired(int word) {
    unpairedAtStart[lineOf[word]] = 0;
    unpairedAtEnd[lineOf[word]] = 0;
  }

  /** Has a word marked, and its partner with it, so that both sides keep the same words. */
  void mark(int word, Words other) {
    if (partner[word] >= 0) {
      flags[word] &= ~KEPT;
      other.flags[partner[word]] &= ~KEPT;
    }
  }

  /** Like {@link #mark}, and the two no longer face each other. */
  void giveUp(int word, Words other) {
    mark(word, other);
    if (partner[word] >= 0) {
      other.partner[partner[word]] = -1;
      partner[word] = -1;
    }
  }

  /** Whether a word and the one before it have partners that are neighbours too. */
  boolean continuesRun(int word) {
    return word > 0 && partner[word - 1] >= 0 && partner[word] == partner[word - 1] + 1;
  }

  /**
   * The stretches of this, the old side, and of the new that lie between the words that have
   * partners, or between the kept ones.
   */
  List<Edit> gaps(Words newWords, boolean betweenKept) {
    List<Edit> gaps = new ArrayList<>();
    int from = 0;
    int newFrom = 0;
    for (int word = 0; word <= count; word++) {
      int other = word == count ? newWords.count : partner[word];
      if (word == count || (betweenKept ? is(word, KEPT) : other >= 0)) {
        if (from < word || newFrom < other) {
          gaps.add(new Edit(from, word, newFrom, other));
        }
        from = word + 1;
        newFrom = other + 1;
      }
    }
    return gaps;
  }

  int lineCount() {
    return firstWord.length - 1;
  }

  int firstWord(int line) {
    return firstWord[line];
  }

  int lineOf(int word) {
    return word < count ? lineOf[word] : lineCount();
  }

  /** The first word of a line that has a partner, or with a step of -1 the last; or -1. */
  int pairedWord(int line, int step) {
    int from = firstWord[line];
    int to = firstWord[line + 1];
    int[] passed = step > 0 ? unpairedAtStart : unpairedAtEnd;
    for (; passed[line] < to - from; passed[line]++) {
      int word = step > 0 ? from + passed[line] : to - 1 - passed[line];
      if (partner[word] >= 0 && !is(word, SPACE)) {
        return word;
      }
    }
    return -1;
  }

  /** Where a word starts. The word after the last starts at the end of the block. */
  int start(int word) {
    return word < count ? tokens.start(word) : text.start(firstLine + lineCount());
  }

  int end(int word) {
    return tokens.end(word);
  }

  byte firstByte(int word) {
    return bytes[tokens.start(word)];
  }

  /** How much it says that two versions share this word: about its length. */
  int weight(int word) {
    int length = tokens.end(word) - tokens.start(word);
    return is(word, SIGN) ? LIGHTEST : Math.max(LIGHTEST, Math.min(HEAVIEST, length));
  }

  int weight(int from, int to) {
    int weight = 0;
    for (int word = from; word < to; word++) {
      weight += weight(word);
    }
    return weight;
  }

  /**
   * Whether both sides are the same lines but for their numbers, as two runs of one program are.
   */
  boolean hasShapeOf(Words other) {
    boolean has = Arrays.equals(firstWord, other.firstWord);
    for (int word = 0; has && word < count; word++) {
      has = ids[word] == other.ids[word] || (is(word, NUMBER) && other.is(word, NUMBER));
    }
    return has;
  }
}

package org.lcsdiff.view.pairing;

import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Tokens;

/**
 * Tells how much it is worth to a reader that an old line faces a new one. A line that says much
 * and is like no other weighs about ten times as much as a blank line or a brace.
 *
 * <p>Each word is weighed twice. Its size, in letters, decides whether two lines are related at
 * all. Its value is its size lessened by how many lines have it, and tells a line's own counterpart
 * from the other lines of the same pattern.
 */
final class PairWeights {
  /** What any line that faces its own text weighs, even a blank one. */
  static final int ANY_LINE = 10;

  /** What the words of a line add at most. */
  private static final int MOST_FOR_WORDS = 200;

  /** The value of one letter in a word that no other line has. */
  private static final int RARE_LETTER = 16;

  /**
   * Words of this total value add half of {@link #MOST_FOR_WORDS}. The weight levels off, so that a
   * long line does not outweigh many others.
   */
  private static final int VALUE_FOR_HALF_WEIGHT = 16 * RARE_LETTER;

  /** An edited line weighs at most this share of a kept one, in percent. */
  private static final int EDITED_PERCENT = 70;

  /** Lines that share less of their words, in percent of both, are unrelated. */
  private static final int RELATED = 40;

  /**
   * A <b>sum</b> packs a size into the high bits of an int and a value into the low bits, so that
   * one addition adds both.
   */
  private static final int SIZE_SHIFT = 18;

  private static final int VALUE_MASK = (1 << SIZE_SHIFT) - 1;

  private final LineWords words;
  private final int[] sumOfWord;
  private final int[] sumOfLine;

  /** For each line, a hash that ignores white space. */
  private final int[] textHash;

  /** For the words of the chosen old line, their sums; 0 for all other words. */
  private final int[] sumIfChosen;

  private int chosen;

  /** How many lines and words were looked at. Tests hold it to a bound. */
  long steps;

  PairWeights(LineDiff diff, Ranges window, LineWords words) {
    this.words = words;
    sumOfWord = new int[words.vocabularySize()];
    sumIfChosen = new int[sumOfWord.length];
    for (int id = 0; id < sumOfWord.length; id++) {
      LineWords.Word word = words.word(id);
      int value = word.letters == 0 ? RARE_LETTER / 2 : word.letters * RARE_LETTER;
      int lines = Math.max(word.oldLines, word.newLines);
      value = lines == 1 ? value : 1 + (int) (value / Math.sqrt(lines));
      sumOfWord[id] = Math.max(1, word.letters) << SIZE_SHIFT | value;
    }
    sumOfLine = new int[words.oldCount + words.newCount];
    textHash = new int[sumOfLine.length];
    for (int line = 0; line < sumOfLine.length; line++) {
      sumOfLine[line] = sum(line, sumOfWord);
      boolean old = line < words.oldCount;
      int inText = old ? window.oldStart() + line : window.newStart() + line - words.oldCount;
      textHash[line] = hashWithoutSpace(old ? diff.oldKeys() : diff.newKeys(), inText);
    }
  }

  private static int hashWithoutSpace(Tokens lines, int line) {
    byte[] bytes = lines.bytes();
    int hash = 1;
    for (int at = lines.start(line), end = lines.end(line); at < end; at++) {
      if (bytes[at] > ' ' || !(bytes[at] == '\n' || Characters.isBlank(bytes[at]))) {
        hash = LineWords.mix(hash, bytes[at]);
      }
    }
    return hash;
  }

  /** Makes this the old line that new lines are weighed against. */
  void choose(int oldLine) {
    int[] ids = words.ids;
    for (int at = words.firstWord[chosen]; at < words.firstWord[chosen + 1]; at++) {
      sumIfChosen[ids[at]] = 0;
    }
    chosen = oldLine;
    for (int at = words.firstWord[chosen]; at < words.firstWord[chosen + 1]; at++) {
      sumIfChosen[ids[at]] = sumOfWord[ids[at]];
    }
  }

  /** Whether the chosen line and this new one differ in white space at most. */
  boolean hasSameText(int newLine) {
    return textHash[chosen] == textHash[words.oldCount + newLine];
  }

  /** The weight of the chosen line with this new one, or 0 if they are unrelated. */
  int weightWith(int newLine) {
    steps++;
    int oldSum = sumOfLine[chosen];
    if (hasSameText(newLine)) {
      return weightOfValue(oldSum & VALUE_MASK);
    }
    int newSum = sumOfLine[words.oldCount + newLine];
    int shared = sum(words.oldCount + newLine, sumIfChosen);
    int likeness =
        200
            * (shared >>> SIZE_SHIFT)
            / Math.max(1, (oldSum >>> SIZE_SHIFT) + (newSum >>> SIZE_SHIFT));
    return likeness < RELATED
        ? 0
        : 1 + weightOfValue(shared & VALUE_MASK) * likeness * EDITED_PERCENT / (100 * 100);
  }

  private static int weightOfValue(int value) {
    return ANY_LINE + MOST_FOR_WORDS * value / (value + VALUE_FOR_HALF_WEIGHT);
  }

  private int sum(int line, int[] sums) {
    int[] ids = words.ids;
    int from = words.firstWord[line];
    int to = words.firstWord[line + 1];
    int sum = 0;
    for (int at = from; at < to; at++) {
      sum += sums[ids[at]];
    }
    steps += to - from;
    return sum;
  }
}

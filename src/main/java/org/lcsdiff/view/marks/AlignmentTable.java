package org.lcsdiff.view.marks;

import java.util.Arrays;
import org.lcsdiff.diff.Ranges;

/**
 * Finds the alignment of a small window that reads best, with a table as in Gotoh's algorithm. The
 * scores are the whole model: equal and similar words gain, and each separate change costs.
 */
final class AlignmentTable {
  /** Equal words gain their weight times this. */
  private static final int EQUAL = 4;

  /** Any two numbers gain this, and so face each other unless several can be kept by a shift. */
  private static final int TWO_NUMBERS = 10;

  /** Two words gain this if they start or end with the same letters, as a renamed name does. */
  private static final int SIMILAR = 4;

  private static final int SIMILAR_LETTERS = 4;

  /** Less than any word, so that the prefixes of re-wrapped lines do not pull words apart. */
  private static final int PREFIX = 1;

  /** Words in different columns of a table gain next to nothing, so that field faces field. */
  private static final int OTHER_COLUMN = 1;

  /** Less than a sign gains, so that a quote or a bracket between two changes is still kept. */
  private static final int CHANGE = -5;

  /**
   * For each line break that a change takes into the middle of the other side's line. So a line
   * does not take its first word from a statement far above.
   */
  private static final int BREAK = -12;

  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  // How a cell was best reached. It has two states: in step, or inside a change.
  private static final int AFTER_CHANGE = 1;
  private static final int SKIPS_OLD_PREFIX = 2;
  private static final int SKIPS_NEW_PREFIX = 4;
  private static final int SKIPS_OLD = 8;
  private static final int STARTS_CHANGE = 16;

  private final Side a;
  private final Side b;
  private byte[] choices = {};

  /** What the inner loop asks of each word, in plain arrays. */
  private static final class Side {
    final Words words;
    final int[] places;
    final int[] heads;
    final int[] tails;
    final boolean[] startsLine;
    final boolean[] isPrefix;

    Side(Words words, int[] places) {
      this.words = words;
      this.places = places;
      heads = new int[words.count];
      tails = new int[words.count];
      startsLine = new boolean[words.count + 1];
      isPrefix = new boolean[words.count];
    }

    /** Most words of a block are never in a table, so they are read only when they are. */
    void read(int from, int to, int unlike) {
      for (int word = from; word < to; word++) {
        int start = words.start(word);
        int end = words.end(word);
        boolean isNumber = words.is(word, Words.NUMBER);
        boolean isLong = end - start > SIMILAR_LETTERS && !isNumber;
        heads[word] = isNumber ? 0 : isLong ? letters(start) : unlike;
        tails[word] = isLong ? letters(end - SIMILAR_LETTERS) : unlike;
        startsLine[word] = words.is(word, Words.STARTS_LINE);
        isPrefix[word] = words.is(word, Words.PREFIX);
      }
      startsLine[to] = words.is(to, Words.STARTS_LINE);
    }

    private int letters(int from) {
      int letters = 0;
      for (int at = from; at < from + SIMILAR_LETTERS; at++) {
        letters = letters << 8 | (words.bytes[at] & 0xFF) | 0x20;
      }
      return letters;
    }
  }

  AlignmentTable(Words oldWords, Words newWords, int[][] places) {
    a = new Side(oldWords, places[0]);
    b = new Side(newWords, places[1]);
  }

  /** Pairs the words of the window. It takes a byte for each old word times each new one. */
  void align(Ranges window) {
    int width = window.newLength() + 1;
    if (choices.length < width * (window.oldLength() + 1)) {
      choices = new byte[width * (window.oldLength() + 1)];
    }
    a.read(window.oldStart(), window.oldEnd(), 1);
    b.read(window.newStart(), window.newEnd(), 2);
    int[] inStep = new int[width];
    int[] inChange = new int[width];
    Arrays.fill(inStep, IMPOSSIBLE);
    Arrays.fill(inChange, IMPOSSIBLE);
    for (int row = 0; row <= window.oldLength(); row++) {
      fillRow(window, row, inStep, inChange);
    }
    walkBack(window, inChange[width - 1] > inStep[width - 1]);
  }

  /** A cell stands for the words before {@code old} and before {@code other}. */
  private void fillRow(Ranges window, int row, int[] inStep, int[] inChange) {
    int old = window.oldStart() + row;
    int last = Math.max(window.oldStart(), old - 1);
    int id = a.words.ids[last];
    int head = a.heads[last];
    int tail = a.tails[last];
    boolean skipsPrefix = row > 0 && a.isPrefix[last];
    boolean lastStarts = a.startsLine[last];
    boolean oldStarts = a.startsLine[old];
    int[] ids = b.words.ids;
    boolean[] newStarts = b.startsLine;
    int diagonal = IMPOSSIBLE;
    int diagonalChoice = 0;
    int leftStep = IMPOSSIBLE;
    int leftChange = IMPOSSIBLE;
    for (int column = 0, other = window.newStart(); column < inStep.length; column++, other++) {
      int aboveStep = inStep[column];
      int aboveChange = inChange[column];
      int step = row + column == 0 ? 0 : IMPOSSIBLE;
      int choice = diagonalChoice;
      int down = aboveChange + (lastStarts && !newStarts[other] ? BREAK : 0);
      int change = Math.max(down, aboveStep + CHANGE);
      int changeChoice = change > down ? SKIPS_OLD | STARTS_CHANGE : SKIPS_OLD;
      if (column > 0) {
        int word = other - 1;
        boolean isPlain =
            ids[word] != id
                && b.heads[word] != head
                && b.tails[word] != tail
                && !skipsPrefix
                && !b.isPrefix[word];
        step = diagonal + (isPlain ? CHANGE : score(last, word));
        int right = leftChange + (newStarts[word] && !oldStarts ? BREAK : 0);
        if (right >= change || leftStep + CHANGE >= change) {
          change = Math.max(right, leftStep + CHANGE);
          changeChoice = change > right ? STARTS_CHANGE : 0;
        }
        if (b.isPrefix[word] && Math.max(leftStep, leftChange) > step) {
          step = Math.max(leftStep, leftChange);
          choice = SKIPS_NEW_PREFIX | (leftChange > leftStep ? AFTER_CHANGE : 0);
        }
      }
      diagonal = Math.max(aboveStep, aboveChange);
      diagonalChoice = aboveChange > aboveStep ? AFTER_CHANGE : 0;
      if (skipsPrefix && diagonal > step) {
        step = diagonal;
        choice = SKIPS_OLD_PREFIX | diagonalChoice;
      }
      choices[row * inStep.length + column] = (byte) (choice | changeChoice);
      inStep[column] = step;
      inChange[column] = change;
      leftStep = step;
      leftChange = change;
    }
  }

  /** What it gains that these two words face each other. */
  private int score(int old, int other) {
    boolean isEqual = a.words.ids[old] == b.words.ids[other];
    boolean areNumbers = a.heads[old] == 0 && b.heads[other] == 0;
    if (a.isPrefix[old] || b.isPrefix[other]) {
      return isEqual ? PREFIX : 2 * CHANGE;
    } else if (TableColumns.clash(a.places[old], b.places[other])) {
      return isEqual ? OTHER_COLUMN : CHANGE;
    } else if (isEqual) {
      return EQUAL * a.words.weight(old) + (areNumbers ? TWO_NUMBERS : 0);
    } else if (areNumbers) {
      return TWO_NUMBERS;
    }
    return a.heads[old] == b.heads[other] || a.tails[old] == b.tails[other] ? SIMILAR : CHANGE;
  }

  private void walkBack(Ranges window, boolean endsInChange) {
    int row = window.oldLength();
    int column = window.newLength();
    for (boolean inChange = endsInChange; row > 0 || column > 0; ) {
      int choice = choices[row * (window.newLength() + 1) + column];
      if (inChange) {
        row -= (choice & SKIPS_OLD) != 0 ? 1 : 0;
        column -= (choice & SKIPS_OLD) != 0 ? 0 : 1;
        inChange = (choice & STARTS_CHANGE) == 0;
      } else {
        row -= (choice & SKIPS_NEW_PREFIX) == 0 ? 1 : 0;
        column -= (choice & SKIPS_OLD_PREFIX) == 0 ? 1 : 0;
        int old = window.oldStart() + row;
        int other = window.newStart() + column;
        if ((choice & (SKIPS_OLD_PREFIX | SKIPS_NEW_PREFIX)) == 0 && score(old, other) > 0) {
          a.words.pair(old, b.words, other);
        }
        inChange = (choice & AFTER_CHANGE) != 0;
      }
    }
  }
}

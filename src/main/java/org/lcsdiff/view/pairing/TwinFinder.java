package org.lcsdiff.view.pairing;

import java.util.Arrays;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.TokenIndex;

/**
 * Finds the twins of a window: an old and a new line of four or more words that share four fifths
 * of their words with each other, and with no other line. Nobody doubts that such lines belong
 * together, so they weigh far more than lines that are merely alike.
 */
final class TwinFinder {
  private static final int FEWEST_WORDS = 4;

  /** Only this many words of a line are read, which is enough to tell what it resembles. */
  private static final int MOST_WORDS = 60;

  /** Bounds the work. A line that would need more comparisons is one of a crowd, and no twin. */
  private static final int MOST_COMPARED = 64;

  private final Side oldSide;
  private final Side newSide;
  private final int[] oldIds;
  private final int[] newIds;

  /** Where each word's new lines start in {@link #lines}, and then where the last word's end. */
  private final int[] firstLine;

  private final int[] lines;

  /** For each word, the last old line that has it, plus one. */
  private final int[] inOldLine;

  /** For each new line, the last old line that it was compared with, plus one. */
  private final int[] comparedWith;

  /** For each new line, how many old lines are nearly the same. */
  private final int[] timesAlike;

  /** How many words were compared. Tests hold it to a bound. */
  long steps;

  /** The lines of one side as sets of whole words. A line with too few words has none. */
  private static final class Side {
    final Tokens words;

    /** Where each line's words start, and then where the last line's end. */
    final int[] firstWord;

    Side(Text text, int from, int to) {
      IntList starts = new IntList();
      IntList ends = new IntList();
      int[] bounds = new int[2 * MOST_WORDS];
      firstWord = new int[to - from + 1];
      for (int line = from; line < to; line++) {
        int count = split(text.bytes(), text.indentEnd(line), text.end(line), bounds);
        for (int word = 0; count >= FEWEST_WORDS && word < count; word++) {
          starts.add(bounds[2 * word]);
          ends.add(bounds[2 * word + 1]);
        }
        firstWord[line - from + 1] = starts.size();
      }
      words = Tokens.of(text.bytes(), starts, ends);
    }

    /** Puts the start and end of each different word in {@code bounds}, and returns their count. */
    private static int split(byte[] bytes, int from, int to, int[] bounds) {
      int size = 0;
      for (int at = from, read = 0; at < to && read < MOST_WORDS; at++) {
        int start = at;
        while (at < to && (bytes[at] < 0 || Characters.asciiJoinsWord(bytes[at]))) {
          at++;
        }
        if (at > start) {
          read++;
          bounds[size] = start;
          bounds[size + 1] = at;
          size += isRepeat(bytes, bounds, size) ? 0 : 2;
        }
      }
      return size / 2;
    }

    private static boolean isRepeat(byte[] bytes, int[] bounds, int last) {
      int start = bounds[last];
      int end = bounds[last + 1];
      for (int i = 0; i < last; i += 2) {
        if (bounds[i + 1] - bounds[i] == end - start
            && Arrays.equals(bytes, bounds[i], bounds[i + 1], bytes, start, end)) {
          return true;
        }
      }
      return false;
    }

    int wordCount(int line) {
      return firstWord[line + 1] - firstWord[line];
    }
  }

  TwinFinder(LineDiff diff, Edit window) {
    oldSide = new Side(diff.oldText(), window.oldStart(), window.oldEnd());
    newSide = new Side(diff.newText(), window.newStart(), window.newEnd());
    // This is the id of every old word that no new line has.
    int absent = newSide.words.count();
    TokenIndex index = new TokenIndex(newSide.words, 0, absent);
    newIds = index.ids();
    oldIds = index.idsOf(oldSide.words, 0, oldSide.words.count());
    inOldLine = new int[absent + 1];
    comparedWith = new int[window.newLength()];
    timesAlike = new int[window.newLength()];
    firstLine = new int[absent + 2];
    lines = new int[absent];
    for (int id : newIds) {
      firstLine[id]++;
    }
    for (int id = 1; id < firstLine.length; id++) {
      firstLine[id] += firstLine[id - 1];
    }
    // Each word's place counts down from its end to its start.
    for (int line = 0; line < window.newLength(); line++) {
      for (int at = newSide.firstWord[line]; at < newSide.firstWord[line + 1]; at++) {
        lines[--firstLine[newIds[at]]] = line;
      }
    }
  }

  /** For each old line, its twin or -1. Both count from the start of the window. */
  int[] twins() {
    int[] twins = new int[oldSide.firstWord.length - 1];
    for (int line = 0; line < twins.length; line++) {
      twins[line] = oldSide.wordCount(line) == 0 ? -1 : onlyAlikeNewLine(line);
    }
    for (int line = 0; line < twins.length; line++) {
      if (twins[line] >= 0 && timesAlike[twins[line]] > 1) {
        twins[line] = -1;
      }
    }
    return twins;
  }

  private int onlyAlikeNewLine(int oldLine) {
    int count = oldSide.wordCount(oldLine);
    for (int at = oldSide.firstWord[oldLine]; at < oldSide.firstWord[oldLine + 1]; at++) {
      inOldLine[oldIds[at]] = oldLine + 1;
    }
    int alike = 0;
    int found = -1;
    int room = MOST_COMPARED;
    // A twin lacks at most a fifth of this line's words. So among any count / 5 + 1 of them it has
    // at least one, and it is enough to look up the rarest.
    for (int tried = 0; tried <= count / 5; tried++) {
      int id = takeRarest(oldSide.firstWord[oldLine] + tried, oldSide.firstWord[oldLine + 1]);
      room -= linesWith(id);
      if (room < 0) {
        return -1;
      }
      for (int at = firstLine[id]; at < firstLine[id + 1]; at++) {
        int newLine = lines[at];
        if (comparedWith[newLine] != oldLine + 1 && areAlike(oldLine, newLine)) {
          timesAlike[newLine]++;
          alike++;
          found = newLine;
        }
        comparedWith[newLine] = oldLine + 1;
      }
    }
    return alike == 1 ? found : -1;
  }

  /** Swaps the rarest of these old words to their front, and returns its id. */
  private int takeRarest(int from, int to) {
    for (int at = from + 1; at < to; at++) {
      int id = oldIds[at];
      if (linesWith(id) < linesWith(oldIds[from])) {
        oldIds[at] = oldIds[from];
        oldIds[from] = id;
      }
    }
    return oldIds[from];
  }

  private int linesWith(int id) {
    return firstLine[id + 1] - firstLine[id];
  }

  private boolean areAlike(int oldLine, int newLine) {
    int shared = 0;
    for (int at = newSide.firstWord[newLine]; at < newSide.firstWord[newLine + 1]; at++) {
      shared += inOldLine[newIds[at]] == oldLine + 1 ? 1 : 0;
    }
    steps += newSide.wordCount(newLine);
    return 5 * shared >= 4 * Math.max(oldSide.wordCount(oldLine), newSide.wordCount(newLine));
  }
}

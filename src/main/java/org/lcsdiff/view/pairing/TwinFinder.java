package org.lcsdiff.view.pairing;

import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;

/**
 * Finds the twins of a window: an old and a new line of four or more names that share four fifths
 * of them with each other, and with no other line. Nobody doubts that such lines belong together,
 * so they weigh far more than lines that are merely alike. Names count whole here, since their
 * parts would make rivals of too many lines.
 */
public final class TwinFinder {
  private static final int FEWEST_NAMES = 4;

  /** Bounds the lines that one line is compared with. */
  private static final int MOST_COMPARED = 64;

  private final LineWords names;
  private final RareWordIndex index;
  private final int[] candidates = new int[MOST_COMPARED];

  /** For each name, the last old line that has it, plus one. */
  private final int[] inOldLine;

  /** For each new line, the last old line that it was compared with, plus one. */
  private final int[] comparedWith;

  /** For each new line, how many old lines are nearly equal to it. */
  private final int[] timesAlike;

  /** How many names were compared. Tests hold it to a bound. */
  long steps;

  TwinFinder(LineWords names) {
    this.names = names;
    index = new RareWordIndex(names, MOST_COMPARED);
    inOldLine = new int[names.vocabularySize()];
    comparedWith = new int[names.newCount];
    timesAlike = new int[names.newCount];
  }

  /** For each old line of these, its twin or -1. Both count from the first. */
  public static int[] of(LineDiff diff, Ranges lines) {
    return new TwinFinder(new LineWords(diff, lines, LineWords.Cut.WHOLE_NAMES)).twins();
  }

  /** For each old line, its twin or -1. Both count from the start of the window. */
  int[] twins() {
    int[] twins = new int[names.oldCount];
    for (int line = 0; line < twins.length; line++) {
      twins[line] = names.count(line) < FEWEST_NAMES ? -1 : onlyAlikeNewLine(line);
    }
    for (int line = 0; line < twins.length; line++) {
      if (twins[line] >= 0 && timesAlike[twins[line]] > 1) {
        twins[line] = -1;
      }
    }
    return twins;
  }

  private int onlyAlikeNewLine(int oldLine) {
    for (int at = names.firstWord[oldLine]; at < names.firstWord[oldLine + 1]; at++) {
      inOldLine[names.ids[at]] = oldLine + 1;
    }
    int alike = 0;
    int found = -1;
    // A nearly equal line lacks at most a fifth of these names, so it has one of any more.
    int enough = names.count(oldLine) / 5 + 1;
    for (int i = index.find(oldLine, enough, candidates) - 1; i >= 0; i--) {
      int newLine = candidates[i];
      if (comparedWith[newLine] != oldLine + 1 && areAlike(oldLine, names.oldCount + newLine)) {
        timesAlike[newLine]++;
        alike++;
        found = newLine;
      }
      comparedWith[newLine] = oldLine + 1;
    }
    return alike == 1 ? found : -1;
  }

  private boolean areAlike(int oldLine, int other) {
    int shared = 0;
    for (int at = names.firstWord[other]; at < names.firstWord[other + 1]; at++) {
      shared += inOldLine[names.ids[at]] == oldLine + 1 ? 1 : 0;
    }
    int count = names.count(other);
    steps += count;
    return count >= FEWEST_NAMES && 5 * shared >= 4 * Math.max(count, names.count(oldLine));
  }
}

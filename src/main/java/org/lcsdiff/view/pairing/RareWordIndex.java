package org.lcsdiff.view.pairing;

/** Finds the new lines that share a rare word with an old line, however far away they are. */
final class RareWordIndex {
  /** A word is rare if no more new lines than this have it. */
  private static final int MOST_LINES = 8;

  /** Bounds the work for a line that has many rare words. */
  static final int MOST_FOUND = 24;

  private final LineWords words;

  /** Where each word's lines start in {@link #lines}, and then where the last word's end. */
  private final int[] firstLine;

  private final int[] lines;

  RareWordIndex(LineWords words) {
    this.words = words;
    firstLine = new int[words.vocabularySize() + 1];
    int count = 0;
    for (int id = 0; id < words.vocabularySize(); id++) {
      count += isRare(id) ? words.word(id).newLines : 0;
      firstLine[id] = count;
    }
    firstLine[words.vocabularySize()] = count;
    lines = new int[count];
    // Each word's place counts down from its end to its start.
    for (int line = 0; line < words.newCount; line++) {
      int end = words.firstWord[words.oldCount + line + 1];
      for (int at = words.firstWord[words.oldCount + line]; at < end; at++) {
        if (isRare(words.ids[at])) {
          lines[--firstLine[words.ids[at]]] = line;
        }
      }
    }
  }

  private boolean isRare(int id) {
    LineWords.Word word = words.word(id);
    return word.oldLines > 0 && word.newLines <= MOST_LINES;
  }

  /** Puts the lines in {@code found}, those of the rarest words first, and returns their count. */
  int find(int oldLine, int[] found) {
    int count = 0;
    for (int fewest = 1; fewest <= MOST_LINES; fewest *= 2) {
      for (int at = words.firstWord[oldLine]; at < words.firstWord[oldLine + 1]; at++) {
        int from = firstLine[words.ids[at]];
        int size = firstLine[words.ids[at] + 1] - from;
        if (size > fewest / 2 && size <= fewest && count + size <= MOST_FOUND) {
          System.arraycopy(lines, from, found, count, size);
          count += size;
        }
      }
    }
    return count;
  }
}

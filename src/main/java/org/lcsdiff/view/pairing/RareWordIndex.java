package org.lcsdiff.view.pairing;

/** Finds the new lines that share a rare word with an old line, however far away they are. */
final class RareWordIndex {

  private final LineWords words;

  /** A word is rare if no more new lines than this have it. */
  private final int mostLines;

  /** Where each word's lines start in {@link #lines}. */
  private final int[] firstLine;

  private final int[] lines;

  RareWordIndex(LineWords words, int mostLines) {
    this.mostLines = mostLines;
    this.words = words;
    firstLine = new int[words.vocabularySize()];
    int count = 0;
    for (int id = 0; id < words.vocabularySize(); id++) {
      count += isRare(id) ? words.word(id).newLines : 0;
      firstLine[id] = count;
    }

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
    return word.oldLines > 0 && word.newLines <= mostLines;
  }

  /**
   * Puts in {@code found} the new lines that have the rarest words of an old line, as far as they
   * fit, and returns their count.
   *
   * @param mostWords how many of its words to look up
   */
  int find(int oldLine, int mostWords, int[] found) {
    int count = 0;
    int left = mostWords;
    // Each round takes the words that up to twice as many lines have as in the round before.
    for (int most = 0; left > 0 && most <= mostLines; most = Math.max(1, 2 * most)) {
      int fewest = most == 0 ? 0 : most / 2 + 1;
      for (int at = words.firstWord[oldLine]; left > 0 && at < words.firstWord[oldLine + 1]; at++) {
        int size = words.word(words.ids[at]).newLines;
        if (size >= fewest && size <= most && count + size <= found.length) {
          System.arraycopy(lines, firstLine[words.ids[at]], found, count, size);
          count += size;
          left--;
        }
      }
    }
    return count;
  }
}

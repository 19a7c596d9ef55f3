package org.lcsdiff.view.pairing;

import java.util.Arrays;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.Numerals;

/**
 * The lines of a window as bags of words, in which order does not count. The old lines are numbered
 * from 0, and the new ones follow them. A word that recurs in a line counts as another word each
 * time, so that a bag is a plain set.
 */
final class LineWords {
  /** Longer words are cut into pieces of this length, so that no single word decides a pairing. */
  private static final int LONGEST_WORD = 10;

  /** Only this many words of a line are read, which is enough to tell what it resembles. */
  private static final int MOST_WORDS = 400;

  /** The first code point of Thai. All scripts below it put spaces between words. */
  private static final int FIRST_UNSPACED = 0x0E00;

  /** Spreads the hashes over the table. Ids do not depend on it, so it may differ between runs. */
  private final int hashSeed = (int) ((System.nanoTime() * 0x9E3779B97F4A7C15L) >>> 32) | 1;

  final int oldCount;
  final int newCount;

  /** The ids of all words, line after line. */
  int[] ids;

  /** Where each line's words start in {@link #ids}, and then where the last line's end. */
  final int[] firstWord;

  private int wordCount;
  private Word[] vocabulary = new Word[64];
  private int vocabularySize;

  /** The vocabulary by hash, at most half full. */
  private Word[] table = new Word[128];

  /** What counts as a word. */
  enum Cut {
    /**
     * Each sign, and each part of a name in any case: {@code maxCount} is like {@code MAX_COUNT}.
     */
    PARTS_AND_SIGNS,
    /** Each different run of letters, digits and underscores. */
    WHOLE_NAMES
  }

  /** A word, and how many lines of each side have it. */
  static final class Word {
    final int id;
    final int hash;

    /** Its count of letters; 0 for a sign. */
    final int letters;

    int oldLines;
    int newLines;
    private int lastLine = -1;
    private int repeatsInLastLine;

    private Word(int id, int hash, int letters) {
      this.id = id;
      this.hash = hash;
      this.letters = letters;
    }
  }

  LineWords(LineDiff diff, Ranges window, Cut cut) {
    oldCount = window.oldLength();
    newCount = window.newLength();
    Ranges bytes = diff.bytesOf(window);
    ids = new int[Math.min(1 << 16, bytes.oldLength() / 4 + bytes.newLength() / 4 + 16)];
    firstWord = new int[oldCount + newCount + 1];

    LineDiff masked = diff.masked();
    addLines(masked.oldText(), cut, window.oldStart(), 0, oldCount);
    addLines(masked.newText(), cut, window.newStart(), oldCount, newCount);
  }

  int vocabularySize() {
    return vocabularySize;
  }

  /** How many words a line has. */
  int count(int line) {
    return firstWord[line + 1] - firstWord[line];
  }

  Word word(int id) {
    return vocabulary[id];
  }

  private void addLines(Text text, Cut cut, int firstInText, int first, int count) {
    for (int i = 0; i < count; i++) {
      int line = firstInText + i;
      if (cut == Cut.WHOLE_NAMES) {
        addNames(first + i, text.bytes(), text.indentEnd(line), text.end(line));
      } else {
        addParts(first + i, text.bytes(), text.indentEnd(line), text.end(line));
      }
      firstWord[first + i + 1] = wordCount;
    }
  }

  private void addNames(int line, byte[] bytes, int from, int to) {
    int most = wordCount + MOST_WORDS;
    for (int at = from; at < to && wordCount < most; at++) {
      int start = at;
      int hash = 1;
      for (int end = Numerals.end(bytes, at, to); at < end; ) {
        hash = mix(hash, bytes[at++]);
      }
      while (at < to && (bytes[at] < 0 || Characters.asciiJoinsWord(bytes[at]))) {
        hash = mix(hash, bytes[at++]);
      }
      if (at > start && lookUp(hash, at - start).lastLine != line) {
        add(line, hash, at - start);
      }
    }
  }

  static int mix(int hash, int character) {
    return (hash ^ character) * 0x01000193;
  }

  private void addParts(int line, byte[] bytes, int from, int to) {
    int most = wordCount + MOST_WORDS;
    for (int at = from; at < to && wordCount < most; ) {
      byte first = bytes[at];
      if (first < 0) {
        at = addBeyondAscii(line, bytes, at, to);
      } else if (isDigit(first)) {
        at = addNumber(line, bytes, at, Numerals.end(bytes, at, to));
      } else if (isLower(first) || isUpper(first)) {
        at = addAsciiWord(line, bytes, at, Math.min(to, at + LONGEST_WORD));
      } else {
        if (first > ' ' && first != '_') {
          add(line, first, 0);
        }
        at++;
      }
    }
  }

  /** A number is one word, since digits that two numbers happen to share are no likeness. */
  private int addNumber(int line, byte[] bytes, int from, int to) {
    int hash = 1;
    for (int at = from; at < to; at++) {
      hash = mix(hash, bytes[at]);
    }
    add(line, hash, Math.min(LONGEST_WORD, to - from));
    return to;
  }

  /** Adds capitals, and the small letters and digits after them. Returns where they end. */
  private int addAsciiWord(int line, byte[] bytes, int from, int to) {
    int hash = 1;
    int at = from;
    while (at < to && isUpper(bytes[at])) {
      hash = mix(hash, bytes[at++] | 0x20);
    }
    while (at < to && isLower(bytes[at])) {
      hash = mix(hash, bytes[at++]);
    }
    while (at < to && isDigit(bytes[at])) {
      hash = mix(hash, bytes[at++]);
    }
    add(line, hash, at - from);
    return at;
  }

  /**
   * Adds one sign or one word, and returns where it ends. Where a script may have no spaces, any
   * two letters in a row are a word.
   */
  private int addBeyondAscii(int line, byte[] bytes, int from, int to) {
    int first = Utf8.codePointAt(bytes, from);
    int next = Utf8.next(bytes, from);
    if (!isLetter(first)) {
      if (!Characters.isSpace(first)) {
        add(line, first, 0);
      }
      return next;
    }
    if (first >= FIRST_UNSPACED) {
      add(line, mix(mix(1, first), next < to ? Utf8.codePointAt(bytes, next) : 0), 2);
      return next;
    }
    int hash = 1;
    int letters = 0;
    int at = from;
    for (; at < to && letters < LONGEST_WORD; at = Utf8.next(bytes, at), letters++) {
      int codePoint = Utf8.codePointAt(bytes, at);
      if (!isLetter(codePoint)) {
        break;
      }
      hash = mix(hash, Characters.foldCase(codePoint));
    }
    add(line, hash, letters);
    return at;
  }

  private static boolean isLetter(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || Characters.isMark(codePoint);
  }

  private static boolean isLower(byte character) {
    return character >= 'a' && character <= 'z';
  }

  private static boolean isUpper(byte character) {
    return character >= 'A' && character <= 'Z';
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  private void add(int line, int hash, int letters) {
    Word word = lookUp(hash, letters);
    if (word.lastLine == line) {
      word = lookUp(hash + ++word.repeatsInLastLine * 0x9E3779B9, letters);
    }
    word.lastLine = line;
    word.repeatsInLastLine = 0;
    if (line < oldCount) {
      word.oldLines++;
    } else {
      word.newLines++;
    }
    if (wordCount == ids.length) {
      ids = Arrays.copyOf(ids, 2 * wordCount);
    }
    ids[wordCount++] = word.id;
  }

  /** Words with one hash count as one word. That can only make two lines look a bit more alike. */
  private Word lookUp(int hash, int letters) {
    int slot = slotOf(hash);
    Word word = table[slot];
    if (word == null) {
      word = new Word(vocabularySize, hash, letters);
      table[slot] = word;
      vocabulary[vocabularySize++] = word;
      if (vocabularySize == vocabulary.length) {
        grow();
      }
    }
    return word;
  }

  private int slotOf(int hash) {
    int mask = table.length - 1;
    int slot = (int) ((Integer.toUnsignedLong(hash * hashSeed) * table.length) >>> 32);
    while (table[slot] != null && table[slot].hash != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    vocabulary = Arrays.copyOf(vocabulary, 2 * vocabularySize);
    table = new Word[2 * vocabulary.length];
    for (int id = 0; id < vocabularySize; id++) {
      table[slotOf(vocabulary[id].hash)] = vocabulary[id];
    }
  }
}

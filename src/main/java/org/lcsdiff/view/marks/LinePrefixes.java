package org.lcsdiff.view.marks;

import org.lcsdiff.text.Characters;

/**
 * The signs that start each line of a comment or a quotation, such as {@code //} or {@code >}.
 * Re-wrapping makes and takes such prefixes, and they get no mark. But a word that gains or loses a
 * prefix has changed: it may have been code, and be a comment now.
 */
final class LinePrefixes {
  private static final String SIGNS = "*/#;%>-!";

  private LinePrefixes() {}

  /** Flags the words that may be a prefix, so that the alignment can pass them for nothing. */
  static void find(Words words) {
    for (int line = 0; line < words.lineCount(); line++) {
      int first = words.firstWord(line);
      int last = words.firstWord(line + 1) - 1;
      int end = first;
      // Signs with spaces between them are one prefix only in a quotation of a quotation.
      while (end < last
          && isOfSigns(words, end)
          && (end == first
              || words.end(end - 1) == words.start(end)
              || (words.firstByte(first) == '>' && words.firstByte(end) == '>'))) {
        end++;
      }
      // A space follows a prefix.
      while (end > first && !Characters.isBlank(words.bytes[words.end(end - 1)])) {
        end--;
      }
      for (int word = first; word < end && !startsItem(words, line); word++) {
        words.set(word, Words.PREFIX);
      }
    }
  }

  private static boolean isOfSigns(Words words, int word) {
    int at = words.start(word);
    while (at < words.end(word) && SIGNS.indexOf(words.bytes[at]) >= 0) {
      at++;
    }
    return at == words.end(word);
  }

  /** An item of a list starts with a lone dash, or with a star in the first column. */
  private static boolean startsItem(Words words, int line) {
    int at = words.start(words.firstWord(line));
    byte sign = words.bytes[at];
    return Characters.isBlank(words.bytes[at + 1])
        && (sign == '-' || (sign == '*' && at == words.text.start(words.firstLine + line)));
  }

  /** Once the words are paired, finds the prefixes that only re-wrapping made. */
  static void settle(Words a, Words b) {
    int[] oldPrefixes = prefixes(a, b);
    int[] newPrefixes = prefixes(b, a);
    boolean[] oldStays = new boolean[a.lineCount()];
    boolean[] newStays = new boolean[b.lineCount()];
    for (int word = 0; word < a.count; word++) {
      int other = a.partner[word];
      if (other >= 0 && oldPrefixes[a.lineOf(word)] == newPrefixes[b.lineOf(other)]) {
        oldStays[a.lineOf(word)] = true;
        newStays[b.lineOf(other)] = true;
      }
    }
    for (int word = 0; word < a.count; word++) {
      int other = a.partner[word];
      int old = other < 0 ? 0 : oldPrefixes[a.lineOf(word)];
      int now = other < 0 ? 0 : newPrefixes[b.lineOf(other)];
      // If no prefix gets a mark to show the difference, the word itself must.
      if (old != now
          && (old == 0 || oldStays[a.lineOf(word)])
          && (now == 0 || newStays[b.lineOf(other)])) {
        a.giveUp(word, b);
      }
    }
    flagWrapped(a, oldStays);
    flagWrapped(b, newStays);
  }

  /** A hash of each line's prefix, or 0. A sign that stands within a line opposite is not in it. */
  private static int[] prefixes(Words words, Words other) {
    int[] prefixes = new int[words.lineCount()];
    for (int line = 0; line < prefixes.length; line++) {
      for (int word = words.firstWord(line); words.is(word, Words.PREFIX); word++) {
        if (words.partner[word] < 0 || other.is(words.partner[word], Words.PREFIX)) {
          for (int at = words.start(word); at < words.end(word); at++) {
            prefixes[line] = 31 * prefixes[line] + words.bytes[at];
          }
        }
      }
    }
    return prefixes;
  }

  private static void flagWrapped(Words words, boolean[] stays) {
    for (int line = 0; line < stays.length; line++) {
      for (int word = words.firstWord(line); stays[line] && words.is(word, Words.PREFIX); word++) {
        if (words.partner[word] < 0) {
          words.set(word, Words.WRAPPED);
        }
      }
    }
  }
}

package org.lcsdiff.view.marks;

import org.lcsdiff.support.IntList;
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
    Prefix[] oldPrefixes = prefixes(a, b);
    Prefix[] newPrefixes = prefixes(b, a);
    boolean[] oldStays = new boolean[a.lineCount()];
    boolean[] newStays = new boolean[b.lineCount()];
    IntList doubtful = new IntList(0);
    for (int word = 0; word < a.count; word++) {
      int other = a.partner[word];
      if (other >= 0 && oldPrefixes[a.lineOf(word)].agreesWith(newPrefixes[b.lineOf(other)])) {
        oldStays[a.lineOf(word)] = true;
        newStays[b.lineOf(other)] = true;
      } else if (other >= 0) {
        doubtful.add(word);
      }
    }
    // If no prefix gets a mark to show the difference, the word itself must.
    for (int word : doubtful.toArray()) {
      int line = a.lineOf(word);
      int newLine = b.lineOf(a.partner[word]);
      if ((oldPrefixes[line].sure == 0 || oldStays[line])
          && (newPrefixes[newLine].sure == 0 || newStays[newLine])) {
        a.giveUp(word, b);
      }
    }
    flagWrapped(a, b, oldStays);
    flagWrapped(b, a, newStays);
  }

  /**
   * Hashes of a line's prefix, or 0.
   *
   * @param sure without the signs that stand within a line opposite, and so may be operators
   */
  private record Prefix(int all, int sure) {
    boolean agreesWith(Prefix other) {
      return all == other.all || sure == other.sure;
    }
  }

  private static Prefix[] prefixes(Words words, Words other) {
    Prefix[] prefixes = new Prefix[words.lineCount()];
    for (int line = 0; line < prefixes.length; line++) {
      int all = 0;
      int sure = 0;
      for (int word = words.firstWord(line); words.is(word, Words.PREFIX); word++) {
        int partner = words.partner[word];
        boolean isSure = partner < 0 || other.is(partner, Words.PREFIX | Words.STARTS_LINE);
        for (int at = words.start(word); at < words.end(word); at++) {
          all = 31 * all + words.bytes[at];
          sure = isSure ? 31 * sure + words.bytes[at] : sure;
        }
      }
      prefixes[line] = new Prefix(all, sure);
    }
    return prefixes;
  }

  private static void flagWrapped(Words words, Words other, boolean[] stays) {
    for (int line = 0; line < stays.length; line++) {
      boolean isWrapped = stays[line] && BlockAlignment.counterpart(words, line, other, 1) < 0;
      for (int word = words.firstWord(line); isWrapped && words.is(word, Words.PREFIX); word++) {
        if (words.partner[word] < 0) {
          words.set(word, Words.WRAPPED);
        }
      }
    }
  }
}

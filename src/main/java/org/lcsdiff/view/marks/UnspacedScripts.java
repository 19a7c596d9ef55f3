package org.lcsdiff.view.marks;

import java.text.BreakIterator;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.GraphemeClusters;
import org.lcsdiff.text.Utf8;

/**
 * Tells which clusters belong together in the scripts that put no spaces between words. The JDK has
 * a dictionary of Thai. A run of katakana is one word, and other scripts go by syllables.
 */
final class UnspacedScripts {
  /** The dictionary's search backtracks, so it gets a long run in pieces of so many bytes. */
  private static final int LONGEST_THAI = 3000;

  /** The signs after which a Khmer syllable takes no consonant. */
  private static final String KHMER_LAST_SIGNS = "\u17C3\u17C5\u17C7\u17C8\u17CB";

  /** These silence a consonant's vowel in Burmese and Khmer, which makes it end a syllable. */
  private static final String CLOSING_SIGNS = "\u103A\u1037\u17CB";

  private final byte[] bytes;
  private @Nullable BreakIterator thaiWords;

  /** Where words start in the Thai that was looked up last, counted from its start. */
  private final BitSet thaiStarts = new BitSet();

  private int thaiFrom;
  private int thaiTo;

  /** The first character of the last cluster, and its end. */
  private int previous;

  private int previousEnd;

  UnspacedScripts(byte[] bytes) {
    this.bytes = bytes;
  }

  static boolean has(int codePoint) {
    return Characters.isUnspacedLetter(codePoint)
        || (Character.isLetter(codePoint) && !Characters.joinsWord(codePoint));
  }

  /** The {@link Words} flags of the cluster [start, end). Ask for the clusters in order. */
  int flagsOf(int start, int end, int limit) {
    int before = previousEnd == start ? previous : 0;
    int first = Utf8.codePointAt(bytes, start);
    previous = first;
    previousEnd = end;
    if (isThai(first)) {
      return startsThaiWord(start, limit) ? 0 : Words.GLUED;
    }
    // A syllable means little by itself, but between other characters one hiragana is a word.
    boolean isWeak =
        Characters.isUnspacedLetter(first)
            || (isHiragana(first) && (isHiragana(before) || isHiragana(codePointAt(end, limit))));
    return (isWeak ? Words.WEAK : 0) | (continues(before, start, limit) ? Words.GLUED : 0);
  }

  /** Whether the cluster that starts here is in the same syllable or word as the one before. */
  private boolean continues(int before, int start, int limit) {
    int first = Utf8.codePointAt(bytes, start);
    int second = codePointAt(Utf8.next(bytes, start), limit);
    if (isLao(before) && isLao(first)) {
      // Five vowels are written before their consonant. One that has no vowel closes a syllable.
      boolean hasVowel = GraphemeClusters.isExtension(second) || "ະາຽອວ".indexOf(second) >= 0;
      return (before >= 0x0EC0 && before <= 0x0EC4)
          || "ະາຽ".indexOf(first) >= 0
          || (first <= 0x0EAE && first != 'ຫ' && !hasVowel);
    }
    return (Characters.isUnspacedLetter(before) && CLOSING_SIGNS.indexOf(second) >= 0)
        || (isKatakana(before) && isKatakana(first))
        || (isKhmerLetter(before) && closesKhmerSyllable(start, limit));
  }

  /** Khmer consonants without a vowel sign make syllables in twos, so a lone one closes one. */
  private boolean closesKhmerSyllable(int start, int limit) {
    int next = Utf8.next(bytes, start);
    return isBareKhmer(start, limit)
        && !isBareKhmer(next, limit)
        && KHMER_LAST_SIGNS.indexOf(Utf8.codePointAt(bytes, Utf8.previous(bytes, start))) < 0;
  }

  private boolean isBareKhmer(int at, int limit) {
    return isKhmerLetter(codePointAt(at, limit))
        && !GraphemeClusters.isExtension(codePointAt(Utf8.next(bytes, at), limit));
  }

  private boolean startsThaiWord(int start, int limit) {
    if (start >= thaiTo) {
      thaiFrom = start;
      thaiTo = start;
      while (thaiTo - start < LONGEST_THAI && isThai(codePointAt(thaiTo, limit))) {
        thaiTo = Utf8.next(bytes, thaiTo);
      }
      if (thaiWords == null) {
        thaiWords = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
      }
      thaiWords.setText(Utf8.string(bytes, start, thaiTo));
      thaiStarts.clear();
      for (int at = thaiWords.first(); at != BreakIterator.DONE; at = thaiWords.next()) {
        thaiStarts.set(at);
      }
    }
    // Every Thai character takes three bytes.
    return thaiStarts.get((start - thaiFrom) / 3);
  }

  private int codePointAt(int at, int limit) {
    return at < limit ? Utf8.codePointAt(bytes, at) : 0;
  }

  private static boolean isThai(int codePoint) {
    return codePoint >= 0x0E01 && codePoint <= 0x0E4E && codePoint != '฿';
  }

  private static boolean isLao(int codePoint) {
    return codePoint >= 0x0E81 && codePoint <= 0x0EDF;
  }

  private static boolean isKhmerLetter(int codePoint) {
    return codePoint >= 0x1780 && codePoint <= 0x17A2;
  }

  private static boolean isHiragana(int codePoint) {
    return codePoint >= 0x3041 && codePoint <= 0x3096;
  }

  private static boolean isKatakana(int codePoint) {
    return (codePoint >= 0x30A1 && codePoint <= 0x30FE && codePoint != '・')
        || (codePoint >= 0xFF66 && codePoint <= 0xFF9F);
  }
}

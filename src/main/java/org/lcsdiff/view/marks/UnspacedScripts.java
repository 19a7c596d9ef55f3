package org.lcsdiff.view.marks;

import java.text.BreakIterator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/**
 * Cuts text in the scripts that put no spaces between words. The JDK has a dictionary of Thai. A
 * run of katakana is one word, and the other scripts are cut into what come close to syllables.
 */
final class UnspacedScripts {
  /** The dictionary's search backtracks, so it gets a long run in pieces of so many bytes. */
  private static final int LONGEST_THAI = 3000;

  private static final int MOST_BARE_CONSONANTS = 5;

  /** The signs after which a Khmer syllable takes no consonant. */
  private static final String KHMER_LAST_SIGNS = "\u17C3\u17C5\u17C7\u17C8\u17CB";

  private static final int MYANMAR_ASAT = 0x103A;
  private static final int KHMER_BANTOC = 0x17CB;

  private @Nullable BreakIterator thaiWords;

  static boolean has(int codePoint) {
    return codePoint >= 0x0E00
        && Character.isLetter(codePoint)
        && (isSyllabic(codePoint) || isThai(codePoint) || !Characters.joinsWord(codePoint));
  }

  /** Whether the script is cut into syllables that mean little by themselves. */
  static boolean isSyllabic(int codePoint) {
    return isLao(codePoint)
        || (codePoint >= 0x1000 && codePoint <= 0x109F) // Myanmar
        || (codePoint >= 0x1780 && codePoint <= 0x17FF) // Khmer
        || (codePoint >= 0x1950 && codePoint <= 0x1AAF) // Tai Le to Tai Tham
        || (codePoint >= 0x1B00 && codePoint <= 0x1BFF) // Balinese, Sundanese and Batak
        || (codePoint >= 0x3100 && codePoint <= 0x312F) // Bopomofo
        || (codePoint >= 0xA000 && codePoint <= 0xA48F) // Yi
        || (codePoint >= 0xA980 && codePoint <= 0xA9FF) // Javanese, and more Myanmar
        || (codePoint >= 0xAA60 && codePoint <= 0xAADF) // yet more Myanmar, and Tai Viet
        || (codePoint >= 0x11700 && codePoint <= 0x1174F) // Ahom
        || (codePoint >= 0x17000 && codePoint <= 0x18D7F) // Tangut and Khitan
        || (codePoint >= 0x1B170 && codePoint <= 0x1B2FF); // Nushu
  }

  /** Adds one word or more from this offset on, and returns where they end. */
  int addWords(byte[] bytes, int start, int limit, IntList starts, IntList ends) {
    int first = Utf8.codePointAt(bytes, start);
    if (isThai(first)) {
      return addThai(bytes, start, limit, starts, ends);
    }
    int end = GraphemeClusters.end(bytes, start, limit);
    for (int previous = first; end < limit; end = GraphemeClusters.end(bytes, end, limit)) {
      int next = Utf8.codePointAt(bytes, end);
      if (!continues(previous, next, codePointOrZero(bytes, Utf8.next(bytes, end), limit))) {
        break;
      }
      previous = next;
    }
    starts.add(start);
    ends.add(end);
    return end;
  }

  /** Whether the cluster that starts with {@code next} and {@code after} is in the same word. */
  private static boolean continues(int previous, int next, int after) {
    if (isLao(previous) && isLao(next)) {
      // Five vowels are written before their consonant. One that has no vowel closes a syllable.
      boolean hasVowel = GraphemeClusters.isExtension(after) || "ະາຽອວ".indexOf(after) >= 0;
      return isLeadingLaoVowel(previous)
          || "ະາຽ".indexOf(next) >= 0
          || (next <= 0x0EAE && next != 'ຫ' && !hasVowel);
    }
    // The asat silences a consonant's vowel, which makes it the end of the syllable before.
    // The bantoc, too, stands only on such an end.
    return (isSyllabic(next) && (after == MYANMAR_ASAT || after == 0x1037 || after == KHMER_BANTOC))
        || (isKatakana(previous) && isKatakana(next));
  }

  /**
   * Whether a Khmer consonant at this offset closes the syllable before it. Those without a vowel
   * sign make syllables in twos, so it does if it is the odd one out of a run of them.
   */
  static boolean closesKhmerSyllable(byte[] bytes, int start) {
    int bare = 0;
    for (int at = start; bare < MOST_BARE_CONSONANTS && at < bytes.length; bare++) {
      int letter = Utf8.codePointAt(bytes, at);
      if (letter < 0x1780 || letter > 0x17A2) {
        break;
      }
      at = Utf8.next(bytes, at);
      int sign = codePointOrZero(bytes, at, bytes.length);
      if (sign != KHMER_BANTOC && GraphemeClusters.isExtension(sign)) {
        break;
      }
    }
    // Every Khmer letter and sign takes three bytes.
    int before =
        bare % 2 == 1 && start >= 3 && bytes[start - 3] == (byte) 0xE1
            ? Utf8.codePointAt(bytes, start - 3)
            : 0;
    return before >= 0x1780 && before <= 0x17D1 && KHMER_LAST_SIGNS.indexOf(before) < 0;
  }

  /** Whether a word may start here within a run of katakana, as in a compound of loanwords. */
  static boolean mayPartKatakana(byte[] bytes, int at) {
    if ((bytes[at] & 0xC0) == 0x80) {
      return false;
    }
    int next = Utf8.codePointAt(bytes, at);
    return next < 0x30FB && isKatakana(next) && "ァィゥェォッャュョン".indexOf(next) < 0;
  }

  private int addThai(byte[] bytes, int start, int limit, IntList starts, IntList ends) {
    int end = start;
    while (end < limit && end - start < LONGEST_THAI && isThai(Utf8.codePointAt(bytes, end))) {
      end = GraphemeClusters.end(bytes, end, limit);
    }
    if (thaiWords == null) {
      thaiWords = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
    }
    thaiWords.setText(Utf8.string(bytes, start, end));
    int boundary = thaiWords.next();
    starts.add(start);
    for (int at = start, index = 0; at < end; ) {
      if (index >= boundary && boundary != BreakIterator.DONE) {
        ends.add(at);
        starts.add(at);
      }
      while (index >= boundary && boundary != BreakIterator.DONE) {
        boundary = thaiWords.next();
      }
      for (int after = GraphemeClusters.end(bytes, at, end);
          at < after;
          at = Utf8.next(bytes, at)) {
        index += Character.charCount(Utf8.codePointAt(bytes, at));
      }
    }
    ends.add(end);
    return end;
  }

  private static int codePointOrZero(byte[] bytes, int at, int limit) {
    return at < limit ? Utf8.codePointAt(bytes, at) : 0;
  }

  private static boolean isThai(int codePoint) {
    return codePoint >= 0x0E01 && codePoint <= 0x0E4E && codePoint != '฿';
  }

  private static boolean isLao(int codePoint) {
    return codePoint >= 0x0E81 && codePoint <= 0x0EDF;
  }

  private static boolean isLeadingLaoVowel(int codePoint) {
    return codePoint >= 0x0EC0 && codePoint <= 0x0EC4;
  }

  static boolean isHiragana(int codePoint) {
    return codePoint >= 0x3041 && codePoint <= 0x3096;
  }

  private static boolean isKatakana(int codePoint) {
    return (codePoint >= 0x30A1 && codePoint <= 0x30FE && codePoint != '・')
        || (codePoint >= 0xFF66 && codePoint <= 0xFF9F);
  }
}

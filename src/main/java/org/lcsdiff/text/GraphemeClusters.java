package org.lcsdiff.text;

/**
 * Finds what a person sees as one character: Unicode's extended grapheme clusters, with the
 * conjuncts of Indic scripts kept whole. The JDK's own rules differ between its releases.
 */
public final class GraphemeClusters {
  private static final int JOINER = 0x200D;

  /** The viramas and subjoiners that stack the next consonant under the one before. */
  private static final String LINKERS =
      "\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0C4D\u0CCD\u0D4D\u1039\u17D2\u1A60\u1B44\u1BAB\uA9C0\uAAF6";

  private static final int SINHALA_VIRAMA = 0x0DCA;

  private GraphemeClusters() {}

  /** Where the cluster that starts at this offset ends. */
  public static int end(byte[] bytes, int start, int limit) {
    int end = Utf8.next(bytes, start);
    int base = Utf8.codePointAt(bytes, start);
    if (standsAlone(base)) {
      return end;
    }
    int previous = base;
    boolean linked = false;
    for (int count = 1; end < limit; count++) {
      int next = Utf8.codePointAt(bytes, end);
      boolean joins;
      if (next < 0x80) {
        joins = isPrefix(previous) && !standsAlone(next);
      } else if (isExtension(next)) {
        joins = true;
        linked |= LINKERS.indexOf(next) >= 0 || (previous == SINHALA_VIRAMA && next == JOINER);
      } else {
        joins =
            (linked && Character.isLetter(next))
                || (previous == JOINER
                    && Characters.isPictograph(base)
                    && Characters.isPictograph(next))
                || (count == 1 && Characters.isFlagLetter(base) && Characters.isFlagLetter(next))
                || continuesHangul(previous, next)
                || (isPrefix(previous) && !standsAlone(next));
        linked = false;
      }
      if (!joins) {
        break;
      }
      previous = next;
      end = Utf8.next(bytes, end);
    }
    return end;
  }

  /** Whether the character always belongs to the one before it. */
  public static boolean isExtension(int codePoint) {
    return Characters.isMark(codePoint)
        || codePoint == 0x200C
        || codePoint == JOINER
        || codePoint == 0x0E33 // the vowel AM of Thai, and of Lao
        || codePoint == 0x0EB3
        || codePoint == 0xFF9E // the voicing signs of half-width kana
        || codePoint == 0xFF9F
        || (codePoint >= 0x1F3FB && codePoint <= 0x1F3FF) // skin tones
        || (codePoint >= 0xE0020 && codePoint <= 0xE007F); // the tags of a region's flag
  }

  private static boolean standsAlone(int codePoint) {
    return Character.isISOControl(codePoint) || Utf8.isStray(codePoint);
  }

  /** Signs that are drawn around or over what follows, such as the Arabic number sign. */
  private static boolean isPrefix(int codePoint) {
    return codePoint >= 0x0600
        && (codePoint <= 0x0605
            || "\u06DD\u070F\u0890\u0891\u08E2\u0D4E".indexOf(codePoint) >= 0
            || codePoint == 0x110BD
            || codePoint == 0x110CD);
  }

  /** A syllable may be spelled out as leading consonants, vowels and trailing consonants. */
  private static boolean continuesHangul(int previous, int next) {
    boolean hasVowel = isSyllable(previous) || isVowel(previous);
    boolean isOpen = isVowel(previous) || (isSyllable(previous) && (previous - 0xAC00) % 28 == 0);
    return isLeading(previous)
        ? isLeading(next) || isVowel(next) || isSyllable(next)
        : (isOpen && isVowel(next)) || ((hasVowel || isTrailing(previous)) && isTrailing(next));
  }

  private static boolean isSyllable(int codePoint) {
    return codePoint >= 0xAC00 && codePoint <= 0xD7A3;
  }

  private static boolean isLeading(int codePoint) {
    return (codePoint >= 0x1100 && codePoint <= 0x115F)
        || (codePoint >= 0xA960 && codePoint <= 0xA97C);
  }

  private static boolean isVowel(int codePoint) {
    return (codePoint >= 0x1160 && codePoint <= 0x11A7)
        || (codePoint >= 0xD7B0 && codePoint <= 0xD7C6);
  }

  private static boolean isTrailing(int codePoint) {
    return (codePoint >= 0x11A8 && codePoint <= 0x11FF)
        || (codePoint >= 0xD7CB && codePoint <= 0xD7FB);
  }
}

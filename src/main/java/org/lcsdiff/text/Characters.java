package org.lcsdiff.text;

import java.util.Set;

/** The classes of characters that tokens and ignore rules are made of. */
public final class Characters {
  private Characters() {}

  /** The white space of ASCII within a line. */
  public static boolean isBlank(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r' && character != '\n');
  }

  /** Where the bytes [from, to) start once their leading blanks are left out. */
  public static int trimmedStart(byte[] bytes, int from, int to) {
    int start = from;
    while (start < to && isBlank(bytes[start])) {
      start++;
    }
    return start;
  }

  /** Where the ASCII digits at the start of the bytes [from, to) end. */
  public static int afterDigits(byte[] bytes, int from, int to) {
    int end = from;
    while (end < to && bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    return end;
  }

  /** Where the bytes [from, to) end once their trailing blanks are left out. */
  public static int trimmedEnd(byte[] bytes, int from, int to) {
    int end = to;
    while (end > from && isBlank(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  /**
   * White space within a line as GNU diff's flags mean it: the blanks, and those of Unicode's
   * spaces at which a line may break.
   */
  public static boolean isBreakingSpace(int codePoint) {
    return codePoint < 0x80 ? isBlank(codePoint) : Character.isWhitespace(codePoint);
  }

  /** Where the breaking spaces that start at {@code from} end, at {@code to} at the latest. */
  public static int afterBreakingSpaces(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isBreakingSpace(Utf8.codePointAt(bytes, at))) {
      at = Utf8.next(bytes, at);
    }
    return at;
  }

  /** Where the bytes [from, to) end once their trailing breaking spaces are left out. */
  public static int beforeBreakingSpaces(byte[] bytes, int from, int to) {
    int end = trimmedEnd(bytes, from, to);
    // Each of those beyond ASCII takes three bytes.
    while (end - from >= 3
        && bytes[end - 3] < 0
        && isBreakingSpace(Utf8.codePointAt(bytes, end - 3))) {
      end = trimmedEnd(bytes, from, end - 3);
    }
    return end;
  }

  /** Unicode's White_Space property. */
  public static boolean isSpace(int codePoint) {
    return codePoint < 0x80
        ? codePoint == '\n' || isBlank(codePoint)
        : codePoint == 0x85 || Character.isSpaceChar(codePoint);
  }

  public static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Unicode's punctuation. Signs such as + and $ are symbols. */
  public static boolean isPunctuation(int codePoint) {
    int type = Character.getType(codePoint);
    return (type >= Character.DASH_PUNCTUATION && type <= Character.OTHER_PUNCTUATION)
        || type == Character.INITIAL_QUOTE_PUNCTUATION
        || type == Character.FINAL_QUOTE_PUNCTUATION;
  }

  /** Whether it is a joiner or a variation selector: unseen, but it shapes its neighbours. */
  public static boolean isJoiner(int codePoint) {
    return codePoint == 0x200C
        || codePoint == 0x200D
        || codePoint == 0x034F
        || codePoint == 0x180E
        || isVariationSelector(codePoint);
  }

  public static boolean isVariationSelector(int codePoint) {
    return codePoint >> 4 == 0xFE0 || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  /** Whether it can be an emoji, or a part of one. */
  public static boolean isPictograph(int codePoint) {
    return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF)
        || (codePoint >= 0x2190 && codePoint <= 0x2BFF)
        || "‼⁉ℹ〰〽".indexOf(codePoint) >= 0
        || (codePoint > 0x80 && Character.getType(codePoint) == Character.OTHER_SYMBOL);
  }

  /** Two of these spell a country's flag. */
  public static boolean isFlagLetter(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  /**
   * Whether an ASCII character is a digit, a letter or the underscore. The masks have a bit for
   * each.
   */
  public static boolean asciiJoinsWord(int character) {
    return ((character < 0x40 ? 0x03FF000000000000L : 0x07FFFFFE87FFFFFEL) >>> character & 1) != 0;
  }

  /** Whether a character beyond ASCII can be part of a longer word. Han and kana stand alone. */
  public static boolean joinsWord(int codePoint) {
    return (Character.isLetterOrDigit(codePoint) && !isHanOrKana(codePoint)) || isMark(codePoint);
  }

  /** Whether it is a letter of Thai, or of another script that sets no spaces between its words. */
  public static boolean isUnspacedLetter(int codePoint) {
    return codePoint >= 0x0E00
        && Character.isLetter(codePoint)
        && Unspaced.SCRIPTS.contains(Character.UnicodeScript.of(codePoint));
  }

  /** A class of its own, so that only a text that needs the table of scripts loads it. */
  private static final class Unspaced {
    static final Set<Character.UnicodeScript> SCRIPTS =
        Set.of(
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR,
            Character.UnicodeScript.TAI_LE,
            Character.UnicodeScript.NEW_TAI_LUE,
            Character.UnicodeScript.TAI_THAM,
            Character.UnicodeScript.TAI_VIET,
            Character.UnicodeScript.AHOM,
            Character.UnicodeScript.BALINESE,
            Character.UnicodeScript.JAVANESE,
            Character.UnicodeScript.YI);
  }

  private static boolean isHanOrKana(int codePoint) {
    if (codePoint < 0x2E80) {
      return false;
    }
    // The signs that lengthen or voice kana belong to no script.
    if (codePoint == 0x30FC || codePoint == 0xFF70 || codePoint == 0xFF9E || codePoint == 0xFF9F) {
      return true;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(codePoint);
    return script == Character.UnicodeScript.HAN
        || script == Character.UnicodeScript.HIRAGANA
        || script == Character.UnicodeScript.KATAKANA;
  }

  /**
   * One form for all cases of a letter. Going through upper case makes σ and ς the same. Turkish ı
   * shares its capital with i, but is another letter.
   */
  public static int foldCase(int codePoint) {
    return codePoint == 'ı' ? codePoint : Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  /** Counts letters and digits of any script, and stops at {@code most}. */
  public static int lettersAndDigits(byte[] bytes, int from, int to, int most) {
    int count = 0;
    for (int at = from; at < to && count < most; at = Utf8.next(bytes, at)) {
      if (Character.isLetterOrDigit(Utf8.codePointAt(bytes, at))) {
        count++;
      }
    }
    return count;
  }
}

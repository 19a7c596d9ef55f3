package org.lcsdiff.view.marks;

import java.util.HexFormat;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/**
 * Tells a number, which is marked whole, from a date, a version or an address, whose fields are
 * marked one by one.
 */
final class Numerals {
  private static final int LONGEST_EXPONENT = 3;

  /** More groups of three digits than this are a list. */
  private static final int MOST_GROUPS = 7;

  private Numerals() {}

  /** Where a number such as 2.5 or 1e-9 ends. Gives the start if it is a field, as in 2.5.1. */
  static int decimalEnd(byte[] bytes, int start) {
    int end = digitsEnd(bytes, start);
    if (byteAt(bytes, end) == '.' && isAsciiDigit(bytes, end + 1)) {
      end = digitsEnd(bytes, end + 1);
    }
    if ("eEdD".indexOf(byteAt(bytes, end)) >= 0 && "+-".indexOf(byteAt(bytes, end + 1)) >= 0) {
      int digits = digitsEnd(bytes, end + 2) - (end + 2);
      end += digits > 0 && digits <= LONGEST_EXPONENT ? 2 + digits : 0;
    }
    boolean isField =
        (byteAt(bytes, start - 1) == '.' && isInWord(bytes, start - 2))
            || (byteAt(bytes, end) == '.' && isInWord(bytes, end + 1));
    return isField ? start : end;
  }

  /**
   * Whether this is a comma within an amount, such as 1,000,000. The same digits are items of a
   * list if more commas adjoin them, or if they fill their line or a pair of brackets and do not
   * end in 000.
   */
  static boolean isCommaOfAmount(byte[] bytes, int at) {
    if (!startsGroup(bytes, at)) {
      return false;
    }
    int start = at;
    int end = at;
    while (end - start <= 4 * MOST_GROUPS && startsGroup(bytes, start - 4)) {
      start -= 4;
    }
    while (end - start <= 4 * MOST_GROUPS && startsGroup(bytes, end)) {
      end += 4;
    }
    int first = start;
    while (start - first < 3 && isAsciiDigit(bytes, first - 1)) {
      first--;
    }
    end =
        byteAt(bytes, end) == '.' && isAsciiDigit(bytes, end + 1) ? digitsEnd(bytes, end + 1) : end;
    byte before = byteAt(bytes, first - 1);
    byte after = byteAt(bytes, end);
    boolean isEnclosed =
        (before == '\n' && (after == '\n' || after == '\r'))
            || ("([{".indexOf(before) >= 0 && ")]}".indexOf(after) >= 0);
    boolean isRound = bytes[end - 3] == '0' && bytes[end - 2] == '0' && bytes[end - 1] == '0';
    boolean isList =
        ",.:/".indexOf(before) >= 0
            || (after == ',' && (byteAt(bytes, end + 1) & 0xFF) > ' ')
            || (isEnclosed && !isRound);
    return first < start && bytes[first] != '0' && !isInWord(bytes, first - 1) && !isList;
  }

  private static boolean startsGroup(byte[] bytes, int at) {
    return byteAt(bytes, at) == ',' && digitsEnd(bytes, at + 1) == at + 4;
  }

  /** Whether these bytes start with a decimal or an amount, and not with a plain run of digits. */
  static boolean hasParts(byte[] bytes, int start, int end) {
    int digitsEnd = digitsEnd(bytes, start);
    return start < digitsEnd
        && digitsEnd < end
        && (decimalEnd(bytes, start) > digitsEnd || isCommaOfAmount(bytes, digitsEnd));
  }

  private static int digitsEnd(byte[] bytes, int start) {
    return Characters.afterDigits(bytes, start, bytes.length);
  }

  private static boolean isAsciiDigit(byte[] bytes, int at) {
    return byteAt(bytes, at) >= '0' && bytes[at] <= '9';
  }

  private static boolean isInWord(byte[] bytes, int at) {
    byte character = byteAt(bytes, at);
    return character > 0 && Characters.asciiJoinsWord(character);
  }

  /** A line feed stands for what lies beyond either end. */
  private static byte byteAt(byte[] bytes, int at) {
    return at >= 0 && at < bytes.length ? bytes[at] : (byte) '\n';
  }

  /**
   * Gives each field of a date, version or address an id that tells its place, so that a day cannot
   * match a month. The ids of words are below {@code idCount}.
   */
  static void numberFields(Tokens words, int[] ids, int idCount) {
    int mostPlaces = Integer.MAX_VALUE / idCount - 2;
    for (int word = 0, place = 0; word + 2 < ids.length; word++) {
      if (place < mostPlaces && joinsFields(words, word + 1)) {
        place++;
        ids[word + 1] += place * idCount;
        ids[word + 2] += place * idCount;
        word++;
      } else {
        place = 0;
      }
    }
  }

  private static boolean joinsFields(Tokens words, int word) {
    int at = words.start(word);
    byte sign = words.bytes()[at];
    return (sign == '.' || sign == '-' || sign == ':' || sign == '/')
        && words.end(word - 1) == at
        && words.start(word + 1) == at + 1
        && isField(words, word - 1, sign)
        && isField(words, word + 1, sign);
  }

  /** A number, such as 12, v2, 0rc1 or a group of hexadecimal digits in an address. */
  private static boolean isField(Tokens words, int word, byte sign) {
    byte[] bytes = words.bytes();
    int start = words.start(word);
    int length = words.end(word) - start;
    if (isNumber(words, word) || (length > 1 && bytes[start] == 'v' && isDigit(bytes, start + 1))) {
      return true;
    }
    boolean isHex =
        sign == ':'
            ? length <= 4
            : sign == '-'
                && length <= 12
                && (length == 2 || hasDigit(bytes, start, start + length));
    for (int at = start; isHex && at < start + length; at++) {
      isHex = HexFormat.isHexDigit(bytes[at]);
    }
    return isHex;
  }

  private static boolean hasDigit(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && (bytes[at] < '0' || bytes[at] > '9')) {
      at++;
    }
    return at < to;
  }

  static boolean isNumber(Tokens words, int word) {
    return isDigit(words.bytes(), words.start(word));
  }

  private static boolean isDigit(byte[] bytes, int at) {
    return bytes[at] >= 0
        ? bytes[at] >= '0' && bytes[at] <= '9'
        : Character.isDigit(Utf8.codePointAt(bytes, at));
  }
}

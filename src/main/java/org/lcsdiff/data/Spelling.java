package org.lcsdiff.data;

import java.math.BigInteger;
import java.util.HexFormat;

/** The one way in which each string, name and number is written. */
final class Spelling {
  /** A number that would take more zeros than this gets an exponent. */
  private static final int MOST_ZEROS = 20;

  private Spelling() {}

  /** As JSON has it, with no escape that is not needed. */
  static String quoted(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int at = 0, next; at < text.length(); at += Character.charCount(next)) {
      next = text.codePointAt(at);
      if (next >= ' ' && next != '"' && next != '\\' && !isSurrogate(next)) {
        quoted.appendCodePoint(next);
        continue;
      }
      int escape = "\"\\\b\f\n\r\t".indexOf(next);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\bfnrt".charAt(escape));
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) next));
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  /** Whether a name has only letters, digits and these signs, and no digit in front. */
  static boolean isPlain(String name, String signs) {
    boolean isPlain = !name.isEmpty() && !Character.isDigit(name.charAt(0));
    for (int at = 0; isPlain && at < name.length(); at++) {
      isPlain = Character.isLetterOrDigit(name.charAt(at)) || signs.indexOf(name.charAt(at)) >= 0;
    }
    return isPlain;
  }

  /**
   * The shortest spelling of a decimal number. No digit is rounded away.
   *
   * @param keepsPoint whether 1.0 must stay apart from 1, since only one gets a tolerance
   */
  static String number(String given, boolean keepsPoint) {
    int mark = Math.max(given.indexOf('e'), given.indexOf('E'));
    int end = mark < 0 ? given.length() : mark;
    int point = given.indexOf('.');
    int first = 0;
    while (first < end && given.charAt(first) < '1') {
      first++;
    }
    int last = end;
    while (last > first && given.charAt(last - 1) < '1') {
      last--;
    }
    String fraction = keepsPoint && (point >= 0 || mark >= 0) ? ".0" : "";
    String sign = given.startsWith("-") ? "-" : "";
    if (first == last) {
      return "0" + fraction;
    } else if (mark < 0 && point < 0 && end - last <= MOST_ZEROS) {
      return sign.concat(given.substring(first));
    }
    String digits = given.substring(first, last).replace(".", "");
    int before = (point < 0 ? end : point) - first + (point >= 0 && point < first ? 1 : 0);
    if (given.length() - end > MOST_ZEROS * MOST_ZEROS) {
      // No program can read such an exponent, and it would take long to add to it.
      return given;
    }
    BigInteger stated = mark < 0 ? BigInteger.ZERO : new BigInteger(given.substring(mark + 1));
    return sign + withPoint(digits, stated.add(BigInteger.valueOf(before)), fraction);
  }

  /** Puts the point after so many of the digits. */
  private static String withPoint(String digits, BigInteger place, String fraction) {
    int before = place.bitLength() < Integer.SIZE - 1 ? place.intValue() : Integer.MAX_VALUE;
    if (before < -MOST_ZEROS / 4 || before > digits.length() + MOST_ZEROS) {
      String rest = digits.length() > 1 ? "." + digits.substring(1) : "";
      return digits.charAt(0) + rest + "e" + place.subtract(BigInteger.ONE);
    } else if (before <= 0) {
      return "0." + "0".repeat(-before) + digits;
    }
    return before < digits.length()
        ? digits.substring(0, before) + "." + digits.substring(before)
        : digits + "0".repeat(before - digits.length()) + fraction;
  }
}

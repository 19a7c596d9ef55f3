package org.lcsdiff.text.token;

import org.lcsdiff.text.Characters;

/** How a number is spelled: digits, a fraction and an exponent. Tolerances and views ask here. */
public final class Numerals {
  private static final int MOST_EXPONENT_DIGITS = 8;
  private static final int FEWEST_FORTRAN_DIGITS = 4;

  private Numerals() {}

  static int afterSign(byte[] bytes, int from, int to) {
    return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
  }

  /** Where the digits end, with their point and fraction if they have one. */
  static int fractionEnd(byte[] bytes, int from, int to) {
    int point = Characters.afterDigits(bytes, from, to);
    return point < to && bytes[point] == '.' ? Characters.afterDigits(bytes, point + 1, to) : point;
  }

  /** Where the exponent that starts here ends; the start if there is none. Fortran writes D. */
  static int exponentEnd(byte[] bytes, int from, int to) {
    if (from + 1 >= to || ((bytes[from] | 0x20) != 'e' && (bytes[from] | 0x20) != 'd')) {
      return from;
    }
    int digits = afterSign(bytes, from + 1, to);
    int end = Characters.afterDigits(bytes, digits, to);
    return end > digits && end - digits <= MOST_EXPONENT_DIGITS ? end : from;
  }

  /** Where a sign, digits, a fraction and an exponent end; the start if there is no digit. */
  static int signedEnd(byte[] bytes, int start, int to) {
    int digits = afterSign(bytes, start, to);
    int end = fractionEnd(bytes, digits, to);
    if (end == digits || (end == digits + 1 && bytes[digits] == '.')) {
      return start;
    }
    return hasBareExponent(bytes, digits, end, to) ? end + 4 : exponentEnd(bytes, end, to);
  }

  /**
   * Past 99, Fortran drops the exponent's letter: 0.4312875-107. Its first digit stands next to the
   * point, and more follow than a range or a version has, such as 0.001-100 or 1.2-100.
   */
  private static boolean hasBareExponent(byte[] bytes, int from, int end, int to) {
    if (afterSign(bytes, end, to) == end || fractionEnd(bytes, end + 1, to) != end + 4) {
      return false;
    }
    int point = Characters.afterDigits(bytes, from, end);
    int first = point > from && bytes[from] != '0' ? from : point + 1;
    return point <= from + 1
        && end - point - (first < point ? 0 : 1) >= FEWEST_FORTRAN_DIGITS
        && bytes[first] != '0'
        && bytes[end + 1] != '0'
        && Characters.afterDigits(bytes, end + 1, to) == end + 4;
  }

  /**
   * Where a number such as 2.5, .5 or 1e-9 ends in running text; the start if there is none. The
   * fields of 2.5.1 are a number each.
   */
  public static int end(byte[] bytes, int start, int to) {
    int first = bytes[start] == '.' && !followsValue(bytes, start) ? start + 1 : start;
    int digitsEnd = Characters.afterDigits(bytes, first, to);
    if (digitsEnd == first) {
      return start;
    }
    int end = fractionEnd(bytes, start, to);
    end = bytes[end - 1] == '.' ? end - 1 : exponentEnd(bytes, end, to);
    boolean isField =
        (start > 1 && bytes[start - 1] == '.' && followsValue(bytes, start - 1))
            || (end + 1 < to && bytes[end] == '.' && isInWord(bytes[end + 1]));
    return isField ? digitsEnd : end;
  }

  /** If so, a sign or a point here is an operator, and no part of the number after it. */
  public static boolean followsValue(byte[] bytes, int at) {
    return at > 0 && (isInWord(bytes[at - 1]) || ")].".indexOf(bytes[at - 1]) >= 0);
  }

  private static boolean isInWord(byte character) {
    return character > 0 && Characters.asciiJoinsWord(character);
  }
}

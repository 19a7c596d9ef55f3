package org.lcsdiff.text.token;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/** The numbers of a text, and that text with one character in the place of each. */
public final class Numbers {
  /**
   * A value is held within this size, and within its inverse unless it is 0. Past them, it is only
   * a bound.
   */
  static final double LARGEST = 1e300;

  static final int COVER = 0xDD01;

  /** So many digits fit into a long, and tell a double. */
  private static final int MOST_DIGITS = 18;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final byte[] bytes;
  private final IntList bounds;
  private final double[] values;
  private final MaskedText covered;

  public Numbers(Text text) {
    bytes = text.bytes();
    bounds = new NumberScanner(bytes).bounds;
    covered = new MaskedText(text, bounds, COVER);
    values = new double[bounds.size() / 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = parse(start(i), end(i));
    }
  }

  /** Right to a few units in the last place. */
  private double parse(int from, int to) {
    byte[] text = bytes;
    double sign = text[from] == '-' ? -1 : 1;
    if (text[to - 1] > '9') {
      return (text[to - 1] | 0x20) == 'n' ? LARGEST : sign * LARGEST;
    }
    long digits = 0;
    int count = 0;
    int exponent = 0;
    int inFraction = 0;
    int mantissaEnd = Numerals.fractionEnd(text, Numerals.afterSign(text, from, to), to);
    for (int at = from; at < mantissaEnd; at++) {
      if (text[at] == '.') {
        inFraction = 1;
      } else if (text[at] >= '0' && count < MOST_DIGITS) {
        digits = 10 * digits + text[at] - '0';
        count += digits == 0 ? 0 : 1;
        exponent -= inFraction;
      } else if (text[at] >= '0') {
        exponent += 1 - inFraction;
      }
    }
    exponent += statedExponent(mantissaEnd, to);
    int power = Math.abs(exponent);
    double size =
        power < POWERS.length
            ? (exponent < 0 ? digits / POWERS[power] : digits * POWERS[power])
            : Double.parseDouble(digits + "e" + exponent);
    return digits == 0 ? 0 : sign * Math.max(1 / LARGEST, Math.min(LARGEST, size));
  }

  /** The value of an exponent, with its letter or without; 0 if the range is empty. */
  private int statedExponent(int from, int to) {
    int size = 0;
    int sign = 1;
    for (int at = from; at < to; at++) {
      sign = bytes[at] == '-' ? -1 : sign;
      size = bytes[at] >= '0' && bytes[at] <= '9' ? 10 * size + bytes[at] - '0' : size;
    }
    return sign * size;
  }

  public MaskedText covered() {
    return covered;
  }

  /** Whether two lines are equal but for their numbers and blanks. */
  public boolean hasShape(int line, Numbers other, int otherLine) {
    Text text = covered.text();
    Text otherText = other.covered.text();
    int end = text.end(line);
    int otherEnd = otherText.end(otherLine);
    for (int at = text.start(line), otherAt = otherText.start(otherLine); ; at++, otherAt++) {
      at = Characters.trimmedStart(text.bytes(), at, end);
      otherAt = Characters.trimmedStart(otherText.bytes(), otherAt, otherEnd);
      if (at == end || otherAt == otherEnd || text.bytes()[at] != otherText.bytes()[otherAt]) {
        return at == end && otherAt == otherEnd;
      }
    }
  }

  public int start(int number) {
    return bounds.get(2 * number);
  }

  public int end(int number) {
    return bounds.get(2 * number + 1);
  }

  public double value(int number) {
    return values[number];
  }

  public String spelling(int number) {
    return Utf8.string(bytes, start(number), end(number));
  }

  boolean isSpelledAs(int number, Numbers other, int otherNumber) {
    return Arrays.equals(
        bytes,
        start(number),
        end(number),
        other.bytes,
        other.start(otherNumber),
        other.end(otherNumber));
  }

  /** Whether it is written with neither a point nor an exponent. */
  boolean isInteger(int number) {
    int end = end(number);
    return Characters.afterDigits(bytes, Numerals.afterSign(bytes, start(number), end), end) == end;
  }

  /** Null for nan and infinity. */
  public @Nullable BigDecimal exact(int number) {
    int from = start(number);
    int to = end(number);
    int mantissaEnd = Numerals.fractionEnd(bytes, Numerals.afterSign(bytes, from, to), to);
    return bytes[to - 1] > '9'
        ? null
        : new BigDecimal(Utf8.string(bytes, from, mantissaEnd))
            .scaleByPowerOfTen(statedExponent(mantissaEnd, to));
  }

  /** Whether it is nan, which a spelling of infinity never ends like. */
  boolean isNan(int number) {
    return (bytes[end(number) - 1] | 0x20) == 'n';
  }

  /** For each token of the covered text, its first number; and then the count of all. */
  public int[] firstOfEach(Tokens tokens) {
    int[] first = new int[tokens.count() + 1];
    int number = 0;
    for (int token = 0; token < tokens.count(); token++) {
      while (number < values.length && covered.coverStart(number) < tokens.start(token)) {
        number++;
      }
      first[token] = number;
    }
    first[tokens.count()] = values.length;
    return first;
  }
}

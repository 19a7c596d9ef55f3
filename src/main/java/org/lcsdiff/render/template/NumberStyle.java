package org.lcsdiff.render.template;

import java.util.Locale;
import org.lcsdiff.render.Sink;

/**
 * Prints a number as C's printf does. Java's formatter has no precision for whole numbers, and
 * refuses flags that C combines.
 *
 * @param flags any of {@code -} (pad on the right) and {@code 0} (pad with zeros)
 * @param precision the fewest digits, or {@link #NO_PRECISION}
 * @param conversion d, o, x or X
 * @param separator what stands between groups of three digits; it may be empty
 */
record NumberStyle(String flags, int width, int precision, char conversion, String separator) {
  static final int NO_PRECISION = -1;

  void write(long value, Sink out) {
    String digits = value == 0 && precision == 0 ? "" : digits(value);
    boolean padsRight = flags.indexOf('-') >= 0;
    boolean padsWithZeros = flags.indexOf('0') >= 0 && !padsRight && precision == NO_PRECISION;
    int zeros = Math.max(0, (padsWithZeros ? width : precision) - digits.length());
    int spaces = width - zeros - digits.length();
    out.spaces(padsRight ? 0 : spaces).put("0".repeat(zeros)).put(digits);
    out.spaces(padsRight ? spaces : 0);
  }

  private String digits(long value) {
    String plain = Long.toString(value, conversion == 'd' ? 10 : conversion == 'o' ? 8 : 16);
    StringBuilder digits =
        new StringBuilder(conversion == 'X' ? plain.toUpperCase(Locale.ROOT) : plain);
    for (int at = plain.length() - 3; at > 0; at -= 3) {
      digits.insert(at, separator);
    }
    return digits.toString();
  }
}

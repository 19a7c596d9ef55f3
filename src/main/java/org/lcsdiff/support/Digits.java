package org.lcsdiff.support;

/**
 * Reads numbers strictly: {@code Long.parseLong} would also take signs and other scripts' digits.
 */
public final class Digits {
  private Digits() {}

  /** The value of ASCII digits, capped at the largest int; or -1. */
  public static long value(String digits) {
    long number = digits.isEmpty() ? -1 : 0;
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      number = Math.min(Integer.MAX_VALUE, 10 * number + digit - '0');
    }
    return number;
  }
}

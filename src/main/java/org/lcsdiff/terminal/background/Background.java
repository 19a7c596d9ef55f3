package org.lcsdiff.terminal.background;

import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;

/** The brightness of the terminal's background. */
public enum Background {
  DARK,
  LIGHT,
  UNKNOWN;

  /**
   * Asking must come before a pager reads from the terminal. Without an answer, its last one
   * counts.
   */
  public static Background of(Environment environment, boolean mayAsk) {
    Background told = ofPalette(environment.get("COLORFGBG"));
    OwnTerminal terminal = told == UNKNOWN ? OwnTerminal.find(environment) : null;
    if (terminal == null) {
      return told;
    }
    Background answer =
        mayAsk ? BackgroundQuery.ask(environment, terminal.foregroundJob()) : UNKNOWN;
    return terminal.remember(answer);
  }

  /** Reads COLORFGBG, such as "15;0". Its last field is the background's number in the palette. */
  static Background ofPalette(String numbers) {
    int last = numbers.lastIndexOf(';');
    long number = last < 0 ? -1 : Digits.value(numbers.substring(last + 1));
    if (number < 0 || number > 15) {
      return UNKNOWN;
    }
    // Of the first eight colours only white is light, and of their bright twins only black is dark.
    return number < 7 || number == 8 ? DARK : LIGHT;
  }

  /** Reads a colour as X11 spells it, such as "rgb:1e1e/1e1e/1e1e". Any opacity is left aside. */
  static Background ofColour(String colour) {
    String[] channels = colour.substring(colour.indexOf(':') + 1).split("/", -1);
    if (!colour.startsWith("rgb") || channels.length < 3) {
      return UNKNOWN;
    }
    // The weights of ITU-R BT.601, since the eye sees green best and blue worst.
    double brightness =
        0.299 * share(channels[0]) + 0.587 * share(channels[1]) + 0.114 * share(channels[2]);
    return Double.isNaN(brightness) ? UNKNOWN : brightness < 0.5 ? DARK : LIGHT;
  }

  /** One to four hexadecimal digits as a share of their largest value; otherwise not a number. */
  private static double share(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = Character.digit(digits.charAt(i), 16);
      if (digit < 0 || i == 4) {
        return Double.NaN;
      }
      value = 16 * value + digit;
    }
    return value / (double) ((1 << (4 * digits.length())) - 1);
  }
}

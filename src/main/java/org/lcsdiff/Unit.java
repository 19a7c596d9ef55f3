package org.lcsdiff;

/** What a text is split into. */
public enum Unit {
  /** A line. */
  LINE,
  /**
   * A run of letters, digits, marks and {@code _}. Each Han or kana character, and each other
   * character that is not white space, stands alone.
   */
  WORD,
  /** A code point. A line break counts as one, except the last of the text. */
  CHAR
}

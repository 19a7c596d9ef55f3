package org.lcsdiff;

/** A kind of difference that does not count. Each is the rule of a flag of the command. */
public enum Ignore {
  /** Case, in any script: {@code -i}. */
  CASE,
  /** A tab against the spaces that it expands to, with stops 8 apart: {@code -E}. */
  TAB_EXPANSION,
  /** White space at the end of a line: {@code -Z}. */
  TRAILING_SPACE,
  /** The amount of white space: {@code -b}. */
  SPACE_CHANGE,
  /** All white space: {@code -w}. */
  ALL_SPACE,
  /** CRLF against LF; the lines of a diff then end in LF: {@code --strip-trailing-cr}. */
  TRAILING_CR,
  /** Blank lines: {@code -B}. */
  BLANK_LINES
}

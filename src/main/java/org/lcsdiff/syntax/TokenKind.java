package org.lcsdiff.syntax;

/** What a piece of code is. Lines keep one of these for each byte, as its ordinal. */
public enum TokenKind {
  PLAIN,
  KEYWORD,
  TYPE,
  /** A function, a variable of the shell, or a key. */
  NAME,
  STRING,
  NUMBER,
  COMMENT;

  @SuppressWarnings("EnumOrdinal") // A theme lists its inks in this order.
  byte code() {
    return (byte) ordinal();
  }
}

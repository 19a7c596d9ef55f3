package org.lcsdiff.render.syntax;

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

  @SuppressWarnings("EnumOrdinal") // The codes never leave the process.
  byte code() {
    return (byte) ordinal();
  }
}

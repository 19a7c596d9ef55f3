package org.lcsdiff.syntax.formatting;

/**
 * A token of code, as it stands in the file.
 *
 * @param text empty for a literal
 * @param sign its only character, or 0
 * @param rules the bits of the rules that list it
 * @param gap the white space between it and the code before it
 */
record Lexeme(Kind kind, String text, char sign, long rules, int start, Gap gap) {
  /** What stands before the first token. */
  static final Lexeme NONE = new Lexeme(Kind.SIGN, "", '\0', Rule.BEFORE_BLOCK.bit, 0, Gap.BREAK);

  /** The same for code within a string or element, which is a value. */
  static final Lexeme OPENING = new Lexeme(Kind.SIGN, "(", '(', 0, 0, Gap.NONE);

  enum Kind {
    WORD,
    LITERAL,
    SIGN
  }

  enum Gap {
    NONE,
    SPACE,
    BREAK
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean is(char other) {
    return sign == other;
  }

  boolean is(Rule rule) {
    return (rules & rule.bit) != 0;
  }

  /** Whether it is one of these single signs. */
  boolean isOneOf(String signs) {
    return sign != 0 && signs.indexOf(sign) >= 0;
  }

  boolean isName() {
    return kind == Kind.WORD && !is(Rule.KEYWORDS);
  }
}

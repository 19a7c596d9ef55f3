package org.lcsdiff.syntax.formatting;

/**
 * A token of code, as it stands in the file.
 *
 * @param text empty for a literal
 * @param rules the bits of the rules that list it
 * @param gap the white space between it and the code before it
 */
record Lexeme(Kind kind, String text, long rules, int start, Gap gap) {
  /** What stands before the first token. */
  static final Lexeme NONE = new Lexeme(Kind.SIGN, "", Rule.BEFORE_BLOCK.bit, 0, Gap.BREAK);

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

  boolean is(Rule rule) {
    return (rules & rule.bit) != 0;
  }

  /** Whether it is one of these single signs. */
  boolean isOneOf(String signs) {
    return text.length() == 1 && signs.indexOf(text.charAt(0)) >= 0;
  }

  boolean isName() {
    return kind == Kind.WORD && !is(Rule.KEYWORDS);
  }
}

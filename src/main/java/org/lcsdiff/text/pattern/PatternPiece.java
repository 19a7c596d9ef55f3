package org.lcsdiff.text.pattern;

/**
 * One piece of a regular expression, such as a character, a parenthesis or a repeat.
 *
 * @param java for a {@code CHARACTER}, a Java expression for the characters that it matches
 * @param fewest for a {@code REPEAT}, the fewest repetitions
 * @param most for a {@code REPEAT}, the most repetitions, or -1 if there is no limit
 */
record PatternPiece(Kind kind, String java, int fewest, int most) {
  enum Kind {
    CHARACTER,
    LINE_START,
    LINE_END,
    OPEN,
    CLOSE,
    OR,
    REPEAT,
    /** A back reference or a word boundary, which a {@link PatternAutomaton} cannot follow. */
    OTHER
  }

  static PatternPiece of(String java) {
    Kind kind =
        switch (java) {
          case "^" -> Kind.LINE_START;
          case "\\z" -> Kind.LINE_END;
          case "(" -> Kind.OPEN;
          case ")" -> Kind.CLOSE;
          case "|" -> Kind.OR;
          case "\\b", "\\B" -> Kind.OTHER;
          default ->
              java.startsWith("(") || Character.isDigit(java.charAt(java.length() - 1))
                  ? Kind.OTHER
                  : Kind.CHARACTER;
        };
    return new PatternPiece(kind, java, 0, 0);
  }

  static PatternPiece repeat(int fewest, int most) {
    return new PatternPiece(Kind.REPEAT, "", fewest, most);
  }
}

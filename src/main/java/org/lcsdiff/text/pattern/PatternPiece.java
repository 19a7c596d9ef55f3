package org.lcsdiff.text.pattern;

/**
 * One piece of a regular expression, such as a character, a parenthesis or a repeat.
 *
 * @param java the piece in Java's syntax; empty for a {@code REPEAT}
 * @param fewest for a {@code REPEAT}, the fewest repetitions
 * @param most for a {@code REPEAT}, the most repetitions, or -1 if there is no limit
 */
record PatternPiece(Kind kind, String java, int fewest, int most) {
  enum Kind {
    CHARACTER,
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE,
    OPEN,
    CLOSE,
    OR,
    REPEAT,
    /** No {@link PatternAutomaton} can follow this. */
    BACK_REFERENCE;

    boolean isAboutWords() {
      return this == WORD_START || this == WORD_END || this == WORD_EDGE || this == NO_WORD_EDGE;
    }

    /** Whether this is an anchor that holds between these neighbours. */
    boolean holdsBetween(Neighbour left, Neighbour right) {
      boolean wordLeft = left == Neighbour.WORD;
      boolean wordRight = right == Neighbour.WORD;
      return switch (this) {
        case LINE_START -> left == Neighbour.EDGE;
        case LINE_END -> right == Neighbour.EDGE;
        case WORD_START -> !wordLeft && wordRight;
        case WORD_END -> wordLeft && !wordRight;
        case WORD_EDGE -> wordLeft != wordRight;
        case NO_WORD_EDGE -> wordLeft == wordRight;
        default -> false;
      };
    }
  }

  static PatternPiece of(Kind kind, String java) {
    return new PatternPiece(kind, java, 0, 0);
  }

  static PatternPiece repeat(int fewest, int most) {
    return new PatternPiece(Kind.REPEAT, "", fewest, most);
  }
}

package org.lcsdiff.render.report;

import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ShownLine;

/**
 * Finds what in a line runs from right to left. Left to itself, a browser would also turn around
 * the code between two such phrases, and so swap the arguments of {@code f("א", "ב")}.
 */
final class RightToLeft {
  private static final int[] NO_PHRASES = {};

  /** Hebrew, the first of these scripts, starts with this byte in UTF-8. */
  private static final int FIRST_LEAD_BYTE = 0xD6;

  /** No phrase goes on past one of these. */
  private static final String SEPARATORS = "\t#&*+/;<=>[\\]`{|}→";

  private final byte[] bytes;
  private final int from;
  private final int to;

  private RightToLeft(ShownLine line) {
    bytes = line.text().bytes();
    from = line.from();
    to = line.to();
  }

  /** Whether a line of a text that is not source code should start at the right. */
  static boolean isParagraph(ShownLine line) {
    return mayBeIn(line) && new RightToLeft(line).isParagraph();
  }

  /**
   * The start and end of each phrase with right-to-left letters. Each is to be laid out on its own.
   */
  static int[] phrases(ShownLine line) {
    return mayBeIn(line) ? new RightToLeft(line).phrases() : NO_PHRASES;
  }

  private static boolean mayBeIn(ShownLine line) {
    byte[] bytes = line.text().bytes();
    for (int at = Math.max(line.from(), line.text().asciiEnd()); at < line.to(); at++) {
      if ((bytes[at] & 0xFF) >= FIRST_LEAD_BYTE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the line starts with a right-to-left letter or mostly consists of them, and does not
   * look like code.
   */
  private boolean isParagraph() {
    int letters = 0;
    int rightToLeftLetters = 0;
    boolean startsRightToLeft = false;
    boolean hasQuote = false;
    for (int at = from; at < to; at = Utf8.next(bytes, at)) {
      int character = Utf8.codePointAt(bytes, at);
      if ("={}<".indexOf(character) >= 0 || (letters == 0 && character == '/')) {
        return false;
      }
      hasQuote |= character == '"';
      if (Character.isLetter(character)) {
        rightToLeftLetters += isRightToLeft(character) ? 1 : 0;
        startsRightToLeft |= ++letters == rightToLeftLetters;
      }
    }
    return startsRightToLeft || (2 * rightToLeftLetters > letters && !hasQuote);
  }

  private int[] phrases() {
    IntList phrases = new IntList();
    for (int at = from; at < to; ) {
      at =
          Character.isLetterOrDigit(Utf8.codePointAt(bytes, at))
              ? readPhrase(at, phrases)
              : Utf8.next(bytes, at);
    }
    return phrases.toArray();
  }

  /** Reads up to a separator, and returns its place. */
  private int readPhrase(int start, IntList phrases) {
    boolean hasRightToLeft = false;
    int brackets = 0;
    int end = start;
    int at = start;
    for (int previous = ' '; at < to; ) {
      int character = Utf8.codePointAt(bytes, at);
      int next = Utf8.next(bytes, at);
      brackets += character == '(' ? 1 : character == ')' ? -1 : 0;
      if (brackets < 0
          || separates(previous, character, next < to ? Utf8.codePointAt(bytes, next) : ' ')) {
        break;
      }
      hasRightToLeft |= isRightToLeft(character);
      if (character >= 0x80 || Character.isLetterOrDigit(character) || endsSentence(character)) {
        end = next;
      }
      previous = character;
      at = next;
    }
    if (hasRightToLeft) {
      phrases.add(start);
      phrases.add(end);
    }
    return at;
  }

  private static boolean endsSentence(int character) {
    return ".:!?%)".indexOf(character) >= 0;
  }

  private static boolean separates(int previous, int character, int following) {
    return switch (character) {
      // Hebrew writes these within abbreviations.
      case '"', '\'' -> !isRightToLeft(previous) || !isRightToLeft(following);
      // A sentence has a space there; a call and a row of a table have none.
      case '(' -> previous != ' ';
      case ',' -> following != ' ';
      default -> SEPARATORS.indexOf(character) >= 0;
    };
  }

  private static boolean isRightToLeft(int character) {
    byte direction = Character.getDirectionality(character);
    return Character.isLetter(character)
        && (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
  }
}

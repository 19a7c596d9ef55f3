package org.lcsdiff.syntax.formatting;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.Enclosures.Enclosure;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** A file that is being read, and the place that has been reached. */
final class Source {
  final Dialect dialect;
  final Text lines;

  /** One character for each byte, so that offsets agree. */
  final String text;

  private final byte[] bytes;

  /** Whether all its comments count letter for letter. */
  final boolean hasCodeInComments;

  int at;

  /** Whether it has proved to turn the arguments of a macro into a string. */
  boolean stringifies;

  /** Whether it would mean something else with other line endings. */
  boolean dependsOnLineEnds;

  Source(Dialect dialect, Text lines) {
    this.dialect = dialect;
    this.lines = lines;
    bytes = lines.bytes();
    text = new String(bytes, ISO_8859_1);
    hasCodeInComments = placeOfAny(Rule.VERBATIM_IF) >= 0;
    doubtIfFound(placeOfAny(Rule.REFUSES));
    for (int cr = text.indexOf('\r'); cr >= 0; cr = text.indexOf('\r', cr + 1)) {
      doubtIfFound(charAt(cr + 1) == '\n' ? -1 : cr);
    }
    // In Shift_JIS and its like, the byte of a backslash may be the second half of a character.
    for (int place = lines.asciiEnd(); place < text.length(); ) {
      boolean isStray = Utf8.isStray(Utf8.codePointAt(bytes, place));
      place = Utf8.next(bytes, place);
      doubtIfFound(isStray && charAt(place) == '\\' ? place : -1);
    }
  }

  private int placeOfAny(Rule rule) {
    int place = -1;
    for (String mark : dialect.tokensOf(rule)) {
      place = Math.max(place, text.indexOf(mark));
    }
    return place;
  }

  private void doubtIfFound(int place) {
    if (place >= 0) {
      throw doubtAt(place);
    }
  }

  Doubt doubtAt(int place) {
    int line = Math.min(lines.lineAt(Math.min(place, text.length())) + 1, lines.lineCount());
    return new Doubt("line " + line + " does not lex cleanly");
  }

  boolean isAtEnd() {
    return at >= bytes.length;
  }

  /** 0 outside the text. */
  char charAt(int place) {
    return place >= 0 && place < bytes.length ? (char) (bytes[place] & 0xFF) : 0;
  }

  boolean isAt(String mark) {
    return text.startsWith(mark, at);
  }

  @Nullable Enclosure enclosureAt(int place) {
    return dialect.enclosures.at(bytes, place);
  }

  /** Where the line that holds this place ends, before its line ending. */
  int endOfLine(int place) {
    int end = place >= text.length() ? text.length() : lines.end(lines.lineAt(place));
    return charAt(end - 1) == '\r' ? end - 1 : end;
  }

  int startOfLine(int place) {
    return lines.start(lines.lineAt(place));
  }

  int afterBlanks(int from) {
    int end = from;
    while (isBlank(charAt(end))) {
      end++;
    }
    return end;
  }

  int beforeBlanks(int from, int to) {
    int end = to;
    while (end > from && isBlank(charAt(end - 1))) {
      end--;
    }
    return end;
  }

  int afterLetters(int from) {
    int end = from;
    while (dialect.isLetter(charAt(end))) {
      // Some languages take these for white space, or pass over them.
      int codePoint = charAt(end) > 127 ? Utf8.codePointAt(bytes, end) : 'a';
      if (codePoint != 'a'
          && (Character.isSpaceChar(codePoint) || Character.isIdentifierIgnorable(codePoint))) {
        throw doubtAt(end);
      }
      end = codePoint == 'a' ? end + 1 : Utf8.next(bytes, end);
    }
    return end;
  }

  static boolean isBlank(char character) {
    return character == ' ' || character == '\t' || character == '\r';
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}

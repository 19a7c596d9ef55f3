package org.lcsdiff.syntax;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.syntax.Delimiter.Body;
import org.lcsdiff.syntax.Delimiter.Open;
import org.lcsdiff.text.Text;

/**
 * Follows the elements of JSX, whose text may hold what would open a comment or string in code.
 * That text cannot hold a closing brace or angle bracket, so meeting one shows that what looked
 * like an element was code.
 */
final class Jsx {
  static final String MARKS = "<>{}";

  private static final Delimiter TAG = new Delimiter(Body.JSX, "", "<", ">");
  private static final Delimiter END_TAG = new Delimiter(Body.JSX, "", "</", ">");
  private static final Delimiter TYPES = new Delimiter(Body.JSX, "", "<", ">");
  private static final Delimiter BRACES = new Delimiter(Body.JSX, "", "{", "}");
  private static final Delimiter TEXT = new Delimiter(Body.JSX, "", ">", "<");

  private Jsx() {}

  static boolean isText(@Nullable Open open) {
    return open != null && open.delimiter() == TEXT;
  }

  /** Guesses that the lines [from, to) start inside an element if they reach an end tag first. */
  static @Nullable Open guess(Text text, int from, int to) {
    byte[] bytes = text.bytes();
    int at = endOfText(bytes, text.start(from), text.start(to));
    return AsciiSearch.isAt("</", bytes, at, text.start(to))
            && AsciiSearch.endOfWord(".-", bytes, at + 2, text.start(to)) + 1
                == text.trimmedEnd(text.lineAt(at))
        ? TEXT.unnamed
        : null;
  }

  /** Where the text that starts here ends. */
  static int endOfText(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && MARKS.indexOf(bytes[at]) < 0) {
      at++;
    }
    return at;
  }

  /** What is open after the mark at this place of the line [from, to). */
  static @Nullable Open next(
      @Nullable Open open, byte[] bytes, int from, int at, int to, byte @Nullable [] kinds) {
    Delimiter in = open == null ? BRACES : open.delimiter();
    if (bytes[at] == '<' && (in == TEXT || (in == BRACES && startsElement(bytes, from, at, to)))) {
      boolean isEnd = AsciiSearch.isAt("</", bytes, at, to);
      int name = at + (isEnd ? 2 : 1);
      DelimiterScanner.fill(kinds, at - from, name - from, LineLexer.HIDDEN);
      DelimiterScanner.fill(
          kinds,
          name - from,
          AsciiSearch.endOfWord(".-", bytes, name, to) - from,
          TokenKind.KEYWORD.code());
      return isEnd && open != null ? END_TAG.within(open.outer()) : TAG.within(open);
    } else if (open != null
        && (bytes[at] == '<' ? in == TAG || in == TYPES : bytes[at] == '>' && in == TYPES)) {
      DelimiterScanner.fill(kinds, at - from, at + 1 - from, LineLexer.HIDDEN);
      return bytes[at] == '<' ? TYPES.within(open) : open.outer();
    } else if (open == null || bytes[at] == '<' || (bytes[at] == '>' && in == BRACES)) {
      return open;
    } else if (bytes[at] == '{') {
      return BRACES.within(open);
    } else if (bytes[at] == '}' || in == TEXT) {
      return in == BRACES ? open.outer() : null;
    }
    boolean isEmpty = at > from && bytes[at - 1] == '/';
    DelimiterScanner.fill(kinds, at - from - (isEmpty ? 1 : 0), at + 1 - from, LineLexer.HIDDEN);
    return isEmpty || in == END_TAG ? open.outer() : TEXT.within(open.outer());
  }

  /** Whether this angle bracket opens an element, and not a comparison or type parameters. */
  private static boolean startsElement(byte[] bytes, int from, int at, int to) {
    int end = AsciiSearch.endOfWord(".-", bytes, at + 1, to);
    return Delimiter.expectsValue(bytes, from, at)
        && (end > at + 1 ? bytes[at + 1] > '9' : AsciiSearch.isAt(">", bytes, end, to))
        && !AsciiSearch.isAt(",", bytes, end, to)
        && !AsciiSearch.isAt(" extends ", bytes, end, to)
        && !(AsciiSearch.isAt(">(", bytes, end, to)
            && bytes[at + 1] <= 'Z'
            && AsciiSearch.find("</", bytes, end, to) < 0);
  }
}

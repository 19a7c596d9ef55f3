package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;

/** A way to write a comment or a string. Each language's {@link Grammar} lists its own. */
final class Delimiter {
  /** What lies between the marks. Those before {@code COMMENT} end on their line. */
  enum Body {
    /** A comment to the end of the line. */
    LINE,
    /** The same, but only at the start of a word. */
    SPACED,
    /** A string with escapes. A mark that its line does not close is no string. */
    SHORT,
    /** One character, so not a prime or a type variable. The detail lists its prefix letters. */
    CHAR,
    /** A regular expression, where a value may start. */
    REGEX,
    COMMENT,
    NESTED,
    /** A string with escapes. The detail is the escape character, if not a backslash. */
    STRING,
    LITERAL,
    /** A literal string that the lexers do not know, so it must be kept from them. */
    RAW,
    /** A literal string that opens only at the start of a line. */
    FENCE,
    /** {@code <<EOF} runs from the next line to one that is only {@code EOF}. */
    HERE,
    /** The same, but the name starts with a capital. */
    UPPER_HERE;

    boolean spansLines() {
      return compareTo(COMMENT) >= 0;
    }

    boolean isComment() {
      return this == LINE || this == SPACED || this == COMMENT || this == NESTED;
    }

    boolean isHereDocument() {
      return this == HERE || this == UPPER_HERE;
    }

    boolean isRaw() {
      return this == RAW || isHereDocument();
    }
  }

  /** What has begun, the mark that will end it, and what it lies in. */
  record Open(Delimiter delimiter, String closer, @Nullable Open outer) {
    Body body() {
      return delimiter.body;
    }

    static boolean areSame(@Nullable Open a, @Nullable Open b) {
      while (a != b && a != null && b != null) {
        if (a.delimiter != b.delimiter || !a.closer.equals(b.closer)) {
          return false;
        }
        a = a.outer;
        b = b.outer;
      }
      return a == b;
    }

    int openerLength() {
      return delimiter.opener.length() + closer.length() - delimiter.closer.length();
    }

    /** Where it ends within this part of a line, or -1 if it goes on. */
    int end(byte[] bytes, int from, int to) {
      if (body().isHereDocument()) {
        int start = Characters.trimmedEnd(bytes, from, to) - closer.length();
        boolean isAlone =
            start >= from
                && AsciiSearch.isAt(closer, bytes, start, to)
                && Characters.trimmedEnd(bytes, from, start) == from;
        return isAlone ? start + closer.length() : -1;
      }
      int at =
          body() == Body.STRING
              ? AsciiSearch.findUnescaped(closer, delimiter.escape, bytes, from, to)
              : AsciiSearch.find(closer, bytes, from, to);
      return at < 0 ? -1 : at + closer.length();
    }
  }

  /**
   * In both marks, this stands for a name that the writer chooses, as in {@code R"x(} and {@code
   * )x"}. It is a word, unless the detail lists its characters.
   */
  private static final String NAME = "NAME";

  private static final int LONGEST_NAME = 16;
  private static final int LONGEST_ESCAPE = 12;

  final Body body;
  final String opener;

  /** The opening mark up to its name. */
  final String lead;

  /** Whether the same mark opens and closes, so that only its surroundings tell which it does. */
  final boolean isSymmetric;

  private final String closer;
  private final String detail;
  private final char escape;

  /** As it is when the opening mark gives no name. */
  final Open unnamed;

  Delimiter(Body body, String opener, String closer, String detail) {
    this.body = body;
    this.opener = opener;
    this.closer = closer;
    this.detail = detail;
    lead = opener.contains(NAME) ? opener.substring(0, opener.indexOf(NAME)) : opener;
    escape = detail.isEmpty() ? '\\' : detail.charAt(0);
    isSymmetric = opener.equals(closer) && !body.isHereDocument();
    unnamed = new Open(this, closer, null);
  }

  /** For one that ends on its line [from, to): where it does if it starts here, or else -1. */
  int endOfShort(byte[] bytes, int from, int at, int to) {
    int inside = at + opener.length();
    return switch (body) {
      case SPACED -> at == from || " \t;".indexOf(bytes[at - 1]) >= 0 ? to : -1;
      case SHORT -> after(AsciiSearch.findUnescaped(closer, escape, bytes, inside, to));
      case CHAR ->
          at > from && AsciiSearch.isInWord(bytes[at - 1]) && detail.indexOf(bytes[at - 1]) < 0
              ? -1
              : endOfCharacter(bytes, inside, to);
      case REGEX -> expectsValue(bytes, from, at) ? endOfRegex(bytes, inside, to) : -1;
      default -> to;
    };
  }

  private int after(int closerAt) {
    return closerAt < 0 ? -1 : closerAt + closer.length();
  }

  private int endOfCharacter(byte[] bytes, int at, int to) {
    if (at < to && bytes[at] == '\\') {
      return after(AsciiSearch.find(closer, bytes, at + 2, Math.min(to, at + LONGEST_ESCAPE)));
    }
    do {
      at++;
    } while (at < to && (bytes[at] & 0xC0) == 0x80);
    return AsciiSearch.isAt(closer, bytes, at, to) ? after(at) : -1;
  }

  private static int endOfRegex(byte[] bytes, int from, int to) {
    boolean isInClass = false;
    for (int at = from; at < to; at += bytes[at] == '\\' ? 2 : 1) {
      if (bytes[at] == '/' && !isInClass) {
        return at + 1;
      }
      isInClass = bytes[at] == '[' || (isInClass && bytes[at] != ']');
    }
    return -1;
  }

  /** Whether the code of a line so far is followed by a value, and not by an operator. */
  static boolean expectsValue(byte[] bytes, int from, int at) {
    int end = Characters.trimmedEnd(bytes, from, at);
    return end == from
        || "([{,;:=?!&|>".indexOf(bytes[end - 1]) >= 0
        || AsciiSearch.isAt("return", bytes, Math.max(from, end - "return".length()), end);
  }

  /** For one that may span lines: what its lead opens at this place of [from, to), or null. */
  @Nullable Open openAt(byte[] bytes, int from, int at, int to, @Nullable Open outer) {
    String mark = closer;
    if (body.isHereDocument()) {
      mark = nameOfHereDocument(bytes, from, at, to);
    } else if (lead.length() < opener.length()) {
      mark = namedCloser(bytes, at + lead.length(), to);
    } else if (body == Body.FENCE && Characters.trimmedEnd(bytes, from, at) > from) {
      mark = null;
    }
    return mark == null ? null : new Open(this, mark, outer);
  }

  private @Nullable String namedCloser(byte[] bytes, int from, int to) {
    int end = from;
    while (end < Math.min(to, from + LONGEST_NAME)
        && (detail.isEmpty()
            ? AsciiSearch.isInWord(bytes[end])
            : detail.indexOf(bytes[end]) >= 0)) {
      end++;
    }
    return AsciiSearch.isAt(opener.substring(lead.length() + NAME.length()), bytes, end, to)
        ? closer.replace(NAME, new String(bytes, from, end - from, ISO_8859_1))
        : null;
  }

  private @Nullable String nameOfHereDocument(byte[] bytes, int from, int at, int to) {
    int name = at + opener.length();
    while (name < to && (body == Body.HERE ? "- \\'\"" : "-~'\"").indexOf(bytes[name]) >= 0) {
      name++;
    }
    int end = name;
    while (end < to && bytes[end] > 0 && AsciiSearch.isInWord(bytes[end])) {
      end++;
    }
    // A shift in a sum, a here-string, or Ruby's append, is not one.
    boolean isName = end > name && bytes[name] > '9' && (body == Body.HERE || bytes[name] <= 'Z');
    return isName
            && (at == from || bytes[at - 1] != '<')
            && AsciiSearch.find("((", bytes, from, at) < 0
        ? new String(bytes, name, end - name, ISO_8859_1)
        : null;
  }
}

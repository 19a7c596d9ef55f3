package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;

/** A way to write a comment or a string. Each language's {@link Grammar} lists its own. */
final class Delimiter {
  /**
   * What lies between the marks; see {@code grammars.txt}. Those before COMMENT never span lines.
   */
  enum Body {
    LINE,
    SPACED,
    SHORT,
    CHAR,
    REGEX,
    TAIL,
    PLAIN,
    COMMENT,
    NESTED,
    STRING,
    INDENTED,
    LITERAL,
    RAW,
    FENCE,
    HERE,
    UPPER_HERE,
    BLOCK,
    PAGE,
    JSX;

    boolean spansLines() {
      return compareTo(COMMENT) >= 0;
    }

    boolean isComment() {
      return this == LINE || this == SPACED || this == COMMENT || this == NESTED;
    }

    boolean hasEscapes() {
      return this == STRING || this == SHORT || this == INDENTED;
    }

    boolean isHereDocument() {
      return this == HERE || this == UPPER_HERE;
    }

    boolean startsOnNextLine() {
      return this == BLOCK || isHereDocument();
    }

    boolean isRaw() {
      return this == RAW || startsOnNextLine();
    }

    byte kind() {
      return this == PAGE || this == PLAIN
          ? LineLexer.HIDDEN
          : (isComment() ? TokenKind.COMMENT : TokenKind.STRING).code();
    }
  }

  /**
   * A comment or string that has not ended yet, the mark that will end it, and the one around it.
   */
  record Open(Delimiter delimiter, String closer, @Nullable Open outer) {
    Body body() {
      return delimiter.body;
    }

    /** To stay quick, this takes two that are nested very deeply for different. */
    @SuppressWarnings("ReferenceEquality") // A record's equals is slow to start.
    static boolean areSame(@Nullable Open a, @Nullable Open b) {
      for (int depth = 0; a != b && a != null && b != null && depth < DEEPEST_COMPARED; depth++) {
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
        int name = Characters.trimmedStart(bytes, from, to);
        int end = name + closer.length();
        // In PHP, the statement goes on after the name.
        int endOfName =
            delimiter.opener.equals("<<<")
                ? AsciiSearch.endOfWord("", bytes, name, to)
                : Characters.trimmedEnd(bytes, from, to);
        return end == endOfName && AsciiSearch.isAt(closer, bytes, name, to) ? end : -1;
      } else if (body() == Body.BLOCK) {
        // The closer is the least indentation of its lines. It ends before a line with less.
        boolean isBlank = Characters.trimmedEnd(bytes, from, to) == from;
        return isBlank || AsciiSearch.isAt(closer, bytes, from, to) ? -1 : from;
      }
      int at =
          body() == Body.STRING || body() == Body.SHORT
              ? AsciiSearch.findUnescaped(closer, delimiter.escape, bytes, from, to)
              : AsciiSearch.find(closer, bytes, from, to);
      while (body() == Body.INDENTED
          && at >= 0
          && at + 2 < to
          && "'$\\".indexOf(bytes[at + 2]) >= 0) {
        at = AsciiSearch.find(closer, bytes, at + 3, to);
      }
      return at < 0 ? -1 : at + closer.length();
    }
  }

  /** In both marks, this stands for a name that the writer chooses. */
  private static final String NAME = "NAME";

  private static final int LONGEST_NAME = 16;
  private static final int LONGEST_ESCAPE = 12;
  private static final int DEEPEST_COMPARED = 32;

  final Body body;
  final String opener;

  /** The opening mark up to its name. */
  final String lead;

  /** Whether the same mark opens and closes, so that only its surroundings tell which it does. */
  final boolean isSymmetric;

  private final String closer;
  private final String detail;
  final char escape;

  /** This delimiter just after it has opened, outside any other and without a chosen name. */
  final Open unnamed;

  Delimiter(Body body, String... rule) {
    this.body = body;
    opener = rule[1];
    closer = rule[rule.length > 2 ? 2 : 1];
    detail = rule.length > 3 ? rule[3] : "";
    lead = opener.contains(NAME) ? opener.substring(0, opener.indexOf(NAME)) : opener;
    escape = detail.isEmpty() ? '\\' : detail.charAt(0);
    isSymmetric = opener.equals(closer) && !body.startsOnNextLine();
    unnamed = new Open(this, closer, null);
  }

  Open within(@Nullable Open outer) {
    return new Open(this, closer, outer);
  }

  /** Where a one-line comment or string that starts at {@code at} ends; -1 if none starts there. */
  int endOfShort(byte[] bytes, int from, int at, int to) {
    int inside = at + opener.length();
    return switch (body) {
      case SPACED -> at == from || " \t;".indexOf(bytes[at - 1]) >= 0 ? to : -1;
      case SHORT -> unnamed.end(bytes, inside, to);
      case CHAR ->
          at > from && AsciiSearch.isInWord(bytes[at - 1]) && detail.indexOf(bytes[at - 1]) < 0
              ? -1
              : endOfCharacter(bytes, inside, to);
      case REGEX -> expectsValue(bytes, from, at) ? endOfRegex(bytes, inside, to) : -1;
      case PLAIN -> inside;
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

  static int endOfRegex(byte[] bytes, int from, int to) {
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
        || "([{,;:=?!&|>~".indexOf(bytes[end - 1]) >= 0
        || AsciiSearch.isAt("return", bytes, Math.max(from, end - "return".length()), end);
  }

  /** The long comment or string that starts at {@code at} in the line [from, to), or null. */
  @Nullable Open openAt(byte[] bytes, int from, int at, int to, @Nullable Open outer) {
    String mark = closer;
    if (body.isHereDocument()) {
      mark = nameOfHereDocument(bytes, from, at, to);
    } else if (body == Body.BLOCK) {
      mark = indentOfBlock(bytes, from, at, to);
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
    while (name < to && (body == Body.HERE ? "- \\" : "-~").indexOf(bytes[name]) >= 0) {
      name++;
    }
    boolean isQuoted = name < to && (bytes[name] == '"' || bytes[name] == '\'');
    name += isQuoted ? 1 : 0;
    int end =
        isQuoted
            ? AsciiSearch.find(String.valueOf((char) bytes[name - 1]), bytes, name, to)
            : AsciiSearch.endOfWord(body == Body.HERE ? "-.+:/@%,=!" : "", bytes, name, to);
    // A shift in a sum, a here-string, or Ruby's append, is not one.
    boolean isName =
        end > name
            && (body == Body.HERE
                ? isQuoted || !Character.isDigit(bytes[name])
                : bytes[name] >= 'A' && bytes[name] <= 'Z');
    return isName
            && (at == from || bytes[at - 1] != '<')
            && AsciiSearch.find("((", bytes, from, at) < 0
        ? new String(bytes, name, end - name, ISO_8859_1)
        : null;
  }

  /** One space more than the key or dash has whose value this sign opens; null if it opens none. */
  private static @Nullable String indentOfBlock(byte[] bytes, int from, int at, int to) {
    int rest = at + 1;
    while (rest < to && "+-123456789".indexOf(bytes[rest]) >= 0) {
      rest++;
    }
    rest = Characters.trimmedStart(bytes, rest, to);
    if (rest < to && bytes[rest] != '#') {
      return null;
    }
    int owner = Characters.trimmedStart(bytes, from, at);
    int key = owner;
    while (AsciiSearch.isAt("- ", bytes, key, at)) {
      owner = key;
      key = Characters.trimmedStart(bytes, key + 1, at);
    }
    int colon = AsciiSearch.findLast(": ", bytes, key, at);
    int value = colon < 0 ? key : Characters.trimmedStart(bytes, colon + 1, at);
    // Only a tag or an anchor may stand before the sign.
    return value == at || ("!&".indexOf(bytes[value]) >= 0 && bytes[at - 1] == ' ')
        ? " ".repeat((colon >= 0 ? key + 1 : owner < key ? owner + 1 : owner) - from)
        : null;
  }
}

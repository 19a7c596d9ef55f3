package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;

/**
 * A way to write a comment or a string that may span lines. Each {@link Language} lists its own.
 */
enum Delimiter {
  STAR_COMMENT("/*", "*/", Body.COMMENT),
  TAG_COMMENT("<!--", "-->", Body.COMMENT),
  QUOTE("\"", "\"", Body.ESCAPED),
  APOSTROPHE("'", "'", Body.LITERAL),
  BACKTICK("`", "`", Body.ESCAPED),
  TRIPLE_QUOTE("\"\"\"", "\"\"\"", Body.ESCAPED),
  TRIPLE_APOSTROPHE("'''", "'''", Body.ESCAPED),
  FENCE("```", "```", Body.LITERAL),
  VERBATIM("@\"", "\"", Body.LITERAL),
  VERBATIM_TEMPLATE("@$\"", "\"", Body.LITERAL),
  RAW_BACKTICK("`", "`", Body.RAW),
  RAW_TRIPLE_QUOTE("\"\"\"", "\"\"\"", Body.RAW),
  /** {@code R"x(} runs to {@code )x"}. */
  RAW_BRACKETS("R\"", ")\"", Body.RAW),
  /** {@code <<EOF} runs from the next line to one that is only {@code EOF}. */
  SHELL_HERE("<<", "", Body.RAW),
  RUBY_HERE("<<", "", Body.RAW);

  /** What lies between the marks. */
  enum Body {
    COMMENT,
    /** A string in which a backslash hides the next character. */
    ESCAPED,
    LITERAL,
    /** A literal string that the lexers do not know, so it must be kept from them. */
    RAW
  }

  /** A comment or string that has begun, and the mark that will end it. */
  record Open(Delimiter delimiter, String closer) {
    /** Where it ends within this part of a line, or -1 if it goes on. */
    int end(byte[] bytes, int from, int to) {
      if (delimiter.isHereDocument()) {
        int start = Characters.trimmedEnd(bytes, from, to) - closer.length();
        boolean isAlone =
            start >= from
                && AsciiSearch.isAt(closer, bytes, start, to)
                && Characters.trimmedEnd(bytes, from, start) == from;
        return isAlone ? start + closer.length() : -1;
      }
      int at =
          delimiter.body == Body.ESCAPED
              ? AsciiSearch.findUnescaped(closer, bytes, from, to)
              : AsciiSearch.find(closer, bytes, from, to);
      return at < 0 ? -1 : at + closer.length();
    }
  }

  private static final int LONGEST_RAW_NAME = 16;

  final String opener;
  final Body body;

  /** As it is when the opening mark gives no name. */
  @SuppressWarnings("ImmutableEnumChecker") // It is a record of immutable values.
  final Open unnamed;

  Delimiter(String opener, String closer, Body body) {
    this.opener = opener;
    this.body = body;
    unnamed = new Open(this, closer);
  }

  /** Whether the same mark opens and closes, so that only its surroundings tell which it does. */
  boolean isSymmetric() {
    return opener.equals(unnamed.closer());
  }

  boolean isHereDocument() {
    return this == SHELL_HERE || this == RUBY_HERE;
  }

  /** What the code at this place of the line [from, to) opens, or null. */
  @Nullable Open openAt(byte[] bytes, int from, int at, int to) {
    if (!AsciiSearch.isAt(opener, bytes, at, to)) {
      return null;
    }
    return switch (this) {
      case RAW_BRACKETS -> rawBrackets(bytes, at + opener.length(), to);
      case SHELL_HERE, RUBY_HERE -> hereDocument(bytes, from, at, to);
      case FENCE -> Characters.trimmedEnd(bytes, from, at) == from ? unnamed : null;
      default -> unnamed;
    };
  }

  private @Nullable Open rawBrackets(byte[] bytes, int from, int to) {
    int bracket = AsciiSearch.find("(", bytes, from, Math.min(to, from + LONGEST_RAW_NAME + 1));
    String name = bracket < 0 ? " " : new String(bytes, from, bracket - from, ISO_8859_1);
    return name.contains(" ") || name.contains("\"") ? null : new Open(this, ")" + name + "\"");
  }

  private @Nullable Open hereDocument(byte[] bytes, int from, int at, int to) {
    int name = at + opener.length();
    while (name < to && (this == SHELL_HERE ? "- \\'\"" : "-~'\"").indexOf(bytes[name]) >= 0) {
      name++;
    }
    int end = name;
    while (end < to && bytes[end] > 0 && Characters.asciiJoinsWord(bytes[end])) {
      end++;
    }
    // A shift in a sum, a here-string, or Ruby's append, is not one.
    boolean isName = end > name && bytes[name] > '9' && (this == SHELL_HERE || bytes[name] <= 'Z');
    return isName
            && (at == from || bytes[at - 1] != '<')
            && AsciiSearch.find("((", bytes, from, at) < 0
        ? new Open(this, new String(bytes, name, end - name, ISO_8859_1))
        : null;
  }
}

package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;

/**
 * A string over several lines that its language's lexer does not know: a raw string or a
 * here-document. One apostrophe inside it would otherwise miscolour the rest of the file.
 *
 * @param start the offset of its opening mark
 * @param textStart the offset after that mark
 * @param closer the mark that ends it
 * @param isHereDocument whether it starts on the next line, and ends at a line that is only the
 *     closer
 */
record LongString(int start, int textStart, String closer, boolean isHereDocument) {
  private static final int LONGEST_DELIMITER = 16;

  /** The first mark in [from, to) that looks like the start of one, or null. */
  static @Nullable LongString find(Language language, byte[] bytes, int from, int to) {
    String opener =
        switch (language) {
          case GO -> "`";
          case KOTLIN, CSHARP -> "\"\"\"";
          case CPP -> "R\"";
          case SHELL, RUBY -> "<<";
          default -> "";
        };
    int at = opener.isEmpty() ? -1 : AsciiSearch.find(opener, bytes, from, to);
    for (; at >= 0; at = AsciiSearch.find(opener, bytes, at + opener.length(), to)) {
      int after = at + opener.length();
      LongString found =
          switch (language) {
            case CPP -> withDelimiter(bytes, at, after, to);
            case SHELL, RUBY -> hereDocument(bytes, from, at, to, language == Language.SHELL);
            default -> new LongString(at, after, opener, false);
          };
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** {@code R"x(} runs to {@code )x"}. */
  private static @Nullable LongString withDelimiter(byte[] bytes, int start, int after, int to) {
    int bracket = AsciiSearch.find("(", bytes, after, Math.min(to, after + LONGEST_DELIMITER + 1));
    String delimiter = bracket < 0 ? " " : new String(bytes, after, bracket - after, ISO_8859_1);
    return delimiter.contains(" ") || delimiter.contains("\"")
        ? null
        : new LongString(start, bracket + 1, ")" + delimiter + "\"", false);
  }

  private static @Nullable LongString hereDocument(
      byte[] bytes, int from, int start, int to, boolean allowsSpace) {
    int name = start + 2;
    while (name < to && (allowsSpace ? "- \\'\"" : "-~'\"").indexOf(bytes[name]) >= 0) {
      name++;
    }
    int end = name;
    while (end < to && bytes[end] > 0 && Characters.asciiJoinsWord(bytes[end])) {
      end++;
    }
    // A shift in a sum, or Ruby's append, is not one.
    boolean isName = end > name && bytes[name] > '9' && (allowsSpace || bytes[name] <= 'Z');
    return isName && AsciiSearch.find("((", bytes, from, start) < 0
        ? new LongString(start, end, new String(bytes, name, end - name, ISO_8859_1), true)
        : null;
  }

  /** Where it ends within this part of a line, or -1 if it goes on. */
  int end(byte[] bytes, int from, int to) {
    int at = AsciiSearch.find(closer, bytes, from, to);
    if (at < 0) {
      return -1;
    }
    int end = at + closer.length();
    boolean isAlone =
        Characters.trimmedEnd(bytes, from, at) == from
            && Characters.trimmedEnd(bytes, end, to) == end;
    return isHereDocument && !isAlone ? -1 : end;
  }
}

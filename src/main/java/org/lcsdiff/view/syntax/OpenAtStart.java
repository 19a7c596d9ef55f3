package org.lcsdiff.view.syntax;

import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** Guesses whether a hunk of a patch starts inside a comment or a string. */
final class OpenAtStart {
  /** Further down than this, a closing mark says little about the start. */
  private static final int MOST_LINES = 200;

  private OpenAtStart() {}

  /** The mark that seems to be open at the start of the lines [from, to), or nothing. */
  static String guess(Language language, Text text, int from, int to) {
    int end = Math.min(to, from + MOST_LINES);
    if (startsInComment(language, text, from, end)) {
      return hasTags(language) ? "<!--" : "/*";
    }
    boolean hasHereDocuments = language == Language.SHELL || language == Language.RUBY;
    int closer = hasHereDocuments ? endOfHereDocument(text, from, end) : -1;
    StringQuotes quotes = new StringQuotes(language, text, Math.max(from, closer), end);
    for (String mark : StringQuotes.marksOf(language)) {
      if (quotes.votesForOpen(mark) > 0) {
        return mark;
      }
    }
    if (language == Language.PYTHON && isProse(text, from, end)) {
      return "\"\"\"";
    }
    return closer < 0
        ? ""
        : "<<" + Utf8.string(text.bytes(), text.indentEnd(closer), text.trimmedEnd(closer));
  }

  /** Whether lines with no long quotes have words of English outside any string or comment. */
  private static boolean isProse(Text text, int from, int to) {
    byte[] bytes = text.bytes();
    for (String mark : StringQuotes.marksOf(Language.PYTHON)) {
      if (AsciiSearch.find(mark, bytes, text.start(from), text.start(to)) >= 0) {
        return false;
      }
    }
    for (int line = from; line < to; line++) {
      for (int at = text.start(line); at < text.end(line) && "#'\"".indexOf(bytes[at]) < 0; at++) {
        if (AsciiSearch.isAt(" the ", bytes, at, text.end(line))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean startsInComment(Language language, Text text, int from, int end) {
    if (hasTags(language)) {
      return closesFirst("<!--", "-->", text, from, end);
    }
    boolean hasBlockComments =
        language.family == Language.Family.BRACES
            || language == Language.CSS
            || language == Language.SQL;
    return hasBlockComments
        && (closesFirst("/*", "*/", text, from, end) || startsWithStar(text, from, end));
  }

  private static boolean hasTags(Language language) {
    return language.family == Language.Family.TAGS || language == Language.MARKDOWN;
  }

  private static boolean closesFirst(String opener, String closer, Text text, int from, int to) {
    byte[] bytes = text.bytes();
    int closed = AsciiSearch.find(closer, bytes, text.start(from), text.start(to));
    if (closed < 0 || AsciiSearch.find(opener, bytes, text.start(from), closed + 1) >= 0) {
      return false;
    }
    // In the middle of a line, it is more likely part of a pattern such as "**/x".
    return closed + closer.length() == text.trimmedEnd(text.lineAt(closed));
  }

  /** The margin of stars that long comments have, which may go on past the hunk's end. */
  private static boolean startsWithStar(Text text, int from, int to) {
    int stars = 0;
    for (int line = from; line < Math.min(to, from + 2); line++) {
      int start = text.indentEnd(line);
      boolean isBare = start + 1 == text.end(line);
      stars += AsciiSearch.isAt(isBare ? "*" : "* ", text.bytes(), start, text.end(line)) ? 1 : 0;
    }
    return stars == 2;
  }

  /** A line such as EOF that ends a here-document whose start is not seen, or -1. */
  private static int endOfHereDocument(Text text, int from, int to) {
    byte[] bytes = text.bytes();
    for (int line = from; line < to; line++) {
      int start = text.indentEnd(line);
      int end = text.trimmedEnd(line);
      if (AsciiSearch.find("<<", bytes, start, end) >= 0) {
        return -1;
      }
      int at = start;
      while (at < end && ((bytes[at] >= 'A' && bytes[at] <= 'Z') || bytes[at] == '_')) {
        at++;
      }
      if (at == end && end - start >= 3) {
        return line;
      }
    }
    return -1;
  }
}

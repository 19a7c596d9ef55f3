package org.lcsdiff.render.syntax;

import org.lcsdiff.text.Text;

/** Guesses whether a hunk of a patch starts inside a comment or a string. */
final class OpenAtStart {
  /** Further down than this, a closing mark says little about the start. */
  private static final int MOST_LINES = 200;

  private OpenAtStart() {}

  /** The mark that seems to be open at the start of the lines [from, to), or nothing. */
  static String guess(Language language, Text text, int from, int to) {
    int end = Math.min(to, from + MOST_LINES);
    if (language == Language.PYTHON) {
      return startsInDocstring(text, from, end) ? "\"\"\"" : "";
    }
    if (language.family == Language.Family.TAGS) {
      return closesFirst("<!--", "-->", text, from, end) ? "<!--" : "";
    }
    boolean hasBlockComments =
        language.family == Language.Family.BRACES
            || language == Language.CSS
            || language == Language.SQL;
    return hasBlockComments
            && (closesFirst("/*", "*/", text, from, end) || startsWithStar(text, from, end))
        ? "/*"
        : "";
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

  /** The same mark opens and closes, so what stands around the first one has to tell. */
  private static boolean startsInDocstring(Text text, int from, int to) {
    byte[] bytes = text.bytes();
    int mark = AsciiSearch.find("\"\"\"", bytes, text.start(from), text.start(to));
    if (mark < 0) {
      return false;
    }
    int line = text.lineAt(mark);
    int before = mark;
    while (before > text.start(from) && bytes[before - 1] >= 0 && bytes[before - 1] <= ' ') {
      before--;
    }
    if (mark + 3 < text.trimmedEnd(line)) {
      return bytes[mark + 3] == ')' || bytes[mark + 3] == ',';
    }
    if (before == text.start(from)) {
      // With nothing before it, an opening mark would have its text on the next line.
      return line + 1 < to && text.isBlank(line + 1);
    }
    boolean hasPrefix =
        "rfb".indexOf(bytes[mark - 1]) >= 0 && mark > 1 && " (".indexOf(bytes[mark - 2]) >= 0;
    return !hasPrefix && ":=(,".indexOf(bytes[before - 1]) < 0;
  }
}

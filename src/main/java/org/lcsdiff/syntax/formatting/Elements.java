package org.lcsdiff.syntax.formatting;

/**
 * Reads an element of JSX. White space in its text counts, but for the blanks around a line break,
 * which every compiler drops.
 */
record Elements(Source in, CodeTokens out, int depth) {
  private static final String TEXT = CodeTokens.MARK + "<";

  /** Whether the angle bracket here opens an element, and not a list of type parameters. */
  static boolean startsHere(Source in) {
    int name = in.at + 1;
    while (in.charAt(name) != 0 && in.charAt(name) <= ' ') {
      name++;
    }
    int after = in.afterBlanks(in.afterLetters(name));
    return in.charAt(after) != ','
        && in.charAt(after) != '='
        && !in.text.startsWith("const ", name)
        && !in.text.startsWith("extends ", after);
  }

  void read() {
    Lexer spaces = new Lexer(in, out, depth);
    for (int open = readTag(spaces); open > 0; open += readTag(spaces)) {
      for (readText(); in.isAt("{"); readText()) {
        readBraces();
      }
    }
  }

  /** Returns by how many the open elements have grown. */
  private int readTag(Lexer spaces) {
    int start = in.at;
    int growth = 1;
    take(in.at + 1);
    for (boolean isFirst = true; spaces.skipToCode(); isFirst = false) {
      char next = in.charAt(in.at);
      if (next == '>') {
        take(in.at + 1);
        return growth;
      } else if (next == '{') {
        readBraces();
      } else if (next == '"' || next == '\'') {
        readValue(next);
      } else if (next == '/' || next == '=') {
        growth = next == '=' ? growth : isFirst ? -1 : 0;
        take(in.at + 1);
      } else if (in.dialect.isLetter(next)) {
        int end = in.afterLetters(in.at);
        while ("-.:".indexOf(in.charAt(end)) >= 0) {
          end = in.afterLetters(end + 1);
        }
        take(end);
      } else {
        break;
      }
    }
    throw in.doubtAt(start);
  }

  /** The value of an attribute has no escapes, and may span lines. */
  private void readValue(char quote) {
    int close = in.text.indexOf(quote, in.at + 1);
    if (close < 0) {
      throw in.doubtAt(in.at);
    }
    for (String label = "\""; in.at < close; label = CodeTokens.CONTINUED) {
      int end = Math.min(close, in.lines.end(in.lines.lineAt(in.at + 1)));
      in.dependsOnLineEnds |= end < close;
      out.add(label, in.at + 1, end);
      in.at = end;
    }
    in.at++;
  }

  private void readBraces() {
    take(in.at + 1);
    new Lexer(in, out, depth + 1).readUntil("}");
    take(in.at + 1);
  }

  private void readText() {
    for (int from = in.at; ; in.at++) {
      char next = in.charAt(in.at);
      if (in.isAtEnd() || next == '>' || next == '}') {
        throw in.doubtAt(in.at);
      } else if (next == '\n' || next == '<' || next == '{') {
        int end = next == '\n' ? in.beforeBlanks(from, in.at) : in.at;
        if (from < end) {
          out.add(TEXT, from, end);
        }
        if (next != '\n') {
          return;
        }
        from = in.afterBlanks(in.at + 1);
      }
    }
  }

  private void take(int end) {
    out.add(in.at, end);
    in.at = end;
  }
}

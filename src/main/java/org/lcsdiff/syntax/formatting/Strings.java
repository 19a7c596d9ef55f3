package org.lcsdiff.syntax.formatting;

import java.util.List;
import org.lcsdiff.syntax.Enclosures.Enclosure;

/** Reads a string with its prefix and suffix. Each of its lines is a token. */
record Strings(Source in, CodeTokens out, int depth) {
  /** It must start at the source's place. */
  void read(Enclosure string) {
    int start = in.at;
    String hole = holeMark();
    in.at = string.inside();
    int close = findCloser(string, hole);
    in.at = close + string.closer().length();
    in.at = in.dialect.has(Rule.SUFFIXES) ? in.afterLetters(in.at) : in.at;
    boolean isOneLine = in.endOfLine(start) >= in.at;
    boolean mayRequote = in.dialect.has(Rule.EITHER_QUOTE) && !string.closer().equals("`");
    if (isOneLine && !mayRequote) {
      out.add(start, in.at);
      return;
    }
    String key =
        mayRequote ? requoted(start, string, close, hole) : in.text.substring(start, in.at);
    boolean keepsCr = !isOneLine && in.dialect.has(Rule.KEEPS_LINE_ENDS);
    in.dependsOnLineEnds |= keepsCr;
    int from = start;
    for (String line : isOneLine ? new String[] {key} : key.split("\n", -1)) {
      String kept = line.endsWith("\r") && !keepsCr ? line.substring(0, line.length() - 1) : line;
      int end = Math.min(in.at, in.lines.end(in.lines.lineAt(from)));
      out.addAs(from == start ? kept : CodeTokens.CONTINUED + kept, from, end);
      from = end + 1;
    }
  }

  /** What opens code within the string that starts here; empty if nothing does. */
  private String holeMark() {
    List<String> holes = in.dialect.tokensOf(Rule.HOLES);
    for (int i = 1; i < holes.size(); i++) {
      if (in.isAt(holes.get(i))) {
        return holes.get(0);
      }
    }
    return "";
  }

  private int findCloser(Enclosure string, String hole) {
    String closer = string.closer();
    // In the format of a hole, as in {x:{width}}, two braces are not an escaped one.
    boolean isInFormat = false;
    while (!in.isAtEnd() && (string.spansLines() || in.charAt(in.at) != '\n')) {
      char next = in.charAt(in.at);
      char second = in.charAt(in.at + 1);
      if (next == string.escape() && next != 0 && (next == '\\' || second == next)) {
        in.at += second == '\r' ? 3 : second == '{' ? 1 : 2;
      } else if (next == closer.charAt(0) && in.isAt(closer)) {
        // Where a long string has no escapes, it may end in quotes of its own.
        if (string.escape() != 0 || !closer.equals("\"\"\"") || !in.isAt("\"\"\"\"")) {
          return in.at;
        }
        in.at++;
      } else if (hole.isEmpty() || !in.isAt(hole)) {
        isInFormat &= next != '}';
        in.at++;
      } else if (!isInFormat && in.isAt("{{")) {
        in.at += 2;
      } else {
        in.at += hole.length();
        new Lexer(in, new CodeTokens(in.lines, 0), depth + 1)
            .readUntil(hole.equals("{") ? ":}" : "}");
        if (in.isAt("::")) {
          throw in.doubtAt(in.at);
        }
        isInFormat |= in.charAt(in.at++) == ':';
      }
    }
    throw in.doubtAt(string.inside() - 1);
  }

  /** The string in double quotes. A backslash before a quote is left out, where it is an escape. */
  private String requoted(int start, Enclosure string, int close, String hole) {
    String quotes = string.closer().length() == 1 ? "\"" : CodeTokens.MARK + "\"\"\"";
    String prefix = in.text.substring(start, string.inside() - string.closer().length());
    boolean hasEscapes = hole.isEmpty() && !prefix.contains("r") && !prefix.contains("R");
    StringBuilder key = new StringBuilder(prefix).append(quotes);
    for (int at = string.inside(); at < close; at++) {
      if (hasEscapes && in.charAt(at) == '\\') {
        at++;
        key.append(in.charAt(at) == '\'' || in.charAt(at) == '"' ? "" : "\\");
      }
      key.append(in.charAt(at));
    }
    return key.append('"').toString();
  }
}

package org.lcsdiff.view.syntax;

import java.util.List;
import org.lcsdiff.text.Text;

/**
 * Reads the quotes of strings that span lines, without a lexer. The same mark opens and closes such
 * a string, so what stands around it has to tell which it does.
 *
 * @param first the first line that may be looked at
 * @param end the line after the last one that may
 */
record StringQuotes(Language language, Text text, int first, int end) {
  private static final int SURE = 3;
  private static final int LIKELY = 1;

  /** The marks of the language's long strings, the most common first. */
  static List<String> marksOf(Language language) {
    return switch (language) {
      case PYTHON -> List.of("\"\"\"", "'''");
      case JAVA, KOTLIN, CSHARP, SCALA -> List.of("\"\"\"");
      case GO, JAVASCRIPT, TYPESCRIPT -> List.of("`");
      case SHELL -> List.of("'", "\"");
      case MARKDOWN -> List.of("```");
      default -> List.of();
    };
  }

  /**
   * Above 0 if a string seems to be open at the first line. Marks open and close in turn, so each
   * one that looks like an opener or a closer is a vote on the state at the start.
   */
  int votesForOpen(String mark) {
    int votes = 0;
    int turn = 1;
    for (int line = first; line < end; line++) {
      int count = count(mark, line);
      if (count % 2 == 1) {
        votes -= turn * opens(mark, line);
        turn = -turn;
      } else if (count > 0 && language != Language.SHELL) {
        // A pair of marks on one line is a whole string, so the line is code. In a shell script,
        // the pair could also close a string and open the next.
        votes -= turn * SURE;
      }
    }
    return votes;
  }

  /** The line that ends the string which this line opens, or this line if there is none. */
  int lastLineOfString(String mark, int line) {
    if (count(mark, line) % 2 == 1 && opens(mark, line) > 0) {
      for (int next = line + 1; next < end; next++) {
        if (count(mark, next) % 2 == 1) {
          return opens(mark, next) < SURE ? next : line;
        }
      }
    }
    return line;
  }

  private int count(String mark, int line) {
    int count = 0;
    for (int at = next(mark, line, text.start(line));
        at >= 0;
        at = next(mark, line, at + mark.length())) {
      count++;
    }
    return count;
  }

  /** The next mark that is not escaped, an apostrophe or on a line of comment; or -1. */
  private int next(String mark, int line, int from) {
    byte[] bytes = text.bytes();
    int to = text.end(line);
    int at = AsciiSearch.find(mark, bytes, from, to);
    if (at < 0 || isComment(line)) {
      return -1;
    }
    for (; at > text.start(line); at = AsciiSearch.find(mark, bytes, at + 1, to)) {
      boolean isApostrophe =
          mark.equals("'") && isLetter(bytes[at - 1]) && at + 1 < to && isLetter(bytes[at + 1]);
      if (!isApostrophe && (bytes[at - 1] != '\\' || language == Language.GO)) {
        break;
      }
    }
    return at;
  }

  private boolean isComment(int line) {
    int start = text.indentEnd(line);
    return language.family == Language.Family.SCRIPT
        ? text.bytes()[start] == '#'
        : AsciiSearch.isAt("//", text.bytes(), start, text.end(line))
            || AsciiSearch.isAt("* ", text.bytes(), start, text.end(line));
  }

  /** Above 0 if the odd mark of a line seems to open a string, and below if to close one. */
  private int opens(String mark, int line) {
    byte[] bytes = text.bytes();
    int start = text.indentEnd(line);
    int stop = text.trimmedEnd(line);
    if (stop - start == mark.length()) {
      return opensAlone(line);
    }
    if (language == Language.MARKDOWN) {
      return bytes[stop - 1] == '`' ? opensAlone(line) : SURE;
    }
    int votes = 0;
    int turn = 1;
    for (int at = next(mark, line, start); at >= 0; at = next(mark, line, at + mark.length())) {
      int after = at + mark.length();
      boolean hasPrefix =
          language == Language.PYTHON
              && at > start
              && "rfb".indexOf(bytes[at - 1]) >= 0
              && (at == start + 1 || " (=".indexOf(bytes[at - 2]) >= 0);
      // Code leads up to an opening mark, and goes on after a closing one.
      boolean codeLeads = hasPrefix || (at > start && " (=[".indexOf(bytes[at - 1]) >= 0);
      boolean codeFollows =
          after < stop && (",;)]}.".indexOf(bytes[after]) >= 0 || isOperator(after, stop));
      boolean textLeads = at > start && !codeLeads;
      boolean textFollows = after < stop && !codeFollows;
      votes +=
          turn * ((codeLeads ? 1 : textLeads ? -1 : 0) + (textFollows ? 1 : codeFollows ? -1 : 0));
      turn = -turn;
    }
    return Integer.signum(votes) * SURE;
  }

  /** Whether spaces and then an operator or a variable of the shell stand here. */
  private boolean isOperator(int at, int stop) {
    return at + 1 < stop
        && text.bytes()[at] == ' '
        && (language == Language.SHELL || "%+#".indexOf(text.bytes()[at + 1]) >= 0);
  }

  /** For a mark that has its line to itself, the lines around it tell. */
  private int opensAlone(int line) {
    if (language != Language.PYTHON && language != Language.MARKDOWN) {
      return line > first && endsInOneOf("=(", line - 1) ? LIKELY : -SURE;
    }
    if (line > first && !text.isBlank(line - 1)) {
      if (endsInOneOf(":", line - 1)) {
        return indent(line) > indent(line - 1) ? SURE : LIKELY;
      }
      return language == Language.PYTHON && endsInOneOf("=(", line - 1) ? SURE : -SURE;
    }
    if (line + 1 == end || text.isBlank(line + 1)) {
      return -LIKELY;
    }
    // A docstring starts with a sentence, and code seldom with a capital.
    byte next = text.bytes()[text.indentEnd(line + 1)];
    return language == Language.MARKDOWN || (next >= 'A' && next <= 'Z') ? LIKELY : -LIKELY;
  }

  private int indent(int line) {
    return text.indentEnd(line) - text.start(line);
  }

  private boolean endsInOneOf(String signs, int line) {
    return !text.isBlank(line) && signs.indexOf(text.bytes()[text.trimmedEnd(line) - 1]) >= 0;
  }

  private static boolean isLetter(byte value) {
    return (value | 0x20) >= 'a' && (value | 0x20) <= 'z';
  }
}

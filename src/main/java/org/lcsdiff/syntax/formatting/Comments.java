package org.lcsdiff.syntax.formatting;

import org.lcsdiff.syntax.Enclosures.Enclosure;

/** Reads comments. Prose is a token for each word, so that it may be wrapped anew. */
final class Comments {
  /** After the opening mark, these make another kind of comment, such as documentation. */
  private static final String KIND_SIGNS = "/*!#:";

  /** Longer lines are told apart by their ends alone. */
  private static final int MOST_TOKENS_BOUND = 1000;

  private static final String[] OTHER_LINE_ENDS = {"\302\205", "\342\200\250", "\342\200\251"};

  private final Source in;
  private final CodeTokens out;

  /** Where the last comment ended, if it was part of an example. */
  private int endOfExample = -1;

  Comments(Source in, CodeTokens out) {
    this.in = in;
    this.out = out;
  }

  void read(Enclosure comment) {
    int start = in.at;
    boolean isLine = comment.closer().equals("\n");
    int close = isLine ? in.endOfLine(start) : findCloser(comment);
    in.at = isLine ? close : close + comment.closer().length();
    if (isLine) {
      checkEnd(in.text.substring(start, close), start);
    }
    int inside = comment.inside();
    while (inside < close && KIND_SIGNS.indexOf(in.charAt(inside)) >= 0) {
      inside++;
    }
    boolean goesOn = endOfExample >= 0 && in.text.substring(endOfExample, start).isBlank();
    boolean isExample = goesOn || holds(Rule.EXAMPLES, start, inside, close);
    endOfExample = isExample ? in.at : -1;
    if (in.hasCodeInComments || holds(Rule.DIRECTIVES, start, inside, close)) {
      addDirective(start, inside);
    } else if (isExample || isIndentedCode(inside)) {
      addLines("", start);
    } else {
      addProse(start, inside, close, isLine);
    }
  }

  private int findCloser(Enclosure comment) {
    String opener = in.text.substring(in.at, comment.inside());
    for (int at = comment.inside(), depth = 1; at < in.text.length(); at++) {
      char next = in.charAt(at);
      if (next == '*' && in.text.startsWith(comment.closer(), at)) {
        if (--depth == 0) {
          return at;
        }
        at++;
      } else if (comment.nests() && in.text.startsWith(opener, at)) {
        depth++;
        at++;
      } else if (next == '\\' && in.charAt(at - 1) == '*' && isSplice(at)) {
        break;
      }
    }
    throw in.doubtAt(in.at);
  }

  private boolean isSplice(int backslash) {
    return in.dialect.has(Rule.SPLICES) && in.afterBlanks(backslash + 1) >= in.endOfLine(backslash);
  }

  /** A comment may swallow the next line, or end before its own does. */
  private void checkEnd(String comment, int start) {
    boolean isUnsure = in.dialect.has(Rule.SPLICES) && comment.stripTrailing().endsWith("\\");
    for (int i = 0; !in.lines.isAscii() && i < OTHER_LINE_ENDS.length; i++) {
      isUnsure |= comment.contains(OTHER_LINE_ENDS[i]);
    }
    if (isUnsure) {
      throw in.doubtAt(start);
    }
  }

  /** Whether the comment, or one of its words, starts with a token of this rule. */
  private boolean holds(Rule rule, int start, int inside, int close) {
    for (int at = start; at < close && in.dialect.has(rule); at++) {
      boolean startsWord =
          at == start || at == inside || in.charAt(at - 1) <= ' ' || in.charAt(at - 1) == '#';
      if (startsWord && in.dialect.lengthAt(rule, in.text, at) > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isIndentedCode(int inside) {
    return in.dialect.has(Rule.DOCTESTS)
        && in.text.startsWith("    ", inside)
        && (in.text.startsWith("///", inside - 3) || in.text.startsWith("//!", inside - 3));
  }

  /**
   * A directive speaks of its own line, or of the next if it stands alone. So its key tells how
   * much comes before it, and the end of that line counts. Some hold only at the margin, or at the
   * top.
   */
  private void addDirective(int start, int inside) {
    int margin = in.startOfLine(start);
    boolean isAlone =
        in.afterBlanks(margin) == start && in.afterBlanks(in.at) >= in.endOfLine(in.at);
    addLines(
        out.countSince(margin, MOST_TOKENS_BOUND)
            + (start == margin && in.charAt(inside) > ' ' ? "<" : "")
            + (in.lines.lineAt(start) < 2 ? "^" : ""),
        start);
    int end = in.endOfLine(in.at);
    out.bindTo(isAlone ? in.endOfLine(in.afterBlanks(end) + 1) : end);
  }

  private void addLines(String label, int start) {
    for (int from = start; from < in.at; from = in.lines.start(in.lines.lineAt(from) + 1)) {
      out.add(CodeTokens.MARK + "=" + label, from, Math.min(in.at, in.endOfLine(from)));
    }
  }

  private void addProse(int start, int inside, int close, boolean isLine) {
    // The kind is part of each word's key, since a line's mark comes and goes with the wrapping.
    String label = CodeTokens.MARK + (isLine ? in.text.substring(start, inside) + "'" : "'");
    int words = out.count();
    if (!isLine) {
      out.add(CodeTokens.MARK, start, inside);
    }
    boolean startsLine = true;
    for (int at = inside, end; at < close; at = end) {
      end = at + 1;
      if (in.charAt(at) == '\n') {
        startsLine = true;
        end = Math.min(close, in.afterBlanks(end));
        end += end < close && in.charAt(end) == '*' && in.charAt(end + 1) <= ' ' ? 1 : 0;
      } else if (!Source.isBlank(in.charAt(at))) {
        while (end < close && in.charAt(end) > ' ') {
          end++;
        }
        // A tag such as @deprecated holds only at the start of a line.
        out.add(startsLine && in.charAt(at) == '@' ? label + " " : label, at, end);
        startsLine = false;
      }
    }
    // A row of signs, such as ######, has nothing but its kind.
    if (!isLine || (out.count() == words && inside - start > "///".length())) {
      out.add(CodeTokens.MARK, isLine ? start : close, in.at);
    }
  }
}

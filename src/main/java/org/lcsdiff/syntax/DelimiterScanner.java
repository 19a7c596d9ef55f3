package org.lcsdiff.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.syntax.Delimiter.Body;
import org.lcsdiff.syntax.Delimiter.Open;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Follows a language's {@link Delimiter}s through a text, without a lexer. It also counts its
 * doubts: marks that open where they look like closing, or the reverse. If the lines above are not
 * known, the start that leaves the fewest doubts is the best guess. For one thread.
 */
final class DelimiterScanner {
  /** Further down than this, a closing mark says little about the start. */
  private static final int MOST_LINES_TO_GUESS = 200;

  /** A mark that nothing closes within so many lines is not taken to open a string. */
  private static final int LONGEST_STRING = 1000;

  private static final int SURE = 3;
  private static final int LIKELY = 1;

  /** The lexers take time that grows with the square of a line's length. */
  static final int LONGEST_LINE = 5000;

  private final Language language;
  private final Grammar grammar;
  private final Text text;
  private final byte[] bytes;

  // The lines that may be looked at, and the state of reading them.
  private int first;
  private int end;
  private @Nullable Open open;
  private int doubts;

  /**
   * Three numbers for each symmetric mark of the last line: 1 (closes) or -1 (opens), start, end.
   */
  private final IntList marks = new IntList();

  DelimiterScanner(Language language, Text text) {
    this.language = language;
    this.text = text;
    grammar = Grammar.of(language);
    bytes = text.bytes();
  }

  /**
   * Reads a line, and returns the comment or string that is open after it. Sets the kinds of those
   * bytes that the lexer, which sees one line at a time, would get wrong.
   */
  @Nullable Open read(@Nullable Open atStart, int line, byte @Nullable [] kinds) {
    open = atStart;
    marks.cutTo(0);
    int from = text.start(line);
    int to = text.end(line);
    for (int at = from; at < to && to - from <= LONGEST_LINE; ) {
      at =
          open == null || open.body() == Body.JSX
              ? readCode(from, at, to, kinds)
              : readBody(open, from, at, at, to, kinds);
    }
    return open;
  }

  /** What is open after the lines [from, to). Only those that can change it are read. */
  @Nullable Open skip(@Nullable Open atStart, int from, int to) {
    int line = lastLineInCode(from, to);
    Open state = line > from ? null : atStart;
    while ((line = state == null ? nextLineWithOpener(line, to) : line) < to) {
      state = read(state, line++, null);
    }
    return state;
  }

  /**
   * A shortcut for skipping: a line in (from, to] that starts outside any comment or string, or
   * else {@code from}. If only comments span lines, the line after the last comment's end is one.
   */
  int lastLineInCode(int from, int to) {
    if (grammar.spanning.size() != 1 || grammar.spanning.get(0).body != Body.COMMENT) {
      return grammar.spanning.isEmpty() ? to : from;
    }
    Open comment = grammar.spanning.get(0).unnamed;
    int top = text.start(from);
    for (int at = text.start(to);
        (at = AsciiSearch.findLast(comment.closer(), bytes, top, at)) >= 0; ) {
      int line = text.lineAt(at);
      if (read(null, line, null) == null && read(comment, line, null) == null) {
        return line + 1;
      }
      at = text.start(line);
    }
    return from;
  }

  /** The first of the lines [from, to) that may open something, or {@code to}. */
  int nextLineWithOpener(int from, int to) {
    int stop = text.start(to);
    for (int at = text.start(from);
        (at = AsciiSearch.findAny(grammar.startsSpanning, bytes, at, stop)) < stop;
        at++) {
      for (Delimiter delimiter : grammar.byFirstByte[bytes[at]]) {
        if (delimiter.body.spansLines() && AsciiSearch.isAt(delimiter.lead, bytes, at, stop)) {
          return at < text.start(from + 1) ? from : text.lineAt(at);
        }
      }
    }
    return to;
  }

  /**
   * The line that ends the comment or string which this line of code opens, or else this line.
   *
   * @param from the line before which nothing may be used
   */
  int lastLineOf(int line, int from) {
    first = from;
    end = Math.min(text.lineCount(), line + LONGEST_STRING);
    Open state = null;
    doubts = 0;
    for (int last = line; last < end && doubts < SURE; last++) {
      if (state != null
          && state.body() == Body.BLOCK
          && state.end(bytes, text.start(last), text.end(last)) >= 0) {
        return last - 1;
      }
      state = readWithDoubts(state, last);
      if (state == null && doubts < SURE) {
        return last;
      }
    }
    return state != null && state.body() == Body.BLOCK ? end - 1 : line;
  }

  /** Guesses from the lines [from, to) what is open at their start. */
  @Nullable Open guess(int from, int to) {
    first = from;
    end = Math.min(to, from + MOST_LINES_TO_GUESS);
    Open best = null;
    int bestGain = 0;
    for (Delimiter delimiter : grammar.spanning) {
      Open other = candidate(delimiter);
      int gain = other == null ? 0 : gainIf(other);
      best = gain > bestGain ? other : best;
      bestGain = Math.max(bestGain, gain);
    }
    return best == null && isDocstring() ? grammar.byFirstByte['"'][0].unnamed : best;
  }

  /** How many doubts go away if the lines are taken to start inside this comment or string. */
  private int gainIf(Open atStart) {
    Delimiter judged = atStart.delimiter();
    // A mark such as */ cannot open anything, so it is evidence enough.
    return judged.isSymmetric ? doubtsIf(null, judged) - doubtsIf(atStart, judged) : LIKELY;
  }

  private int doubtsIf(@Nullable Open atStart, Delimiter judged) {
    Open after = atStart;
    int count = 0;
    for (int line = first; line < end; line++) {
      Open before = after;
      doubts = 0;
      after = readWithDoubts(before, line);
      boolean isInJudged =
          (before != null && before.delimiter() == judged)
              || (after != null && after.delimiter() == judged);
      count += isInJudged ? doubts : 0;
    }
    return count;
  }

  /** The comment or string of this kind that the lines could go on with, or null. */
  private @Nullable Open candidate(Delimiter delimiter) {
    if (delimiter.body == Body.JSX) {
      return Jsx.guess(text, first, end);
    }
    if (delimiter.opener.equals("/*") && first + 1 < end && hasStar(first) && hasStar(first + 1)) {
      return delimiter.unnamed;
    }
    for (int line = first; line < end; line++) {
      int start = text.indentEnd(line);
      int stop = text.trimmedEnd(line);
      int closed =
          delimiter.body.isComment() || delimiter.isSymmetric
              ? delimiter.unnamed.end(bytes, start, stop)
              : -1;
      if (!delimiter.isSymmetric && AsciiSearch.find(delimiter.lead, bytes, start, stop) >= 0) {
        return null;
      } else if (delimiter.body.isHereDocument() && isLikeEof(start, stop)) {
        return new Open(delimiter, Utf8.string(bytes, start, stop), null);
      } else if (delimiter.isSymmetric ? closed >= 0 : closed == stop) {
        // In the middle of a line, the end of a comment is more likely part of a pattern such as
        // "**/x".
        return delimiter.unnamed;
      }
    }
    return null;
  }

  /** Whether a line has the margin of a long comment. */
  private boolean hasStar(int line) {
    int start = text.indentEnd(line);
    int stop = text.trimmedEnd(line);
    return AsciiSearch.isAt(start + 1 == stop ? "*" : "* ", bytes, start, stop);
  }

  private boolean isLikeEof(int from, int to) {
    int at = from;
    while (at < to && ((bytes[at] >= 'A' && bytes[at] <= 'Z') || bytes[at] == '_')) {
      at++;
    }
    return at == to && to - from >= 3;
  }

  /** Whether Python with no long quotes has words of English outside any string or comment. */
  private boolean isDocstring() {
    if (language != Language.PYTHON || nextLineWithOpener(first, end) < end) {
      return false;
    }
    for (int line = first; line < end; line++) {
      for (int at = text.start(line); at < text.end(line) && "#'\"".indexOf(bytes[at]) < 0; at++) {
        if (AsciiSearch.isAt(" the ", bytes, at, text.end(line))) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Open readWithDoubts(@Nullable Open atStart, int line) {
    Open after = read(atStart, line, null);
    // Two marks on a line may be a whole string or the gap between two, so they tell nothing.
    if ((atStart == null) != (after == null)) {
      int odd = 0;
      for (int i = 0; i < marks.size(); i += 3) {
        odd += marks.get(i) * look(line, marks.get(i + 1), marks.get(i + 2));
      }
      doubts += Math.max(0, odd);
    }
    return after;
  }

  /** Reads code up to the next mark, and what that opens. Returns where to go on. */
  private int readCode(int from, int start, int to, byte @Nullable [] kinds) {
    boolean isText = grammar.hasJsx && Jsx.isText(open);
    int at =
        isText
            ? Jsx.endOfText(bytes, start, to)
            : AsciiSearch.findAny(grammar.startsMark, bytes, start, to);
    fill(isText ? kinds : null, start - from, at - from, LineLexer.HIDDEN);
    if (at == to) {
      return to;
    } else if (grammar.hasJsx && Jsx.MARKS.indexOf(bytes[at]) >= 0) {
      open = Jsx.next(open, bytes, from, at, to, kinds);
      return at + (isText && AsciiSearch.isAt("</", bytes, at, to) ? 2 : 1);
    }
    for (Delimiter delimiter : grammar.byFirstByte[bytes[at]]) {
      if (!AsciiSearch.isAt(delimiter.lead, bytes, at, to)) {
        continue;
      }
      if (!delimiter.body.spansLines()) {
        int closed = delimiter.endOfShort(bytes, from, at, to);
        boolean isOurs =
            delimiter.body == Body.CHAR || delimiter.body == Body.REGEX || !language.hasLexer();
        if (closed >= 0) {
          return Math.max(
              closed, mark(delimiter.unnamed, at, closed, to, from, isOurs ? kinds : null));
        }
        // Hide the quote of Rust's 'a or C++'s 1'000, where the lexer would start a character.
        if (delimiter.body == Body.CHAR
            && (language == Language.RUST || (at > from && AsciiSearch.isInWord(bytes[at - 1])))) {
          fill(kinds, at - from, at + 1 - from, LineLexer.HIDDEN);
        }
        continue;
      }
      Open found = delimiter.openAt(bytes, from, at, to, open);
      if (found != null) {
        open = found;
        note(delimiter, -1, at);
        return found.body().startsOnNextLine()
            ? to
            : readBody(found, from, at, at + found.openerLength(), to, kinds);
      }
    }
    return at + (bytes[at] == '\\' ? 2 : 1);
  }

  /** Reads a comment or string from {@code at} on. It starts on this line at {@code start}. */
  private int readBody(Open inside, int from, int start, int at, int to, byte @Nullable [] kinds) {
    Delimiter delimiter = inside.delimiter();
    int closed = inside.end(bytes, at, to);
    int inner =
        delimiter.body == Body.NESTED
            ? AsciiSearch.find(delimiter.opener, bytes, at, closed < 0 ? to : closed)
            : -1;
    closed = inner < 0 ? closed : inner + delimiter.opener.length();
    // The lexer can colour a string that lies within this line, unless it has a prefix such as $@.
    boolean isWhole = language.hasLexer() && start < at && closed >= 0 && delimiter.isSymmetric;
    boolean isOurs = delimiter.body.isRaw() || !(isWhole || language.hasLexerWithState());
    closed = mark(inside, start, closed, to, from, isOurs ? kinds : null);
    if (closed >= 0) {
      open = inner < 0 ? inside.outer() : delimiter.within(inside);
      note(delimiter, 1, closed - inside.closer().length());
    }
    return closed < 0 ? to : closed;
  }

  private void note(Delimiter delimiter, int sign, int at) {
    if (delimiter.isSymmetric) {
      marks.add(sign);
      marks.add(at);
      marks.add(at + delimiter.opener.length());
    }
  }

  /**
   * Marks a comment or string that seems to end at {@code closed}, and returns where it really
   * does, or -1: a variable in braces may hold quotes.
   */
  private int mark(Open inside, int start, int closed, int to, int from, byte @Nullable [] kinds) {
    int stop = closed;
    fill(kinds, start - from, (stop < 0 ? to : stop) - from, inside.body().kind());
    boolean mayHold =
        (closed >= 0 || kinds != null) && inside.body().hasEscapes() && !grammar.sigils.isEmpty();
    for (int at = start;
        mayHold && (at = AsciiSearch.find("{", bytes, at + 1, stop < 0 ? to : stop)) >= 0; ) {
      int after = AsciiSearch.endOfBraces(bytes, at, to);
      if (after >= 0 && bytes[at - 1] == grammar.sigils.charAt(0)) {
        if (stop >= 0 && after > stop) {
          stop = inside.end(bytes, after, to);
          fill(kinds, after - from, (stop < 0 ? to : stop) - from, inside.body().kind());
        }
        fill(kinds, at - 1 - from, after - from, TokenKind.NAME.code());
        at = after - 1;
      }
    }
    return stop;
  }

  static void fill(byte @Nullable [] kinds, int from, int to, byte kind) {
    if (kinds != null) {
      Arrays.fill(kinds, from, to, kind);
    }
  }

  /** Above 0 if the mark at this place looks like opening a string, and below if like closing. */
  private int look(int line, int at, int after) {
    int start = text.indentEnd(line);
    int stop = text.trimmedEnd(line);
    if (at == start && after == stop) {
      return lookAlone(line);
    }
    int prefix = at;
    while (language == Language.PYTHON && prefix > start && "rfb".indexOf(bytes[prefix - 1]) >= 0) {
      prefix--;
    }
    // Code leads up to an opening mark, and goes on after a closing one.
    String goesOn = language == Language.SHELL ? " ,;)]}." : ",;)]}.";
    int before =
        at == start ? 0 : prefix == start || " (=[".indexOf(bytes[prefix - 1]) >= 0 ? 1 : -1;
    int behind = after == stop ? 0 : goesOn.indexOf(bytes[after]) >= 0 ? -1 : 1;
    return Integer.signum(before + behind) * SURE;
  }

  /** The same for a mark that stands alone on its line, judged by the lines around it. */
  private int lookAlone(int line) {
    boolean isProse = language == Language.MARKDOWN;
    if (line > first && !text.isBlank(line - 1)) {
      boolean isLedUpTo = "=(:".indexOf(bytes[text.trimmedEnd(line - 1) - 1]) >= 0;
      return isLedUpTo ? LIKELY : isProse ? -LIKELY : -SURE;
    }
    if (isProse) {
      return line + 1 < end && !text.isBlank(line + 1) ? LIKELY : -LIKELY;
    }
    return language == Language.PYTHON ? -LIKELY : -SURE;
  }
}

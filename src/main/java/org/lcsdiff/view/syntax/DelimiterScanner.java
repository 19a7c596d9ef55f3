package org.lcsdiff.view.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.syntax.Delimiter.Body;
import org.lcsdiff.view.syntax.Delimiter.Open;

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

  private final Language language;
  private final Text text;
  private final byte[] bytes;
  private final Delimiter[] delimiters;
  private final boolean[] startsOpener = new boolean[256];
  private boolean hasRawStrings;

  // The lines that may be looked at, and the state of reading them.
  private int first;
  private int end;
  private @Nullable Open open;
  private int doubts;

  DelimiterScanner(Language language, Text text) {
    this.language = language;
    this.text = text;
    bytes = text.bytes();
    delimiters = language.delimiters.toArray(new Delimiter[0]);
    for (Delimiter delimiter : delimiters) {
      startsOpener[delimiter.opener.charAt(0)] = true;
      hasRawStrings |= delimiter.body == Body.RAW;
    }
  }

  /** The first of the lines [from, to) that may open something, or {@code to}. */
  int nextLineWithOpener(int from, int to) {
    byte[] all = bytes;
    boolean[] starts = startsOpener;
    int stop = text.start(to);
    for (int at = text.start(from); at < stop; at++) {
      if (starts[all[at] & 0xFF] && hasOpener(at, stop)) {
        return text.lineAt(at);
      }
    }
    return to;
  }

  private boolean hasOpener(int at, int to) {
    for (Delimiter delimiter : delimiters) {
      if (AsciiSearch.isAt(delimiter.opener, bytes, at, to)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The line that ends the comment or string which this line of code opens, or else this line.
   *
   * @param from the line before which nothing may be used
   */
  int lastLineOf(int line, int from) {
    if (nextLineWithOpener(line, line + 1) > line) {
      return line;
    }
    first = from;
    end = Math.min(text.lineCount(), line + LONGEST_STRING);
    open = null;
    doubts = 0;
    for (int last = line; last < end && doubts < SURE; last++) {
      read(last, null);
      if (open == null && doubts < SURE) {
        return last;
      }
    }
    return line;
  }

  /**
   * Starts afresh at the lines [from, to), and guesses from them what is open there.
   *
   * @return the mark that brings a lexer into that state, or nothing
   */
  String restart(int from, int to) {
    first = from;
    end = Math.min(to, from + MOST_LINES_TO_GUESS);
    Open best = null;
    int bestGain = 0;
    for (Delimiter delimiter : delimiters) {
      Open other = candidate(delimiter);
      int gain = other == null ? 0 : gainIf(other);
      best = gain > bestGain ? other : best;
      bestGain = Math.max(bestGain, gain);
    }
    best = best == null && isDocstring() ? Delimiter.TRIPLE_QUOTE.unnamed : best;
    open = hasRawStrings ? best : null;
    return best == null || best.delimiter().body == Body.RAW ? "" : best.delimiter().opener;
  }

  /** Reads the next line, and sets the kind of its raw strings. True if it has any. */
  boolean markRawStrings(int line, byte[] kinds) {
    return hasRawStrings && read(line, kinds);
  }

  boolean isInRawString() {
    return open != null && open.delimiter().body == Body.RAW;
  }

  /** False if the next line has to be read, since it may close something. */
  boolean isInCode() {
    return open == null;
  }

  /** How many fewer doubts its marks leave if it is open at the start. */
  private int gainIf(Open atStart) {
    Delimiter judged = atStart.delimiter();
    // A mark that can only close speaks for itself.
    return judged.isSymmetric() ? doubtsIf(null, judged) - doubtsIf(atStart, judged) : LIKELY;
  }

  private int doubtsIf(@Nullable Open atStart, Delimiter judged) {
    open = atStart;
    int count = 0;
    for (int line = first; line < end; line++) {
      Open before = open;
      doubts = 0;
      read(line, null);
      boolean isInJudged =
          (before != null && before.delimiter() == judged)
              || (open != null && open.delimiter() == judged);
      count += isInJudged ? doubts : 0;
    }
    return count;
  }

  /** The comment or string of this kind that the lines could go on with, or null. */
  private @Nullable Open candidate(Delimiter delimiter) {
    if (delimiter == Delimiter.STAR_COMMENT
        && first + 1 < end
        && hasStar(first)
        && hasStar(first + 1)) {
      return delimiter.unnamed;
    }
    for (int line = first; line < end; line++) {
      int start = text.indentEnd(line);
      int stop = text.trimmedEnd(line);
      int closed =
          delimiter.body == Body.COMMENT || delimiter.isSymmetric()
              ? delimiter.unnamed.end(bytes, start, stop)
              : -1;
      if (!delimiter.isSymmetric() && AsciiSearch.find(delimiter.opener, bytes, start, stop) >= 0) {
        return null;
      } else if (delimiter.isHereDocument() && isLikeEof(start, stop)) {
        return new Open(delimiter, Utf8.string(bytes, start, stop));
      } else if (delimiter.isSymmetric() ? closed >= 0 : closed == stop) {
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

  /** Adds the doubts of one line. True if it marked a raw string among the kinds. */
  private boolean read(int line, byte @Nullable [] kinds) {
    int from = text.start(line);
    int to = text.end(line);
    boolean startsInCode = open == null;
    boolean isMarked = false;
    int odd = 0;
    for (int at = from; at < to; ) {
      int start = at;
      Open inside = open == null ? openAt(from, at, to) : open;
      if (inside == null) {
        at = afterCode(from, at, to);
        continue;
      }
      Delimiter delimiter = inside.delimiter();
      if (open == null && delimiter.isHereDocument()) {
        open = inside;
        break;
      } else if (open == null) {
        odd -= look(delimiter, line, at);
        at += delimiter.opener.length();
      }
      int closed = inside.end(bytes, at, to);
      odd += closed < 0 ? 0 : look(delimiter, line, closed - inside.closer().length());
      open = closed < 0 ? inside : null;
      at = closed < 0 ? to : closed;
      if (kinds != null && delimiter.body == Body.RAW) {
        Arrays.fill(kinds, start - from, at - from, TokenKind.STRING.code());
        isMarked = true;
      }
    }
    // Marks in pairs may as well break a string off and take it up again, so they tell nothing.
    doubts += startsInCode == (open == null) ? 0 : Math.max(0, odd);
    return isMarked;
  }

  private @Nullable Open openAt(int from, int at, int to) {
    Open found = null;
    for (int i = 0; found == null && startsOpener[bytes[at] & 0xFF] && i < delimiters.length; i++) {
      found = delimiters[i].openAt(bytes, from, at, to);
    }
    return found;
  }

  /** Steps over a character, a short string, or a comment to the end of the line. */
  private int afterCode(int from, int at, int to) {
    boolean isScript = language.family == Language.Family.SCRIPT;
    return switch (bytes[at]) {
      case '\\' -> at + 2;
      case '#' ->
          isScript
                  && (at == from
                      || language != Language.SHELL
                      || " \t;".indexOf(bytes[at - 1]) >= 0)
              ? to
              : at + 1;
      case '/' -> !isScript && AsciiSearch.isAt("//", bytes, at, to) ? to : at + 1;
      case '"' -> Math.max(at, AsciiSearch.findUnescaped("\"", bytes, at + 1, to)) + 1;
      case '\'' -> Math.max(at, AsciiSearch.findUnescaped("'", bytes, at + 1, to)) + 1;
      default -> at + 1;
    };
  }

  /** Above 0 if the mark at this place looks like opening a string, and below if like closing. */
  private int look(Delimiter delimiter, int line, int at) {
    if (!delimiter.isSymmetric()) {
      return 0;
    }
    int start = text.indentEnd(line);
    int stop = text.trimmedEnd(line);
    int after = at + delimiter.opener.length();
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

  /** For a mark that has its line to itself, the lines around it tell. */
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

package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.Text;

/**
 * Tells the kinds of the tokens on the lines of a diff. Ask for each side's lines from the top
 * down: what is open at a line's start is known only from the lines before it.
 */
public final class Highlighter {
  /** Leaves every line plain. */
  public static final Highlighter NONE = new Highlighter();

  /** The lexers take time that grows with the square of a line's length. */
  private static final int LONGEST_LINE = 5000;

  /** If more than this lies between two shown lines, the state at the second is guessed. */
  private static final int MOST_BYTES_SKIPPED = 8 << 20;

  /**
   * The state of lexing one side: the next line, and the comment or string that is open at its
   * start.
   */
  private static final class Side {
    int nextLine;
    int state;
    @Nullable LongString longString;
  }

  private final Side oldSide = new Side();
  private final Side newSide = new Side();
  private final @Nullable LineDiff diff;
  private final Language language;
  private final String[] openers;
  private final boolean[] startsOpener = new boolean[256];
  private @Nullable LineLexer lexer;
  private boolean hasFailed;

  // The last line that was lexed, since the other side often asks for the same one next.
  private byte[] lastBytes = {};
  private byte[] lastKinds = {};
  private int lastStart;
  private int stateBeforeLast = Integer.MIN_VALUE;
  private int stateAfterLast;

  private Highlighter() {
    diff = null;
    language = Language.C;
    openers = new String[0];
  }

  public Highlighter(LineDiff diff, Language language) {
    this.diff = diff;
    this.language = language;
    openers = language.openers.isEmpty() ? new String[0] : language.openers.split(" ", -1);
    for (String opener : openers) {
      startsOpener[opener.charAt(0)] = true;
    }
  }

  /** The {@link TokenKind} of each byte of a line, or null if the line is to stay plain. */
  public byte @Nullable [] kinds(boolean old, int line) {
    if (diff == null || hasFailed) {
      return null;
    }
    Text text = old ? diff.oldText() : diff.newText();
    Side side = old ? oldSide : newSide;
    try {
      moveTo(side, text, line, diff.excerpts().around(old, line), old);
      return lexNext(side, text);
    } catch (RuntimeException | Error e) {
      // Go on without colour. A lexer throws Error at input that it cannot match, and its class
      // fails to load on a Java without java.desktop.
      hasFailed = true;
      return null;
    }
  }

  /** Brings a side to the start of a line. */
  private void moveTo(Side side, Text text, int line, Excerpt excerpt, boolean old) {
    int first = old ? excerpt.lines().oldStart() : excerpt.lines().newStart();
    int end = old ? excerpt.lines().oldEnd() : excerpt.lines().newEnd();
    if (side.nextLine <= first || side.nextLine > line) {
      restart(side, text, first, (old ? excerpt.oldFirst() : excerpt.newFirst()) > 0 ? end : first);
    }
    if (text.start(line) - text.start(side.nextLine) > MOST_BYTES_SKIPPED) {
      restart(side, text, line, end);
    }
    while (side.nextLine < line) {
      if (side.state == LineLexer.START && side.longString == null && openers.length > 0) {
        int opener = nextOpener(text.bytes(), text.start(side.nextLine), text.start(line));
        side.nextLine = text.lineAt(opener);
      }
      if (side.nextLine < line) {
        lexNext(side, text);
      }
    }
  }

  /**
   * Restarts at a line without having seen those before it. The lines up to {@code end} are used to
   * guess whether it is inside a comment or string.
   */
  private void restart(Side side, Text text, int line, int end) {
    byte[] open = OpenAtStart.guess(language, text, line, end).getBytes(US_ASCII);
    side.nextLine = line;
    side.longString = null;
    side.state = LineLexer.START;
    if (open.length > 0) {
      lex(side, open, 0, open.length);
    }
  }

  private int nextOpener(byte[] bytes, int from, int to) {
    boolean[] starts = startsOpener;
    for (int at = from; at < to; at++) {
      if (starts[bytes[at] & 0xFF] && isOpener(bytes, at, to)) {
        return at;
      }
    }
    return to;
  }

  private boolean isOpener(byte[] bytes, int at, int to) {
    for (String opener : openers) {
      if (AsciiSearch.isAt(opener, bytes, at, to)) {
        return true;
      }
    }
    return false;
  }

  private byte @Nullable [] lexNext(Side side, Text text) {
    int line = side.nextLine++;
    int start = text.start(line);
    int end = text.end(line);
    if (end - start > LONGEST_LINE) {
      return null;
    }
    byte[] bytes = text.bytes();
    boolean isInCode = side.longString == null;
    int state = side.state;
    if (isInCode
        && state == stateBeforeLast
        && Arrays.equals(bytes, start, end, lastBytes, lastStart, lastStart + lastKinds.length)) {
      side.state = stateAfterLast;
      return lastKinds;
    }
    byte[] kinds = lex(side, bytes, start, end);
    if (language == Language.YAML) {
      markKey(bytes, text.indentEnd(line), end, kinds, start);
    }
    if (isInCode && side.longString == null) {
      lastBytes = bytes;
      lastKinds = kinds;
      lastStart = start;
      stateBeforeLast = state;
      stateAfterLast = side.state;
    }
    return kinds;
  }

  private byte[] lex(Side side, byte[] bytes, int start, int end) {
    byte[] kinds = new byte[end - start];
    int at = start;
    do {
      LongString open = side.longString;
      if (open == null) {
        at = lexCode(side, bytes, at, end, kinds, start);
      } else {
        int closed = open.end(bytes, at, end);
        side.longString = closed < 0 ? open : null;
        Arrays.fill(
            kinds, at - start, (closed < 0 ? end : closed) - start, TokenKind.STRING.code());
        at = closed < 0 ? end : closed;
      }
    } while (at < end);
    return kinds;
  }

  /**
   * Lexes code, and returns where it stopped: at the line's end, or where the text of a raw string
   * starts.
   */
  private int lexCode(Side side, byte[] bytes, int from, int to, byte[] kinds, int lineStart) {
    boolean startsInCode = side.state == LineLexer.START;
    side.state = lexer().lex(bytes, from, to, side.state, kinds, -lineStart);
    for (LongString found = LongString.find(language, bytes, from, to);
        found != null;
        found = LongString.find(language, bytes, found.textStart(), to)) {
      int place = found.start() - lineStart;
      if (kinds[place] != TokenKind.COMMENT.code()
          && (found.start() == from ? startsInCode : kinds[place - 1] != TokenKind.STRING.code())) {
        side.longString = found;
        if (found.isHereDocument()) {
          return to;
        }
        side.state = LineLexer.START;
        Arrays.fill(kinds, place, found.textStart() - lineStart, TokenKind.STRING.code());
        return found.textStart();
      }
    }
    return to;
  }

  /** YAML's lexer leaves keys plain, and they are most of what there is to see. */
  private static void markKey(byte[] bytes, int from, int to, byte[] kinds, int lineStart) {
    int start = AsciiSearch.isAt("- ", bytes, from, to) ? from + 2 : from;
    int end = start;
    while (end < to && bytes[end] != ' ' && kinds[end - lineStart] == TokenKind.PLAIN.code()) {
      end++;
    }
    if (end > start && bytes[end - 1] == ':') {
      Arrays.fill(kinds, start - lineStart, end - 1 - lineStart, TokenKind.NAME.code());
    }
  }

  private LineLexer lexer() {
    if (lexer == null) {
      lexer = new LineLexer(language);
    }
    return lexer;
  }
}

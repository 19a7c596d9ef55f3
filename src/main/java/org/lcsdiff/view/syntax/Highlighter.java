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
  public static final Highlighter NONE = new Highlighter(null, Language.C);

  /** The lexers take time that grows with the square of a line's length. */
  private static final int LONGEST_LINE = 5000;

  /** If more than this lies between two shown lines, the state at the second is guessed. */
  private static final int MOST_BYTES_SKIPPED = 8 << 20;

  private static final int NO_STATE = Integer.MIN_VALUE;

  /** The state of lexing one side: the next line, and what is open at its start. */
  private static final class Side {
    final Text text;
    final DelimiterScanner scanner;
    int nextLine;
    int state;

    Side(Text text, Language language) {
      this.text = text;
      scanner = new DelimiterScanner(language, text);
    }
  }

  private final @Nullable LineDiff diff;
  private final Language language;
  private final Side oldSide;
  private final Side newSide;
  private @Nullable LineLexer lexer;
  private boolean hasFailed;

  // The last line that was lexed, since the other side often asks for the same one next.
  private byte[] lastBytes = {};
  private byte[] lastKinds = {};
  private int lastStart;
  private int stateBeforeLast = NO_STATE;
  private int stateAfterLast;

  /** Without a diff, every line stays plain. */
  public Highlighter(@Nullable LineDiff diff, Language language) {
    this.diff = diff;
    this.language = language;
    oldSide = new Side(diff == null ? new Text(new byte[0]) : diff.oldText(), language);
    newSide = diff == null ? oldSide : new Side(diff.newText(), language);
  }

  /** The {@link TokenKind} of each byte of a line, or null if the line is to stay plain. */
  public byte @Nullable [] kinds(boolean old, int line) {
    if (diff == null || hasFailed) {
      return null;
    }
    Side side = old ? oldSide : newSide;
    try {
      moveTo(side, line, diff.excerpts().around(old, line), old);
      return lexNext(side);
    } catch (RuntimeException | Error e) {
      // Go on without colour. A lexer throws Error at input that it cannot match, and its class
      // fails to load on a Java without java.desktop.
      hasFailed = true;
      return null;
    }
  }

  /** Brings a side to the start of a line. */
  private void moveTo(Side side, int line, Excerpt excerpt, boolean old) {
    int first = old ? excerpt.lines().oldStart() : excerpt.lines().newStart();
    int end = old ? excerpt.lines().oldEnd() : excerpt.lines().newEnd();
    if (side.nextLine <= first || side.nextLine > line) {
      restart(side, first, (old ? excerpt.oldFirst() : excerpt.newFirst()) > 0 ? end : first);
    }
    if (side.text.start(line) - side.text.start(side.nextLine) > MOST_BYTES_SKIPPED) {
      restart(side, line, end);
    }
    while (side.nextLine < line) {
      if (side.state == LineLexer.START
          && side.scanner.isInCode()
          && language.hasOnlyDelimiters()) {
        side.nextLine = side.scanner.nextLineWithOpener(side.nextLine, line);
      }
      if (side.nextLine < line) {
        lexNext(side);
      }
    }
  }

  /**
   * Restarts at a line without having seen those before it. The lines up to {@code end} are used to
   * guess whether it is inside a comment or string.
   */
  private void restart(Side side, int line, int end) {
    byte[] opener = side.scanner.restart(line, end).getBytes(US_ASCII);
    side.nextLine = line;
    side.state =
        opener.length == 0
            ? LineLexer.START
            : lexer().lex(opener, 0, LineLexer.START, new byte[opener.length]);
  }

  private byte @Nullable [] lexNext(Side side) {
    Text text = side.text;
    int line = side.nextLine++;
    int start = text.start(line);
    int end = text.end(line);
    if (end - start > LONGEST_LINE) {
      return null;
    }
    byte[] bytes = text.bytes();
    byte[] kinds = new byte[end - start];
    // Ruby's lexer knows the start of some here-documents, but is not shown their end.
    side.state = side.scanner.isInRawString() ? LineLexer.START : side.state;
    boolean hasRawString = side.scanner.markRawStrings(line, kinds);
    if (hasRawString
        || side.state != stateBeforeLast
        || !Arrays.equals(bytes, start, end, lastBytes, lastStart, lastStart + lastKinds.length)) {
      stateAfterLast = lexer().lex(bytes, start, side.state, kinds);
      stateBeforeLast = hasRawString ? NO_STATE : side.state;
      lastBytes = bytes;
      lastStart = start;
      lastKinds = kinds;
    }
    side.state = stateAfterLast;
    return lastKinds;
  }

  private LineLexer lexer() {
    if (lexer == null) {
      lexer = new LineLexer(language);
    }
    return lexer;
  }
}

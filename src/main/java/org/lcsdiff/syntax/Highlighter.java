package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.ExcerptMap;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.syntax.Delimiter.Open;
import org.lcsdiff.text.Text;

/**
 * Tells the kinds of the tokens on the lines of a diff. Ask for each side's lines from the top
 * down: what is open at a line's start is known only from the lines before it.
 */
public final class Highlighter {
  /** Leaves every line plain. */
  public static final Highlighter NONE = new Highlighter(null, Language.C, null);

  /** If more than this lies between two shown lines, the state at the second is guessed. */
  private static final int MOST_BYTES_SKIPPED = 8 << 20;

  /** The lines that one side skipped may end this far above the line that the other asks for. */
  private static final int MOST_CONTEXT = 32;

  /** The start of a line, what is open there, and the state of a lexer that keeps one. */
  private record Place(int line, @Nullable Open open, int state) {}

  /** Lines that were read. The same bytes, read from the same state, need not be read again. */
  private record Passage(Text text, Place start, Place end) {
    int length() {
      return end.line - start.line;
    }

    boolean isAt(Text other, int line) {
      return Arrays.equals(
          text.bytes(),
          text.start(start.line),
          text.start(end.line),
          other.bytes(),
          other.start(line),
          other.start(line + length()));
    }

    boolean startsLike(Place place) {
      return place.state == start.state && Open.areSame(place.open, start.open);
    }

    Place endFrom(Place place) {
      return new Place(place.line + length(), end.open, end.state);
    }
  }

  /** One text, and how far it has been read. */
  private static final class Side {
    final Text text;
    final DelimiterScanner scanner;
    Place next = new Place(0, null, LineLexer.START);

    Side(Text text, Language language) {
      this.text = text;
      scanner = new DelimiterScanner(language, text);
    }
  }

  private final @Nullable LineDiff diff;
  private final Language language;
  private final @Nullable Side standIn;
  private final List<Integer> linesOfStandIn;
  private @Nullable Side oldSide;
  private @Nullable Side newSide;
  private @Nullable LineLexer lexer;
  private boolean hasFailed;

  // The other side often skips the same lines next, and then asks for the same one.
  private @Nullable Passage lastSkipped;
  private @Nullable Passage lastLexed;
  private byte @Nullable [] lastKinds;

  /** Without a diff, every line stays plain. */
  public Highlighter(@Nullable LineDiff diff, Language language, @Nullable LinesAbove above) {
    standIn = above == null ? null : new Side(above.text(), language);
    linesOfStandIn = above == null ? List.of() : above.counts();
    this.diff = diff;
    this.language = language;
    if (diff != null) {
      oldSide = new Side(diff.oldText(), language);
      newSide = new Side(diff.newText(), language);
    }
  }

  /** The {@link TokenKind} of each byte of a line, or null if the line is to stay plain. */
  public byte @Nullable [] kinds(boolean old, int line) {
    Side side = old ? oldSide : newSide;
    if (diff == null || side == null || hasFailed) {
      return null;
    }
    try {
      moveTo(side, line, diff.excerpts(), old);
      return lexNext(side);
    } catch (RuntimeException | Error e) {
      // Go on without colour. A lexer throws Error at input that it cannot match, and its class
      // fails to load on a Java without java.desktop.
      hasFailed = true;
      return null;
    }
  }

  /** Brings a side to the start of a line. */
  private void moveTo(Side side, int line, ExcerptMap excerpts, boolean old) {
    int place = excerpts.placeOf(old, line);
    Excerpt excerpt = excerpts.all().get(place);
    int first = old ? excerpt.lines().oldStart() : excerpt.lines().newStart();
    int end = old ? excerpt.lines().oldEnd() : excerpt.lines().newEnd();
    if (side.next.line <= first || side.next.line > line) {
      if (standIn != null) {
        side.next = below(standIn, linesOfStandIn.get(place), first);
      } else {
        side.next = excerpts.number(old, first) <= 1 ? top(first) : guess(side, first, end);
      }
    }
    if (side.text.start(line) - side.text.start(side.next.line) > MOST_BYTES_SKIPPED) {
      side.next = guess(side, line, end);
    }
    if (side.next.line < line && !skipAsBefore(side, line)) {
      Place start = side.next;
      skipTo(side, line);
      lastSkipped = new Passage(side.text, start, side.next);
    }
  }

  private Place top(int line) {
    return new Place(line, Grammar.of(language).atTop, LineLexer.START);
  }

  /** The start of a line that goes on after so many lines of another text. */
  private Place below(Side above, int count, int line) {
    if (above.next.line == 0 || above.next.line > count) {
      above.next = top(0);
    }
    skipTo(above, Math.min(count, above.text.lineCount()));
    return new Place(line, above.next.open, above.next.state);
  }

  /** Guesses from the lines up to {@code end} whether this one is inside a comment or string. */
  private Place guess(Side side, int line, int end) {
    Open open = side.scanner.guess(line, end);
    if (open == null || open.body().isRaw() || !language.hasLexerWithState()) {
      return new Place(line, open, LineLexer.START);
    }
    byte[] opener = open.delimiter().opener.getBytes(US_ASCII);
    return new Place(line, open, lexer().lex(opener, 0, LineLexer.START, new byte[opener.length]));
  }

  /**
   * Skips to a line without reading again what the other side has just skipped, if the same bytes
   * lie above it. False if they do not.
   */
  private boolean skipAsBefore(Side side, int line) {
    Passage known = lastSkipped;
    if (known == null) {
      return false;
    }
    int latest = line - known.length();
    for (int at = latest; at >= Math.max(side.next.line, latest - MOST_CONTEXT); at--) {
      if (known.isAt(side.text, at)) {
        skipTo(side, at);
        side.next = known.startsLike(side.next) ? known.endFrom(side.next) : side.next;
        skipTo(side, line);
        return true;
      }
    }
    return false;
  }

  private void skipTo(Side side, int line) {
    if (!language.hasLexerWithState()) {
      Open open = side.scanner.skip(side.next.open, side.next.line, line);
      side.next = new Place(line, open, LineLexer.START);
    }
    while (side.next.line < line) {
      lexNext(side);
    }
  }

  private byte @Nullable [] lexNext(Side side) {
    Text text = side.text;
    Place place = side.next;
    if (lastLexed != null && lastLexed.startsLike(place) && lastLexed.isAt(text, place.line)) {
      side.next = lastLexed.endFrom(place);
      return lastKinds;
    }
    int start = text.start(place.line);
    int length = text.end(place.line) - start;
    if (length > DelimiterScanner.LONGEST_LINE) {
      side.next = new Place(place.line + 1, place.open, place.state);
      return null;
    }
    byte[] kinds = new byte[length];
    Open open = side.scanner.read(place.open, place.line, kinds);
    // Ruby's lexer knows the start of some here-documents, but is not shown their end.
    boolean isRaw = place.open != null && place.open.body().isRaw();
    int state = lexer().lex(text.bytes(), start, isRaw ? LineLexer.START : place.state, kinds);
    side.next =
        new Place(place.line + 1, open, language.hasLexerWithState() ? state : LineLexer.START);
    lastLexed = new Passage(text, place, side.next);
    lastKinds = kinds;
    return kinds;
  }

  private LineLexer lexer() {
    if (lexer == null) {
      lexer = new LineLexer(language);
    }
    return lexer;
  }
}

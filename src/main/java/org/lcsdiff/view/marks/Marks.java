package org.lcsdiff.view.marks;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.Moves;

/**
 * The parts of changed lines that changed. {@link WordSplitter} cuts the lines into words, {@link
 * WordMatcher} matches those, {@link WordParts} looks inside the ones that were edited, and {@link
 * SpanFinder} turns what is left into ranges of bytes.
 *
 * @param oldSpans offsets in the old text
 * @param newSpans offsets in the new text
 */
public record Marks(Spans oldSpans, Spans newSpans) {
  public static final Marks NONE = new Marks(Spans.NONE, Spans.NONE);

  /** Words cost some forty bytes each, so a larger block gets no marks. */
  private static final int MOST_BYTES = 16 << 20;

  /**
   * Marks single characters if the unit is {@code CHAR}, and otherwise words. Moved lines get no
   * marks.
   *
   * @param partners for each old line, the new line that it is known to resemble, or -1; both count
   *     from the start of the edit. Empty if none is known. The pairs that the marks rest on are
   *     added, so that a view can show them face to face.
   */
  public static Marks of(LineDiff diff, Edit lines, int[] partners, Moves moves, TokenUnit unit) {
    if (diff.rules().hasMasks()) {
      return new MaskedParts(diff).trueMarks(of(diff.masked(), lines, partners, moves, unit));
    }
    Edit bytes = diff.bytesOf(lines);
    if (!lines.replaces() || (long) bytes.oldLength() + bytes.newLength() > MOST_BYTES) {
      return NONE;
    }
    TokenSequences words = WordSplitter.split(diff, lines, unit);
    EditSide oldSide = EditSide.of(diff, lines, words, true);
    EditSide newSide = EditSide.of(diff, lines, words, false);
    oldSide.excludeMoved(moves, true);
    newSide.excludeMoved(moves, false);
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] >= 0) {
        oldSide.partner[line] = partners[line];
        newSide.partner[partners[line]] = line;
      }
    }

    WordMatcher matcher = new WordMatcher(oldSide, newSide);
    matcher.run();
    new RelatedLines(oldSide, newSide, matcher).find();
    System.arraycopy(oldSide.partner, 0, partners, 0, partners.length);
    return new SpanFinder(oldSide, newSide, diff.rules()).marks();
  }

  public Spans spans(boolean old) {
    return old ? oldSpans : newSpans;
  }
}

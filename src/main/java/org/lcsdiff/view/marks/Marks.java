package org.lcsdiff.view.marks;

import java.util.Arrays;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.FacingLines;

/**
 * The parts of changed lines that changed. {@link WordSplitter} cuts the lines into words, {@link
 * WordMatcher} matches those, {@link MarkedLines} picks the lines that are worth marking, {@link
 * WordParts} looks inside the ones that were edited, and {@link SpanFinder} turns what is left into
 * ranges of bytes.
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
   */
  static Marks of(LineDiff diff, FacingLines facing, TokenUnit unit) {
    if (diff.rules().coversParts()) {
      return new MaskedParts(diff).trueMarks(of(diff.masked(), facing, unit));
    }
    Edit lines = facing.edit();
    Edit bytes = diff.bytesOf(lines);
    if (!lines.replaces() || (long) bytes.oldLength() + bytes.newLength() > MOST_BYTES) {
      return NONE;
    }
    EditSide.Pair sides = EditSide.pair(diff, lines, unit, /* isRunningText= */ false);
    EditSide oldSide = sides.oldSide();
    EditSide newSide = sides.newSide();
    // A line that recurs can be matched in the wrong paragraph, so that words seem to come and go.
    if (unit != TokenUnit.CHAR
        && diff.isOnlyRewrapped()
        && !Arrays.equals(oldSide.ids, newSide.ids)) {
      return NONE;
    }
    oldSide.face(newSide, facing);
    WordMatcher matcher = new WordMatcher(oldSide, newSide, facing);
    matcher.run();
    new MarkedLines(oldSide, newSide, matcher).choose();
    return new SpanFinder(oldSide, newSide, diff.rules()).marks();
  }

  public Spans spans(boolean old) {
    return old ? oldSpans : newSpans;
  }
}

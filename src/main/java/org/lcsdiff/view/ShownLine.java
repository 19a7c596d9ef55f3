package org.lcsdiff.view;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.Spans;

/**
 * A stretch of text to show, without a line feed.
 *
 * @param changed whether it was removed or added, so that its odd white space should be seen
 * @param spans the parts to highlight
 * @param kinds the {@link TokenKind} of each byte, or null if it has no syntax colour
 * @param folds the parts to leave out, as {@link LongLineFolds} lists them
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record ShownLine(
    Text text,
    int from,
    int to,
    boolean changed,
    Spans spans,
    byte @Nullable [] kinds,
    int[] folds) {
  public static final ShownLine EMPTY = of("");

  public ShownLine(Text text, int from, int to, boolean changed, Spans spans) {
    this(text, from, to, changed, spans, null, LongLineFolds.NONE);
  }

  public static ShownLine unchanged(Text text, int line) {
    return new ShownLine(text, text.start(line), text.end(line), false, Spans.NONE);
  }

  /** A name or a message. */
  public static ShownLine of(String words) {
    Text text = new Text(Utf8.text(words));
    return new ShownLine(text, 0, text.bytes().length, false, Spans.NONE);
  }

  /** Without its long stretches, if it is very long. The other line is that facing it. */
  public ShownLine folded(@Nullable ShownLine other, boolean alsoChanges) {
    return isVeryLong()
        ? new ShownLine(
            text, from, to, changed, spans, kinds, LongLineFolds.of(this, other, alsoChanges))
        : this;
  }

  public ShownLine asChanged(boolean is) {
    return new ShownLine(text, from, to, is, spans, kinds, folds);
  }

  boolean isVeryLong() {
    return to - from > LongLineFolds.LONGEST_WHOLE_LINE;
  }
}

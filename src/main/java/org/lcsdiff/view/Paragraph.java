package org.lcsdiff.view;

import java.util.List;

/** Running text up to a blank line: the new text, with the removed words back in their places. */
public record Paragraph(List<Line> lines) {
  /**
   * A line as the text has it. A paragraph's last one may be the blank one, which has no pieces.
   *
   * @param runsOn whether it was broken only because it was full, so that a page may join the next
   */
  public record Line(List<Piece> pieces, boolean runsOn) {}

  /** Which texts have a piece. */
  public enum Kind {
    KEPT,
    REMOVED,
    ADDED
  }

  /**
   * A stretch of one line.
   *
   * @param space the white space at its end that only leads to the next word, and is not trailing
   * @param hasFinerMarks whether the spans of the text narrow the change to a part of a word
   * @param takesLineBreak whether the line break after it is a changed character too
   */
  public record Piece(
      Kind kind, ShownLine text, ShownLine space, boolean hasFinerMarks, boolean takesLineBreak) {}
}

package org.lcsdiff.view.marks;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.FacingLines;
import org.lcsdiff.view.pairing.Moves;

/** One edit in detail: which lines face each other, and which words changed. */
public final class EditDetail {
  private final FacingLines facing;
  private final Marks marks;

  /** Marks single characters if the unit is {@code CHAR}, and otherwise words. */
  public EditDetail(LineDiff diff, Edit edit, Moves moves, TokenUnit unit) {
    facing = new FacingLines(diff, edit, moves);
    marks = Marks.of(diff, facing, unit);
  }

  /** The changed words of the old side or of the new. */
  public Spans spans(boolean old) {
    return marks.spans(old);
  }

  /** The {@linkplain FacingLines#rows rows} for two columns. */
  public IntList rows() {
    return facing.rows();
  }
}

package org.lcsdiff.view.marks;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.LinePairing;
import org.lcsdiff.view.pairing.Moves;

/** One edit in detail: which lines face each other, and which words changed. */
public final class EditDetail {
  private final Edit edit;
  private final Moves moves;
  private final int[] partners;
  private final Marks marks;

  /** Marks single characters if the unit is {@code CHAR}, and otherwise words. */
  public EditDetail(LineDiff diff, Edit edit, Moves moves, TokenUnit unit) {
    this.edit = edit;
    this.moves = moves;
    partners = LinePairing.partners(diff, edit, moves);
    marks = Marks.of(diff, edit, partners, moves, unit);
  }

  /** The changed words of the old side or of the new. */
  public Spans spans(boolean old) {
    return marks.spans(old);
  }

  /**
   * Rows for two columns, as an old line and a new line each; -1 leaves a cell empty. Similar lines
   * share a row, a moved line has its row to itself, and the others fill up from the top.
   */
  public IntList rows() {
    IntList rows = new IntList();
    int oldLine = edit.oldStart();
    int newLine = edit.newStart();
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] >= 0) {
        int oldPaired = edit.oldStart() + line;
        int newPaired = edit.newStart() + partners[line];
        addUnpaired(new Edit(oldLine, oldPaired, newLine, newPaired), rows);
        rows.add(oldPaired);
        rows.add(newPaired);
        oldLine = oldPaired + 1;
        newLine = newPaired + 1;
      }
    }
    addUnpaired(new Edit(oldLine, edit.oldEnd(), newLine, edit.newEnd()), rows);
    return rows;
  }

  private void addUnpaired(Edit lines, IntList rows) {
    int oldLine = lines.oldStart();
    int newLine = lines.newStart();
    while (oldLine < lines.oldEnd() || newLine < lines.newEnd()) {
      boolean hasOld = oldLine < lines.oldEnd();
      boolean hasNew = newLine < lines.newEnd();
      if (hasOld && moves.hasMoved(true, oldLine)) {
        hasNew = false;
      } else if (hasNew && moves.hasMoved(false, newLine)) {
        hasOld = false;
      }
      rows.add(hasOld ? oldLine++ : -1);
      rows.add(hasNew ? newLine++ : -1);
    }
  }
}

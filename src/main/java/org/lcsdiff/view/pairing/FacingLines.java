package org.lcsdiff.view.pairing;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;

/**
 * Which lines of one edit face each other. Rows, marks and the word diff all ask here, and none can
 * change the answer.
 *
 * <p>Similar lines are <b>partners</b>. So are the lines between two such pairs, in order, if both
 * sides have equally many. A moved line has no partner. Lines count from the start of the edit.
 */
public final class FacingLines {
  private final Edit edit;
  private final Moves moves;

  /** For each old line, its partner or -1: first by likeness alone, and then by place too. */
  private final int[] similar;

  private final int[] partners;

  public FacingLines(LineDiff diff, Edit edit, Moves moves) {
    this.edit = edit;
    this.moves = moves;
    similar = similarLines(diff);
    partners = similar.clone();
    for (int oldLine = 0, oldFrom = 0, newFrom = 0; oldLine <= similar.length; oldLine++) {
      int newLine = oldLine == similar.length ? edit.newLength() : similar[oldLine];
      if (newLine >= 0) {
        if (oldFrom < oldLine && newFrom < newLine) {
          pairInOrder(unmoved(true, oldFrom, oldLine), unmoved(false, newFrom, newLine));
        }
        oldFrom = oldLine + 1;
        newFrom = newLine + 1;
      }
    }
  }

  private int[] similarLines(LineDiff diff) {
    if (edit.oldLength() == 1 && edit.newLength() == 1) {
      // There is no other choice, and their words will show whether they are related.
      return new int[] {hasMoved(true, 0) || hasMoved(false, 0) ? -1 : 0};
    }
    if (edit.replaces() && !LinePairing.isTooLarge(diff, edit)) {
      return new LinePairing(diff, List.of(edit), moves).partnersOfFirstPieces();
    }
    int[] none = new int[edit.oldLength()];
    Arrays.fill(none, -1);
    return none;
  }

  private IntList unmoved(boolean old, int from, int to) {
    IntList lines = new IntList();
    for (int line = from; line < to; line++) {
      if (!hasMoved(old, line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  private void pairInOrder(IntList oldLines, IntList newLines) {
    for (int i = 0; oldLines.size() == newLines.size() && i < oldLines.size(); i++) {
      partners[oldLines.get(i)] = newLines.get(i);
    }
  }

  public Edit edit() {
    return edit;
  }

  public boolean hasMoved(boolean old, int line) {
    return moves.hasMoved(old, (old ? edit.oldStart() : edit.newStart()) + line);
  }

  /** The new line that is this old line's partner, or -1. */
  public int partner(int oldLine) {
    return partners[oldLine];
  }

  /** Whether an old line has a partner for its likeness, and not just for its place. */
  public boolean hasSimilarPartner(int oldLine) {
    return similar[oldLine] >= 0;
  }

  /**
   * Rows for two columns, as an old and a new line of the texts each; -1 is a gap. Partners share a
   * row, a moved line has its row to itself, and the others fill up from the top.
   */
  public IntList rows() {
    IntList rows = new IntList();
    int oldLine = 0;
    int newLine = 0;
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] >= 0) {
        addRows(new Edit(oldLine, line, newLine, partners[line]), rows);
        oldLine = line;
        newLine = partners[line];
      }
    }
    addRows(new Edit(oldLine, edit.oldLength(), newLine, edit.newLength()), rows);
    return rows;
  }

  private void addRows(Edit lines, IntList rows) {
    int oldLine = lines.oldStart();
    int newLine = lines.newStart();
    while (oldLine < lines.oldEnd() || newLine < lines.newEnd()) {
      boolean hasOld = oldLine < lines.oldEnd();
      boolean hasNew = newLine < lines.newEnd();
      if (hasOld && hasMoved(true, oldLine)) {
        hasNew = false;
      } else if (hasNew && hasMoved(false, newLine)) {
        hasOld = false;
      }
      rows.add(hasOld ? edit.oldStart() + oldLine++ : -1);
      rows.add(hasNew ? edit.newStart() + newLine++ : -1);
    }
  }
}

package org.lcsdiff.view.moves;

import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.LineState;
import org.lcsdiff.view.marks.MarkedBlock;

/** The two sides of a file, and what became of its changed lines where they stand. */
final class ChangedFile {
  final List<Edit> edits;
  final MovedLines removed;
  final MovedLines added;
  private final LineDiff diff;

  /** For each edit, its zone. Edits share one if the lines between them have no letter or digit. */
  private final int[] zone;

  /** The alignment of each edit, if it was needed. Few are. */
  private final MarkedBlock[] aligned;

  ChangedFile(Moves.File file) {
    diff = file.diff();
    edits = diff.edits();
    removed = new MovedLines(this, file, edits, true);
    added = new MovedLines(this, file, edits, false);
    aligned = new MarkedBlock[edits.size()];
    zone = new int[edits.size()];
    for (int i = 1; i < zone.length; i++) {
      int line = edits.get(i - 1).oldEnd();
      while (line < edits.get(i).oldStart() && removed.letters(line, 1) == 0) {
        line++;
      }
      zone[i] = zone[i - 1] + (line < edits.get(i).oldStart() ? 1 : 0);
    }
  }

  /** Whether a removed line of this file and an added one of that may be one line that moved. */
  boolean repeats(int oldLine, ChangedFile to, int newLine) {
    return removed.isFree(oldLine)
        && to.added.isFree(newLine)
        && removed.hasSameText(oldLine, to.added, newLine)
        && !stays(true, oldLine)
        && !to.stays(false, newLine);
  }

  /** Whether a line with words is kept where it stands, as after re-indenting or re-wrapping. */
  boolean stays(boolean old, int line) {
    MovedLines side = old ? removed : added;
    return side.letters(line, 1) > 0
        && isReplaced(side.editOf(line))
        && aligned(side.editOf(line)).staysInPlace(old, line);
  }

  /** The state that a changed line has if nothing moved. */
  LineState state(boolean old, int line) {
    int edit = (old ? removed : added).editOf(line);
    return isReplaced(edit) ? aligned(edit).state(old, line) : LineState.WHOLE;
  }

  private boolean isReplaced(int edit) {
    return edit >= 0 && edits.get(edit).replaces();
  }

  private MarkedBlock aligned(int edit) {
    if (aligned[edit] == null) {
      aligned[edit] = MarkedBlock.of(diff, edits.get(edit), TokenUnit.WORD);
    }
    return aligned[edit];
  }

  /** Whether a block may move from this line to that. */
  boolean mayMove(int oldLine, ChangedFile to, int newLine) {
    if (to != this) {
      // The same path in two places means two commits of a log, and nothing moves between commits.
      return !to.added.file.newPath().equals(removed.file.newPath());
    }
    // The shortest diff can put a re-indented line into two edits, with only a brace between them.
    return diff.isForPeople()
        || zone[removed.editOf(oldLine)] != zone[added.editOf(newLine)]
        || diff.oldKeys().same(oldLine, diff.newKeys(), newLine);
  }

  void link(int oldLine, ChangedFile to, int newLine) {
    removed.link(oldLine, to.added, newLine);
    to.added.link(newLine, removed, oldLine);
  }
}

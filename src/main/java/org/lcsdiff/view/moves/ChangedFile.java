package org.lcsdiff.view.moves;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.LineState;
import org.lcsdiff.view.marks.MarkedBlock;

/** The two sides of a file, and what became of its changed lines where they stand. */
final class ChangedFile {
  private static final int MOST_LINES_OF_SMALL_EDIT = 24;

  final List<Edit> edits;
  final MovedLines removed;
  final MovedLines added;
  private final LineDiff diff;

  /** For each edit, its zone. Edits share one if the lines between them have no letter or digit. */
  private final int[] zone;

  // The edits that were considered for an alignment, and those that got one. Few need it.
  private final BitSet seen = new BitSet();
  private final BitSet aligned = new BitSet();

  private final InPlace oldLines = new InPlace(new BitSet(), new BitSet());
  private final InPlace newLines = new InPlace(new BitSet(), new BitSet());

  ChangedFile(Moves.File file) {
    diff = file.diff();
    edits = diff.edits();
    removed = new MovedLines(this, file, edits, true);
    added = new MovedLines(this, file, edits, false);
    zone = new int[edits.size()];
    for (int i = 1; i < zone.length; i++) {
      int line = edits.get(i - 1).oldEnd();
      while (line < edits.get(i).oldStart() && removed.letters(line) == 0) {
        line++;
      }
      zone[i] = zone[i - 1] + (line < edits.get(i).oldStart() ? 1 : 0);
    }
  }

  /** Whether a removed line of this file and an added one of that may be one line that moved. */
  boolean repeats(int oldLine, ChangedFile to, int newLine) {
    if (!hasSameText(oldLine, to, newLine)) {
      return false;
    }
    if (to == this
        && removed.letters(oldLine) > 0
        && removed.editOf(oldLine) == added.editOf(newLine)) {
      align(removed.editOf(oldLine));
    }
    return !stays(true, oldLine) && !to.stays(false, newLine);
  }

  boolean hasSameText(int oldLine, ChangedFile to, int newLine) {
    return removed.isFree(oldLine)
        && to.added.isFree(newLine)
        && removed.hasSameText(oldLine, to.added, newLine);
  }

  boolean isKnownToStay(int newLine) {
    return newLines.staying.get(newLine);
  }

  /** Whether a line with words is accounted for where it stands, as after re-indenting. */
  private boolean stays(boolean old, int line) {
    MovedLines side = old ? removed : added;
    int edit = side.letters(line) == 0 ? -1 : side.editOf(line);
    if (edit >= 0 && !seen.get(edit)) {
      seen.set(edit);
      if (mayKeepLines(edits.get(edit))) {
        align(edit);
      }
    }
    return edit >= 0 && (old ? oldLines : newLines).staying.get(line);
  }

  /** Whether nothing of a changed line is matched where it stands. */
  boolean isWhole(boolean old, int line) {
    align((old ? removed : added).editOf(line));
    return !(old ? oldLines : newLines).matched.get(line);
  }

  private void align(int edit) {
    if (!aligned.get(edit)) {
      aligned.set(edit);
      MarkedBlock block = MarkedBlock.of(diff, edits.get(edit), TokenUnit.WORD);
      IntList rows = block.rows();
      for (int at = 0; at < rows.size(); at += 2) {
        LineState oldState = rows.get(at) < 0 ? null : block.state(true, rows.get(at));
        LineState newState = rows.get(at + 1) < 0 ? null : block.state(false, rows.get(at + 1));
        // A line whose words merely lie within a longer one may still have moved as it was.
        boolean isLayout = oldState != LineState.EDITED && newState != LineState.EDITED;
        oldLines.note(rows.get(at), oldState, isLayout, block);
        newLines.note(rows.get(at + 1), newState, isLayout, block);
      }
    }
  }

  /**
   * Aligning a large edit is costly, and matters only if one of its longer lines is re-indented, or
   * if it may differ in numbers only.
   */
  private boolean mayKeepLines(Edit edit) {
    if (!edit.replaces() || edit.oldLength() + edit.newLength() <= MOST_LINES_OF_SMALL_EDIT) {
      return edit.replaces();
    }
    Map<Integer, Integer> lines = new HashMap<>();
    for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
      if (removed.letters(line) >= MoveFinder.FEWEST_LETTERS) {
        lines.put(removed.hash(line), line);
      }
    }
    boolean recurs = edit.oldLength() == edit.newLength();
    for (int line = edit.newStart(); line < edit.newEnd() && !recurs; line++) {
      Integer same = lines.get(added.hash(line));
      recurs = same != null && removed.hasSameText(same, added, line);
    }
    return recurs;
  }

  /** The lines of one side that are matched where they stand, and those that so cannot move. */
  private record InPlace(BitSet matched, BitSet staying) {
    void note(int line, @Nullable LineState state, boolean isLayout, MarkedBlock block) {
      if (state != null) {
        matched.set(line, state != LineState.WHOLE);
        staying.set(line, block.differsInNumbersOnly() || (isLayout && state == LineState.KEPT));
      }
    }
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

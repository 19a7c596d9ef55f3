package org.lcsdiff.view.pairing;

import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;

/**
 * Finds the <b>doubtful</b> stretches of a diff: those that another alignment might improve.
 *
 * <p>Pairing a line removed above a run of unchanged lines with one added below it, or the other
 * way round, means giving up that run. So the run stays fixed unless it holds little text compared
 * with what could be paired across it. Only the edits' own lines and a bounded number around them
 * are read.
 */
final class DoubtfulStretches {
  /** A longer line counts as this many bytes. */
  private static final int FULL_LINE = 32;

  /** Edits with less text than this between them are looked at together. */
  private static final int LIGHT_RUN = 6 * FULL_LINE;

  /**
   * Bytes only estimate a weight. So a run of unchanged lines stays fixed only if it holds this
   * many times the text that could be paired across it.
   */
  private static final int LEEWAY = 4;

  private final LineDiff diff;
  private final List<Edit> edits;

  /** How much text the edits before each edit remove and add, and then how much all of them do. */
  private final long[] removedBefore;

  private final long[] addedBefore;

  private DoubtfulStretches(LineDiff diff, List<Edit> edits) {
    this.diff = diff;
    this.edits = edits;
    removedBefore = new long[edits.size() + 1];
    addedBefore = new long[edits.size() + 1];
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      removedBefore[i + 1] =
          removedBefore[i] + size(diff.oldText(), edit.oldStart(), edit.oldEnd(), Long.MAX_VALUE);
      addedBefore[i + 1] =
          addedBefore[i] + size(diff.newText(), edit.newStart(), edit.newEnd(), Long.MAX_VALUE);
    }
  }

  /** For each doubtful stretch, the place in the list of its first edit and that after its last. */
  static IntList find(LineDiff diff, List<Edit> edits) {
    return new DoubtfulStretches(diff, edits).stretches();
  }

  private IntList stretches() {
    int[] starts = new int[edits.size() + 1];
    int count = 0;
    for (int first = 0, end; first < edits.size(); first = end) {
      end = first + 1;
      while (end < edits.size() && isRunLighter(end, LIGHT_RUN)) {
        end++;
      }
      // Join the stretches before this one while the unchanged lines between them are light
      // compared with their edits.
      int start = first;
      while (count > 0 && isRunLighter(start, mostAcross(starts[count - 1], start, end))) {
        start = starts[--count];
      }
      starts[count++] = start;
    }
    starts[count] = edits.size();
    IntList stretches = new IntList();
    for (int i = 0; i < count; i++) {
      if (isDoubtful(starts[i], starts[i + 1])) {
        stretches.add(starts[i]);
        stretches.add(starts[i + 1]);
      }
    }
    return stretches;
  }

  private boolean isDoubtful(int first, int end) {
    for (int edit = first + 1; edit < end; edit++) {
      if (isRunLighter(edit, mostAcross(first, edit, end))) {
        return true;
      }
    }
    return false;
  }

  /** How much text of the edits [first, middle) could face text of the edits [middle, end). */
  private long mostAcross(int first, int middle, int end) {
    long down =
        Math.min(
            removedBefore[middle] - removedBefore[first], addedBefore[end] - addedBefore[middle]);
    long up =
        Math.min(
            addedBefore[middle] - addedBefore[first], removedBefore[end] - removedBefore[middle]);
    return LEEWAY * Math.max(down, up);
  }

  /** Whether the unchanged lines just before this edit hold less text than the limit. */
  private boolean isRunLighter(int edit, long limit) {
    int from = edits.get(edit - 1).oldEnd();
    return size(diff.oldText(), from, edits.get(edit).oldStart(), limit) < limit;
  }

  /** How much text these lines hold. Counting stops at the limit. */
  private static long size(Text text, int from, int to, long limit) {
    long size = 0;
    for (int line = from; line < to && size < limit; line++) {
      size += Math.min(FULL_LINE, 1 + text.end(line) - text.indentEnd(line));
    }
    return size;
  }
}

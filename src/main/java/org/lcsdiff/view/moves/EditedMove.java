package org.lcsdiff.view.moves;

import java.util.ArrayList;
import java.util.List;

/**
 * The lines around one pair of equal lines that moved with it, though some were edited on the way.
 * An edit that looks like part of a move is where a reviewer is most easily fooled.
 */
final class EditedMove {
  /** An edited line keeps at least this percentage of its bytes, at its two ends. */
  private static final int LEAST_KEPT = 75;

  /** More edited lines in a row than this are new code, and end the block. */
  private static final int MOST_EDITED_IN_A_ROW = 3;

  /** So many lines may have been added to the block at one place, or removed from it. */
  private static final int MOST_SKIPPED = 2;

  /** Keeps the work linear. A longer block is followed on from the lines that were linked. */
  private static final int MOST_FOLLOWED = 50;

  private record Pair(int oldLine, int newLine, boolean isEdited) {}

  private final ChangedFile from;
  private final ChangedFile to;
  private final List<Pair> pairs = new ArrayList<>();

  /** Follows both files up and down from these lines, as far as their lines are free. */
  EditedMove(ChangedFile from, int oldLine, ChangedFile to, int newLine) {
    this.from = from;
    this.to = to;
    pairs.add(new Pair(oldLine, newLine, false));
    follow(oldLine - 1, newLine - 1, -1);
    follow(oldLine + 1, newLine + 1, 1);
  }

  private void follow(int oldLine, int newLine, int step) {
    int edited = 0;
    for (int here = oldLine, there = newLine;
        Math.abs(here - oldLine) < MOST_FOLLOWED;
        here += step, there += step) {
      boolean isEqual = from.repeats(here, to, there);
      edited = isEqual ? 0 : edited + 1;
      if (isEqual || (edited <= MOST_EDITED_IN_A_ROW && isEdited(here, there, step))) {
        pairs.add(new Pair(here, there, !isEqual));
        continue;
      }
      int skipped = skipped(here, there, step);
      if (skipped == 0) {
        return;
      }
      here += step * (Math.max(0, skipped) - 1);
      there += step * (Math.max(0, -skipped) - 1);
    }
  }

  /** Whether two lines are versions of each other: alike, or in the same place of the block. */
  private boolean isEdited(int here, int there, int step) {
    return from.removed.isLoose(here)
        && to.added.isLoose(there)
        && (from.removed.percentKept(here, to.added, there) >= LEAST_KEPT
            || goesOn(here + step, there + step))
        && from.isWhole(true, here)
        && to.isWhole(false, there);
  }

  /** The old lines to pass before the block goes on, or the new ones as a negative; else 0. */
  private int skipped(int here, int there, int step) {
    for (int count = 1; count <= MOST_SKIPPED; count++) {
      if (from.removed.isFree(here + (count - 1) * step) && goesOn(here + count * step, there)) {
        return count;
      } else if (to.added.isFree(there + (count - 1) * step)
          && goesOn(here, there + count * step)) {
        return -count;
      }
    }
    return 0;
  }

  private boolean goesOn(int here, int there) {
    return from.removed.isLoose(here) && from.repeats(here, to, there);
  }

  /** Whether it has an edited line, more equal ones, and so many letters and digits in all. */
  boolean isEditedBlock(int fewestLetters) {
    int edited = 0;
    int letters = 0;
    for (Pair pair : pairs) {
      edited += pair.isEdited ? 1 : 0;
      letters += from.removed.letters(pair.oldLine);
    }
    return edited > 0 && 2 * edited < pairs.size() && letters >= fewestLetters;
  }

  void link() {
    for (Pair pair : pairs) {
      from.link(pair.oldLine, to, pair.newLine);
      if (pair.isEdited) {
        from.removed.markAgainst(pair.oldLine, to.added, pair.newLine);
      }
    }
  }
}

package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.List;

/**
 * Slides each insertion or deletion along the tokens that repeat at its ends: into a neighbouring
 * edit if it reaches one, and otherwise to its best place. The diff stays just as long.
 */
public abstract class Slider {
  /** The most places that are tried for one edit. Further ones mostly repeat the nearer ones. */
  private static final int MOST_PLACES = 200;

  /** Whether two tokens of one side are equal. */
  protected abstract boolean same(boolean oldSide, int token, int other);

  /**
   * The cost of each place for the block [start, end) of one side. Index n is for the block moved
   * up by n tokens, and the lowest cost reads best.
   */
  protected abstract int[] costs(boolean oldSide, int start, int end, int places);

  public final List<Edit> settle(List<Edit> edits, int oldCount) {
    return settle(edits, 0, oldCount);
  }

  /** No edit slides out of the old tokens [oldFrom, oldTo). */
  final List<Edit> settle(List<Edit> edits, int oldFrom, int oldTo) {
    List<Edit> settled = new ArrayList<>(edits.size());
    for (int next = 0; next < edits.size(); ) {
      Edit edit = edits.get(next++);
      while (!edit.replaces()) {
        boolean hasNext = next < edits.size();
        int roomBelow = (hasNext ? edits.get(next).oldStart() : oldTo) - edit.oldEnd();
        int down = reach(edit, roomBelow, 1);
        edit = edit.shifted(down, down);
        if (hasNext && down == roomBelow) {
          edit = edit.through(edits.get(next++));
          continue;
        }
        int last = settled.size() - 1;
        int roomAbove = edit.oldStart() - (last < 0 ? oldFrom : settled.get(last).oldEnd());
        int up = reach(edit, roomAbove, -1);
        if (last < 0 || up < roomAbove) {
          edit = bestPlace(edit, up);
          break;
        }
        edit = settled.remove(last).through(edit.shifted(-up, -up));
      }
      settled.add(edit);
    }
    return settled;
  }

  /** How far an edit can slide down (direction 1) or up (-1). */
  private int reach(Edit edit, int room, int direction) {
    boolean oldSide = edit.oldLength() > 0;
    int length = edit.oldLength() + edit.newLength();
    int token = (oldSide ? edit.oldStart() : edit.newStart()) + Math.min(0, direction);
    int steps = 0;
    while (steps < room && same(oldSide, token, token + length)) {
      token += direction;
      steps++;
    }
    return steps;
  }

  /** Of equally good places the lowest wins, since people add to the end of a list. */
  private Edit bestPlace(Edit lowest, int reachUp) {
    if (reachUp == 0) {
      return lowest;
    }
    boolean oldSide = lowest.oldLength() > 0;
    int start = oldSide ? lowest.oldStart() : lowest.newStart();
    int length = lowest.oldLength() + lowest.newLength();
    int places = 1 + Math.min(reachUp, Math.min(MOST_PLACES, length + 1));
    int[] costs = costs(oldSide, start, start + length, places);
    int best = 0;
    for (int up = 1; up < places; up++) {
      best = costs[up] < costs[best] ? up : best;
    }
    return lowest.shifted(-best, -best);
  }
}

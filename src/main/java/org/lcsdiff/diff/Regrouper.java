package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lcsdiff.support.Parallel;

/**
 * Among equally short diffs, picks one with few edits. Where edits are held apart by a few matches,
 * such as a stray brace, it solves that window again, counting each edit as a small loss. Of what
 * is left, it prefers matches whose neighbours look alike, so that edited lines stay face to face.
 */
public final class Regrouper {
  /** A longer run of matches is taken to be meant. */
  private static final int LONGEST_STRAY_RUN = 4;

  /** Keeps the work for each token constant. */
  private static final int MOST_CELLS = 1 << 15;

  /** Nobody reads more edits than this, so their windows get fewer cells. */
  private static final int MOST_EDITS_READ = 100_000;

  // A match outweighs all the edits that a window can have, and an edit all its look-alikes.
  private static final int MATCH = 1 << 20;
  private static final int EDIT = 1 << 9;

  /** To match a line that does not count, in place of one that does, would invent a difference. */
  private static final int IGNORED_MATCH = MATCH - 3 * EDIT;

  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  // How a cell was best reached. A path is "open" inside an edit, and "closed" after a match.
  private static final int MATCH_FOLLOWS_OPEN = 1;
  private static final int OPEN_SKIPS_OLD = 2;
  private static final int OPENS_HERE = 4;

  private final int[] a;
  private final int[] b;
  private final Sketcher sketcher;
  private byte[] choices = {};
  private int[] oldSketches = {};
  private int[] newSketches = {};

  /** Gives tokens that look alike the same number. */
  public interface Sketcher {
    int sketch(boolean oldSide, int token);

    /** Whether the rules let this old token come or go. */
    default boolean isIgnored(int oldToken) {
      return false;
    }
  }

  private Regrouper(int[] a, int[] b, Sketcher sketcher) {
    this.sketcher = sketcher;
    this.a = a;
    this.b = b;
  }

  public static List<Edit> regroup(List<Edit> edits, int[] a, int[] b, Sketcher sketcher) {
    Regrouper regrouper = new Regrouper(a, b, sketcher);
    List<Edit> result = new ArrayList<>(edits.size());
    for (int first = 0, end; first < edits.size(); first = end) {
      Parallel.stopIfInterrupted();
      end = windowEnd(edits, first);
      if (end - first == 1) {
        result.add(edits.get(first));
      } else {
        result.addAll(regrouper.solve(edits.get(first).through(edits.get(end - 1))));
      }
    }
    return result;
  }

  /** The shortest diff with the fewest edits, for a window of a few thousand cells at most. */
  public static List<Edit> solve(Edit window, int[] a, int[] b, Sketcher sketcher) {
    return new Regrouper(a, b, sketcher).solve(window);
  }

  private static int windowEnd(List<Edit> edits, int first) {
    int mostCells = edits.size() > MOST_EDITS_READ ? MOST_CELLS / 64 : MOST_CELLS;
    int end = first + 1;
    while (end < edits.size()
        && edits.get(end).oldStart() - edits.get(end - 1).oldEnd() <= LONGEST_STRAY_RUN
        && cells(edits.get(first).through(edits.get(end))) <= mostCells) {
      end++;
    }
    return end;
  }

  private static long cells(Edit window) {
    return (window.oldLength() + 1L) * (window.newLength() + 1L);
  }

  /** The sketches of a range of tokens, between two that are like no others. */
  private int[] sketches(boolean oldSide, int start, int length) {
    int[] sketches = new int[length + 2];
    for (int i = 0; i < length; i++) {
      sketches[i + 1] = sketcher.sketch(oldSide, start + i);
    }
    sketches[0] = oldSide ? -1 : -2;
    sketches[length + 1] = sketches[0];
    return sketches;
  }

  private List<Edit> solve(Edit window) {
    int width = window.newLength() + 1;
    if (choices.length < cells(window)) {
      choices = new byte[(int) cells(window)];
    }
    // For each cell of a row: the best score after a match, and the best with an edit paid for.
    int[] closed = new int[width];
    int[] open = new int[width];
    Arrays.fill(closed, 1, width, IMPOSSIBLE);
    Arrays.fill(open, -EDIT);
    Arrays.fill(choices, 0, width, (byte) 0);
    choices[0] = OPENS_HERE;
    oldSketches = sketches(true, window.oldStart(), window.oldLength());
    newSketches = sketches(false, window.newStart(), window.newLength());
    for (int row = 1; row <= window.oldLength(); row++) {
      fillRow(window, row, closed, open);
    }
    return walkBack(window, open[width - 1] > closed[width - 1]);
  }

  private void fillRow(Edit window, int row, int[] closed, int[] open) {
    int token = a[window.oldStart() + row - 1];
    int worth = sketcher.isIgnored(window.oldStart() + row - 1) ? IGNORED_MATCH : MATCH;
    int newOffset = window.newStart() - 1;
    int firstCell = row * open.length;
    int closedDiagonal = closed[0];
    int openDiagonal = open[0];
    int left = openDiagonal;
    closed[0] = IMPOSSIBLE;
    choices[firstCell] = OPEN_SKIPS_OLD;
    for (int column = 1; column < open.length; column++) {
      int above = open[column];
      int choice = ((left - above) >> 31) & OPEN_SKIPS_OLD;
      left = Math.max(left, above);
      int matched = IMPOSSIBLE;
      if (b[newOffset + column] == token) {
        matched = Math.max(closedDiagonal, openDiagonal) + worth;
        matched += oldSketches[row - 1] == newSketches[column - 1] ? 1 : 0;
        matched += oldSketches[row + 1] == newSketches[column + 1] ? 1 : 0;
        choice |= openDiagonal > closedDiagonal ? MATCH_FOLLOWS_OPEN : 0;
        if (matched - EDIT > left) {
          left = matched - EDIT;
          choice |= OPENS_HERE;
        }
      }
      closedDiagonal = closed[column];
      openDiagonal = above;
      closed[column] = matched;
      open[column] = left;
      choices[firstCell + column] = (byte) choice;
    }
  }

  private List<Edit> walkBack(Edit window, boolean endsOpen) {
    List<Edit> edits = new ArrayList<>();
    int width = window.newLength() + 1;
    int row = window.oldLength();
    int column = window.newLength();
    boolean open = endsOpen;
    while (row > 0 || column > 0) {
      if (open) {
        int endRow = row;
        int endColumn = column;
        for (int choice; ((choice = choices[row * width + column]) & OPENS_HERE) == 0; ) {
          if ((choice & OPEN_SKIPS_OLD) != 0) {
            row--;
          } else {
            column--;
          }
        }
        edits.add(
            new Edit(row, endRow, column, endColumn).shifted(window.oldStart(), window.newStart()));
        open = false;
      } else {
        open = (choices[row-- * width + column--] & MATCH_FOLLOWS_OPEN) != 0;
      }
    }
    Collections.reverse(edits);
    return edits;
  }
}

package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lcsdiff.support.Parallel;

/**
 * Among equally short diffs, picks one with few separate edits.
 *
 * <p>Edits that only a few matches keep apart, such as a stray brace, form a <b>window</b>. Each
 * window is aligned again with a table that scores three things, in this order: more matches, fewer
 * edits, and matches whose neighbours look alike. The last keeps an edited line opposite its old
 * version.
 */
public final class Regrouper {
  /** A longer run of matches is unlikely to be chance, so it ends a window. */
  private static final int LONGEST_STRAY_RUN = 4;

  /** The largest table for one window. The limit keeps the total work linear. */
  private static final int MOST_CELLS = 1 << 15;

  /** Nobody reads a diff with more edits than this, so it gets smaller, cheaper windows. */
  private static final int MOST_EDITS_ANYONE_READS = 100_000;

  private static final int EDITS_WORTH_A_THREAD = 5000;

  // One match outweighs all the edits of a window. One edit outweighs all its neighbours that look
  // alike, which score 1 each.
  private static final int MATCH_SCORE = 1 << 20;
  private static final int EDIT_COST = 1 << 9;

  /**
   * A match of an ignored line scores a little less. Were it chosen over the match of a line that
   * counts, that line would show as a difference.
   */
  private static final int IGNORED_MATCH_SCORE = MATCH_SCORE - 3 * EDIT_COST;

  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;

  // Flags for how a cell was best reached.
  private static final int MATCH_FOLLOWS_EDIT = 1;
  private static final int EDIT_SKIPS_OLD = 2;
  private static final int EDIT_STARTS_HERE = 4;

  private final int[] a;
  private final int[] b;
  private final Sketcher sketcher;

  /** For each cell of the table, the flags that say how it was best reached. */
  private byte[] choices = {};

  private int[] oldSketches = {};
  private int[] newSketches = {};

  /**
   * Gives each token a sketch: a number that is the same for tokens that look alike. Two threads
   * may ask at once.
   */
  public interface Sketcher {
    int sketch(boolean oldSide, int token);

    /** Whether the rules ignore this old token, so that removing it does not count. */
    default boolean isIgnored(int oldToken) {
      return false;
    }
  }

  Regrouper(int[] a, int[] b, Sketcher sketcher) {
    this.sketcher = sketcher;
    this.a = a;
    this.b = b;
  }

  public static List<Edit> regroup(List<Edit> edits, int[] a, int[] b, Sketcher sketcher) {
    if (edits.size() < EDITS_WORTH_A_THREAD) {
      return new Regrouper(a, b, sketcher).regroup(edits, 0, edits.size());
    }
    int[] bounds = {0, nextWindowStart(edits, edits.size() / 2), edits.size()};
    List<List<Edit>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    new Parallel() {
      @Override
      protected void half(int half) {
        halves
            .get(half)
            .addAll(new Regrouper(a, b, sketcher).regroup(edits, bounds[half], bounds[half + 1]));
      }
    }.run(true);
    halves.get(0).addAll(halves.get(1));
    return halves.get(0);
  }

  /** Regroups the edits [from, to). No window may reach across either end. */
  private List<Edit> regroup(List<Edit> edits, int from, int to) {
    List<Edit> result = new ArrayList<>(to - from);
    for (int first = from, end; first < to; first = end) {
      Parallel.stopIfInterrupted();
      end = windowEnd(edits, first);
      if (end - first == 1) {
        result.add(edits.get(first));
      } else {
        Ranges window = Ranges.covering(edits.get(first), edits.get(end - 1));
        result.addAll(solve(window, matchesBetween(edits, first, end)));
      }
    }
    return result;
  }

  private static int matchesBetween(List<Edit> edits, int first, int end) {
    int matches = 0;
    for (int edit = first + 1; edit < end; edit++) {
      matches += edits.get(edit - 1).matchesUntil(edits.get(edit));
    }
    return matches;
  }

  /**
   * The first edit from this one on that follows a long run of matches. Such an edit always starts
   * a window, so the list can be divided there.
   */
  private static int nextWindowStart(List<Edit> edits, int from) {
    int edit = from;
    while (edit < edits.size() && followsStrayRun(edits, edit)) {
      edit++;
    }
    return edit;
  }

  private static boolean followsStrayRun(List<Edit> edits, int edit) {
    return edits.get(edit - 1).matchesUntil(edits.get(edit)) <= LONGEST_STRAY_RUN;
  }

  private static int windowEnd(List<Edit> edits, int first) {
    int mostCells = edits.size() > MOST_EDITS_ANYONE_READS ? MOST_CELLS / 64 : MOST_CELLS;
    int end = first + 1;
    while (end < edits.size()
        && followsStrayRun(edits, end)
        && cells(Ranges.covering(edits.get(first), edits.get(end))) <= mostCells) {
      end++;
    }
    return end;
  }

  private static long cells(Ranges window) {
    return (window.oldLength() + 1L) * (window.newLength() + 1L);
  }

  /** The sketches of a range of tokens, with one more at each end that matches nothing. */
  private int[] sketches(boolean oldSide, int start, int length) {
    int[] sketches = new int[length + 2];
    for (int i = 0; i < length; i++) {
      sketches[i + 1] = sketcher.sketch(oldSide, start + i);
    }
    sketches[0] = oldSide ? -1 : -2;
    sketches[length + 1] = sketches[0];
    return sketches;
  }

  /** Some path through the window has {@code knownMatches}, so the best one has no fewer. */
  List<Edit> solve(Ranges window, int knownMatches) {
    int width = window.newLength() + 1;
    if (choices.length < cells(window)) {
      choices = new byte[(int) cells(window)];
    }
    // For each cell of the current row: the best score of a path that ends in a match, and that of
    // a path that is inside an edit and has paid for it.
    int[] afterMatch = new int[width];
    int[] inEdit = new int[width];
    Arrays.fill(afterMatch, 1, width, IMPOSSIBLE);
    Arrays.fill(inEdit, -EDIT_COST);
    Arrays.fill(choices, 0, width, (byte) 0);
    choices[0] = EDIT_STARTS_HERE;
    oldSketches = sketches(true, window.oldStart(), window.oldLength());
    newSketches = sketches(false, window.newStart(), window.newLength());
    for (int row = 1; row <= window.oldLength(); row++) {
      fillRow(window, row, knownMatches, afterMatch, inEdit);
    }
    return walkBack(window, inEdit[width - 1] > afterMatch[width - 1]);
  }

  private void fillRow(Ranges window, int row, int knownMatches, int[] afterMatch, int[] inEdit) {
    int token = a[window.oldStart() + row - 1];
    int matchScore =
        sketcher.isIgnored(window.oldStart() + row - 1) ? IGNORED_MATCH_SCORE : MATCH_SCORE;
    int newOffset = window.newStart() - 1;
    int firstCell = row * inEdit.length;
    // A path through any other column of this row skips too many tokens to be the best.
    int firstColumn = Math.max(1, row - (window.oldLength() - knownMatches));
    int lastColumn = Math.min(window.newLength(), row + window.newLength() - knownMatches);
    int afterMatchDiagonal = afterMatch[firstColumn - 1];
    int inEditDiagonal = inEdit[firstColumn - 1];
    int left = inEdit[0];
    afterMatch[0] = IMPOSSIBLE;
    choices[firstCell] = EDIT_SKIPS_OLD;
    for (int column = firstColumn; column <= lastColumn; column++) {
      int above = inEdit[column];
      int choice = ((left - above) >> 31) & EDIT_SKIPS_OLD;
      left = Math.max(left, above);
      int matched = IMPOSSIBLE;
      if (b[newOffset + column] == token) {
        matched = Math.max(afterMatchDiagonal, inEditDiagonal) + matchScore;
        matched += oldSketches[row - 1] == newSketches[column - 1] ? 1 : 0;
        matched += oldSketches[row + 1] == newSketches[column + 1] ? 1 : 0;
        choice |= inEditDiagonal > afterMatchDiagonal ? MATCH_FOLLOWS_EDIT : 0;
        if (matched - EDIT_COST > left) {
          left = matched - EDIT_COST;
          choice |= EDIT_STARTS_HERE;
        }
      }
      afterMatchDiagonal = afterMatch[column];
      inEditDiagonal = above;
      afterMatch[column] = matched;
      inEdit[column] = left;
      choices[firstCell + column] = (byte) choice;
    }
  }

  private List<Edit> walkBack(Ranges window, boolean endsInEdit) {
    List<Edit> edits = new ArrayList<>();
    int width = window.newLength() + 1;
    int row = window.oldLength();
    int column = window.newLength();
    boolean inEdit = endsInEdit;
    while (row > 0 || column > 0) {
      if (inEdit) {
        int endRow = row;
        int endColumn = column;
        for (int choice; ((choice = choices[row * width + column]) & EDIT_STARTS_HERE) == 0; ) {
          if ((choice & EDIT_SKIPS_OLD) != 0) {
            row--;
          } else {
            column--;
          }
        }
        edits.add(
            new Edit(row, endRow, column, endColumn).shifted(window.oldStart(), window.newStart()));
        inEdit = false;
      } else {
        inEdit = (choices[row-- * width + column--] & MATCH_FOLLOWS_EDIT) != 0;
      }
    }
    Collections.reverse(edits);
    return edits;
  }
}

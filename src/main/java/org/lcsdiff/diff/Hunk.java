package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.support.IntList;

/** Edits that are shown together, in a range of lines that includes their context. */
public record Hunk(Ranges range, List<Edit> edits) {

  /**
   * Groups edits as GNU diff does. An edit that the rules ignore is shown only where it falls in
   * the context of one that counts.
   *
   * @param ignored the places in the list of the edits that do not count
   * @param bounds the lines that may serve as context
   */
  public static List<Hunk> group(List<Edit> edits, BitSet ignored, Ranges bounds, int context) {
    List<Hunk> hunks = new ArrayList<>();
    for (int first = 0, end; first < edits.size(); first = end) {
      end = first + 1;
      while (end < edits.size()
          && edits.get(end - 1).matchesUntil(edits.get(end))
              < (ignored.get(end) ? context : 2L * context + 1)) {
        end++;
      }
      if (ignored.get(first, end).cardinality() < end - first) {
        Ranges all = Ranges.covering(edits.get(first), edits.get(end - 1));
        int before =
            Math.min(
                context,
                Math.min(all.oldStart() - bounds.oldStart(), all.newStart() - bounds.newStart()));
        int after =
            Math.min(
                context,
                (end < edits.size() ? edits.get(end).oldStart() : bounds.oldEnd()) - all.oldEnd());
        Ranges range =
            new Ranges(
                all.oldStart() - before, all.oldEnd() + after,
                all.newStart() - before, all.newEnd() + after);
        hunks.add(new Hunk(range, edits.subList(first, end)));
      }
    }
    return hunks;
  }

  /**
   * Rows for two columns, as an old and a new line each; -1 is a gap. The old and new lines of an
   * edit simply face each other in order.
   */
  public IntList plainRows() {
    IntList rows = new IntList();
    for (int place = 0; place <= edits.size(); place++) {
      addRows(contextBefore(place), rows);
      if (place < edits.size()) {
        addRows(edits.get(place).ranges(), rows);
      }
    }
    return rows;
  }

  private static void addRows(Ranges lines, IntList rows) {
    for (int i = 0; i < Math.max(lines.oldLength(), lines.newLength()); i++) {
      rows.add(i < lines.oldLength() ? lines.oldStart() + i : -1);
      rows.add(i < lines.newLength() ? lines.newStart() + i : -1);
    }
  }

  /**
   * The unchanged lines before the edit with this index. An index equal to the number of edits
   * gives the lines after the last edit.
   */
  public Ranges contextBefore(int place) {
    boolean first = place == 0;
    boolean last = place == edits.size();
    return new Ranges(
        first ? range.oldStart() : edits.get(place - 1).oldEnd(),
        last ? range.oldEnd() : edits.get(place).oldStart(),
        first ? range.newStart() : edits.get(place - 1).newEnd(),
        last ? range.newEnd() : edits.get(place).newStart());
  }
}

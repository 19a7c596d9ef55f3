package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;

/**
 * What a person has opened of one file, beyond what its layout shows.
 *
 * @param lines lines of the new file, counted from 0. Those next to a hunk become its context.
 * @param longLines whether very long lines are shown whole
 */
public record OpenedLines(BitSet lines, boolean longLines) {
  /** Each hunk with the opened lines around it. Hunks that then meet become one. */
  List<Hunk> widen(List<Hunk> hunks, LineDiff diff) {
    if (lines.isEmpty() || !diff.excerpts().isWhole()) {
      return hunks;
    }
    List<Hunk> wider = new ArrayList<>();
    for (Hunk hunk : hunks) {
      Ranges own = hunk.range();
      int before = own.newStart() - 1 - lines.previousClearBit(own.newStart() - 1);
      int after =
          Math.min(diff.newText().lineCount(), lines.nextClearBit(own.newEnd())) - own.newEnd();
      Ranges range =
          new Ranges(
              Math.max(0, own.oldStart() - before),
              own.oldEnd() + after,
              own.newStart() - before,
              own.newEnd() + after);
      List<Edit> edits = new ArrayList<>();
      if (!wider.isEmpty() && wider.get(wider.size() - 1).range().newEnd() >= range.newStart()) {
        Hunk above = wider.remove(wider.size() - 1);
        edits.addAll(above.edits());
        range = above.range().through(range);
      }
      edits.addAll(hunk.edits());
      wider.add(new Hunk(range, edits));
    }
    return wider;
  }

  /** A widened hunk of lines with the ignored edits that it has come to hold. */
  static Hunk withAllEdits(Hunk hunk, LineDiff diff) {
    Ranges range = hunk.range();
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : diff.whole().edits()) {
      if (edit.newEnd() >= range.newStart() && edit.newStart() <= range.newEnd()) {
        edits.add(edit);
      }
    }
    Ranges all = Ranges.covering(edits.get(0), edits.get(edits.size() - 1));
    int before = Math.max(0, all.newStart() - range.newStart());
    int after = Math.max(0, range.newEnd() - all.newEnd());
    return new Hunk(
        new Ranges(
            all.oldStart() - before, all.oldEnd() + after,
            all.newStart() - before, all.newEnd() + after),
        edits);
  }
}

package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Ranges;

/**
 * Groups a word diff into hunks. A <b>passage</b> is changed lines that start and end where both
 * texts break the line at the same word. So a hunk of whole passages has the same words on both
 * sides, apart from its edits.
 */
final class Passages {
  /** It has the word diff's edits [firstEdit, endEdit). */
  private record Passage(Ranges lines, int firstEdit, int endEdit) {}

  private final Ranges bounds;
  private final List<Passage> all = new ArrayList<>();

  /** Takes the lines that context may come from. */
  Passages(Ranges bounds) {
    this.bounds = bounds;
  }

  void add(Ranges lines, int firstEdit, int endEdit) {
    if (lines.oldLength() + lines.newLength() > 0) {
      all.add(new Passage(lines, firstEdit, endEdit));
    }
  }

  /** The context is counted in new lines, and grows to take in all of a passage that it reaches. */
  List<Hunk> hunks(List<Edit> edits, int context) {
    List<Hunk> hunks = new ArrayList<>();
    Passage open = null;
    for (int i = 0; i < all.size(); i++) {
      Passage next = all.get(i);
      if (next.firstEdit == next.endEdit) {
        continue;
      }
      Ranges lines = withContext(i, context);
      if (open != null && lines.newStart() > open.lines.newEnd()) {
        hunks.add(new Hunk(open.lines, edits.subList(open.firstEdit, open.endEdit)));
        open = null;
      }
      open =
          open == null
              ? new Passage(lines, next.firstEdit, next.endEdit)
              : new Passage(open.lines.through(lines), open.firstEdit, next.endEdit);
    }
    if (open != null) {
      hunks.add(new Hunk(open.lines, edits.subList(open.firstEdit, open.endEdit)));
    }
    return hunks;
  }

  /** The context stops at the next passage with edits, whose own context goes on from there. */
  private Ranges withContext(int passage, int context) {
    Ranges own = all.get(passage).lines;
    long from = Math.max(bounds.newStart(), (long) own.newStart() - context);
    long to = Math.min(bounds.newEnd(), (long) own.newEnd() + context);
    int first = passage;
    while (first > 0 && all.get(first - 1).lines.newEnd() > from) {
      Passage reached = all.get(--first);
      from = reached.firstEdit < reached.endEdit ? reached.lines.newEnd() : from;
    }
    int last = passage;
    while (last + 1 < all.size() && all.get(last + 1).lines.newStart() < to) {
      Passage reached = all.get(++last);
      to = reached.firstEdit < reached.endEdit ? reached.lines.newStart() : to;
    }
    Ranges lines = all.get(first).lines.through(all.get(last).lines);
    int before = (int) Math.max(0, lines.newStart() - from);
    int after = (int) Math.max(0, to - lines.newEnd());
    return new Ranges(
        lines.oldStart() - before, lines.oldEnd() + after,
        lines.newStart() - before, lines.newEnd() + after);
  }
}

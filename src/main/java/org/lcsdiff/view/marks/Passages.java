package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.support.IntList;

/**
 * Groups a word diff into hunks. A <b>passage</b> is a range of lines that do not simply face each
 * other one to one: lines with edits, lines that were joined or split, or blank lines that came or
 * went. It starts and ends where both texts break the line at the same word. So a hunk of whole
 * passages has the same words on both sides, apart from its edits.
 */
final class Passages {
  private final Edit bounds;
  private final int earlierEdits;
  private final List<Edit> lines = new ArrayList<>();

  /** For each passage, how many edits lie in it and before it. */
  private final IntList editsThrough = new IntList();

  /** The lines where the passage that is being read starts. */
  private int oldLine;

  private int newLine;

  /** Takes the lines that context may come from, and the number of edits before those. */
  Passages(Edit bounds, int earlierEdits) {
    this.bounds = bounds;
    this.earlierEdits = earlierEdits;
  }

  void add(Edit passage, int edits) {
    if (passage.oldLength() != passage.newLength() || edits > editsBefore(lines.size())) {
      lines.add(passage);
      editsThrough.add(edits);
    }
  }

  /**
   * Adds the passages of a changed block, given the edits of its words. Returns the passages that
   * were only re-wrapped.
   */
  List<Edit> addRegion(EditSide oldSide, EditSide newSide, Hunk all, int editsBefore) {
    List<Edit> rewrapped = new ArrayList<>();
    oldLine = oldSide.firstLine;
    newLine = newSide.firstLine;
    int oldNext = 0;
    int newNext = 0;
    boolean breaksDiffer = false;
    for (int place = 0; place <= all.edits().size(); place++) {
      Edit kept = all.contextBefore(place);
      for (int word = kept.oldStart(), other = kept.newStart();
          word <= kept.oldEnd();
          word++, other++) {
        oldNext = lineFrom(oldSide, oldNext, word);
        newNext = lineFrom(newSide, newNext, other);
        boolean oldBreaks = oldSide.firstWord(oldNext) == word;
        boolean newBreaks = newSide.firstWord(newNext) == other;
        breaksDiffer |= oldBreaks != newBreaks;
        if (oldBreaks && newBreaks) {
          Edit passage = takeUpTo(oldSide.firstLine + oldNext, newSide.firstLine + newNext);
          if (breaksDiffer && editsBefore + place == editsBefore(lines.size())) {
            rewrapped.add(passage);
          }
          add(passage, editsBefore + place);
          breaksDiffer = false;
          addBlankLines(
              oldSide.firstLine + lineHolding(oldSide, word),
              newSide.firstLine + lineHolding(newSide, other),
              editsBefore + place);
        }
      }
    }
    return rewrapped;
  }

  /** The first line from this one on that has no word before the given one. */
  private static int lineFrom(EditSide side, int line, int word) {
    int next = line;
    while (side.firstWord(next) < word) {
      next++;
    }
    return next;
  }

  private static int lineHolding(EditSide side, int word) {
    return word == side.ids.length ? side.lineCount() : side.lineOf(word);
  }

  private void addBlankLines(int oldEnd, int newEnd, int edits) {
    int inBoth = Math.min(oldEnd - oldLine, newEnd - newLine);
    takeUpTo(oldLine + inBoth, newLine + inBoth);
    add(takeUpTo(oldEnd, newEnd), edits);
  }

  private Edit takeUpTo(int oldEnd, int newEnd) {
    Edit taken = new Edit(oldLine, Math.max(oldLine, oldEnd), newLine, Math.max(newLine, newEnd));
    oldLine = taken.oldEnd();
    newLine = taken.newEnd();
    return taken;
  }

  private int editsBefore(int passage) {
    return passage == 0 ? earlierEdits : editsThrough.get(passage - 1);
  }

  /** The context is counted in new lines, and grows to take in all of a passage that it reaches. */
  List<Hunk> hunks(List<Edit> edits, int context) {
    List<Hunk> hunks = new ArrayList<>();
    Edit open = null;
    int firstEdit = earlierEdits;
    for (int passage = 0; passage < lines.size(); passage++) {
      if (editsThrough.get(passage) > editsBefore(passage)) {
        Edit range = withContext(passage, context);
        if (open != null && range.newStart() > open.newEnd()) {
          hunks.add(new Hunk(open, edits.subList(firstEdit, editsBefore(passage))));
          firstEdit = editsBefore(passage);
          open = null;
        }
        open = open == null ? range : open.through(range);
      }
    }
    if (open != null) {
      hunks.add(new Hunk(open, edits.subList(firstEdit, editsBefore(lines.size()))));
    }
    return hunks;
  }

  /**
   * The lines of a passage and its context. The context stops at the next passage with edits, whose
   * own context goes on from there.
   */
  private Edit withContext(int passage, int context) {
    Edit own = lines.get(passage);
    int from = (int) Math.max(bounds.newStart(), (long) own.newStart() - context);
    int to = (int) Math.min(bounds.newEnd(), (long) own.newEnd() + context);
    int first = passage;
    while (first > 0 && lines.get(first - 1).newEnd() > from) {
      first--;
      if (editsThrough.get(first) > editsBefore(first)) {
        from = lines.get(first).newStart();
        break;
      }
    }
    int last = passage;
    while (last + 1 < lines.size() && lines.get(last + 1).newStart() < to) {
      last++;
      if (editsThrough.get(last) > editsBefore(last)) {
        to = lines.get(last).newEnd();
        break;
      }
    }
    Edit all = lines.get(first).through(lines.get(last));
    int before = Math.max(0, all.newStart() - from);
    int after = Math.max(0, to - all.newEnd());
    return new Edit(
        all.oldStart() - before,
        all.oldEnd() + after,
        all.newStart() - before,
        all.newEnd() + after);
  }
}

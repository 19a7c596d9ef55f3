package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.diff.Reformatted;

/** The edits of a view: the lines with a changed token, and between them those laid out anew. */
final class CutEdits implements Reformatted {
  private final Ranges bounds;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<Edit> counting = new HashSet<>();
  private final BitSet oldBytes = new BitSet();
  private final BitSet newBytes = new BitSet();

  /** If so, tokens have other offsets than in the files. */
  private final boolean isMasked;

  CutEdits(LineDiff diff, List<Stretch> stretches, Program a, Program b) {
    isMasked = diff.rules().coversParts();
    bounds = diff.whole().range();
    List<Edit> given = diff.whole().edits();
    int next = 0;
    for (Stretch stretch : stretches) {
      Edit lines = stretch.lines();
      for (; next < given.size() && given.get(next).oldEnd() <= lines.oldEnd(); next++) {
        if (given.get(next).oldStart() < lines.oldStart()) {
          edits.add(given.get(next));
        }
      }
      Hunk cut = new Hunk(lines.ranges(), stretch.changed());
      for (int place = 0; place <= cut.edits().size(); place++) {
        Ranges rest = cut.contextBefore(place);
        if (rest.oldLength() + rest.newLength() > 0) {
          edits.add(new Edit(rest.oldStart(), rest.oldEnd(), rest.newStart(), rest.newEnd()));
        }
        edits.addAll(cut.edits().subList(place, Math.min(place + 1, cut.edits().size())));
      }
      counting.addAll(cut.edits());
      for (Edit tokens : stretch.tokens()) {
        mark(a, tokens, oldBytes);
        mark(b, tokens.reversed(), newBytes);
      }
    }
    edits.addAll(given.subList(next, given.size()));
  }

  /** A token that stands for layout has no bytes, and marks the blanks before its place. */
  private static void mark(Program side, Edit tokens, BitSet bytes) {
    for (int token = tokens.oldStart(); token < tokens.oldEnd(); token++) {
      int start = side.places().start(token);
      int end = side.places().end(token);
      boolean takesBlanks =
          token > tokens.oldStart() || (start == end && !side.isOneOf(";", token));
      while (takesBlanks && start > 0 && Source.isBlank((char) side.text().bytes()[start - 1])) {
        start--;
      }
      bytes.set(start, end);
    }
  }

  @Override
  public List<Edit> edits() {
    return edits;
  }

  @Override
  public boolean excuses(Edit edit) {
    return !counting.contains(edit);
  }

  @Override
  public boolean isContext() {
    return true;
  }

  /** Context is counted in lines of the new text, and may end within an ignored edit. */
  @Override
  public List<Hunk> hunks(BitSet ignored, int context) {
    List<Hunk> hunks = new ArrayList<>();
    for (int first = ignored.nextClearBit(0), next; first < edits.size(); first = next) {
      int last = first;
      while ((next = ignored.nextClearBit(last + 1)) < edits.size()
          && edits.get(next).newStart() - edits.get(last).newEnd() <= 2L * context) {
        last = next;
      }
      int from = Math.max(0, edits.get(first).newStart() - context);
      int to = (int) Math.min(bounds.newEnd(), (long) edits.get(last).newEnd() + context);
      List<Edit> shown = new ArrayList<>();
      for (int i = first - 1; i >= 0 && edits.get(i).newEnd() > from; i--) {
        shown.add(clipped(edits.get(i), from, to));
      }
      Collections.reverse(shown);
      shown.addAll(edits.subList(first, last + 1));
      for (int i = last + 1; i < edits.size() && edits.get(i).newStart() < to; i++) {
        shown.add(clipped(edits.get(i), from, to));
      }
      Ranges all = Ranges.covering(shown.get(0), shown.get(shown.size() - 1));
      int oldFrom = all.oldStart() - (all.newStart() - from);
      hunks.add(new Hunk(new Ranges(oldFrom, all.oldEnd() + (to - all.newEnd()), from, to), shown));
    }
    return hunks;
  }

  /** The part of an edit within the new lines [from, to), with its share of the old ones. */
  private static Edit clipped(Edit edit, int from, int to) {
    int start = Math.max(from, edit.newStart());
    int end = Math.min(to, edit.newEnd());
    int oldStart = edit.oldEnd() - share(edit, edit.newEnd() - start);
    int oldEnd = edit.oldStart() + share(edit, end - edit.newStart());
    return new Edit(oldStart, oldEnd, start, end);
  }

  private static int share(Edit edit, int newLines) {
    return newLines == edit.newLength()
        ? edit.oldLength()
        : (int) Math.min(newLines, (long) newLines * edit.oldLength() / edit.newLength());
  }

  @Override
  public @Nullable BitSet changedBytes(boolean old) {
    return isMasked ? null : old ? oldBytes : newBytes;
  }
}

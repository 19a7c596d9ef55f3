package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Grain;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.diff.Reformatted;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;

/**
 * The edits of a patch, each of which counts as a whole or not at all. Half of a new indentation
 * can be another program, so a patch leaves edits out only if it still gives the new file's tokens.
 */
final class WholeEdits implements Reformatted {
  private final LineDiff diff;
  private final Dialect dialect;
  private final Program target;
  private final Set<Edit> excused = new HashSet<>();

  WholeEdits(LineDiff diff, List<Stretch> stretches, Dialect dialect, Program target, Grain grain) {
    this.diff = diff;
    this.dialect = dialect;
    this.target = target;
    List<Edit> edits = edits();
    excused.addAll(edits);
    int next = 0;
    for (Stretch stretch : stretches) {
      Edit lines = stretch.lines();
      while (next < edits.size() && edits.get(next).oldStart() < lines.oldStart()) {
        next++;
      }
      int first = next;
      while (next < edits.size() && edits.get(next).oldEnd() <= lines.oldEnd()) {
        next++;
      }
      // Unchanged lines have other tokens only because of an edit before them.
      for (int i = first == next ? Math.max(0, first - 1) : first; i < next; i++) {
        if (!stretch.changed().isEmpty()) {
          excused.remove(edits.get(i));
        }
      }
    }
    if (grain == Grain.EDITS && excused.size() < edits.size() && !mayLeaveOut(excused)) {
      excused.clear();
    }
  }

  @Override
  public List<Edit> edits() {
    return diff.whole().edits();
  }

  @Override
  public boolean excuses(Edit edit) {
    return excused.contains(edit);
  }

  @Override
  public boolean isContext() {
    return false;
  }

  @Override
  public List<Hunk> hunks(BitSet ignored, int context) {
    List<Hunk> hunks = joined(Hunk.group(edits(), ignored, diff.whole().range(), context));
    Set<Edit> leftOut = new HashSet<>(excused);
    for (Hunk hunk : hunks) {
      for (Edit edit : hunk.edits()) {
        leftOut.remove(edit);
      }
    }
    return hunks.isEmpty() || mayLeaveOut(leftOut) ? hunks : diff.hunks(context);
  }

  /** Hunks share context if the later one starts with an ignored edit, and git refuses that. */
  private static List<Hunk> joined(List<Hunk> hunks) {
    List<Hunk> joined = new ArrayList<>();
    for (int first = 0, end; first < hunks.size(); first = end) {
      Ranges start = hunks.get(first).range();
      Ranges last = start;
      List<Edit> edits = new ArrayList<>(hunks.get(first).edits());
      for (end = first + 1;
          end < hunks.size() && hunks.get(end).range().oldStart() < last.oldEnd();
          end++) {
        last = hunks.get(end).range();
        edits.addAll(hunks.get(end).edits());
      }
      Ranges range = new Ranges(start.oldStart(), last.oldEnd(), start.newStart(), last.newEnd());
      joined.add(new Hunk(range, edits));
    }
    return joined;
  }

  /** Whether the new file has the same tokens with these edits undone. */
  private boolean mayLeaveOut(Set<Edit> leftOut) {
    if (leftOut.isEmpty()) {
      return true;
    }
    Text old = diff.masked().oldText();
    Text now = target.text();
    ByteList bytes = new ByteList(now.bytes().length);
    int done = 0;
    for (Edit edit : edits()) {
      if (leftOut.contains(edit)) {
        bytes.add(now.bytes(), now.start(done), now.start(edit.newStart()));
        bytes.add(old.bytes(), old.start(edit.oldStart()), old.start(edit.oldEnd()));
        done = edit.newEnd();
      }
    }
    bytes.add(now.bytes(), now.start(done), now.bytes().length);
    try {
      return Program.read(dialect, new Text(bytes.toArray())).isSameAs(target);
    } catch (Doubt broken) {
      return false;
    }
  }

  @Override
  public @Nullable BitSet changedBytes(boolean old) {
    return null;
  }
}

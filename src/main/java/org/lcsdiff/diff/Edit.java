package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.Alignment;

/**
 * Old tokens [oldStart, oldEnd) give way to new tokens [newStart, newEnd). One range may be empty.
 */
public record Edit(int oldStart, int oldEnd, int newStart, int newEnd) {

  /** The edits that lie between the matched blocks of an alignment. */
  public static List<Edit> between(Alignment alignment, int oldCount, int newCount) {
    List<Edit> edits = new ArrayList<>();
    int oldAt = 0;
    int newAt = 0;
    for (int block = 0; block < alignment.blockCount(); block++) {
      int oldEnd = alignment.aStart(block);
      int newEnd = alignment.bStart(block);
      if (oldEnd > oldAt || newEnd > newAt) {
        edits.add(new Edit(oldAt, oldEnd, newAt, newEnd));
      }
      oldAt = oldEnd + alignment.length(block);
      newAt = newEnd + alignment.length(block);
    }
    if (oldCount > oldAt || newCount > newAt) {
      edits.add(new Edit(oldAt, oldCount, newAt, newCount));
    }
    return edits;
  }

  public int oldLength() {
    return oldEnd - oldStart;
  }

  public int newLength() {
    return newEnd - newStart;
  }

  /** Whether it both removes and adds. */
  public boolean replaces() {
    return oldStart < oldEnd && newStart < newEnd;
  }

  public Edit shifted(int oldBy, int newBy) {
    return new Edit(oldStart + oldBy, oldEnd + oldBy, newStart + newBy, newEnd + newBy);
  }

  /** This edit, a later one, and everything between them. */
  public Edit through(Edit later) {
    return new Edit(oldStart, later.oldEnd, newStart, later.newEnd);
  }

  public Ranges ranges() {
    return new Ranges(oldStart, oldEnd, newStart, newEnd);
  }

  /** How many unchanged tokens lie between this edit and the next one. */
  public int matchesUntil(Edit next) {
    return next.oldStart - oldEnd;
  }

  /** The edit that undoes this one. */
  public Edit reversed() {
    return new Edit(newStart, newEnd, oldStart, oldEnd);
  }

  /** Written out, since Java links a record's own at its first call, which slows every view. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edit edit
        && oldStart == edit.oldStart
        && oldEnd == edit.oldEnd
        && newStart == edit.newStart
        && newEnd == edit.newEnd;
  }

  @Override
  public int hashCode() {
    return ((oldStart * 31 + oldEnd) * 31 + newStart) * 31 + newEnd;
  }
}

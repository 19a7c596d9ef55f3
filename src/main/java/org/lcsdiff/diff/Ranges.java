package org.lcsdiff.diff;

/**
 * Old tokens [oldStart, oldEnd) beside new tokens [newStart, newEnd), whether they differ or not: a
 * hunk's lines, a window to search, a kept stretch. Where they are a change, use {@link Edit}.
 */
public record Ranges(int oldStart, int oldEnd, int newStart, int newEnd) {

  /** From the start of one edit to the end of a later one, or of the same. */
  public static Ranges covering(Edit first, Edit last) {
    return new Ranges(first.oldStart(), last.oldEnd(), first.newStart(), last.newEnd());
  }

  public int oldLength() {
    return oldEnd - oldStart;
  }

  public int newLength() {
    return newEnd - newStart;
  }

  /** These ranges, later ones, and everything between them. */
  public Ranges through(Ranges later) {
    return new Ranges(oldStart, later.oldEnd, newStart, later.newEnd);
  }

  public Ranges reversed() {
    return new Ranges(newStart, newEnd, oldStart, oldEnd);
  }

  public Ranges shifted(int oldBy, int newBy) {
    return new Ranges(oldStart + oldBy, oldEnd + oldBy, newStart + newBy, newEnd + newBy);
  }
}

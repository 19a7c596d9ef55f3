package org.lcsdiff.diff;

import java.util.List;

/**
 * A stretch of two files. The texts of a diff are usually whole, and so one excerpt. Those of a
 * patch hold only its hunks, one after the other.
 *
 * @param lines where it lies in those texts
 * @param edits what changed there, as lines of those texts
 * @param oldFirst its first line in the real old file, counted from 0
 * @param heading the function or section that the patch names for it, or nothing
 */
public record Excerpt(Ranges lines, List<Edit> edits, int oldFirst, int newFirst, String heading) {
  /** The same stretch with other edits. */
  public Excerpt with(List<Edit> others) {
    return new Excerpt(lines, others, oldFirst, newFirst, heading);
  }

  /** A range of the texts within this excerpt, as a range of the real files. */
  public Ranges inFiles(Ranges range) {
    return range.shifted(oldFirst - lines.oldStart(), newFirst - lines.newStart());
  }
}

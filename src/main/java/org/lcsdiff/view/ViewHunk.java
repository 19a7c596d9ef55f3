package org.lcsdiff.view;

import java.util.List;
import org.lcsdiff.diff.Ranges;

/**
 * Blocks that are shown together. They start and end with an unchanged one, which may be empty, and
 * have such a one between any two edits.
 *
 * @param range its lines in the real files
 * @param heading a space and the function or section that it is in, or nothing
 */
public record ViewHunk(Ranges range, String heading, List<Block> blocks) {
  /** The range as a unified diff writes it: {@code @@ -3,7 +3,8 @@}. */
  public static String rangeLine(Ranges range) {
    return "@@ -"
        + side(range.oldStart(), range.oldLength())
        + " +"
        + side(range.newStart(), range.newLength())
        + " @@";
  }

  /** An empty range names the line before it, as patch expects. */
  private static String side(int start, int length) {
    return (length == 0 ? start : start + 1) + (length == 1 ? "" : "," + length);
  }
}

package org.lcsdiff.patch;

import java.util.List;
import org.lcsdiff.diff.Excerpt;

/** The unchanged lines that a patch's writer put around its changes. */
public final class GivenContext {
  public static final int USUAL = 3;

  private final List<Excerpt> hunks;
  private int lines;

  public GivenContext(FilePatch patch) {
    hunks = patch.excerpts(0);
    for (Excerpt hunk : hunks) {
      lines = Math.max(lines, Math.max(before(hunk), after(hunk)));
    }
  }

  private static int before(Excerpt hunk) {
    return hunk.edits().isEmpty() ? 0 : hunk.edits().get(0).oldStart() - hunk.lines().oldStart();
  }

  private static int after(Excerpt hunk) {
    return hunk.edits().isEmpty()
        ? 0
        : hunk.lines().oldEnd() - hunk.edits().get(hunk.edits().size() - 1).oldEnd();
  }

  /** The most that any hunk has at one end. */
  public int lines() {
    return lines;
  }

  /** Whether no line is missing above any hunk. */
  public boolean startsAtTop() {
    return hunks.size() == 1 && hunks.get(0).oldFirst() == 0;
  }

  /** Whether the only hunk seems to reach the end of the file too. */
  public boolean seemsWhole() {
    return startsAtTop() && after(hunks.get(0)) < Math.max(USUAL, lines);
  }

  /** Whether {@link #lines} alone explains the hunks, as it does not for {@code git diff -W}. */
  public boolean isEven(int oldLineCount) {
    for (Excerpt hunk : hunks) {
      if ((before(hunk) < lines && hunk.oldFirst() > 0)
          || (after(hunk) < lines && hunk.oldFirst() + hunk.lines().oldLength() < oldLineCount)) {
        return false;
      }
      for (int i = 1; i < hunk.edits().size(); i++) {
        if (hunk.edits().get(i - 1).matchesUntil(hunk.edits().get(i)) > 2L * lines) {
          return false;
        }
      }
    }
    return true;
  }
}

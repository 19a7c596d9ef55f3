package org.lcsdiff.render.printed;

import org.lcsdiff.diff.Ranges;

/** A few rows of a view, which can be drawn later, in any order, and more than once. */
public abstract class Step {
  /** The lines of its hunk, in the real files. */
  public final Ranges hunkLines;

  public final boolean startsHunk;

  /** About how many lines it draws. */
  public final int size;

  Step(Ranges hunkLines, boolean startsHunk, int size) {
    this.hunkLines = hunkLines;
    this.startsHunk = startsHunk;
    this.size = size;
  }

  public abstract void draw();
}

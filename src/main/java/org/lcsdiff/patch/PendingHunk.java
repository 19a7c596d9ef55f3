package org.lcsdiff.patch;

/** A hunk whose lines are still arriving. Whatever its style, it ends up as a unified one. */
interface PendingHunk {
  /** False if the line is not part of this hunk. */
  boolean accept(PatchLine line);

  /** Whether it has all the lines that its header counts, and a visible change. */
  boolean isSound();

  /** Whether what came so far can hardly be prose, as a lone "2c3" or a row of stars can. */
  boolean looksLikeDiff();

  /** Whether a side ended without a line feed, so that the file can have no more hunks. */
  boolean endsFile();

  /** It must be sound. */
  PatchHunk finish();
}

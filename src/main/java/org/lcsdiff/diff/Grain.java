package org.lcsdiff.diff;

/** How finely an output can part the lines that changed from those that were only reformatted. */
public enum Grain {
  /** It prints only the edits that count, each of them whole. */
  EDITS,
  /** It prints whole hunks, and must still apply. */
  HUNKS,
  /** It aligns the words of each edit, so both sides must start and end at the same word. */
  PASSAGES,
  /** It shows only the lines that have a changed token. */
  LINES
}

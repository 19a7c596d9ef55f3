package org.lcsdiff.browse;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.view.moves.Moves;

/** One row of the screen, and what it shows. It is filled in while it is drawn. */
final class Row {
  /** With its colours, none of which outlasts it. */
  String text = "";

  /** Whether its line goes on in the next row, as it would after wrapping in a terminal. */
  boolean wraps;

  /** Which of its sheet's files it belongs to, or -1. */
  int file = -1;

  boolean startsFile;
  boolean startsHunk;

  /** The lines of its hunk in the real files; null above a file's first hunk. */
  @Nullable Ranges hunk;

  /** Counted from 1, or 0 for none. Text that is no diff counts the lines of its part as new. */
  int oldLine;

  int newLine;

  boolean startsMatch;
  boolean hasFold;

  /** The other end of a moved line, which is an old line if this one is new. */
  Moves.@Nullable Place move;

  boolean movedFromHere;

  /** Whether the file's header is drawn over it while it is the top row. */
  boolean isUnderHeader() {
    return file >= 0 && !startsFile;
  }
}

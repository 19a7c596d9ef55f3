package org.lcsdiff.view.marks;

/** What became of a changed line. */
public enum LineState {
  /** All of its words stand on the other side too. Only white space may be marked in it. */
  KEPT,
  /** Its marks show what changed, and the rest stands on the other side too. */
  EDITED,
  /** None of it is matched. */
  WHOLE
}

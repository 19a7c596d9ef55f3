package org.lcsdiff.text.pattern;

/** What lies on one side of a place in a line. Anchors and word boundaries depend on no more. */
enum Neighbour {
  /** The line starts or ends there. */
  EDGE,
  /** A character that {@code \w} matches. */
  WORD,
  OTHER
}

package org.lcsdiff.lcs;

/** A point on a longest path through a box, and how many matches lie on each side of it. */
record SplitPoint(int column, int row, int lengthBefore, int lengthAfter) {
  int length() {
    return lengthBefore + lengthAfter;
  }
}

package org.lcsdiff.lcs;

/** Matches whose columns and rows both ascend. */
final class Chain {
  final int[] columns;
  final int[] rows;

  Chain(int size) {
    columns = new int[size];
    rows = new int[size];
  }

  int size() {
    return columns.length;
  }

  void markOn(MatchedTokens marks) {
    for (int i = 0; i < size(); i++) {
      marks.match(columns[i], rows[i]);
    }
  }
}

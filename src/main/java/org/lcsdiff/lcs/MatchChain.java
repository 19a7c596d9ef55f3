package org.lcsdiff.lcs;

/**
 * A common subsequence as a list of matches: each lies to the right of and below the one before.
 */
final class MatchChain {
  final int[] columns;
  final int[] rows;

  MatchChain(int size) {
    columns = new int[size];
    rows = new int[size];
  }

  int size() {
    return columns.length;
  }

  void addTo(MatchedTokens matched) {
    for (int i = 0; i < size(); i++) {
      matched.match(columns[i], rows[i]);
    }
  }
}

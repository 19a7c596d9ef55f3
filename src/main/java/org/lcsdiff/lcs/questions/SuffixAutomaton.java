package org.lcsdiff.lcs.questions;

import java.util.Arrays;
import org.lcsdiff.support.Parallel;

/**
 * The smallest automaton that accepts every run of adjacent tokens of a sequence (Blumer and
 * others, 1985). A state stands for the runs that end at the same set of places. Its link leads to
 * the state of their longest suffix that ends at more places.
 */
final class SuffixAutomaton {
  private final int[] longest;
  private final int[] link;
  private int states = 1;

  // The fields of an edge. NEXT chains the edges of one state, so that they can be copied. No edge
  // leads to state 0, so a TARGET of 0 means a free place in the table.
  private static final int FROM = 0;
  private static final int TOKEN = 1;
  private static final int TARGET = 2;
  private static final int NEXT = 3;
  private static final int FIELDS = 4;

  /**
   * A hash table of edges, with the fields side by side so that a step misses the cache only once.
   */
  private final int[] edges;

  private final int[] firstEdge;

  SuffixAutomaton(int[] tokens) {
    if (tokens.length > 100_000_000) {
      throw new TooHardException("each input has over 100 million tokens");
    }
    longest = new int[2 * tokens.length + 1];
    link = new int[longest.length];
    // There are under three edges a token.
    edges = new int[(4 * tokens.length + 1) * FIELDS];
    firstEdge = new int[longest.length];
    Arrays.fill(firstEdge, -1);
    link[0] = -1;
    int last = 0;
    for (int token : tokens) {
      Parallel.stopIfInterrupted();
      last = extend(last, token);
    }
  }

  int stateCount() {
    return states;
  }

  /** The length of the longest run of a state. */
  int longest(int state) {
    return longest[state];
  }

  int link(int state) {
    return link[state];
  }

  /** The state after this token, or -1. */
  int step(int state, int token) {
    int target = edges[edge(state, token) + TARGET];
    return target == 0 ? -1 : target;
  }

  /** Where this edge is in the table, or else the free place where it belongs. */
  private int edge(int state, int token) {
    long hash = (((long) state << 32) ^ token) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
    int edge = (int) (((hash >>> 32) * (edges.length / FIELDS)) >>> 32) * FIELDS;
    while (edges[edge + TARGET] != 0
        && (edges[edge + FROM] != state || edges[edge + TOKEN] != token)) {
      edge = edge + FIELDS == edges.length ? 0 : edge + FIELDS;
    }
    return edge;
  }

  /**
   * Appends a token, given the state of the whole sequence so far, and returns the new such state.
   */
  private int extend(int last, int token) {
    int added = states++;
    longest[added] = longest[last] + 1;
    int state = last;
    int next = -1;
    while (state >= 0 && (next = step(state, token)) < 0) {
      addEdge(state, token, added);
      state = link[state];
    }
    if (state >= 0) {
      link[added] = longest[next] == longest[state] + 1 ? next : split(state, token, next);
    }
    return added;
  }

  /** Gives the shorter runs of {@code next} a state of their own. */
  private int split(int from, int token, int next) {
    int copy = states++;
    longest[copy] = longest[from] + 1;
    link[copy] = link[next];
    link[next] = copy;
    for (int edge = firstEdge[next]; edge >= 0; edge = edges[edge + NEXT]) {
      addEdge(copy, edges[edge + TOKEN], edges[edge + TARGET]);
    }
    for (int state = from; state >= 0; state = link[state]) {
      int edge = edge(state, token);
      if (edges[edge + TARGET] != next) {
        break;
      }
      edges[edge + TARGET] = copy;
    }
    return copy;
  }

  private void addEdge(int state, int token, int to) {
    int edge = edge(state, token);
    edges[edge + FROM] = state;
    edges[edge + TOKEN] = token;
    edges[edge + TARGET] = to;
    edges[edge + NEXT] = firstEdge[state];
    firstEdge[state] = edge;
  }
}

package org.lcsdiff.lcs;

import java.util.Arrays;

/**
 * The smallest automaton that accepts every run of a sequence (Blumer and others, 1985). A state
 * stands for the runs that end at the same places; its link leads to their next shorter suffix.
 */
final class SuffixAutomaton {
  private final int[] longest;
  private final int[] link;
  private int states = 1;

  // Edges are numbered by state and token, and also chained for each state, to be copied.
  private final Numbering edges = new Numbering();
  private final IntList target = new IntList();
  private final IntList label = new IntList();
  private final IntList nextEdge = new IntList();
  private final int[] firstEdge;

  SuffixAutomaton(int[] tokens) {
    if (tokens.length > 1 << 28) {
      throw new TooHardException("each input has over 268 million tokens");
    }
    longest = new int[2 * tokens.length + 1];
    link = new int[longest.length];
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
    int edge = edges.find(key(state, token));
    return edge < 0 ? -1 : target.get(edge);
  }

  private static long key(int state, int token) {
    return (long) state << 32 | (token & 0xFFFFFFFFL);
  }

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
    for (int edge = firstEdge[next]; edge >= 0; edge = nextEdge.get(edge)) {
      addEdge(copy, label.get(edge), target.get(edge));
    }
    for (int state = from; state >= 0; state = link[state]) {
      int edge = edges.find(key(state, token));
      if (target.get(edge) != next) {
        break;
      }
      target.set(edge, copy);
    }
    return copy;
  }

  private void addEdge(int state, int token, int to) {
    nextEdge.add(firstEdge[state]);
    firstEdge[state] = edges.number(key(state, token));
    label.add(token);
    target.add(to);
  }
}

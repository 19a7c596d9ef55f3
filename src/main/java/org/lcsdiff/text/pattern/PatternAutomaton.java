package org.lcsdiff.text.pattern;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Utf8;

/**
 * Looks for a pattern in one pass over a line, where Java's own search would backtrack. A state is
 * a set of nodes of the {@link PatternGraph}, and is made when first needed. Threads may share the
 * automaton: at worst, two of them work out the same step.
 */
final class PatternAutomaton {
  /**
   * Further states are not stored but worked out each time, which is slower but needs no memory.
   */
  private static final int MOST_STATES = 5000;

  private final PatternGraph graph;
  private final Map<BitSet, State> states = new ConcurrentHashMap<>();
  private final State first;

  PatternAutomaton(PatternGraph graph) {
    this.graph = graph;
    BitSet start = new BitSet();
    start.set(graph.start);
    first = new State(start, true);
  }

  boolean isFoundIn(byte[] bytes, int from, int to) {
    State state = first;
    for (int at = from; at < to && !state.matches; ) {
      State known = bytes[at] >= 0 ? state.afterAscii[bytes[at]] : null;
      state = known != null ? known : after(state, Utf8.codePointAt(bytes, at));
      at = known != null ? at + 1 : Utf8.next(bytes, at);
    }
    return state.matchesAtEnd;
  }

  private State after(State state, int codePoint) {
    State next = state.afterOthers.get(codePoint);
    if (next != null) {
      return next;
    }
    Parallel.stopIfInterrupted();
    BitSet nodes = graph.step(state.nodes, codePoint);
    nodes.set(graph.start); // A match may start anywhere.
    next = states.get(nodes);
    if (next == null) {
      next = new State(nodes, false);
      if (states.size() >= MOST_STATES) {
        return next;
      }
      states.put(nodes, next);
    }
    if (codePoint < state.afterAscii.length) {
      state.afterAscii[codePoint] = next;
    } else {
      state.afterOthers.put(codePoint, next);
    }
    return next;
  }

  private final class State {
    final BitSet nodes;
    final boolean matches;
    final boolean matchesAtEnd;
    final @Nullable State[] afterAscii = new State[0x80];
    final Map<Integer, State> afterOthers = new ConcurrentHashMap<>();

    State(BitSet entered, boolean atLineStart) {
      nodes = graph.closure(entered, atLineStart, false);
      matches = nodes.get(PatternGraph.MATCH);
      matchesAtEnd = graph.closure(entered, atLineStart, true).get(PatternGraph.MATCH);
    }
  }
}

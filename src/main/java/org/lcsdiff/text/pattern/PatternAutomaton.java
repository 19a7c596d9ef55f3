package org.lcsdiff.text.pattern;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Utf8;

/**
 * Looks for a pattern in one pass over a line, where Java's own search would backtrack. A state is
 * a set of nodes of the {@link PatternGraph}, and is made when first needed. Threads may share the
 * automaton: at worst, two of them work out the same step.
 *
 * <p>Whether a match ends at a place can depend on the next character, as with {@code \>}. So a
 * state tells of a match one character late.
 */
final class PatternAutomaton {
  /**
   * Further states are not stored but worked out each time, which is slower but needs no memory.
   */
  private static final int MOST_STATES = 5000;

  /** Working out a step takes about as long as this many steps that are stored. */
  private static final int READS_PER_NEW_STEP = 200;

  private final PatternGraph graph;
  private final boolean startsAnywhere;
  private final Map<BitSet, State> states = new ConcurrentHashMap<>();

  // The first state, for each kind of neighbour that a search can start beside.
  private final State atEdge;
  private final State afterWord;
  private final State afterOther;

  PatternAutomaton(PatternGraph graph, boolean startsAnywhere) {
    this.graph = graph;
    this.startsAnywhere = startsAnywhere;
    BitSet start = new BitSet();
    start.set(graph.start);
    atEdge = new State(start, Neighbour.EDGE, false);
    afterWord = new State(start, Neighbour.WORD, false);
    afterOther = new State(start, Neighbour.OTHER, false);
  }

  /** Whether the line [from, to) holds a match. */
  boolean isFoundIn(byte[] bytes, int from, int to) {
    State state = atEdge;
    for (int at = from; at < to && !state.passedMatch; ) {
      State known = bytes[at] >= 0 ? state.afterAscii[bytes[at]] : null;
      state = known != null ? known : after(state, Utf8.codePointAt(bytes, at));
      at = known != null ? at + 1 : Utf8.next(bytes, at);
    }
    return state.passedMatch || state.matchesAtEdge;
  }

  /**
   * Adds each place of the line [from, to) where a match starts, the last one first. This is for a
   * graph that reads backwards.
   */
  void addStarts(byte[] bytes, int from, int to, IntList starts) {
    State state = atEdge;
    for (int at = to, previous; at > from; at = previous) {
      State known = bytes[at - 1] >= 0 ? state.afterAscii[bytes[at - 1]] : null;
      previous = known != null ? at - 1 : Utf8.previous(bytes, at);
      state = known != null ? known : after(state, Utf8.codePointAt(bytes, previous));
      if (state.passedMatch) {
        starts.add(at);
      }
    }
    if (state.matchesAtEdge) {
      starts.add(from);
    }
  }

  /** Where the longest match ends that starts at {@code start} of the line [from, to). */
  int longestEnd(byte[] bytes, int from, int start, int to, ReadLimit limit) {
    State state = atEdge;
    if (start > from) {
      int behind = Utf8.codePointAt(bytes, Utf8.previous(bytes, start));
      state = graph.neighbour(behind) == Neighbour.WORD ? afterWord : afterOther;
    }
    int end = start;
    int at = start;
    while (at < to && !state.isDead) {
      State known = bytes[at] >= 0 ? state.afterAscii[bytes[at]] : null;
      state = known != null ? known : after(state, Utf8.codePointAt(bytes, at));
      end = state.passedMatch ? at : end;
      at = known != null ? at + 1 : Utf8.next(bytes, at);
      if (!state.isStored) {
        limit.spend(READS_PER_NEW_STEP);
      }
    }
    limit.spend(at - start);
    return state.matchesAtEdge ? at : end;
  }

  private State after(State state, int codePoint) {
    State next = state.afterOthers.get(codePoint);
    if (next != null) {
      return next;
    }
    Parallel.stopIfInterrupted();
    Neighbour read = graph.neighbour(codePoint);
    BitSet reached = graph.closure(state.nodes, state.behind, read);
    boolean passedMatch = reached.get(PatternGraph.MATCH);
    BitSet nodes = graph.step(reached, codePoint);
    if (startsAnywhere) {
      nodes.set(graph.start);
    }
    // Two bits after those of the nodes hold the rest of what makes a state.
    BitSet key = (BitSet) nodes.clone();
    key.set(graph.size(), passedMatch);
    key.set(graph.size() + 1, read == Neighbour.WORD);
    next = states.get(key);
    if (next == null) {
      next = new State(nodes, read, passedMatch);
      if (states.size() >= MOST_STATES) {
        return next;
      }
      next.isStored = true;
      states.put(key, next);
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

    /** The character that was read last. */
    final Neighbour behind;

    /** Whether a match was complete just before that character. */
    final boolean passedMatch;

    /** Whether one is complete here, if the line goes no further. */
    final boolean matchesAtEdge;

    final boolean isDead;
    final @Nullable State[] afterAscii = new State[0x80];
    final Map<Integer, State> afterOthers = new ConcurrentHashMap<>();
    boolean isStored;

    State(BitSet nodes, Neighbour behind, boolean passedMatch) {
      this.nodes = nodes;
      this.behind = behind;
      this.passedMatch = passedMatch;
      matchesAtEdge = graph.closure(nodes, behind, Neighbour.EDGE).get(PatternGraph.MATCH);
      isDead = nodes.isEmpty();
    }
  }
}

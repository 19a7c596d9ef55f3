package org.lcsdiff.lcs.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lcsdiff.support.Parallel;

/**
 * The longest common substring: the longest run of adjacent tokens that all sequences have. Of
 * several, it is the one that comes first in the first sequence.
 *
 * @param starts where the run first occurs in each sequence
 */
public record CommonRun(int length, List<Integer> starts) {

  /** Takes time in proportion to the total length. */
  public static CommonRun of(int[][] sequences) {
    int[] shortest =
        Collections.min(Arrays.asList(sequences), Comparator.comparingInt(s -> s.length));
    SuffixAutomaton automaton = new SuffixAutomaton(shortest);
    int[] common = new int[automaton.stateCount()];
    Arrays.setAll(common, automaton::longest);
    for (int[] sequence : sequences) {
      if (!Arrays.equals(sequence, shortest)) {
        int[] matched = longestMatches(automaton, sequence);
        Arrays.setAll(common, state -> Math.min(common[state], matched[state]));
      }
    }
    int length = Arrays.stream(common).max().orElse(0);
    if (length == 0) {
      return new CommonRun(0, Collections.nCopies(sequences.length, 0));
    }
    RunMatcher first = new RunMatcher(automaton, sequences[0], length);
    do {
      first.advance();
    } while (first.length < length || common[first.state] < length);
    List<Integer> starts = new ArrayList<>(List.of(first.place - length));
    for (int i = 1; i < sequences.length; i++) {
      RunMatcher matcher = new RunMatcher(automaton, sequences[i], length);
      do {
        matcher.advance();
      } while (matcher.length < length || matcher.state != first.state);
      starts.add(matcher.place - length);
    }
    return new CommonRun(length, List.copyOf(starts));
  }

  /** For each state, the length of its longest run that the sequence has. */
  private static int[] longestMatches(SuffixAutomaton automaton, int[] sequence) {
    int[] matched = new int[automaton.stateCount()];
    RunMatcher matcher = new RunMatcher(automaton, sequence, Integer.MAX_VALUE);
    while (matcher.place < sequence.length) {
      matcher.advance();
      matched[matcher.state] = Math.max(matched[matcher.state], matcher.length);
      for (int suffix = automaton.link(matcher.state);
          suffix > 0 && matched[suffix] < automaton.longest(suffix);
          suffix = automaton.link(suffix)) {
        matched[suffix] = automaton.longest(suffix);
      }
    }
    return matched;
  }

  /**
   * Reads a sequence a token at a time. It tracks the longest run that ends at the current place,
   * is known to the automaton, and is no longer than a cap.
   */
  private static final class RunMatcher {
    private final SuffixAutomaton automaton;
    private final int[] sequence;
    private final int cap;
    int place;
    int state;
    int length;

    RunMatcher(SuffixAutomaton automaton, int[] sequence, int cap) {
      this.automaton = automaton;
      this.sequence = sequence;
      this.cap = cap;
    }

    void advance() {
      Parallel.stopIfInterrupted();
      int token = sequence[place++];
      int next;
      while ((next = automaton.step(state, token)) < 0 && state > 0) {
        state = automaton.link(state);
        length = automaton.longest(state);
      }
      state = Math.max(0, next);
      length = next < 0 ? 0 : Math.min(cap, length + 1);
      while (state > 0 && automaton.longest(automaton.link(state)) >= length) {
        state = automaton.link(state);
      }
    }
  }
}

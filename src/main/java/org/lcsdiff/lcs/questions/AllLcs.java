package org.lcsdiff.lcs.questions;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;

/**
 * Every distinct longest common subsequence of two or more sequences, in ascending order of tokens.
 * Only choices that can be completed are taken, so the time between two answers is polynomial.
 */
public final class AllLcs implements Iterator<int[]> {
  private final ReducedSequences group;
  private final List<List<int[]>> fronts;
  private final int length;

  /** For each depth: the point reached, the tokens that can come next, and which one is taken. */
  private final int[][] points;

  private final int[][] choices;
  private final int[] taken;

  /** How many choices the next answer shares with the last, or -1 if there is no next. */
  private int settled;

  /** Throws {@link TooHardException} past the limits of the search. */
  public AllLcs(int[][] sequences) {
    group = new ReducedSequences(sequences);
    fronts = MatchPointSearch.of(group);
    length = fronts.size() - 1;
    points = new int[length + 1][sequences.length];
    choices = new int[length][];
    taken = new int[length];
  }

  @Override
  public boolean hasNext() {
    return settled >= 0;
  }

  @Override
  public int[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Parallel.stopIfInterrupted();
    for (int depth = settled; depth < length; depth++) {
      if (choices[depth] == null || depth > settled) {
        choices[depth] = choicesAt(depth);
        taken[depth] = 0;
      }
      points[depth + 1] = requireNonNull(after(choices[depth][taken[depth]], points[depth]));
    }
    IntStream middle = IntStream.range(0, length).map(depth -> choices[depth][taken[depth]]);
    int[] answer =
        Stream.of(Arrays.stream(group.head), middle, Arrays.stream(group.tail))
            .flatMapToInt(part -> part)
            .map(token -> group.original[token])
            .toArray();
    settled = length - 1;
    while (settled >= 0 && ++taken[settled] == choices[settled].length) {
      settled--;
    }
    return answer;
  }

  private int[] choicesAt(int depth) {
    int[] point = points[depth];
    int latestStart = fronts.get(length - depth).get(0)[0];
    List<int[]> rest = fronts.get(length - depth - 1);
    return Arrays.stream(group.sequences[0], point[0], latestStart + 1)
        .sorted()
        .distinct()
        .filter(
            token -> {
              int[] next = after(token, point);
              return next != null
                  && rest.stream().anyMatch(start -> MatchPointSearch.isAtOrAfter(start, next));
            })
        .toArray();
  }

  private int @Nullable [] after(int token, int[] point) {
    int[] match = group.next(token, point);
    for (int i = 0; match != null && i < match.length; i++) {
      match[i]++;
    }
    return match;
  }
}

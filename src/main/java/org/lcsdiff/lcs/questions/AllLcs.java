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
  private final ReducedSequences reduced;

  /** At index n, the latest points from which a common subsequence of length n starts. */
  private final List<List<int[]>> latestStarts;

  private final int length;

  /** For each depth, which is a place in the answer: the point reached in the sequences. */
  private final int[][] points;

  /** For each depth, the tokens that can come next. */
  private final int[][] choices;

  /** For each depth, the index of the choice that is taken. */
  private final int[] taken;

  /** How many choices the next answer shares with the last, or -1 if there is no next. */
  private int sharedChoices;

  /** Throws {@link TooHardException} past the limits of the search. */
  public AllLcs(int[][] sequences) {
    reduced = new ReducedSequences(sequences);
    latestStarts = MatchPointSearch.of(reduced);
    length = latestStarts.size() - 1;
    points = new int[length + 1][sequences.length];
    choices = new int[length][];
    taken = new int[length];
  }

  @Override
  public boolean hasNext() {
    return sharedChoices >= 0;
  }

  @Override
  public int[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Parallel.stopIfInterrupted();
    for (int depth = sharedChoices; depth < length; depth++) {
      if (choices[depth] == null || depth > sharedChoices) {
        choices[depth] = choicesAt(depth);
        taken[depth] = 0;
      }
      points[depth + 1] = requireNonNull(after(choices[depth][taken[depth]], points[depth]));
    }
    IntStream middle = IntStream.range(0, length).map(depth -> choices[depth][taken[depth]]);
    int[] answer =
        Stream.of(Arrays.stream(reduced.commonStart), middle, Arrays.stream(reduced.commonEnd))
            .flatMapToInt(part -> part)
            .map(token -> reduced.originalToken[token])
            .toArray();
    sharedChoices = length - 1;
    while (sharedChoices >= 0 && ++taken[sharedChoices] == choices[sharedChoices].length) {
      sharedChoices--;
    }
    return answer;
  }

  /** The tokens that can come next and still leave room for the rest of a longest answer. */
  private int[] choicesAt(int depth) {
    int[] point = points[depth];
    int latestStart = latestStarts.get(length - depth).get(0)[0];
    List<int[]> rest = latestStarts.get(length - depth - 1);
    return Arrays.stream(reduced.sequences[0], point[0], latestStart + 1)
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

  /** The point just after the next match of this token, or null if there is none. */
  private int @Nullable [] after(int token, int[] point) {
    int[] match = reduced.next(token, point);
    for (int i = 0; match != null && i < match.length; i++) {
      match[i]++;
    }
    return match;
  }
}

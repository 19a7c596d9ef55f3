package org.lcsdiff.lcs.questions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Progress;

/**
 * The classic questions about two or more sequences of ids. An answer is a list of places in the
 * first sequence. With more than two sequences, any method may throw {@link TooHardException}.
 */
public final class Questions {
  private final int[][] ids;
  private final Progress progress;

  public Questions(int[][] ids, Progress progress) {
    this.ids = ids;
    this.progress = progress;
  }

  public int length() {
    return ids.length == 2 ? Lcs.length(ids[0], ids[1], progress) : longest().length;
  }

  public int[] longest() {
    if (ids.length > 2) {
      return placesOf(new AllLcs(ids).next());
    }
    Alignment alignment = Lcs.align(ids[0], ids[1], new Effort(Effort.NO_BUDGET, progress));
    IntList places = new IntList();
    for (int block = 0; block < alignment.blockCount(); block++) {
      for (int i = 0; i < alignment.length(block); i++) {
        places.add(alignment.aStart(block) + i);
      }
    }
    return places.toArray();
  }

  private int[] placesOf(int[] subsequence) {
    int[] places = new int[subsequence.length];
    for (int i = 0, place = 0; i < subsequence.length; place++) {
      if (ids[0][place] == subsequence[i]) {
        places[i++] = place;
      }
    }
    return places;
  }

  /**
   * Every distinct longest common subsequence. A token is given as the place where the first
   * sequence first has it.
   *
   * @param order compares the tokens at two places of the first sequence, which sorts the answers
   */
  public Iterator<int[]> allLongest(Comparator<Integer> order) {
    Map<Integer, Integer> firstPlaces = new LinkedHashMap<>();
    for (int place = 0; place < ids[0].length; place++) {
      firstPlaces.putIfAbsent(ids[0][place], place);
    }
    int[] placeByRank = firstPlaces.values().stream().sorted(order).mapToInt(i -> i).toArray();
    Map<Integer, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < placeByRank.length; rank++) {
      ranks.put(ids[0][placeByRank[rank]], rank);
    }
    AllLcs answers =
        new AllLcs(
            Arrays.stream(ids)
                .map(
                    sequence ->
                        Arrays.stream(sequence).map(id -> ranks.getOrDefault(id, -1)).toArray())
                .toArray(int[][]::new));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return answers.hasNext();
      }

      @Override
      public int[] next() {
        return Arrays.stream(answers.next()).map(rank -> placeByRank[rank]).toArray();
      }
    };
  }

  public CommonRun longestRun() {
    return CommonRun.of(ids);
  }
}

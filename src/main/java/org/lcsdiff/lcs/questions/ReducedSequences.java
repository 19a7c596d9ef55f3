package org.lcsdiff.lcs.questions;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.ReducedPair;

/** The core of any number of sequences, and where each token occurs in it. */
final class ReducedSequences {
  /** The common start and end, which every longest common subsequence has. */
  final int[] head;

  final int[] tail;
  final int[][] sequences;

  /** Token {@code t} of the core is {@code original[t]}. The order of tokens is kept. */
  final int[] original;

  /** For each sequence, the places of token 0, then those of token 1, and so on. */
  private final int[][] places;

  private final int[][] firstPlace;

  ReducedSequences(int[][] whole) {
    int[] shared = Arrays.stream(whole[0]).sorted().distinct().toArray();
    for (int[] sequence : whole) {
      int[] sorted = Arrays.stream(sequence).sorted().toArray();
      shared = Arrays.stream(shared).filter(t -> Arrays.binarySearch(sorted, t) >= 0).toArray();
    }
    original = shared;
    int[][] kept = Arrays.stream(whole).map(this::renumbered).toArray(int[][]::new);
    int shortest = Arrays.stream(kept).mapToInt(sequence -> sequence.length).min().orElse(0);
    int start = shortest;
    int end = shortest;
    for (int[] sequence : kept) {
      int mismatch = Arrays.mismatch(kept[0], sequence);
      start = mismatch < 0 ? start : Math.min(start, mismatch);
      end = commonEnd(kept[0], sequence, end);
    }
    end = Math.min(end, shortest - start);
    head = Arrays.copyOf(kept[0], start);
    tail = Arrays.copyOfRange(kept[0], kept[0].length - end, kept[0].length);
    sequences = new int[kept.length][];
    places = new int[kept.length][];
    firstPlace = new int[kept.length][];
    for (int i = 0; i < kept.length; i++) {
      sequences[i] = Arrays.copyOfRange(kept[i], start, kept[i].length - end);
      index(i);
    }
  }

  private int[] renumbered(int[] sequence) {
    return Arrays.stream(sequence)
        .map(token -> Arrays.binarySearch(original, token))
        .filter(token -> token >= 0)
        .toArray();
  }

  private static int commonEnd(int[] a, int[] b, int most) {
    int length = 0;
    while (length < most && a[a.length - 1 - length] == b[b.length - 1 - length]) {
      length++;
    }
    return length;
  }

  private void index(int i) {
    int[] sequence = sequences[i];
    int[] first = ReducedPair.counts(sequence, 0, sequence.length, original.length + 1);
    for (int token = 1; token < first.length; token++) {
      first[token] += first[token - 1];
    }
    places[i] = new int[sequence.length];
    for (int place = sequence.length - 1; place >= 0; place--) {
      places[i][--first[sequence[place]]] = place;
    }
    firstPlace[i] = first;
  }

  /** The token's first place at or after {@code from} in each sequence, or null if one lacks it. */
  int @Nullable [] next(int token, int[] from) {
    return neighbours(token, from, 0);
  }

  /** The token's last place before {@code limit} in each sequence, or null if one lacks it. */
  int @Nullable [] previous(int token, int[] limit) {
    return neighbours(token, limit, -1);
  }

  private int @Nullable [] neighbours(int token, int[] point, int offset) {
    int[] result = new int[point.length];
    for (int i = 0; i < point.length; i++) {
      int from = firstPlace[i][token];
      int to = firstPlace[i][token + 1];
      int found = Arrays.binarySearch(places[i], from, to, point[i]);
      int index = (found >= 0 ? found : -found - 1) + offset;
      if (index < from || index >= to) {
        return null;
      }
      result[i] = places[i][index];
    }
    return result;
  }
}

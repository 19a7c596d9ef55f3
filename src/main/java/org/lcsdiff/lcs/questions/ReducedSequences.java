package org.lcsdiff.lcs.questions;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.ReducedPair;

/**
 * Any number of sequences without the tokens that one of them lacks, and without their common start
 * and end. It also finds the next or previous place of a token in each.
 */
final class ReducedSequences {
  /** The common start and end, which every longest common subsequence has. */
  final int[] commonStart;

  final int[] commonEnd;
  final int[][] sequences;

  /** Maps a dense id, as used here, back to its token. Dense ids sort as their tokens do. */
  final int[] originalToken;

  /** For each sequence, the places of token 0, then those of token 1, and so on. */
  private final int[][] places;

  /** For each sequence and token, where that token's places start in {@link #places}. */
  private final int[][] startInPlaces;

  ReducedSequences(int[][] whole) {
    int[] shared = Arrays.stream(whole[0]).sorted().distinct().toArray();
    for (int[] sequence : whole) {
      int[] sorted = Arrays.stream(sequence).sorted().toArray();
      shared = Arrays.stream(shared).filter(t -> Arrays.binarySearch(sorted, t) >= 0).toArray();
    }
    originalToken = shared;
    int[][] kept = Arrays.stream(whole).map(this::renumbered).toArray(int[][]::new);
    int shortest = Arrays.stream(kept).mapToInt(sequence -> sequence.length).min().orElse(0);
    int start = shortest;
    int end = shortest;
    for (int[] sequence : kept) {
      int mismatch = Arrays.mismatch(kept[0], sequence);
      start = mismatch < 0 ? start : Math.min(start, mismatch);
      end = commonEndLength(kept[0], sequence, end);
    }
    end = Math.min(end, shortest - start);
    commonStart = Arrays.copyOf(kept[0], start);
    commonEnd = Arrays.copyOfRange(kept[0], kept[0].length - end, kept[0].length);
    sequences = new int[kept.length][];
    places = new int[kept.length][];
    startInPlaces = new int[kept.length][];
    for (int i = 0; i < kept.length; i++) {
      sequences[i] = Arrays.copyOfRange(kept[i], start, kept[i].length - end);
      index(i);
    }
  }

  private int[] renumbered(int[] sequence) {
    return Arrays.stream(sequence)
        .map(token -> Arrays.binarySearch(originalToken, token))
        .filter(token -> token >= 0)
        .toArray();
  }

  private static int commonEndLength(int[] a, int[] b, int most) {
    int length = 0;
    while (length < most && a[a.length - 1 - length] == b[b.length - 1 - length]) {
      length++;
    }
    return length;
  }

  private void index(int i) {
    int[] sequence = sequences[i];
    int[] first = ReducedPair.counts(sequence, 0, sequence.length, originalToken.length + 1);
    for (int token = 1; token < first.length; token++) {
      first[token] += first[token - 1];
    }
    places[i] = new int[sequence.length];
    for (int place = sequence.length - 1; place >= 0; place--) {
      places[i][--first[sequence[place]]] = place;
    }
    startInPlaces[i] = first;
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
      int from = startInPlaces[i][token];
      int to = startInPlaces[i][token + 1];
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

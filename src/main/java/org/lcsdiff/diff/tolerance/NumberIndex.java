package org.lcsdiff.diff.tolerance;

import java.util.Arrays;
import java.util.Random;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Tolerance;

/**
 * Finds the tokens whose numbers lie near those of another, without a look at all of them. It has a
 * k-d tree (Bentley, 1975) for the tokens of each id, since a table's columns may tell rows apart
 * only together.
 */
final class NumberIndex {
  private static final int LEAF = 8;
  private static final int SAMPLES = 8;

  /** A search for the neighbours of one token of the other text. */
  abstract static class Query {
    private final int id;
    private final NumberedTokens side;
    private final int token;
    private long steps;

    Query(int id, NumberedTokens side, int token) {
      this.id = id;
      this.side = side;
      this.token = token;
    }

    /** Takes a token that may be near. */
    abstract boolean wantsMoreAfter(int other);
  }

  private final NumberedTokens side;
  private final Tolerance tolerance;

  /** Each token's id in the high half, and its place in the low one, sorted. */
  private final long[] byId;

  /** The tokens of each id, as a tree: the middle of a range parts the lower from the higher. */
  private final int[] order;

  /** For the middle of a range, the place in the tokens of the number that parts it. */
  private final int[] column;

  private final Random random = new Random(1);

  NumberIndex(int[] ids, NumberedTokens side, Tolerance tolerance) {
    this.side = side;
    this.tolerance = tolerance;
    byId = new long[ids.length];
    for (int token = 0; token < ids.length; token++) {
      byId[token] = (long) ids[token] << 32 | token;
    }
    Arrays.sort(byId);
    order = new int[ids.length];
    column = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      order[i] = (int) byId[i];
    }
    for (int from = 0, to; from < ids.length; from = to) {
      to = firstOf(ids[order[from]] + 1L);
      build(from, to);
    }
  }

  private int firstOf(long id) {
    int found = Arrays.binarySearch(byId, id << 32);
    return found >= 0 ? found : ~found;
  }

  private void build(int from, int to) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      column[middle] = widestColumn(from, to);
      putMedianAt(middle, from, to - 1);
      build(from, middle);
      build(middle + 1, to);
    }
  }

  /** The column in which most of a few random pairs are far apart, counted in tolerances. */
  private int widestColumn(int from, int to) {
    double[] spreads = new double[Math.max(1, side.count(order[from]))];
    for (int i = 0; i < SAMPLES; i++) {
      int one = order[from + random.nextInt(to - from)];
      int other = order[from + random.nextInt(to - from)];
      for (int place = 0; place < spreads.length; place++) {
        double value = side.value(one, place);
        double apart = Math.abs(value - side.value(other, place));
        spreads[place] += apart / (apart + SAMPLES * tolerance.reach(value));
      }
    }
    int widest = 0;
    for (int place = 1; place < spreads.length; place++) {
      widest = spreads[place] > spreads[widest] ? place : widest;
    }
    return widest;
  }

  /** Hoare's selection among the places [first, last]. */
  private void putMedianAt(int middle, int first, int last) {
    int place = column[middle];
    for (int low = first, high = last; low < high; ) {
      double pivot = side.value(order[low + random.nextInt(high - low + 1)], place);
      int left = low;
      int right = high;
      while (left <= right) {
        if (side.value(order[left], place) < pivot) {
          left++;
        } else if (side.value(order[right], place) > pivot) {
          right--;
        } else {
          int swapped = order[left];
          order[left++] = order[right];
          order[right--] = swapped;
        }
      }
      low = right < middle ? left : low;
      high = middle < left ? right : high;
    }
  }

  /** Returns the steps that it took. */
  long search(Query query) {
    search(query, firstOf(query.id), firstOf(query.id + 1L));
    return query.steps + 1;
  }

  /** False once the query wants no more. */
  private boolean search(Query query, int from, int to) {
    query.steps += Math.min(LEAF, to - from);
    if (to - from <= LEAF) {
      boolean goesOn = true;
      for (int i = from; i < to && goesOn; i++) {
        goesOn = query.wantsMoreAfter(order[i]);
      }
      return goesOn;
    }
    int middle = (from + to) >>> 1;
    double value = query.side.value(query.token, column[middle]);
    double above = value - side.value(order[middle], column[middle]);
    if (Math.abs(above) > tolerance.reach(value)) {
      return above < 0 ? search(query, from, middle) : search(query, middle + 1, to);
    }
    return query.wantsMoreAfter(order[middle])
        && search(query, from, middle)
        && search(query, middle + 1, to);
  }
}

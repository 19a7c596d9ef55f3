package org.lcsdiff.lcs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.lcs.RelationLcs.Relation;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Progress;

/**
 * The bit-parallel sweep under a relation, for input with both many edits and many matching pairs,
 * such as a noisy wave. It takes 64 rows a step, and visits no single pair: the columns that match
 * a row are a few ranges in the relation's own order, and only the ends of those are marked.
 */
final class RelationSweep {
  /** Ranges are kept up to so many ends a row, on average. Further ones are looked up anew. */
  private static final int KEPT_ENDS = 128;

  private final int[] a;
  private final int[] b;
  private final Relation relation;
  private final Progress progress;

  /** For each old item, its place in the relation's order. */
  private final int[] places;

  private final int[] @Nullable [] keptRanges;

  private RelationSweep(int[] a, int[] b, Relation relation, Progress progress) {
    this.a = a;
    this.b = b;
    this.relation = relation;
    this.progress = progress;
    places = relation.oldPlaces();
    keptRanges = new int[b.length][];
  }

  /** Null if looking up the ranges takes too many steps. */
  static @Nullable RelationSweep of(
      int[] a, int[] b, Relation relation, long mostSteps, Progress progress) {
    RelationSweep sweep = new RelationSweep(a, b, relation, progress);
    long room = (long) KEPT_ENDS * b.length;
    for (int row = 0; row < b.length && mostSteps >= 0; row++) {
      IntList ends = new IntList();
      long steps = relation.addPartnerRanges(b[row], ends);
      progress.advance(steps);
      mostSteps -= steps;
      room -= ends.size();
      sweep.keptRanges[row] = room < 0 ? null : ends.toArray();
    }
    return mostSteps < 0 ? null : sweep;
  }

  static long expectedSteps(GridBox box) {
    return (long) box.width() * (box.height() / Long.SIZE + 2);
  }

  /** The last place at which a longest path crosses the middle row. */
  SplitPoint split(GridBox box) {
    // For each place, how many of this box's columns have a lower one.
    int[] slots = new int[places.length + 1];
    for (int column = box.aStart(); column < box.aEnd(); column++) {
      slots[places[a[column]] + 1] = 1;
    }
    for (int place = 0; place < places.length; place++) {
      slots[place + 1] += slots[place];
    }
    int middle = box.bStart() + box.height() / 2;
    int[] before = lengths(new GridBox(box.aStart(), box.aEnd(), box.bStart(), middle), 1, slots);
    int[] after = lengths(new GridBox(box.aStart(), box.aEnd(), middle, box.bEnd()), -1, slots);
    int width = box.width();
    int best = 0;
    for (int x = 1; x <= width; x++) {
      best = before[x] + after[width - x] >= before[best] + after[width - best] ? x : best;
    }
    return new SplitPoint(box.aStart() + best, middle, before[best], after[width - best]);
  }

  /** At index n, the longest length for all rows and the first n columns, or else the last n. */
  private int[] lengths(GridBox box, int direction, int[] slots) {
    int[] columns = new int[box.width()];
    for (int x = 0; x < columns.length; x++) {
      columns[x] = slots[places[a[direction > 0 ? box.aStart() + x : box.aEnd() - 1 - x]]];
    }
    long[] matches = new long[columns.length + 1];
    byte[] carries = new byte[columns.length];
    for (int top = 0; top < box.height(); top += Long.SIZE) {
      Arrays.fill(matches, 0);
      for (int y = top; y < Math.min(top + Long.SIZE, box.height()); y++) {
        for (int end : rangesOf(direction > 0 ? box.bStart() + y : box.bEnd() - 1 - y)) {
          matches[slots[end]] ^= 1L << (y - top);
        }
      }
      fillBetweenEnds(matches);
      sweepStrip(columns, matches, carries);
      progress.advance(columns.length);
    }
    int[] lengths = new int[columns.length + 1];
    for (int x = 0; x < columns.length; x++) {
      lengths[x + 1] = lengths[x] + carries[x];
    }
    return lengths;
  }

  private int[] rangesOf(int row) {
    int[] kept = keptRanges[row];
    if (kept != null) {
      return kept;
    }
    IntList ends = new IntList();
    progress.advance(relation.addPartnerRanges(b[row], ends));
    return ends.toArray();
  }

  private static void fillBetweenEnds(long[] matches) {
    long open = 0;
    for (int slot = 0; slot < matches.length; slot++) {
      open ^= matches[slot];
      matches[slot] = open;
    }
  }

  /** A column's carry is 1 if it adds to the length for the rows so far. */
  private static void sweepStrip(int[] columns, long[] matches, byte[] carries) {
    long unused = -1;
    for (int x = 0; x < columns.length; x++) {
      long taken = unused & matches[columns[x]];
      long sum = unused + taken + carries[x];
      carries[x] = (byte) ((taken | (unused & ~sum)) >>> 63);
      unused = sum | (unused ^ taken);
    }
  }
}

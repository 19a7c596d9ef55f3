package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.support.IntList;

class RelationLcsTest {
  /** Each number is close to the next, so the relation is not transitive. */
  private static final class Near implements RelationLcs.Relation {
    final int[] a;
    final int[] b;

    Near(int[] a, int[] b) {
      this.a = a;
      this.b = b;
    }

    @Override
    public boolean holds(int oldItem, int newItem) {
      return Math.abs(a[oldItem] - b[newItem]) <= 1;
    }

    @Override
    public long addPartners(boolean ofOld, int item, IntList found, int most) {
      int count = (ofOld ? b : a).length;
      for (int other = 0; other < count && found.size() < most; other++) {
        if (ofOld ? holds(item, other) : holds(other, item)) {
          found.add(other);
        }
      }
      return count;
    }

    @Override
    public int[] oldPlaces() {
      return IntStream.range(0, a.length).toArray();
    }

    @Override
    public long addPartnerRanges(int newItem, IntList ends) {
      for (int place = 0; place < a.length; place++) {
        if (holds(place, newItem)) {
          ends.add(place);
          ends.add(place + 1);
        }
      }
      return a.length;
    }

    int lengthByTable() {
      int[] row = new int[b.length + 1];
      for (int i = 0; i < a.length; i++) {
        for (int j = 1, diagonal = 0; j <= b.length; j++) {
          int above = row[j];
          row[j] = Math.max(Math.max(above, row[j - 1]), holds(i, j - 1) ? diagonal + 1 : 0);
          diagonal = above;
        }
      }
      return row[b.length];
    }

    int checkedLength(Alignment alignment) {
      int length = 0;
      for (int block = 0; block < alignment.blockCount(); block++) {
        for (int i = 0; i < alignment.length(block); i++, length++) {
          assertTrue(holds(alignment.aStart(block) + i, alignment.bStart(block) + i));
        }
      }
      return length;
    }
  }

  private static Near random(Random random, int size, int values) {
    return new Near(
        random.ints(size, 0, values).toArray(),
        random.ints(size / 2 + random.nextInt(size + 1), 0, values).toArray());
  }

  @Test
  void itIsAsLongAsThePlainTableSays() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Near near =
          random(
              random,
              random.nextInt(seed % 10 == 0 ? 2500 : 40),
              2 + random.nextInt(4 << random.nextInt(12)));
      Alignment alignment =
          RelationLcs.align(near.a.length, near.b.length, near, Effort.of(Effort.NO_BUDGET));
      assertEquals(near.lengthByTable(), near.checkedLength(alignment), "seed " + seed);
    }
  }

  @Test
  void pastTheBudgetItIsValidAndSaysSo() {
    Near near = random(new Random(1), 4000, 20);
    Alignment alignment = RelationLcs.align(near.a.length, near.b.length, near, Effort.of(1000));
    assertFalse(alignment.withinBudget());
    assertTrue(near.checkedLength(alignment) > 0.9 * near.lengthByTable());
  }
}

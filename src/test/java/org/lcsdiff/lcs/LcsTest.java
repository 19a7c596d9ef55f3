package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.support.Progress;

class LcsTest {
  @Property(tries = 1000, seed = "2")
  void lengthAndAlignmentAgreeWithTheTable(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    assertExact(pair[0], pair[1]);
    assertExact(pair[1], pair[0]);
  }

  @Property(tries = 200, seed = "3")
  void tokensMayBeAnyInts(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    assertExact(scattered(pair[0]), scattered(pair[1]));
  }

  @Property(tries = 400, seed = "4")
  void aSmallBudgetGivesACommonSubsequenceAndSaysIfItMayBeShort(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    Alignment alignment = Lcs.align(pair[0], pair[1], Effort.of(2000));
    int length = Oracle.checkedLength(pair[0], pair[1], alignment);
    assertTrue(length == Oracle.length(pair[0], pair[1]) || !alignment.withinBudget());
  }

  @Property(tries = 300, seed = "5")
  void patienceGivesACommonSubsequence(@ForAll long seed) {
    int[][] pair = Oracle.pair(seed);
    Alignment alignment = Lcs.alignUniqueFirst(pair[0], pair[1], Effort.of(Effort.NO_BUDGET));
    int longest = Oracle.length(pair[0], pair[1]);
    int length = Oracle.checkedLength(pair[0], pair[1], alignment);
    assertTrue(length <= longest && (length > 0) == (longest > 0));
  }

  @Test
  void threadsGiveTheSameExactPathEveryTime() {
    Random random = new Random(6);
    int[] a = random.ints(30_000, 0, 16).toArray();
    int[] b = random.ints(28_000, 0, 16).toArray();
    assertExact(a, b);
    List<List<Integer>> paths =
        IntStream.range(0, 6).parallel().mapToObj(run -> path(a, b)).distinct().toList();
    assertEquals(1, paths.size());
  }

  @Test
  void overBudgetAnchorsKeepAShiftedCopyTogether() {
    Random random = new Random(7);
    int[] shared = random.ints(60_000, 0, 4).toArray();
    int[] a = IntStream.concat(random.ints(30_000, 0, 4), Arrays.stream(shared)).toArray();
    int[] b = IntStream.concat(Arrays.stream(shared), random.ints(30_000, 0, 4)).toArray();
    Alignment alignment = Lcs.align(a, b, Effort.of(1_000_000));
    assertFalse(alignment.withinBudget());
    assertTrue(Oracle.checkedLength(a, b, alignment) > 59_900);
  }

  @Test
  void easyKindsOfLargeInputFitABudgetThatIsLinear() {
    int size = 200_000;
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(shuffled, new Random(8));
    int[] few = new Random(9).ints(size, 0, 4).toArray();
    int[] edited = few.clone();
    for (int i = 0; i < size; i += 5000) {
      edited[i] = 3 - edited[i];
    }
    Effort linear = Effort.of(50L * size);
    int[] ascending = IntStream.range(0, size).toArray();
    assertTrue(
        Lcs.align(ascending, shuffled.stream().mapToInt(i -> i).toArray(), linear).withinBudget());
    assertTrue(Lcs.align(few, edited, linear).withinBudget());
    assertTrue(Lcs.align(new int[] {-1}, ascending, linear).withinBudget());
  }

  @Test
  void similarInputFitsABudgetThatItsBandExceeds() {
    Random random = new Random(10);
    int[] a = IntStream.generate(() -> random.nextInt(4)).limit(700_000).toArray();
    int[] b = Oracle.mutated(a, 8, () -> random.nextInt(4), random);
    Alignment alignment = Lcs.align(a, b, Effort.of(70L * a.length));
    int length = Oracle.checkedLength(a, b, alignment);
    assertTrue(BandSplit.expectedSteps(GridBox.around(a, b), length) > 100L * a.length);
    assertTrue(alignment.withinBudget());
  }

  @Test
  void aBandThatFloorsCannotNarrowGivesWayToPieces() {
    Random random = new Random(11);
    int[] a = IntStream.generate(() -> random.nextInt(4)).limit(200_000).toArray();
    int[] b = Oracle.mutated(a, 30, () -> random.nextInt(4), random);
    System.arraycopy(a, 0, b, 1, 30_000);
    assertNotNull(Anchors.dense(new ReducedPair(a, b)));
    Alignment alignment = Lcs.align(a, b, Effort.of(70L * a.length));
    assertFalse(alignment.withinBudget());
    assertTrue(Oracle.checkedLength(a, b, alignment) > 160_000);
  }

  private static List<Integer> path(int[] a, int[] b) {
    Alignment alignment = Lcs.align(a, b, Effort.of(Effort.NO_BUDGET));
    return IntStream.range(0, alignment.blockCount())
        .flatMap(i -> IntStream.of(alignment.aStart(i), alignment.bStart(i), alignment.length(i)))
        .boxed()
        .toList();
  }

  private static int[] scattered(int[] tokens) {
    return Arrays.stream(tokens).map(token -> token * 0x9E3779B1).toArray();
  }

  private static void assertExact(int[] a, int[] b) {
    int expected = Oracle.length(a, b);
    assertEquals(expected, Lcs.length(a, b, new Progress()));
    Alignment alignment = Lcs.align(a, b, Effort.of(Effort.NO_BUDGET));
    assertTrue(alignment.withinBudget());
    assertEquals(expected, Oracle.checkedLength(a, b, alignment));
  }
}

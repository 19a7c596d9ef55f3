package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.diff.tolerance.AnyOrder;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Tolerance;

/** Lines in any order, under a tolerance. */
class AnyOrderTest {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-q", "-y", "--json", "--min-similarity=100"})
  void sortingMakesNoDifferenceOfItsOwn(String mode) {
    String options = mode + " --abs-tolerance=0.01 --sort-lines";
    box.compare("1.000 9\n1.021 5\n", "1.001 9\n1.020 5\n", options).expect(0);
    box.compare("1.000 9 a1\n1.021 5 a2\n", "1.020 5 A3\n1.001 9 A4", options + " -i --mask=a.")
        .expect(0);
    box.compare("[1.000,9]\n[1.021,5]", "[1.001,9]\n[1.020,5]", options + " --sort-keys").expect(0);
    box.compare("1.000 9\n1.021 5\n", "1.001 5\n1.020 9\n", options).expect(1);
    box.compare("", "1\n", options).expect(1);
  }

  @Test
  void aChangedRowFacesItsOldVersion() {
    box.compare("3 7\n1 5\n2 6\n", "2 8\n3.01 7\n1.01 5\n", "-U0 --abs-tolerance=0.1 --sort-lines")
        .expect(1, "@@ -2 +2 @@\n-2 6\n+2 8\n");
  }

  @Test
  void asManyRowsAreKeptAsAPlainMatchingFinds() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int columns = 1 + random.nextInt(3);
      int values = 2 + random.nextInt(60 / columns / columns);
      int[][][] tables = {new int[random.nextInt(150)][], new int[random.nextInt(150)][]};
      for (int[][] table : tables) {
        Arrays.setAll(table, row -> random.ints(columns, -values, values).toArray());
      }
      int[] partners = new int[tables[1].length];
      Arrays.fill(partners, -1);
      long pairs =
          IntStream.range(0, tables[0].length)
              .filter(row -> findsPartner(row, tables, partners, new boolean[partners.length]))
              .count();
      String options = "--rel-tolerance=0.1 --abs-tolerance=1 --sort-lines";
      String patch = box.compare(text(tables[0]), text(tables[1]), options).out();
      assertEquals(
          tables[0].length - pairs,
          patch.lines().filter(line -> line.startsWith("-[")).count(),
          "seed " + seed);
    }
  }

  /** Kuhn's method, over whole numbers. */
  private static boolean findsPartner(int row, int[][][] tables, int[] partners, boolean[] seen) {
    for (int other = 0; other < partners.length; other++) {
      boolean isClose = !seen[other];
      for (int column = 0; column < tables[0][row].length; column++) {
        int a = tables[0][row][column];
        int b = tables[1][other][column];
        isClose &= 10 * Math.abs(a - b) <= Math.max(10, Math.max(Math.abs(a), Math.abs(b)));
      }
      seen[other] |= isClose;
      if (isClose
          && (partners[other] < 0 || findsPartner(partners[other], tables, partners, seen))) {
        partners[other] = row;
        return true;
      }
    }
    return false;
  }

  private static String text(int[][] table) {
    return Stream.of(table).map(row -> Arrays.toString(row) + "\n").collect(Collectors.joining());
  }

  /** From rows with a few neighbours each to rows with thousands. */
  @ParameterizedTest
  @CsvSource({"200000,2,100000", "20000,1,1000", "20000,1,100000", "20000,2,3000", "20000,3,1000"})
  void noNoisyRowIsLeftOverAndTheWorkStaysSmall(int rows, int columns, int values) {
    Random random = new Random(1);
    int[][] before = new int[rows][];
    Arrays.setAll(before, row -> random.ints(columns, 0, values).toArray());
    List<int[]> after = new ArrayList<>();
    for (int[] row : before) {
      after.add(IntStream.of(row).map(value -> value + random.nextInt(-100, 101)).toArray());
    }
    Collections.shuffle(after, random);
    int[] lines = IntStream.rangeClosed(0, rows).toArray();
    AnyOrder order =
        AnyOrder.of(
            TextPair.of(
                new Text(text(before).getBytes(UTF_8)),
                new Text(text(after.toArray(int[][]::new)).getBytes(UTF_8))),
            new int[][] {lines, lines},
            IgnoreRules.NONE,
            new Tolerance(BigDecimal.ZERO, new BigDecimal("100.5"), false));
    assertEquals(rows, IntStream.of(order.partners()).filter(old -> old >= 0).distinct().count());
    assertTrue(order.steps() < 2000L * rows, order.steps() / rows + " steps a row");
  }
}

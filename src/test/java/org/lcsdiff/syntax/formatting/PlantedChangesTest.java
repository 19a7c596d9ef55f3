package org.lcsdiff.syntax.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.testing.JavaTrees;
import org.lcsdiff.testing.Planting;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Random changes to Java code, judged by the JDK's own parser. */
class PlantedChangesTest {
  private static final String CODE =
      """
      package shop.till;

      import java.util.List;

      /** Adds up a basket, and "prints" it. */
      @SuppressWarnings({"all", "unused"})
      class Till<T extends List<List<T>>> {
        enum Coin { PENNY, POUND }

        int[][] rates = {{1, 2}, {0x1F, 1_000}};
        char quote = '"', tick = '\\'', blank = ' ';
        String path = "a // b" + " /* c */ " + "d \\" e \\\\";

        // The total is in pence. It's
        // never below 0.
        double total(int a, int b, String... rest) {
          a = a + +b - -a; // Signs may touch.
          b = a++ + ++b >> 1 >>> 2;
          Runnable done = () -> print(a >= b ? 1.5e+3 : .5 / 2 /* half */ * 3);
          for (int i = 0; i < rest.length && a != b; i += 1) {
            List.of(rest).forEach(this::print);
          }
          return a;
        }

        String receipt = \"""
            Thank  you,
              "come" again // soon
            \""";
      }
      """;

  private final Sandbox box = new Sandbox();

  private Result compare(String changed, String options) {
    return box.compare(CODE, changed, "--syntax=java --ignore-formatting " + options);
  }

  @Test
  void whatIsCalledEqualHasTheSameTree() {
    Random random = new Random(1);
    Planting planting = new Planting(CODE);
    List<String> calledEqual = new ArrayList<>(List.of(CODE));
    for (int i = 0; i < 900; i++) {
      String changed = planting.next(random);
      if (compare(changed, "-q").status() == 0) {
        calledEqual.add(changed);
      }
    }
    List<String> trees = JavaTrees.of(calledEqual);
    assertNotEquals(JavaTrees.INVALID, trees.get(0));
    for (int i = 1; i < trees.size(); i++) {
      assertEquals(trees.get(0), trees.get(i), calledEqual.get(i));
    }
    assertTrue(trees.size() > 300, "only " + trees.size() + " were called equal");
  }

  @Test
  void aPatchGivesTheNewTreeAndEveryFormatTheSameVerdict() {
    Random random = new Random(2);
    List<String> changed = new ArrayList<>();
    List<String> patched = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      String code = CODE;
      for (int changes = 2 + random.nextInt(4); changes > 0; changes--) {
        code = new Planting(code).next(random);
      }
      Result patch = compare(code, "-U" + i % 3);
      for (String format : List.of("-y -U1", "--word-diff", "--json", "--min-similarity=100")) {
        assertEquals(patch.status(), compare(code, format).status(), format + "\n" + code);
      }
      changed.add(code);
      patched.add(patch.status() == 0 ? CODE : LcsDiff.parsePatch(patch.out()).get(0).apply(CODE));
    }
    assertEquals(JavaTrees.of(changed), JavaTrees.of(patched));
    assertNotEquals(changed, patched);
  }
}

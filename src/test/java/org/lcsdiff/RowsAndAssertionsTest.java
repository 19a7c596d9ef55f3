package org.lcsdiff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

class RowsAndAssertionsTest {
  private static String side(List<Row> rows, Function<Row, Optional<Row.Line>> half) {
    return rows.stream()
        .flatMap(row -> half.apply(row).stream())
        .map(line -> line.text() + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void similarLinesFaceEachOtherWithTheirSpans() {
    List<Row> rows =
        LcsDiff.rows("same\n😀 x = 1;\n", "same\n// c\n😀 x = 22;\n", Options.defaults());
    assertFalse(rows.get(0).changed());
    assertEquals(Optional.empty(), rows.get(1).oldLine());
    assertEquals(
        new Row.Line(2, "😀 x = 22;", List.of(new Row.Span(7, 9))),
        rows.get(2).newLine().orElseThrow());
  }

  @Test
  void rowsHoldBothTextsAndFaceAsInTheCommand() {
    Sandbox box = new Sandbox();
    for (int seed = 0; seed < 200; seed++) {
      byte[][] pair = Samples.plainPair(new Random(seed));
      String before = new String(pair[0], UTF_8) + "\n";
      String after = new String(pair[1], UTF_8) + "\n";
      List<Row> rows = LcsDiff.rows(before, after, Options.defaults());
      assertEquals(
          List.of(before, after), List.of(side(rows, Row::oldLine), side(rows, Row::newLine)));
      List<String> shown =
          box.compare(before, after, "-y --full -W 4000")
              .out()
              .lines()
              .filter(row -> row.contains("│"))
              .toList();
      assertEquals(
          shown.stream().map(row -> row.matches(" *\\d.*│ +\\d.*")).toList(),
          rows.stream()
              .map(row -> row.oldLine().isPresent() && row.newLine().isPresent())
              .toList());
    }
  }

  @Test
  void masksAndTolerancesAreOptions() {
    Options loose =
        Options.defaults().masking("id=[a-f]+").withTolerance(0.01, 0).ignoring(Ignore.CASE);
    LcsDiff.assertSameText("id=ab 100\n", "ID=FF 100.5\n", loose);
    LcsDiff.assertSameText("took 100 s", "took\n100.5 s", loose.by(Unit.WORD));
    assertEquals(
        "--- old\n+++ new\n@@ -1 +1 @@\n-100\n+102\n",
        LcsDiff.diff("100\n", "102\n", loose).toString());
    assertThrows(IllegalArgumentException.class, () -> loose.withTolerance(Double.NaN, 0));
  }

  @Test
  void aFailureHasTheScoreAndABoundedDiff() {
    LcsDiff.assertSimilar("a\nb\n", "a\nc\n", 50);
    assertEquals(
        "similarity 50.00% is below the minimum of 90%\n--- expected\n+++ actual\n@@ -1,2 +1,2 @@\n a\n-b\n+c\\r",
        assertThrows(AssertionError.class, () -> LcsDiff.assertSimilar("a\nb\n", "a\nc\r\n", 90))
            .getMessage());
    String large = ("w".repeat(5000) + "old\nsame\n").repeat(500);
    String message =
        assertThrows(
                AssertionError.class,
                () -> LcsDiff.assertSameText(large, large.replace("old", "new")))
            .getMessage();
    assertTrue(
        message.length() < 16_000 && message.contains("wnew\n") && message.endsWith("500 added"),
        message);
  }
}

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
import java.util.regex.Pattern;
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

  private static boolean differ(String expected, String actual, Options options) {
    return !LcsDiff.diff(expected, actual, options).edits().isEmpty();
  }

  @Test
  void integersAreExactInEitherOrderOfTheCalls() {
    Options plain = Options.defaults();
    assertFalse(differ("1000001 2.5", "1000002 2.5", plain.withTolerance(1e-6, 0)));
    for (Options exact :
        List.of(
            plain.withTolerance(1e-6, 0).exactIntegers(),
            plain.exactIntegers().minimal().withTolerance(1e-6, 0))) {
      assertTrue(differ("1000001 2.5", "1000002 2.5", exact));
      assertFalse(differ("1000001 2.5", "1000001 2.5000001", exact));
    }
    assertTrue(differ("1.0", "1.00", plain.exactIntegers()));
  }

  @Test
  void javasPatternsMeanWhatTheyDoInJava() {
    Options tables = Options.defaults().ignoringLines(Pattern.compile("^\\|"));
    assertFalse(differ("| a\nx\n", "| b\nx\n", tables));
    assertTrue(differ("a\n", "b\n", tables));
    Options quoted = Options.defaults().masking(Pattern.compile("\".*?\""));
    assertFalse(differ("😀 \"a\" ok \"b\"\r\n", "😀 \"é\" ok \"d\"\r\n", quoted));
    assertTrue(differ("\"a\" ok \"b\"", "\"a\" no \"b\"", quoted));
    assertTrue(differ("\"a\" ok \"b\"", "\"a\" no \"b\"", quoted.by(Unit.WORD)));
    Options literal = Options.defaults().masking(Pattern.compile("a.", Pattern.LITERAL));
    assertTrue(differ("ax", "ay", literal));
  }

  @Test
  void aJavaMaskFollowsIgnoredCaseAndIsStoppedIfTooCostly() {
    Pattern id = Pattern.compile("é\\d+");
    Options plain = Options.defaults();
    assertTrue(differ("é1", "É2", plain.masking(id)));
    assertFalse(differ("é1", "É2", plain.masking(id).ignoring(Ignore.CASE)));
    assertFalse(differ("é1", "É2", plain.ignoring(Ignore.CASE).masking(id)));
    Options costly = plain.masking(Pattern.compile("(a|b)*\\1c"));
    assertThrows(IllegalArgumentException.class, () -> differ("ab".repeat(200_000), "", costly));
  }

  private static String verdict(String expected, String actual, Options options) {
    return assertThrows(
            AssertionError.class, () -> LcsDiff.assertSameText(expected, actual, options))
        .getMessage()
        .lines()
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aFailureNamesWhatCannotBeSeen() {
    Options plain = Options.defaults();
    String start = "the texts differ, and are 100.00% similar; ";
    assertEquals(
        start
            + "line endings are CRLF in expected and LF in actual (Ignore.TRAILING_CR ignores that)",
        verdict("a\r\n", "a\n", plain));
    assertEquals(
        start + "line endings are LF in expected and CR in actual", verdict("a\n", "a\r", plain));
    assertTrue(verdict("a\nb\n", "a\nb\r\n", plain).contains("MIXED in actual"));
    assertEquals(start + "only expected ends in a line break", verdict("a\n", "a", plain));
    assertEquals(
        start + "only actual starts with a byte-order mark", verdict("a", "\uFEFFa", plain));
    assertEquals(
        start + "only actual has decomposed characters (NFD)", verdict("é", "e\u0301", plain));
    assertEquals(
        "the texts differ, and are 0.00% similar",
        verdict("a\r\n", "b\n", plain.ignoring(Ignore.TRAILING_CR)));
  }
}

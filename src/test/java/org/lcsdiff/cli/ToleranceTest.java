package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Tolerance;

class ToleranceTest {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1e3 -0.0 1.5D+2 .5 | 1000 0 150 +0.50 | rel=0 | 0
      x=1.0, loss:2.0; 3.0ms 40ms. | x=1.001, loss:2.001; 3.001ms 40.01ms. | rel=0.01 | 0
      1.0 | 1.1 | abs=0.1 | 0
      1.0 | 1.1000000000000000001 | abs=0.1 | 1
      100 | 110 | rel=0.091 | 0
      100 | 110 | rel=0.09 | 1
      nan -inf | NaN -Infinity | rel=0 | 0
      nan | inf | abs=1e300 | 1
      nan | 0 | abs=1e300 | 1
      inf | 1e999 | rel=0.5 | 1
      1e999 | 1e998 | rel=0.5 | 1
      1e99999999 | 1.1e99999999 | rel=0.5 | 0
      1e99999999 | 1e-99999999 | abs=1 | 1
      1e-999 | 2e-999 | rel=0.1 | 1
      12345678901234567890123 | 12345678901234567890124 | abs=0.5 | 1
      x100 | x101 | rel=0.1 | 1
      1.2.100 | 1.2.101 | rel=0.1 | 1
      2024-01-30 | 2024-01-31 | rel=0.1 | 1
      12:30 | 12:31 | rel=0.1 | 1
      localhost:8080 | localhost:8081 | rel=0.1 | 1
      sha-256 | sha-255 | rel=0.1 | 1
      1234567a | 1234568a | rel=0.1 | 1
      0.10000E+01-0.20000E+01 | 0.10001E+01-0.20001E+01 | rel=0.01 | 0
      -1.000-2.000 (1.000+2.000j) 1.000+/-0.100 | -1.001-2.001 (1.001+2.001j) 1.001+/-0.1001 | rel=0.01 | 0
      1.000-2.000 | 1.000+2.000 | rel=0.01 | 1
      2.36-9.1 | 2.36-9.10 | rel=0.01 | 1
      1000@example.org | 1001@example.org | rel=0.01 | 1
      1,05 | 1,5 | rel=0 | 1
      1000001,Ana,2.5 | 1000002,Ana,2.5 | rel=1e-6 | 0
      1000001,Ana,2.5 | 1000002,Ana,2.5 | rel=1e-6 --exact-integers | 1
      7,2.5000001 | 7,2.5 | rel=1e-6 --exact-integers | 0
      100 100 100. 1e2 | 100.1 101e0 101 101 | rel=2% --exact-integers | 0
      +5 -0 | 5 0 | rel=0 --exact-integers | 0
      -100 | -101 | abs=5 --exact-integers | 1
      40ms | 41ms | abs=5 --exact-integers | 1
      12345678901234567890123 | 12345678901234567890124 | rel=0.1 --exact-integers | 1
      0.4312875-107 -4.313+100 | 0.4312876-107 -0.4313E101 | rel=1e-6 | 0
      0.4312875-107-0.1000000-100 | 0.4312876-107-0.1000000E-100 | rel=1e-6 | 0
      0.4312875-107 | 4.312875e-108 | rel=0 | 0
      0.4312875-107 | 0.4312875-108 | rel=0.5 | 1
      0.4312875-107 | 0.4312875+107 | rel=0.5 | 1
      1.0000-107.000 | 1.0000-108.000 | abs=0.5 | 1
      2024-107 | 2024-108 | abs=5 | 1
      1.2-100 | 1.2-101 | abs=5 | 1
      0.0001-100 | 0.0001-101 | abs=5 | 1
      12.3456-100 | 12.3456-101 | abs=5 | 1
      1.2345-012 | 1.2345-013 | abs=5 | 1
      1.2345-1000 | 1.2345-1001 | abs=5 | 1
      (0.30000000000000004+0j) 1.0000001+2i | (0.3+0j) 1+2i | rel=1e-6 | 0
      [1.-0.j -1e-17+2.5e3j 2j] | [1.+0.j 0+2500j 2.0000001j] | abs=1e-6 | 0
      (1+2j) | (1-2j) | rel=0.1 | 1
      1+2i | 1+2j | rel=0.1 | 1
      1.2-3item | 1.2-4item | abs=5 | 1
      M7.250000000000001,4 | M7.25,4 | rel=1e-9 | 0
      d="M0,0L3.0000001,2l-.5.5-1e-17-2h4Z" | d="M0,0L3,2l-0.5.5000001-0-2h4.0Z" | abs=1e-6 | 0
      M0 0L3 2 Z | M0 0L3.1 2 Z | abs=0.01 | 1
      M0,0L3,2 | M0,0l3,2 | abs=5 | 1
      M1001,4,A1 | M1002,4,A1 | abs=5 | 1
      M1.2.3 | M1.2.4 | abs=5 | 1
      m5.2xlarge | m5.4xlarge | abs=5 | 1
      M7.1 2024-11-29 | M7.1 2024-11-30 | abs=5 | 1
      val-loss:1.00000001 train/err:1e-17 | val-loss:1 train/err:0 | abs=1e-6 | 0
      my-host:8080 | my-host:8081 | abs=5 | 1
      a.org/app:1.2 | a.org/app:1.3 | abs=5 | 1
      my-app:1.2.3 | my-app:1.2.4 | abs=5 | 1
      温度20.0度 | 温度20.1度 | rel=0.1 | 0
      """)
  void whatIsEqual(String before, String after, String tolerance, int status) {
    String option = "--" + tolerance.replaceFirst("=", "-tolerance=");
    for (String mode :
        List.of(
            "-u",
            "-q",
            "-y",
            "--json",
            "--min-similarity=100",
            "--min-similarity=100 --unit=word",
            "--min-similarity=100 --unit=char")) {
      box.compare(before + "\n", after + "\n", option + " " + mode).expect(status);
    }
  }

  /**
   * Tables so far apart that the index is used. The oracle is the plain table over whole numbers.
   */
  @Test
  void theDiffIsTheShortestAndApplies() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int columns = 1 + random.nextInt(3);
      int values = 3 + random.nextInt(seed % 2 == 0 ? 20 : 300);
      int[][][] tables = new int[2][50 + random.nextInt(700)][];
      String[] texts = new String[2];
      for (int side = 0; side < 2; side++) {
        Arrays.setAll(tables[side], row -> random.ints(columns, -values, values).toArray());
        texts[side] =
            Stream.of(tables[side])
                .map(row -> Arrays.toString(row) + "\n")
                .collect(Collectors.joining());
      }
      int count = tables[0].length;
      int[][] longest = new int[count + 1][count + 1];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          boolean isClose = true;
          for (int k = 0; k < columns; k++) {
            int a = tables[0][i][k];
            int b = tables[1][j][k];
            isClose &= 10 * Math.abs(a - b) <= Math.max(10, Math.max(Math.abs(a), Math.abs(b)));
          }
          longest[i + 1][j + 1] =
              Math.max(
                  Math.max(longest[i][j + 1], longest[i + 1][j]), isClose ? longest[i][j] + 1 : 0);
        }
      }
      String patch = box.compare(texts[0], texts[1], "--rel-tolerance=0.1 --abs-tolerance=1").out();
      assertEquals(
          count - longest[count][count],
          patch.lines().filter(line -> line.startsWith("-[")).count(),
          "seed " + seed);
      box.compare(
              LcsDiff.parsePatch(patch).get(0).apply(texts[0]),
              texts[1],
              "-q --rel-tolerance=0.1 --abs-tolerance=1")
          .expect(0);
      assertEquals(
          longest[count][count],
          LcsDiff.similarity(texts[0], texts[1], Options.defaults().withTolerance(0.1, 1))
              .common());
    }
  }

  @Test
  void aTableThatIsAllOffStaysWithinASmallBudget() {
    Random random = new Random(1);
    Text[] tables = new Text[2];
    Arrays.setAll(
        tables,
        side ->
            new Text(
                IntStream.range(0, 20_000)
                    .mapToObj(
                        row ->
                            random
                                .doubles(6)
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(" ", "", "\n")))
                    .collect(Collectors.joining())
                    .getBytes(UTF_8)));
    Tolerance tolerance = new Tolerance(new BigDecimal("0.01"), BigDecimal.ZERO, false);
    assertTrue(
        CloseTokens.ofLines(TextPair.of(tables[0], tables[1]), IgnoreRules.NONE, tolerance)
            .match(Effort.of(100_000_000))
            .withinBudget());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-q", "--min-similarity=90"})
  void aFailureNamesTheWorstNumber(String mode) {
    String errors =
        box.compare(
                "a 1.0 5\ngone 1\nb 100 2.0\nb 7 8\n",
                "a 1.02 5\nb 100.1 3.0\n",
                mode + " --rel-tolerance=0.01")
            .expect(1)
            .errors();
    assertTrue(
        errors.contains("new, line 2: 2.0 against 3.0, off by 1 (relative 0.334)\n"), errors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-q", "--min-similarity=100"})
  void theWorstNumbersAreOfOneRowWhateverRowsAreLost(String mode) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      StringBuilder before = new StringBuilder();
      StringBuilder after = new StringBuilder();
      int lostFrom = random.nextInt(100);
      int lostTo = lostFrom + random.nextInt(seed % 2 == 0 ? 3 : 200);
      int worst = lostTo + random.nextInt(50);
      // As many rows are gained at the end, or none.
      int end = 400 + (seed % 4 < 2 ? lostTo - lostFrom : 0);
      for (int row = 0; row < end; row++) {
        int value = row == worst ? 5000 : 1000 + random.nextInt(9000);
        before.append(row < 400 ? row + " " + value + "\n" : "");
        boolean isLost = row >= lostFrom && row < lostTo;
        after.append(isLost ? "" : row + " " + (value + (row == worst ? 70 : 1)) + "\n");
      }
      String errors =
          box.compare(before.toString(), after.toString(), mode + " --rel-tolerance=1e-6").errors();
      String line = "line " + (worst + 1 - (lostTo - lostFrom));
      assertTrue(
          errors.contains(line + ": 5000 against 5070, off by 70 (relative 0.0139)\n"),
          seed + errors);
    }
  }

  @Test
  void aLostAndAGainedRowMisleadNoShortTable() {
    String before = "1 10.0\n2 75.0\n3 30.0\n4 900.0\n";
    String after = "2 75.1\n3 30.5\n4 900.1\n5 20.0\n";
    String errors = box.compare(before, after, "-q --rel-tolerance=1e-6").errors();
    assertTrue(errors.endsWith("30.0 against 30.5, off by 0.5 (relative 0.0164)\n"), errors);
  }

  @Test
  void theWorstNumberByEachMeasureIsNamed() {
    String errors =
        box.compare("1e-17\n100\n2\n", "0\n101\n2.1\n", "-q --rel-tolerance=1e-6").errors();
    assertTrue(
        errors.endsWith(
            "line 2: 100 against 101, off by 1 (relative 0.00991); relative to its size, it is in"
                + " line 1: 1e-17 against 0, off by 1e-17 (relative 1)\n"),
        errors);
  }

  @Test
  void anIntegerThatMustBeExactIsNamedAsSuch() {
    String errors = box.compare("100\n", "101\n", "--abs-tolerance=5 --exact-integers").errors();
    assertTrue(errors.endsWith("100 against 101, and integers must be equal\n"), errors);
  }

  @Test
  void theWorstNumberMayHaveTakenUpPadding() {
    String errors =
        box.compare("a   1.000\nb   5.000\n", "a   1.001\nb 500.000\n", "-q --rel-tolerance=1e-6")
            .errors();
    assertTrue(errors.contains("line 2: 5.000 against 500.000"), errors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-q", "-y", "--min-similarity=100"})
  void noOtherRuleChangesANumber(String mode) {
    box.compare("1e-3\n", "1e3\n", mode + " --rel-tolerance=0.01 --ignore-punctuation").expect(1);
    box.compare("1 23\n", "12 3\n", mode + " --rel-tolerance=0.01 -w").expect(1);
    box.compare("[ 0.000  2.0]\n", "[-0.000  2.0]\n", mode + " --abs-tolerance=1e-9 -b").expect(0);
  }

  @Test
  void oneColumnThatIsOffRulesOutAllPairsAtOnce() {
    Random random = new Random(2);
    String before =
        random
            .doubles(20_000, 1, 1.001)
            .mapToObj(x -> x + " " + (1 + 2 * random.nextInt(2)) + "\n")
            .collect(Collectors.joining());
    String after = before.replaceAll(" .\n", " 2\n");
    Tolerance tolerance = new Tolerance(new BigDecimal("0.01"), BigDecimal.ZERO, false);
    TextPair tables =
        TextPair.of(new Text(before.getBytes(UTF_8)), new Text(after.getBytes(UTF_8)));
    assertTrue(
        CloseTokens.ofLines(tables, IgnoreRules.NONE, tolerance)
            .match(Effort.of(20_000_000))
            .withinBudget());
  }

  /** Each time stamp is within the tolerance of all others, so only its exactness can place it. */
  @Test
  void exactIntegersAreFoundWithinASmallBudget() {
    Random random = new Random(3);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    int same = 0;
    for (long time = 1_700_000_000_000L; time < 1_700_000_200_000L; time += 10) {
      int late = random.nextInt(2);
      before.append(time + ",ok\n");
      after.append((time + late) + ",ok\n");
      same += 1 - late;
    }
    before.append("1700000200000,ok\n");
    after.append("1700000200001.0,ok\n");
    TextPair tables =
        TextPair.of(
            new Text(before.toString().getBytes(UTF_8)),
            new Text(after.toString().getBytes(UTF_8)));
    Tolerance tolerance = new Tolerance(new BigDecimal("1e-6"), BigDecimal.ZERO, true);
    CloseTokens.Matches matches =
        CloseTokens.ofLines(tables, IgnoreRules.NONE, tolerance).match(Effort.of(100_000_000));
    assertTrue(matches.withinBudget());
    assertEquals(same + 1, IntStream.of(matches.partners()).filter(old -> old >= 0).count());
  }

  @Test
  void itWorksWithOtherRulesAndOnPatches() {
    box.compare("T 1 2 id=7\n", "t  1.01   2 id=x\n", "-iw --mask id=\\w --abs-tolerance=0.1")
        .expect(0);
    box.input = "--- a\n+++ b\n@@ -1,2 +1,2 @@\n-1.0\n-2.0\n+1.01\n+3.0\n";
    assertTrue(box.run("--patch --abs-tolerance=0.1").out().endsWith(" 1.0\n-2.0\n+3.0\n"));
    box.compare("1\n", "2\n", "--rel-tolerance=-1").expectTrouble("--rel-tolerance");
    box.compare("1\n", "2\n", "--lcs --abs-tolerance=1").expectTrouble("no tolerance");
  }

  @Test
  void onlyNumbersThatAreOutOfToleranceAreMarked() {
    String before = "7.5 7.5 7.5\n1.00 -2.00 3.00 4.00\nsum 9.99 of 5.0\n";
    String after = "1.01 -1.99 3.50 4.01\ntotal 10.0 of 5.01\n";
    assertTrue(
        box.compare(before, after, "--word-diff --abs-tolerance=0.1")
            .body()
            .endsWith(
                "[-7.5 7.5 7.5-]\n1.01 -1.99 [-3.00-]{+3.50+} 4.01\n[-sum-]{+total+} 10.0 of 5.01\n"));
    String page = box.compare(before, after, "--html --abs-tolerance=0.1").out();
    assertEquals(
        List.of("3.00", "sum", "3.50", "total"),
        Pattern.compile("<mark>(.*?)</mark>")
            .matcher(page)
            .results()
            .map(mark -> mark.group(1))
            .toList());
  }
}

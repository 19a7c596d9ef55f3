package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.RelationLcs;
import org.lcsdiff.support.IntList;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Tolerance;

/** A noisy wave has both many edits and many matching pairs, which defeats the quick searches. */
class NoisyWaveTest {
  private static int[][] wave(int rows, int columns, int height, int noise, Random random) {
    int[][] table = new int[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        table[row][column] =
            (int) (height * Math.sin(row / 100.0 + column)) + random.nextInt(-noise, noise + 1);
      }
    }
    return table;
  }

  private static String text(int[][] table) {
    return Stream.of(table).map(row -> Arrays.toString(row) + "\n").collect(Collectors.joining());
  }

  @Test
  void theScoreIsThatOfThePlainTable() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int columns = 1 + seed % 2;
      int height = 10 + random.nextInt(100);
      int[][] before = wave(1000 + random.nextInt(3000), columns, height, seed % 3, random);
      int[][] after = wave(1000 + random.nextInt(3000), columns, height, 20, random);
      int[] lengths = new int[after.length + 1];
      for (int[] a : before) {
        for (int j = 1, diagonal = 0; j <= after.length; j++) {
          int[] b = after[j - 1];
          boolean isClose = true;
          for (int k = 0; k < columns; k++) {
            isClose &=
                5 * Math.abs(a[k] - b[k]) <= Math.max(50, Math.max(Math.abs(a[k]), Math.abs(b[k])));
          }
          int above = lengths[j];
          lengths[j] = Math.max(Math.max(above, lengths[j - 1]), isClose ? diagonal + 1 : 0);
          diagonal = above;
        }
      }
      assertEquals(
          lengths[after.length],
          LcsDiff.similarity(text(before), text(after), Options.defaults().withTolerance(0.2, 10))
              .common(),
          "seed " + seed);
    }
  }

  /** Counts the looks at numbers. The sweep's steps, 64 pairs each, come on top. */
  private static final class Counted implements RelationLcs.Relation {
    private final CloseTokens lines;
    long steps;

    Counted(int rows, Effort effort) {
      Random random = new Random(1);
      TextPair texts =
          TextPair.of(
              new Text(text(wave(rows, 1, 1_000_000, 0, random)).getBytes(UTF_8)),
              new Text(text(wave(rows, 1, 1_000_000, 20_000, random)).getBytes(UTF_8)));
      Tolerance tolerance = new Tolerance(BigDecimal.ZERO, BigDecimal.valueOf(10_000), false);
      lines = CloseTokens.ofLines(texts, IgnoreRules.NONE, tolerance);
      assertEquals(effort.budget() > 0, RelationLcs.align(rows, rows, this, effort).withinBudget());
    }

    @Override
    public boolean holds(int oldItem, int newItem) {
      steps++;
      return lines.holds(oldItem, newItem);
    }

    @Override
    public long addPartners(boolean ofOld, int item, IntList found, int most) {
      return counted(lines.addPartners(ofOld, item, found, most));
    }

    @Override
    public int[] oldPlaces() {
      return lines.oldPlaces();
    }

    @Override
    public long addPartnerRanges(int newItem, IntList ends) {
      return counted(lines.addPartnerRanges(newItem, ends));
    }

    private long counted(long taken) {
      steps += taken;
      return taken;
    }
  }

  @Test
  void theLooksAtNumbersGrowAboutAsTheRowsDo() {
    long quarter = new Counted(15_000, Effort.of(Effort.USUAL_BUDGET)).steps;
    long whole = new Counted(60_000, Effort.of(Effort.USUAL_BUDGET)).steps;
    assertTrue(whole < 6 * quarter && whole < 60_000 * 600, whole + " against " + quarter);
  }

  @Test
  void aVerdictNeedsNoSearch() {
    assertTrue(new Counted(60_000, Effort.of(0)).steps < 60_000 * 50);
    Random random = new Random(1);
    String clean = text(wave(5000, 1, 1000, 0, random));
    String noisy = text(wave(5000, 1, 1000, 20, random));
    Sandbox box = new Sandbox();
    box.compare(clean, noisy, "-q --abs-tolerance=20").expect(0);
    String errors = box.compare(clean, noisy, "-q --abs-tolerance=10").expect(1).errors();
    assertTrue(errors.contains(", off by 20 ("), errors);
  }
}

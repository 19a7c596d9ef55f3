package org.lcsdiff.lcs.floors;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lcsdiff.lcs.Oracle;

/** Holds floors against the plain table, with tiles so small that the floors are tight. */
class LengthFloorsTest {
  @Property(tries = 2500, seed = "1")
  void noPointOfAnyLongestPathIsRuledOut(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] pair = Oracle.versions(random.nextLong(), 1 + random.nextInt(120));
    int[] a = pair[0];
    int[] b = pair[1];
    int[][] before = table(a, b);
    int[][] after = table(reversed(a), reversed(b));
    int longest = before[a.length][b.length];
    int stripWidth = 1 + random.nextInt(9);
    int[] rows = new int[a.length / stripWidth + 2];
    int[] lengths = new int[rows.length];
    int noise = random.nextInt(3) * random.nextInt(12);
    for (int strip = 1; strip < rows.length; strip++) {
      int column = Math.min(a.length, strip * stripWidth);
      int row = 0;
      while (before[column][row] + after[a.length - column][b.length - row] < longest) {
        row++;
      }
      row += random.nextInt(2 * noise + 1) - noise;
      rows[strip] =
          strip == rows.length - 1 ? b.length : Math.max(rows[strip - 1], Math.min(b.length, row));
      lengths[strip] =
          lengths[strip - 1]
              + Oracle.length(
                  Arrays.copyOfRange(a, (strip - 1) * stripWidth, column),
                  Arrays.copyOfRange(b, rows[strip - 1], rows[strip]));
    }
    SeedShape shape =
        new SeedShape(random.nextBoolean() ? 1 : 2 + random.nextInt(3), 1 + random.nextInt(9));
    LengthFloors floors =
        new LengthFloors(a, b, 200, new Waypoints(stripWidth, rows, lengths), shape, a.length);
    for (int column = 0; column <= a.length; column++) {
      if (column % stripWidth == 0) {
        floors.reached(column, before[column][floors.waypointRow(column)]);
      }
      for (int row = 0; row <= b.length; row++) {
        int length = before[column][row];
        if (length + after[a.length - column][b.length - row] == longest) {
          assertTrue(length >= floors.at(column, row));
          assertTrue(row <= floors.lastRow(column, length));
        }
      }
    }
  }

  private static int[][] table(int[] a, int[] b) {
    int[][] table = new int[a.length + 1][b.length + 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        table[i + 1][j + 1] =
            a[i] == b[j] ? table[i][j] + 1 : Math.max(table[i][j + 1], table[i + 1][j]);
      }
    }
    return table;
  }

  private static int[] reversed(int[] tokens) {
    return IntStream.range(0, tokens.length).map(i -> tokens[tokens.length - 1 - i]).toArray();
  }
}

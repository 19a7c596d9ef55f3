package org.lcsdiff.view.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcsdiff.view.pairing.Readings.faces;
import static org.lcsdiff.view.pairing.Readings.lines;
import static org.lcsdiff.view.pairing.Readings.shortest;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.diff.LineDiff;

class LinePairingTest {
  private static void assertPairs(String oldText, String newText, int... expected) {
    LineDiff diff = shortest(oldText, newText);
    assertArrayEquals(expected, new LinePairing(diff, diff.edits()).partners());
  }

  @Test
  void similarLinesPairAndUnrelatedOnesDoNot() {
    assertPairs(
        "int width = 80;\nopen the door\n", "// A new comment.\nlong width = 80;\nx += y\n", 1, -1);
  }

  @Test
  void aRareWordTellsLinesOfOnePatternApart() {
    assertPairs(
        "assertEquals(1, apples.size());\nassertEquals(1, plums.size());\n",
        """
        assertEquals(2, pears.size());
        assertEquals(2, apples.size());
        assertEquals(2, figs.size());
        assertEquals(2, plums.size());
        """,
        1,
        3);
  }

  @Test
  void aNameResemblesItselfInAnotherStyle() {
    assertPairs("maxRetryCount\n", "timeout\nMAX_RETRY_COUNT\nverbose\n", 1);
  }

  @Test
  void scriptsWithoutSpacesPairToo() {
    assertPairs("我们明天去北京看长城\n", "今天天气很好\n我们后天去北京看长城\n", 1);
    assertPairs("ฉันจะไปตลาดกับแม่\n", "สวัสดีครับ\nฉันจะไปโรงเรียนกับแม่\n", 1);
  }

  @Test
  void aLineThatWasOnlyAddedToIsStillThatLine() {
    assertPairs("import requests\n", "x = 1\nimport requests  # noqa: needed for the retries\n", 1);
  }

  @Test
  void aLargeEditPairsLinesThatAreFarApart() {
    int[] faces =
        faces(
            shortest(
                lines("total += weigh(item#);\n", 0, 500),
                lines("Something else, number x#.\n", 5000, 7000)
                    + lines("sum += weigh(item#);\n", 0, 500)));
    assertArrayEquals(IntStream.range(2000, 2500).toArray(), faces);
  }

  @Test
  void twinsAreThoseThatComparingAllPairsFinds() {
    Random random = new Random(2);
    int seen = 0;
    for (int run = 0; run < 100; run++) {
      String[] texts = Readings.randomEdit(random);
      LineDiff diff = shortest(texts[0], texts[1]);
      int[] twins = twins(diff);
      List<Set<String>> oldLines = names(texts[0]);
      List<Set<String>> newLines = names(texts[1]);
      for (int line = 0; line < twins.length; line++) {
        int[] alike = nearlyEqual(oldLines.get(line), newLines);
        boolean hasTwin =
            alike.length == 1 && nearlyEqual(newLines.get(alike[0]), oldLines).length == 1;
        assertEquals(hasTwin ? alike[0] : -1, twins[line], "run " + run + ", line " + line);
        seen += hasTwin ? 1 : 0;
      }
    }
    assertTrue(seen > 500);
  }

  private static List<Set<String>> names(String text) {
    return text.lines().map(line -> Set.copyOf(List.of(line.strip().split(" ", -1)))).toList();
  }

  private static int[] nearlyEqual(Set<String> line, List<Set<String>> others) {
    return IntStream.range(0, others.size())
        .filter(i -> Math.min(line.size(), others.get(i).size()) >= 4)
        .filter(
            i ->
                5 * line.stream().filter(others.get(i)::contains).count()
                    >= 4L * Math.max(line.size(), others.get(i).size()))
        .toArray();
  }

  @Test
  void aShortLineOrOneWithARivalHasNoTwin() {
    LineDiff diff =
        shortest(
            "a b c\nd e f g h\ni j k l m\nn o p q r\nn o p q s\nu v w x y\n",
            "a b c\nd e f g 1\ni j k l 2\ni j k l 3\nn o p q t\nu v w 4 5\n");
    assertArrayEquals(new int[] {-1, 1, -1, -1, -1, -1}, twins(diff));
  }

  private static int[] twins(LineDiff diff) {
    return TwinFinder.of(diff, diff.whole().range());
  }
}

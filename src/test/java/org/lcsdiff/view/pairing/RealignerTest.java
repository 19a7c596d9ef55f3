package org.lcsdiff.view.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcsdiff.view.pairing.Readings.faces;
import static org.lcsdiff.view.pairing.Readings.forPeople;
import static org.lcsdiff.view.pairing.Readings.lines;
import static org.lcsdiff.view.pairing.Readings.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.IgnoreRules;

class RealignerTest {
  private static final String OLD_RIVER =
      "The river flows slowly east.\n\nIt ends near a small town.\n\nFarms use its water.\n";
  private static final String NEW_RIVER =
      "Some facts follow.\n\nThe river flows quickly east.\n\nIt ends near a large town.\n";

  @Test
  void editedParagraphsOutweighBlankLines() {
    assertArrayEquals(new int[] {2, 3, 4, -1, -1}, faces(forPeople(OLD_RIVER, NEW_RIVER)));
  }

  @Test
  void aDiffForProgramsIsLeftAlone() {
    LineDiff diff =
        Readings.diff(OLD_RIVER, NEW_RIVER, LineDiff.Matching.SHORTEST, IgnoreRules.NONE);
    assertSame(diff, Realigner.realign(diff));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 40, 3000})
  void eachFunctionFacesItself(int count) {
    int[] faces =
        faces(
            forPeople(
                lines("  @test\n  def f#(self):\n    run(#)\n\n", 0, count),
                lines("@test\ndef f#():\n  run(#)\n\n\n", 0, count)));
    for (int line = 0; line < faces.length; line++) {
      assertTrue(line % 4 == 3 || faces[line] == line / 4 * 5 + line % 4, "line " + line);
    }
  }

  @Test
  void aKeptMethodIsNotOutvotedByCommentMarksAndBraces() {
    String method = "/**\n * Makes part#.\n */\nvoid make#() {\n}\n\n";
    String kept = "/**\n * Adds any condition to the list.\n */\nvoid add(Condition any) {\n}\n\n";
    String others = lines("/**\n * Ask about x#\n */\nint query#(long id) {\n}\n\n", 5, 8);
    LineDiff shortest = shortest(lines(method, 0, 3) + kept, kept + others);
    assertEquals(-1, faces(shortest)[21]);
    int[] faces = faces(Realigner.realign(shortest));
    assertArrayEquals(new int[] {0, 1, 2, 3, 4}, Arrays.copyOfRange(faces, 18, 23));
  }

  @Test
  void aBlockOfTwinsStaysWhileMoreButPlainerLinesMove() {
    String twins =
        """
        Copyright belongs to those who wrote it
        You may use this for any purpose
        There is no warranty of any kind
        """;
    String plain = lines("import part#;\n", 0, 6);
    assertEquals(6, forPeople(twins + plain, plain + twins).removedLines());
    assertEquals(3, shortest(twins + plain, plain + twins).removedLines());
  }

  @Test
  void oneKeptLineDoesNotUprootABlock() {
    String line = "char *path = index_name(id);\n";
    String block = "struct pack *found;\nunsigned long size;\nvoid *map;\n";
    assertEquals(1, forPeople(block + line, line + block).removedLines());
  }

  @Test
  void theShortestDiffStaysWhereItReadsAsWell() {
    String oldText = lines("void f#() {\n  call(#);\n}\n\n", 0, 9);
    String newText =
        oldText
            .replace("call(2)", "call(2, 0)")
            .replace("void f4", "int g() {\n}\n\nvoid f4")
            .replace("  call(6);\n", "");
    assertEquals(shortest(oldText, newText).edits(), forPeople(oldText, newText).edits());
  }

  @Test
  void whatLiesBetweenTheEditsIsEqualUnderTheRules() {
    Random random = new Random(3);
    IgnoreRules noSpace =
        new IgnoreRules(Set.of(IgnoreRules.Rule.ALL_SPACE), 8, List.of(), List.of(), null);
    int realigned = 0;
    for (int run = 0; run < 1500; run++) {
      String[] texts = Readings.randomEdit(random);
      boolean exact = run % 3 > 0;
      LineDiff before =
          Readings.diff(
              texts[0], texts[1], LineDiff.Matching.FOR_PEOPLE, exact ? IgnoreRules.NONE : noSpace);
      LineDiff diff = Realigner.realign(before);
      List<String> rebuilt = new ArrayList<>(texts[0].lines().toList());
      List<String> wanted = texts[1].lines().toList();
      int end = -1;
      for (Edit edit : diff.edits()) {
        assertTrue(edit.oldStart() > end && edit.oldLength() + edit.newLength() > 0);
        end = edit.oldEnd();
        rebuilt.subList(edit.newStart(), edit.newStart() + edit.oldLength()).clear();
        rebuilt.addAll(edit.newStart(), wanted.subList(edit.newStart(), edit.newEnd()));
      }
      String ignored = exact ? "~" : " ";
      assertEquals(wanted.toString().replace(ignored, ""), rebuilt.toString().replace(ignored, ""));
      realigned += diff.edits().equals(before.edits()) ? 0 : 1;
    }
    assertTrue(realigned > 100);
  }

  @Test
  void editsThatAreFarApartCostNothing() {
    String oldText = lines("total += weigh(item#);\n", 0, 2000);
    assertEquals(0, steps(oldText, oldText.replace("00)", "00, 1)")));
  }

  /** Lines that are all different, all alike, and all of a few common words. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "total += weigh(item#, limit#);",
        "the same words in each line",
        "w1 w2 w3 w4 w5 w6"
      })
  void aRewrittenFileCostsABoundedAmountALine(String pattern) {
    Random random = new Random(4);
    StringBuilder oldText = new StringBuilder();
    StringBuilder newText = new StringBuilder();
    int count = 100_000;
    for (int line = 0; line < count; line++) {
      String text = pattern.replace("#", "" + line).replace("w", "w" + random.nextInt(40));
      oldText.append(line % 50 == 0 ? "" : text).append('\n');
      newText.append(line % 49 == 0 ? "" : "new " + text).append('\n');
    }
    long steps = steps(oldText.toString(), newText.toString());
    assertTrue(steps > count && steps < 1000L * count, "steps: " + steps);
  }

  private static long steps(String oldText, String newText) {
    Realigner realigner = new Realigner(shortest(oldText, newText));
    realigner.run();
    return realigner.steps;
  }
}

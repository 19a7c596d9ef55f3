package org.lcsdiff.view.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcsdiff.view.pairing.Readings.forPeople;
import static org.lcsdiff.view.pairing.Readings.lines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.pairing.Readings;

class MovesTest {
  private static final String KEPT = lines("kept#\n", 0, 30);
  private static final String BLOCK = "int area() {\n  return width * height;\n}\n";

  /** An old and a new text for each file. The files are named a, b and so on. */
  private static List<Moves.File> files(String... texts) {
    List<Moves.File> files = new ArrayList<>();
    for (int i = 0; i < texts.length / 2; i++) {
      String name = Character.toString('a' + i);
      files.add(new Moves.File(forPeople(texts[2 * i], texts[2 * i + 1]), name, name, i));
    }
    return files;
  }

  /** Where each block starts in the old files, and where it went. */
  private static List<String> blocks(List<Moves.File> files) {
    List<Moves> moves = Moves.find(files);
    List<String> blocks = new ArrayList<>();
    for (Moves.File file : files) {
      for (int line = 0; line < file.diff().oldText().lineCount(); line++) {
        Moves.Place to = moves.get(file.place()).placeOfBlock(true, line);
        if (to != null) {
          blocks.add(
              file.oldPath() + (line + 1) + " to " + Objects.toString(to.path(), "") + to.number());
        }
      }
    }
    return blocks;
  }

  private static List<String> blocks(String... texts) {
    return blocks(files(texts));
  }

  @Test
  void aBlockMovesAtAnyIndentation() {
    assertEquals(List.of("a1 to 31"), blocks(BLOCK + KEPT, KEPT + BLOCK));
    assertEquals(List.of("a1 to 31"), blocks(BLOCK + KEPT, KEPT + BLOCK.indent(4)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anEditAnywhereInABlockIsPartOfTheMove(int edited) {
    String[] lines = {
      "def total(a, b=+1):\n", "    c = a + b\n", "    log(c + 1)\n", "    return c + 2\n"
    };
    String before = String.join("", lines);
    int column = lines[edited].indexOf('+');
    lines[edited] = lines[edited].replace('+', '-');
    String after = String.join("", lines);
    assertEquals(List.of("a1 to 31"), blocks(before + KEPT, KEPT + after));
    List<Moves.File> files = files(before + KEPT, KEPT, KEPT, after + KEPT);
    assertEquals(List.of("a1 to b1"), blocks(files));
    List<Moves> moves = Moves.find(files);
    for (int line = 0; line < lines.length; line++) {
      for (boolean old : List.of(true, false)) {
        Moves side = moves.get(old ? 0 : 1);
        assertEquals(line == edited, side.place(old, line).isEdited());
        Spans marks = side.marksOr(Spans.NONE, old, line);
        assertEquals(line == edited ? 1 : 0, marks.count());
        assertTrue(
            line != edited
                || marks.start(0) == before.indexOf('+', after.indexOf(lines[line]) + column));
      }
    }
  }

  @Test
  void aLineAddedWithinABlockHasNotMovedButTheRestHas() {
    String before = "int area(Shape shape) {\n  check(shape);\n  a++;\n  return a;\n}\n";
    Moves moves =
        Moves.find(forPeople(before + KEPT, KEPT + before.replace("  a++", "  steal();\n  a++")));
    assertEquals(
        List.of(true, true, false, true, true, true),
        IntStream.range(30, 36).mapToObj(line -> moves.place(false, line) != null).toList());
  }

  @Test
  void aLineThatIsEditedWhereItStandsDoesNotJoinAMove() {
    String call = "register(area, \"square metres\");\n";
    Moves moves =
        Moves.find(
            forPeople(
                BLOCK + call + KEPT,
                call.replace("area", "size") + KEPT + BLOCK + call.replace("area", "are")));
    assertNotNull(moves.place(true, 1));
    assertNull(moves.place(true, 3));
  }

  @Test
  void fewLettersRecurByChance() {
    String nineteen = "x".repeat(19) + "();\n";
    assertEquals(List.of(), blocks(nineteen + KEPT, KEPT + nineteen));
    assertEquals(List.of("a1 to 31"), blocks("y" + nineteen + KEPT, KEPT + "y" + nineteen));
  }

  @Test
  void reindentedLinesStayThoughTheirTextRecurs() {
    String branch = "if (differs#) {\n  changes = true;\n}\n\nwriter.write(result);\nflush#();\n";
    String oldText = lines(branch, 0, 1) + KEPT + lines(branch, 1, 2);
    String newText =
        (lines(branch, 0, 1).indent(2) + KEPT + lines(branch, 1, 2).indent(2))
            .replace("  \n", "\n");
    assertEquals(List.of(), blocks(oldText, newText));
    assertEquals(List.of(), blocks(BLOCK, BLOCK.indent(2), BLOCK, BLOCK.indent(4)));
    LineDiff shortest =
        Readings.diff(oldText, newText, LineDiff.Matching.SHORTEST, IgnoreRules.NONE);
    assertEquals(List.of(), blocks(List.of(new Moves.File(shortest, "a", "a", 0))));
  }

  @Test
  void shortLinesThatAreReindentedInALargeEditStay() {
    String body = lines("x# = f(y)\n", 0, 40);
    assertEquals(List.of(), blocks(body, "if ready:\n" + body.indent(4)));
  }

  @Test
  void aBlockMovesToAnEarlierOrALaterFile() {
    assertEquals(List.of("a1 to b31"), blocks(BLOCK + KEPT, KEPT, KEPT, KEPT + BLOCK));
    assertEquals(List.of("b31 to a1"), blocks("", BLOCK, KEPT + BLOCK, KEPT));
  }

  @Test
  void theLongestBlockWinsAndThenTheSameFile() {
    String longer = BLOCK + "int size;\n";
    assertEquals(List.of("b1 to 31"), blocks("", BLOCK, BLOCK + KEPT, KEPT + BLOCK));
    assertEquals(List.of("b1 to a1"), blocks("", longer, longer + KEPT, KEPT + BLOCK));
  }

  @Test
  void aMoveBetweenFilesHasOneSourceAndOneTarget() {
    assertEquals(List.of(), blocks(BLOCK, "", "", BLOCK, "", BLOCK, "", BLOCK));
    assertEquals(List.of(), blocks(BLOCK, "", BLOCK, "", "", BLOCK));
    String longer = BLOCK + "int size;\n";
    assertEquals(List.of("b1 to c1"), blocks(BLOCK, "", longer, "", "", longer));
    assertEquals(List.of("a1 to c1"), blocks(longer, "", "", BLOCK, "", longer));
  }

  @Test
  void aLongBlockThatTwoFilesGainCostsABoundedAmountALine() {
    String text = lines("line number # of the licence\n", 0, 2000);
    MoveFinder finder = new MoveFinder(files(text, "", "", text, "", text));
    finder.find();
    assertTrue(finder.steps < 10 * 2000, "steps: " + finder.steps);
  }

  @Test
  void aSingleLineMustSayMoreToMoveBetweenFiles() {
    String common = "import java.util.concurrent.Future;\n";
    assertEquals(List.of(), blocks(common + KEPT, KEPT, KEPT, common + KEPT));
    String sentence = "A whole paragraph of prose can stand on one single line of a text.\n";
    assertEquals(List.of("a1 to b1"), blocks(sentence + KEPT, KEPT, KEPT, sentence + KEPT));
  }

  @Test
  void nothingMovesBetweenTwoCommitsOfOneFile() {
    assertEquals(
        List.of(),
        blocks(
            List.of(
                new Moves.File(forPeople(BLOCK, ""), "a", "a", 0),
                new Moves.File(forPeople("", BLOCK), "a", "a", 1))));
  }

  @Test
  void aMovedLineIsTheSameOrToldAsEditedAndNoOtherLineWentThere() {
    Random random = new Random(5);
    int moved = 0;
    for (int run = 0; run < 400; run++) {
      String[] one = Readings.randomEdit(random);
      String[] other = Readings.randomEdit(random);
      // Each file's new text is mostly the other's old one, and partly its own.
      String[] texts = {one[0], other[1] + one[1], other[0], one[1]};
      List<Moves> moves = Moves.find(files(texts));
      Set<String> taken = new HashSet<>();
      for (int file = 0; file < 2; file++) {
        List<String> lines = texts[2 * file].lines().toList();
        for (int line = 0; line < lines.size(); line++) {
          Moves.Place to = moves.get(file).place(true, line);
          if (to == null) {
            continue;
          }
          int there = file + to.filesAhead();
          String text = texts[2 * there + 1].lines().toList().get(to.number() - 1);
          assertEquals(!to.isEdited(), lines.get(line).strip().equals(text.strip()));
          if (text.contains("word")) {
            Moves.Place back = moves.get(there).place(false, to.number() - 1);
            assertNotNull(back);
            assertEquals(
                List.of(-to.filesAhead(), line + 1), List.of(back.filesAhead(), back.number()));
            assertTrue(taken.add(there + ":" + to.number()));
            moved++;
          }
        }
      }
    }
    assertTrue(moved > 1000);
  }

  /** Every line is the same; and the lines have too few letters, however long the run. */
  @ParameterizedTest
  @ValueSource(
      strings = {"the very same line, again and again\n", "a\nb\n", "x\n}\n}\n}\n}\n}\n}\n}\n"})
  void repeatedLinesCostABoundedAmountEach(String lines) {
    String text = lines.repeat(20_000);
    MoveFinder finder = new MoveFinder(files(text, "", "", text.replace("b\n", "c\n")));
    finder.find();
    assertTrue(finder.steps < 120 * text.lines().count(), "steps: " + finder.steps);
  }
}

package org.lcsdiff.view.marks;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.view.moves.Moves;
import org.lcsdiff.view.pairing.Readings;

class FacingLinesTest {
  /** For each old line of the first edit, the new one in its row, or -1. */
  private static int[] partners(String oldText, String newText) {
    LineDiff diff = Readings.shortest(oldText, newText);
    int[] rows = Readings.marked(diff, diff.edits().get(0), Moves.find(diff)).rows().toArray();
    return IntStream.range(0, rows.length / 2)
        .filter(row -> rows[2 * row] >= 0)
        .map(row -> rows[2 * row + 1])
        .toArray();
  }

  @Test
  void aLineFacesTheOneThatHoldsItsFirstWords() {
    String whole = "def load(first: int = None, second: str = None):\n";
    for (String parameters :
        List.of(
            "first: int = None,\n    second: str = None",
            "first: int = None, second: str = None")) {
      String pieces = "def load(\n    " + parameters + "\n):\n";
      assertArrayEquals(new int[] {0}, partners(whole, pieces));
      assertEquals(0, partners(pieces, whole)[0]);
    }
  }

  @Test
  void aRareWordTellsLinesOfOnePatternApart() {
    String line = "assertEquals(%d, %s.size());\n";
    assertArrayEquals(
        new int[] {1, 3},
        partners(
            line.formatted(1, "apples") + line.formatted(1, "plums"),
            Stream.of("pears", "apples", "figs", "plums")
                .map(fruit -> line.formatted(2, fruit))
                .collect(joining())));
  }

  @Test
  void theSameTextWithOtherNumbersFacesLineByLine() {
    String runs = "run A\nerror norm: %s\nrun B\nerror norm: %s\n";
    for (String[] later :
        new String[][] {{"7.67499e-15", "4.69212e-15"}, {"7.67499e-15", "4.52028e-15"}}) {
      LineDiff diff =
          Readings.forPeople(
              runs.formatted("4.52028e-15", "2.40863e-15"), runs.formatted(later[0], later[1]));
      assertArrayEquals(new int[] {0, 1, 2, 3}, Readings.faces(diff));
      assertEquals(2, diff.removedLines());
    }
  }

  @Test
  void aRowOfNumbersThatRecursNearbyHasNotMoved() {
    Random random = new Random(6);
    for (int run = 0; run < 200; run++) {
      List<String> before = new ArrayList<>();
      List<String> after = new ArrayList<>();
      for (int row = 0; row < 8; row++) {
        before.add(
            "residual of the velocity: " + random.nextDouble() + " " + random.nextInt(9) + "\n");
        after.add(
            "residual of the velocity: " + random.nextDouble() + " " + random.nextInt(9) + "\n");
      }
      after.set(random.nextInt(8), before.get(random.nextInt(8)));
      LineDiff diff = Readings.forPeople(String.join("", before), String.join("", after));
      assertArrayEquals(
          IntStream.range(0, 8).toArray(), Readings.faces(diff), before + " ; " + after);
    }
  }

  @Test
  void rowsOfNumbersThatReallyShiftedStayUnchanged() {
    LineDiff diff =
        Readings.forPeople(Readings.lines("#, 0.#\n", 1, 9), Readings.lines("#, 0.#\n", 2, 10));
    assertEquals(1, diff.removedLines());
  }

  @Test
  void unrelatedLinesFillTheRowsFromTheTop() {
    assertArrayEquals(
        new int[] {0, 1, 2, 3},
        partners("ab\ncd\nint width = 80;\nef\n", "gh\nij\nlong width = 80;\nkl\nmn\n"));
  }

  @Test
  void wholeNamesCountForMoreThanTheirParts() {
    assertArrayEquals(
        new int[] {-1, -1, -1, 0},
        partners(
            "class PageViewType(type):\n    pass\n\nclass PageView(View, metaclass=PageViewType):\n",
            "class PageView(View):\n"));
  }

  @Test
  void aStatementFacesTheStartOfTheOldOneAndNotItsContinuation() {
    assertArrayEquals(
        new int[] {0, -1},
        partners(
            "auto* w = cast<MyWindow*>(\n    widget->GetMyWindowProperty(key));\n",
            "MyWindow* w = MyWindow::FromWidget(view()->GetWidget());\n"));
  }

  @Test
  void aMovedLineDoesNotCountInARun() {
    String moved = "this line goes to the end of the file\n";
    assertArrayEquals(new int[] {-1, 0}, partners(moved + "ab\nx\ny\n", "cd\nx\ny\n" + moved));
  }

  @Test
  void rowsHoldEachLineOnceAndMovedLinesAlone() {
    Random random = new Random(5);
    for (int run = 0; run < 500; run++) {
      String[] texts = Readings.randomEdit(random);
      LineDiff diff = Readings.forPeople(texts[0], texts[1]);
      Moves moves = Moves.find(diff);
      for (Edit edit : diff.edits()) {
        checkRows(edit, Readings.marked(diff, edit, moves).rows().toArray(), moves);
      }
    }
  }

  private static void checkRows(Edit edit, int[] rows, Moves moves) {
    int nextOld = edit.oldStart();
    int nextNew = edit.newStart();
    for (int at = 0; at < rows.length; at += 2) {
      int oldLine = rows[at];
      int newLine = rows[at + 1];
      if (oldLine >= 0) {
        assertEquals(nextOld++, oldLine);
      }
      if (newLine >= 0) {
        assertEquals(nextNew++, newLine);
        assertFalse(
            oldLine >= 0
                && (moves.place(true, oldLine) != null || moves.place(false, newLine) != null));
      }
    }
    assertEquals(edit, new Edit(edit.oldStart(), nextOld, edit.newStart(), nextNew));
  }
}

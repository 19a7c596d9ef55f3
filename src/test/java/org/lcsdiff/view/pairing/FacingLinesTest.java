package org.lcsdiff.view.pairing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;

class FacingLinesTest {
  private static int[] partners(String oldText, String newText) {
    LineDiff diff = Readings.shortest(oldText, newText);
    Edit edit = diff.edits().get(0);
    FacingLines facing = new FacingLines(diff, edit, Moves.find(diff));
    return IntStream.range(0, edit.oldLength()).map(facing::partner).toArray();
  }

  @Test
  void unrelatedLinesArePartnersOnlyInRunsOfOneLength() {
    assertArrayEquals(
        new int[] {0, 1, 2, -1},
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
  void rowsHoldEachLineOnceWithPartnersTogetherAndMovedLinesAlone() {
    Random random = new Random(5);
    for (int run = 0; run < 500; run++) {
      String[] texts = Readings.randomEdit(random);
      LineDiff diff = Readings.forPeople(texts[0], texts[1]);
      Moves moves = Moves.find(diff);
      for (Edit edit : diff.edits()) {
        checkRows(new FacingLines(diff, edit, moves), moves);
      }
    }
  }

  private static void checkRows(FacingLines facing, Moves moves) {
    Edit edit = facing.edit();
    int[] rows = facing.rows().toArray();
    int nextOld = edit.oldStart();
    int nextNew = edit.newStart();
    for (int at = 0; at < rows.length; at += 2) {
      int oldLine = rows[at];
      int newLine = rows[at + 1];
      if (oldLine >= 0) {
        assertEquals(nextOld++, oldLine);
        int partner = facing.partner(oldLine - edit.oldStart());
        assertFalse(partner >= 0 && newLine != edit.newStart() + partner);
      }
      if (newLine >= 0) {
        assertEquals(nextNew++, newLine);
        assertFalse(
            oldLine >= 0 && (moves.hasMoved(true, oldLine) || moves.hasMoved(false, newLine)));
      }
    }
    assertEquals(edit, new Edit(edit.oldStart(), nextOld, edit.newStart(), nextNew));
  }
}

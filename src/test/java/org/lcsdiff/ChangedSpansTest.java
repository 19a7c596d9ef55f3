package org.lcsdiff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.view.marks.Edits;

class ChangedSpansTest {
  /** Each edit is written as ‹old|new›. */
  private static void check(String expected, Unit unit) {
    String oldLine = expected.replaceAll("‹(.*?)\\|(.*?)›", "$1");
    String newLine = expected.replaceAll("‹(.*?)\\|(.*?)›", "$2");
    StringBuilder shown = new StringBuilder();
    int at = 0;
    for (Edit edit : LcsDiff.changedSpans(oldLine, newLine, unit)) {
      shown.append(oldLine, at, edit.oldStart()).append('‹');
      shown.append(oldLine, edit.oldStart(), edit.oldEnd()).append('|');
      shown.append(newLine, edit.newStart(), edit.newEnd()).append('›');
      at = edit.oldEnd();
    }
    assertEquals(expected, shown + oldLine.substring(at));
  }

  @Test
  void spansAreTheMarksOfTheViews() {
    for (String example :
        List.of(
            "n,‹10|20›,‹20|30›,‹30|40› due 2024-‹11|12›-‹12|01›",
            "DATABASE_CON‹N|›ECTION_TIMEOUT=30",
            "a ‹+=|-=› b\r\n",
            "😀 goes to ‹🇩🇪|🇩🇰› today",
            "ฉันจะไป‹ตลาด|โรงเรียน›กับแม่",
            "one ‹two |›three",
            "one two‹| three›",
            "  ‹|  ›indented‹ |›",
            "\t‹Nothing here is alike|Quite another sentence follows›\n",
            "‹|all new›",
            "‹| ›",
            "the same",
            "")) {
      check(example, Unit.WORD);
    }
    check("it is b‹a|i›g", Unit.CHAR);
    assertEquals(List.of(new Edit(6, 9, 6, 9)), LcsDiff.changedSpans("it is bag", "it is big"));
  }

  @Property(tries = 2000, seed = "160")
  void spansTurnOneLineIntoTheOtherAndSplitNoCluster(@ForAll long seed) {
    String[] lines = Edits.pair(new Random(seed));
    BitSet oldBounds = clusterBounds(lines[0]);
    BitSet newBounds = clusterBounds(lines[1]);
    for (Unit unit : List.of(Unit.WORD, Unit.CHAR)) {
      List<Edit> edits = LcsDiff.changedSpans(lines[0], lines[1], unit);
      StringBuilder text = new StringBuilder(lines[0]);
      for (Edit edit : edits) {
        text.replace(
            edit.newStart(),
            edit.newStart() + edit.oldEnd() - edit.oldStart(),
            lines[1].substring(edit.newStart(), edit.newEnd()));
        assertTrue(
            oldBounds.get(edit.oldStart())
                && oldBounds.get(edit.oldEnd())
                && newBounds.get(edit.newStart())
                && newBounds.get(edit.newEnd()),
            () -> List.of(lines) + " " + edit + unit);
      }
      assertEquals(lines[1], text.toString());
    }
  }

  private static BitSet clusterBounds(String line) {
    BitSet bounds = new BitSet();
    bounds.set(0);
    for (Matcher cluster = Pattern.compile("\\X").matcher(line); cluster.find(); ) {
      bounds.set(cluster.end());
    }
    return bounds;
  }
}

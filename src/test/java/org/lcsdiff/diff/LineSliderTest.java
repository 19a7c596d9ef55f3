package org.lcsdiff.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;

/** Each example marks its block with "+", and must be cut there both when added and removed. */
class LineSliderTest {
  private static final String HERE_DOCUMENT =
      """
      |  greeting => <<TEXT,
      |Hello
      |TEXT
      +  farewell => <<TEXT,
      +Goodbye
      +TEXT
      |  count => 2,
      """;

  @Test
  void aBlockTakesItsTrailingBlankLine() {
    assertCut(
        """
        |One.
        |
        +Two.
        +
        |Three.
        """);
  }

  @Test
  void aCommentStaysWhole() {
    assertCut(
        """
        |int a;
        |
        +/*
        + * The second.
        + */
        +int b;
        +
        |/*
        | * The third.
        | */
        |int c;
        """);
  }

  @Test
  void anAnnotationStaysWithWhatItIsAbout() {
    assertCut(
        """
        |int a;
        +@Inject
        +Clock clock;
        |@Inject
        |Log log;
        """);
  }

  @Test
  void aHeadStaysWithItsBrace() {
    assertCut(
        """
        |open();
        +try
        +{
        +  read();
        +}
        +finally { close(); }
        |try
        |{
        |  write();
        |}
        """);
  }

  @Test
  void theOutermostPlaceWinsHoweverFarUpItIs() {
    String steps = "|  step()\n|\n".repeat(30);
    assertCut(
        "|import os\n|\n+def main():\n"
            + steps.replace('|', '+')
            + "+  stop()\n+\n|def main():\n"
            + steps
            + "|  rest()\n");
  }

  @Test
  void anItemJoinsAListAsLateAsItCan() {
    assertCut(
        """
        |name
        |true
        +size
        +true
        |colour
        """);
  }

  @Test
  void anOddlyIndentedFirstLineDoesNotMoveTheBlock() {
    assertCut(
        """
        |<shelf>
        |  <book>
        |    <id>1</id>
        |  </book>
        +\t<book>
        +    <id>2</id>
        +  </book>
        |</shelf>
        """);
  }

  @Test
  void aHereDocumentKeepsItsLastLine() {
    assertCut(HERE_DOCUMENT);
  }

  @Test
  void aHeadingInCapitalsEndsNothing() {
    assertCut(
        """
        |Usage.
        |
        +NOTE
        +Mind the gap.
        +
        |NOTE
        |Mind the step.
        """);
  }

  @Test
  void aFenceAfterABlankLineOpens() {
    assertCut(
        """
        |Run:
        |
        +```
        +make
        +```
        +
        |```
        |make install
        |```
        """);
  }

  @Test
  void aParagraphOfACommentTakesItsEmptyLine() {
    assertCut(
        """
        |# One.
        |#
        +# Two.
        +#
        |# Three.
        """);
  }

  @Test
  void aBlockDoesNotStartWithTheEndOfAnother() {
    for (String end :
        List.of("@end", "=back", "\\end{proof}", "{% endfor %}", "#endregion", "-endif.", "end;")) {
      assertCut("|first\n|\n|E\n+\n+second\n+\n+E\n".replace("E", end));
    }
  }

  @Test
  void aNameThatStartsWithEndEndsNothing() {
    for (String name : List.of("@endpoint", "end = 0", "end := 0", "end.next()", "ending()")) {
      Text text = new Text(("start\n" + name + "\n").getBytes(UTF_8));
      assertNotEquals(LineShape.CLOSER, LineShape.refinedOf(text, 1), name);
    }
  }

  @Test
  void patchesAndJsonKeepTheirCutsUnlessAsked() {
    Sandbox box = new Sandbox();
    String before = side(HERE_DOCUMENT, false);
    String after = side(HERE_DOCUMENT, true);
    assertTrue(box.compare(before, after, "--normal").out().startsWith("2a3,5\n> TEXT\n"));
    assertTrue(
        box.compare(before, after, "--normal --indent-heuristic").out().startsWith("3a4,6\n"));
    assertNotEquals(
        box.compare(before, after, "--json").out(),
        box.compare(before, after, "--json --indent-heuristic").out());
    assertEquals(2, LcsDiff.diff(before, after).edits().get(0).newStart());
  }

  @Test
  void viewsCutForPeopleWhateverLinesTheyMatch() {
    for (String matching : List.of("", " -d", " --patience")) {
      String view =
          new Sandbox()
              .compare(
                  side(HERE_DOCUMENT, false),
                  side(HERE_DOCUMENT, true),
                  "--color=always -U0" + matching)
              .out();
      assertTrue(view.contains("@@ -3,0 +4,3 @@"), view);
    }
  }

  @Test
  void bothPlacementsAreEquallyShortAndRebuildTheNewText() {
    List<String> lines = List.of("", "", "}", "  a", "\tb", "END", "@end", "#", "```", "{", "c");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<String> before = new ArrayList<>();
      List<String> after = new ArrayList<>();
      for (int i = random.nextInt(30); i > 0; i--) {
        String line = lines.get(random.nextInt(lines.size())) + "\n";
        int fate = random.nextInt(6);
        before.addAll(fate == 0 ? List.of() : List.of(line));
        after.addAll(fate == 1 ? List.of() : List.of(line));
      }
      String oldText = String.join("", before);
      String newText = String.join("", after);
      LineDiff diff = diff(oldText, newText, CutCosts.FOR_PEOPLE);
      assertEquals(diff(oldText, newText, CutCosts.STABLE).addedLines(), diff.addedLines());
      for (Edit edit : diff.edits()) {
        before.subList(edit.newStart(), edit.newStart() + edit.oldLength()).clear();
        before.addAll(edit.newStart(), after.subList(edit.newStart(), edit.newEnd()));
      }
      assertEquals(after, before);
    }
  }

  private static void assertCut(String picture) {
    List<String> rows = picture.lines().toList();
    int start = (int) rows.stream().takeWhile(row -> row.startsWith("|")).count();
    int end = start + (int) rows.stream().filter(row -> row.startsWith("+")).count();
    String without = side(picture, false);
    String with = side(picture, true);
    assertEquals(
        List.of(new Edit(start, start, start, end)),
        diff(without, with, CutCosts.FOR_PEOPLE).edits(),
        picture);
    assertEquals(
        List.of(new Edit(start, end, start, start)),
        diff(with, without, CutCosts.FOR_PEOPLE).edits(),
        picture);
  }

  private static String side(String picture, boolean withBlock) {
    return picture
        .lines()
        .filter(row -> withBlock || row.startsWith("|"))
        .map(row -> row.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private static LineDiff diff(String oldText, String newText, CutCosts cuts) {
    return LineDiff.of(
        TextPair.of(new Text(oldText.getBytes(UTF_8)), new Text(newText.getBytes(UTF_8))),
        IgnoreRules.NONE,
        LineDiff.Matching.SHORTEST,
        cuts,
        Effort.of(Effort.NO_BUDGET));
  }
}

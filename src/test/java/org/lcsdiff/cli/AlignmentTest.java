package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcsdiff.bench.Facing;
import org.lcsdiff.testing.Sandbox;

/** Which outputs get the alignment for people, and how they tell of moves between files. */
class AlignmentTest {
  private static final String OLD_RIVER =
      "The river flows slowly east.\n\nIt ends near a small town.\n\nFarms use its water.\n";
  private static final String NEW_RIVER =
      "Some facts follow.\n\nThe river flows quickly east.\n\nIt ends near a large town.\n";
  private static final String BLOCK = "int area() {\n  return width * height;\n}\n";
  private static final String KEPT = "1\n2\n3\n4\n5\n6\n7\n8\n9\n";

  private final Sandbox box = new Sandbox();

  private String river(String options) {
    return box.compare(OLD_RIVER, NEW_RIVER, options).expect(1).out();
  }

  private String page(String patch, String options) {
    box.input = patch;
    return box.run("--patch " + options).expect(0).out();
  }

  @Test
  void viewsGetTheAlignmentForPeopleUnlessTheShortestIsAskedFor() {
    assertTrue(Facing.ofView(river("-y")).faces(0, 2));
    assertTrue(Facing.ofView(river("-y -d")).faces(2, 2));
    assertTrue(Facing.ofView(page(river("-u"), "-y")).faces(0, 2));
    assertTrue(Facing.ofView(page(river("-u"), "-y -d")).faces(2, 2));
    for (String view : List.of("--color=always", "--word-diff", "--html")) {
      assertTrue(river(view).contains("+4"), view);
      assertTrue(river(view + " -d").contains("+3"), view);
    }
  }

  @Test
  void programsGetTheShortestDiff() {
    for (String output : List.of("-u", "-c", "--normal", "--stat", "--json")) {
      assertEquals(river(output + " -d -L a -L b"), river(output + " -L a -L b"), output);
    }
    assertEquals(2, river("-u").lines().filter(" "::equals).count());
  }

  /** A block goes from line 10 of one file to line 19 of another. */
  private void moveBlock() {
    box.write("old/a.c", KEPT + BLOCK);
    box.write("new/a.c", KEPT);
    box.write("old/b-only", "");
    box.write("old/lib/c.c", KEPT + KEPT);
    box.write("new/lib/c.c", KEPT + KEPT + BLOCK);
  }

  private String trees(String options) {
    return box.run("-r " + options, box.path("old"), box.path("new")).expect(1).out();
  }

  private static void assertNamesBothEnds(String view) {
    assertTrue(view.contains("moved to lib/c.c:19") && view.contains("moved from a.c:10"), view);
  }

  @Test
  void aViewOfATreeNamesTheOtherFile() {
    moveBlock();
    for (String view :
        List.of("-y", "--color=always", "-c --color=always", "--word-diff", "--html")) {
      assertNamesBothEnds(trees(view));
      assertFalse(trees(view + " --no-moved").contains("moved to"), view);
    }
    assertFalse(trees("-u").contains("moved"));
    String json = trees("--json").replaceAll("\\s", "");
    assertTrue(json.contains("\"movedToFile\":{\"path\":\"lib/c.c\",\"line\":19}"), json);
    assertFalse(json.contains("\"movedTo\""));
  }

  @Test
  void aRenamedFileIsNamedAsItWasWhereTheBlockLeftIt() {
    moveBlock();
    box.shell("mv new/a.c new/renamed.c").expect(0);
    assertNamesBothEnds(trees("-y -M30"));
    assertNamesBothEnds(page(trees("-u -M30"), "-y"));
  }

  @Test
  void aPatchOfATreeNamesTheOtherFileThoughRemarksComeBetween() {
    moveBlock();
    String patch = box.shell("diff -ru old new").expect(1).out();
    assertTrue(patch.contains("\nOnly in old: b-only\n"));
    String view = page(patch, "-y");
    assertTrue(
        view.matches("(?s).*moved to \\S*lib/c.c:19.*Only in.*moved from \\S*a.c:10.*"), view);
    assertEquals(patch, page(patch, "--color-only").replaceAll("\033\\[[\\d;]*[mK]", ""));
  }

  @Test
  void nothingMovesBetweenCommits() {
    moveBlock();
    String[] files = trees("-u -M -x b-only").split("(?=diff --git)", -1);
    String commit = "commit " + "1".repeat(40) + "\nAuthor: A <a@example.org>\n\n    Move\n\n";
    assertNamesBothEnds(page(commit + files[0] + files[1], "-y"));
    assertFalse(page(commit + files[0] + "\n" + commit + files[1], "-y").contains("moved"));
  }

  @Test
  void theWindowIsBounded() {
    moveBlock();
    for (int file = 0; file < 200; file++) {
      box.write("old/b/" + file, "old\n");
      box.write("new/b/" + file, "new\n");
    }
    assertFalse(trees("-y").contains("moved"));
  }

  @Test
  void hunksThatAreFarApartAreTwoBlocks() {
    String first = "the first line that moves away\n";
    String second = "and a second one that joins it\n";
    String patch =
        "--- a\n+++ a\n@@ -1 +0,0 @@\n-%s@@ -50 +48,0 @@\n-%s@@ -90,0 +89,2 @@\n+%s+%s"
            .formatted(first, second, first, second);
    String view = page(patch, "-y");
    assertTrue(view.contains("moved from line 1 ") && view.contains("moved from line 50"), view);
  }
}

package org.lcsdiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;

class ParsePatchTest {
  private static final String LABELS = "--- a/f\n+++ b/f\n";
  private static final String HUNK = "@@ -2,3 +2,4 @@\n é\n-b\n+B\n+C\n \n";
  private static final String OLD = "top\né\nb\n\nend\n";
  private static final String NEW = "top\né\nB\nC\n\nend\n";

  private static Patch first(String text) {
    return LcsDiff.parsePatch(text).get(0);
  }

  private static void checkRefused(String text, String start) {
    PatchException fault = assertThrows(PatchException.class, () -> LcsDiff.parsePatch(text));
    assertTrue(String.valueOf(fault.getMessage()).startsWith(start), fault.getMessage());
    assertTrue(fault.hunk().isEmpty());
  }

  @Test
  void hunksAndTheirLinesAreNumberedAsInTheFiles() {
    Patch patch = first(LABELS + HUNK);
    assertEquals(List.of(new Hunk(1, 4, 1, 5, List.of(new Edit(2, 3, 2, 4)))), patch.hunks());
    assertEquals(List.of("é\n", "b\n", "\n"), patch.oldLines(1, 4));
    assertEquals(List.of("B\n", "C\n"), patch.newLines(2, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> patch.oldLines(0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> patch.oldLines(2, 5));
    assertEquals(LABELS + HUNK, patch.unified());
    assertEquals(List.of(), LcsDiff.parsePatch("\n"));
  }

  @Test
  void aPatchIsReadHoweverItWasSavedOrSent() {
    String patch = LABELS + HUNK;
    for (String form :
        List.of(
            "\uFEFF" + patch,
            patch.replace("\n", "\r\n"),
            patch.replace(" \n", "\n"),
            patch.substring(0, patch.length() - 1),
            HUNK,
            HUNK.replace("\n", "\r\n"),
            "Subject: fix\n\n- a list\n---\n f | 3 ++-\n\n" + patch + "-- \n2.50.0\n",
            "Index: f\n=======\n--- f\t(revision 1)\n+++ f\t(working copy)\n" + HUNK)) {
      assertEquals(NEW, first(form).apply(OLD), form);
      assertEquals(NEW.lines().toList(), first(form).apply(OLD.lines().toList()), form);
    }
    assertEquals(HUNK, first(HUNK).unified());
    assertEquals(
        NEW.replace("\n", "\r\n"),
        first(patch.replace("\n", "\r\n")).apply(OLD.replace("\n", "\r\n")));
  }

  @Test
  void whatWouldLoseAChangeIsRefused() {
    checkRefused(
        LABELS + HUNK + "@@ -9,2 +10,2 @@\n-x\n+y\n", "line 9 of the patch: this hunk is damaged");

    checkRefused(HUNK + " end\n+more\n", "line 8 of the patch: the hunk above has more lines");
    checkRefused(LABELS + HUNK + LABELS, "line 10 of the patch: the patch ends in the header");
    checkRefused(
        LABELS + "@@ -0,0 +1 @@\n+\n\\ No newline at end of file\n", "line 1 of the patch");
    checkRefused(
        "diff --cc f\n" + LABELS + "@@@ -1 -1 +1 @@@\n- a\n -b\n++c\n",
        "line 1 of the patch: this is the combined");
    checkRefused(
        "*** a\n--- b\n***************\n*** 1,2 ****\n! a\n",
        "line 3 of the patch: this hunk is damaged");
    checkRefused("1,2c1\n< a\n---\n> b\n", "line 1 of the patch: this hunk is damaged");
    checkRefused("words\n2c3\n", "the text holds no diff");
    checkRefused(
        new String((LABELS + HUNK).getBytes(UTF_16LE), ISO_8859_1),
        "the text holds no diff; it has NUL");
  }

  @Test
  void damageGivesAPatchOrItsException() {
    String sound =
        "diff --git a/f b/f\nindex 1..2\n"
            + LABELS
            + HUNK
            + "@@ -5 +6 @@\n-end\n+x\n\\ No newline\n";
    String pieces = "\n\n\r -+@\\,0129\"\033";
    Random random = new Random(164);
    int refused = 0;
    int tries = 5000;
    for (int i = 0; i < tries; i++) {
      StringBuilder text = new StringBuilder(sound);
      for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextBoolean() ? "" : "" + pieces.charAt(random.nextInt(pieces.length())));
      }
      try {
        for (Patch patch : LcsDiff.parsePatch(text.toString())) {
          assertEquals(patch.hunks(), patch.reversed().reversed().hunks());
          patch.withFuzz(2).apply(OLD);
        }
      } catch (PatchException e) {
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < tries);
  }

  @Test
  void gitTakesItsOwnDiffBackReversed() {
    Sandbox box = new Sandbox();
    String diff =
        box.shell(
                """
                git init -q . && seq 20 >'old name' && seq 30 50 >naïve && echo x >gone && echo y >run
                git add . && before=$(git write-tree) && echo $before >.git/before
                mv 'old name' 'new name' && mv naïve wise && echo 21 >>'new name' && rm gone
                chmod +x run && printf z >added && : >empty
                git add -A && git diff --cached -M $before
                """)
            .expect(0)
            .out();
    List<Patch> patches = LcsDiff.parsePatch(diff);
    assertEquals(
        List.of(
            "+added>added",
            "+empty>empty",
            "gone>gone-",
            "old name>new name",
            "run>run",
            "naïve>wise"),
        patches.stream()
            .map(
                patch ->
                    (patch.createsFile() ? "+" : "")
                        + patch.oldPath()
                        + ">"
                        + patch.newPath()
                        + (patch.deletesFile() ? "-" : ""))
            .toList());
    box.write(
        ".git/back",
        patches.stream().map(patch -> patch.reversed().unified()).collect(Collectors.joining()));
    box.shell("git apply --index .git/back && git write-tree | cmp - .git/before").expect(0);
    assertEquals(
        "diff --git b/wise \"a/na\\303\\257ve\"", patches.get(5).reversed().header().get(0));
  }

  @Test
  void aBinaryFileIsListedButNotPatched() {
    Patch patch = first("diff --git a/f b/f\nindex 1..2\nGIT binary patch\nliteral 2\nJcmZQ\n\n");
    assertTrue(patch.isBinary());
    assertThrows(PatchException.class, () -> patch.apply(""));
    Patch fromSvn = first("Index: a b\n=====\nCannot display: file marked as a binary type.\n");
    assertEquals("a b true", fromSvn.newPath() + " " + fromSvn.isBinary());
  }
}

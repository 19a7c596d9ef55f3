package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** A difference is shown or named, whatever form it comes in. */
class NothingLostTest {
  /** Strings here hold one character for each byte. */
  private static final String UTF8_CAFE = "caf\303\251";

  private final Sandbox box = new Sandbox();

  private String show(String options, String patch) {
    return box.run("--patch " + options, box.write("patch", patch.getBytes(ISO_8859_1)))
        .expect(0)
        .out();
  }

  @Test
  void aLineWhoseEncodingChangedFacesItsOldVersion() {
    String patch =
        "--- a\n+++ b\n@@ -1 +1 @@\n-" + UTF8_CAFE + "\n+caf\351\n@@ -22 +22 @@\n-old\n+new\n";
    for (String format : List.of("-y", "--json", "--junit", "--word-diff")) {
      String shown = show(format, patch).replace("&lt;", "<").replace("&gt;", ">");
      assertTrue(shown.contains("café") && shown.contains("caf<E9>"), shown);
      assertFalse(shown.contains("encoding:"), shown);
    }
  }

  @Test
  void aLegacyByteLeavesAHeadingAlone() {
    String shown = show("-y", "--- a\n+++ b\n@@ -5 +5 @@ " + UTF8_CAFE + "\n-a\n+\351\n");
    assertTrue(shown.contains("┈ café ┈") && shown.contains("+ <E9>"), shown);
  }

  @Test
  void everyHunkWhoseSidesDifferInBytesIsShown() {
    // The last two are one character in Microsoft's Shift JIS.
    List<String> words =
        List.of(
            "cafe",
            UTF8_CAFE,
            "caf\351",
            "cafe\314\201",
            "\357\273\277cafe",
            "\201\346",
            "\207\232");
    Random random = new Random(21);
    for (int round = 0; round < 400; round++) {
      String own = random.nextInt(4) == 0 ? "\r\n" : "\n";
      String usual = random.nextBoolean() ? "\r\n" : own;
      StringBuilder patch = new StringBuilder("--- a" + own + "+++ b" + own);
      List<Integer> changed = new ArrayList<>();
      for (int line = 100; line < 130; line += 10) {
        int word = random.nextInt(words.size());
        String before = "x" + words.get(word) + usual;
        String after =
            random.nextInt(3) == 0
                ? before.replace(usual, usual.equals("\n") ? "\r\n" : "\n")
                : "x" + words.get(word ^ (word > 4 ? 3 : 1)) + usual;
        if (random.nextInt(4) > 0) {
          patch.append("@@ -" + line + " +" + line + " @@" + own + "-" + before + "+" + after);
          changed.add(line);
        }
      }
      String encoding = random.nextInt(4) == 0 ? " --encoding=windows-31j" : "";
      String shown = show("-y" + encoding, patch.toString());
      for (int line : changed) {
        assertTrue(shown.contains(line + " - ") && shown.contains(line + " + "), patch + shown);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "diff -r a/f b/f\n2c2\n< x\n---\n> y\n",
        "Comparing\n0a1\n> y\n",
        "*** a\n--- b\n***************\n*** 1 ****\n! x\n--- 1 ----\n! y\n",
        "@@ -1 +1 @@\n-x\n+y\n",
        "> diff --git a/f b/f\n> old mode 100644\n> new mode 100755\n",
        "log: --- a\nlog: +++ b\nlog: @@ -1 +1 @@\nlog: -x\nlog: +y\n",
        "    1d0\n    < x\n",
        "--- a\r+++ b\r@@ -1 +1 @@\r-x\r+y\r",
        "2c2 \n< x \n--- \n> y \n",
        "*** a \n--- b \n*************** \n*** 1 **** \n! x \n--- 1 ---- \n! y \n",
        "15c\nx\n.\n",
        "d15 1\n",
        "Comparing\nOnly in a: f\n",
        "12:00 Files a and b differ\n"
      })
  void noReportPassesOnWhatLooksLikeADiff(String input) {
    assertTrue(show("--junit", input).contains("<failure"));
    assertFalse(show("--html", input).contains("No files changed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "some words\n2c3\nmore\n", "commit 1234567\n\n    @@ -1 +1 @@\n"})
  void inputWithoutADiffIsOnePassingCase(String input) {
    assertTrue(show("--junit", input).contains("tests=\"1\" failures=\"0\""));
  }

  @Test
  void thePageNamesTheBoundOfAGate() {
    String page =
        box.compare("a\n", "b\n", "--html --min-similarity=95 --max-similarity=99.5").out();
    assertTrue(page.contains("each file must score at least 95% and at most 99.5%"), page);
  }

  @Test
  void namesThatOnlyLookAlikeGetANote() {
    box.shell("mkdir a b; touch a/$'caf\\303\\251' b/$'cafe\\314\\201' b/$'th\\303\\251'")
        .expect(0);
    String errors = box.run("-r", box.path("a"), box.path("b")).expect(1).errors();
    assertEquals(1, errors.lines().count(), errors);
    assertTrue(errors.contains("a/café") && errors.contains("(NFD)"), errors);
  }

  @Test
  void aRuleOfOneTreeThatHidesADifferenceGetsANote() {
    for (String tree : List.of("a", "b")) {
      box.write(tree + "/.gitignore", tree.equals("a") ? "*.o\n" : "*.o\nsame\nout/\n");
      box.write(tree + "/x.o", tree);
      box.write(tree + "/same", "same");
      box.write(tree + "/out/deep/file", tree);
    }
    assertEquals(
        "lcsdiff: note: out differs, but is left out by a .gitignore rule that only one tree has\n",
        box.run("-rq --gitignore", box.path("a"), box.path("b")).errors());
  }

  @Test
  void aPatchOfTwoClonesApplies() {
    box.shell("for t in a b; do git init -q $t; echo $t >$t/f; git -C $t add f; done").expect(0);
    Result patch = box.run("-rNM", box.path("a"), box.path("b")).expect(1);
    assertTrue(patch.errors().contains("a/.git is left out"), patch.errors());
    box.write("patch", patch.bytes());
    box.shell("cd a && git apply ../patch && cmp f ../b/f").expect(0);
  }

  @Test
  void gitMayHandItsPagerSeveralFiles() {
    String first = box.write("one", "first\n");
    String second = box.write("two", "second\n");
    box.run("--patch -y", first, second).expectTrouble("a patch is one file");
    box.variables.put("GIT_EXEC_PATH", "/usr/lib/git-core");
    assertEquals(
        "== " + first + " ==\nfirst\n== " + second + " ==\nsecond\n",
        box.run("--patch -y", first, second).expect(0).out());
    box.run("--patch --junit", first, second).expectTrouble("a patch is one file");
  }
}

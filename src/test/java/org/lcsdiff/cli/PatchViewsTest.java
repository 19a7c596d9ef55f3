package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** What {@code --patch} shows of the diffs that other programs write. */
class PatchViewsTest {
  private static final String PATCH =
      "--- a/menu.txt\n+++ b/menu.txt\n@@ -40,4 +50,4 @@ Drinks\n tea\n\n--- café 2\n+-- café 3\n milk\n";

  private static final List<String> VIEWS =
      List.of(
          "-u",
          "-y",
          "--color=always",
          "-y --color=always --theme=dark",
          "--word-diff",
          "--stat",
          "--json",
          "--html",
          "-c",
          "--normal",
          "-y -w -B",
          "--color-only");

  /** A history with every kind of entry, and a merge that had a conflict. */
  private static final String HISTORY =
      """
      git init -qb main; git config user.name T; git config user.email t@example.org
      seq 30 >kept; seq 100 140 >'old name'; echo gone >gone; echo run >run; printf '\\0a' >data
      git add .; git commit -qm first
      git checkout -qb side; sed -i 's/^5$/side/' kept; git commit -qam 'on the side'
      git checkout -q main; sed -i 's/^5$/main/' kept; git mv 'old name' 'new é'; git rm -q gone
      chmod +x run; printf '\\0b' >data; ln -s kept link; git add .
      git update-index --add --cacheinfo 160000,$(git rev-parse HEAD),module; git commit -qm second
      git merge -q side >/dev/null; sed -i '/^[<=>]/d; s/^side/both/' kept; git add kept; git commit -qm merged
      """;

  private final Sandbox box = new Sandbox();

  private Result show(String options, byte[] patch) {
    return box.run("--patch " + options, box.write("../" + box.folder.getFileName() + ".p", patch));
  }

  private String show(String options, String patch) {
    return show(options, patch.getBytes(UTF_8)).expect(0).out();
  }

  private String git(String arguments) {
    return box.shell("git " + arguments).expect(0).out();
  }

  @Test
  void aHunkKeepsItsLineNumbersAndItsHeading() {
    assertEquals(
        """
        ━━ menu.txt ━━ modified +1 -1 ━━━━━━━━━━━
        ┈┈┈┈ Drinks ┈┈┈┈┈┈┈┈┼┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈┈
        40   tea            │ 50   tea
        41                  │ 51
        42 - -- café 2      │ 52 + -- café 3
        43   milk           │ 53   milk
        """,
        show("-y -W 41", PATCH).replaceAll(" +\n", "\n"));
    assertTrue(
        show("--word-diff", PATCH).contains("@@ -40,4 +50,4 @@ Drinks\ntea\n\n-- café [-2-]{+3+}"));
  }

  @Test
  void aPatchReadsTheSameHoweverItWasSaved() {
    String expected = show("-y", PATCH);
    String crlf = PATCH.replace("\n", "\r\n");
    for (byte[] saved :
        List.of(
            crlf.getBytes(UTF_8),
            ("\uFEFF" + PATCH).getBytes(UTF_8),
            ("\uFEFF" + crlf).getBytes(UTF_16LE),
            PATCH.replace("\n\n", "\n \n").getBytes(UTF_8))) {
      assertEquals(expected, show("-y", saved).expect(0).out());
    }
    String legacy = show("-y", PATCH.replace("Drinks", "Thé").getBytes(ISO_8859_1)).out();
    assertTrue(legacy.contains("┈ Thé ┈"), legacy);
    assertTrue(legacy.contains("52 + -- café 3") && legacy.contains("read menu.txt as "), legacy);
  }

  @Test
  void withoutTheFlagInputMustHoldADiff() {
    box.input = PATCH;
    assertEquals(show("-y", PATCH), box.run("-y").expect(0).out());
    box.run("--similarity").expectTrouble("missing operand");
    box.run("--min-similarity=50").expectTrouble("missing operand");
    box.run("--junit").expectTrouble("missing operand");
    box.run("--patch --similarity").expectTrouble("--similarity needs the files");
    box.run("--patch", box.path("none")).expectTrouble("none: No such file");
    box.input = "no diff\n";
    assertEquals("", box.run("-y").expect(2).out());
    box.run("-y").expectTrouble("standard input holds no unified diff");
    box.run("--patch -y").expect(0, "no diff\n");
    box.terminal = new Terminal(false, false, 0, true);
    box.run("--patch").expectTrouble("no patch to show");
  }

  @Test
  void whatIsNoDiffKeepsItsColoursAndNoOtherEscape() {
    assertEquals(
        "* \033[32mmain\033[m\n^[]0;title^G^[[2J\n",
        show("-y", "* \033[32mmain\033[m\n\033]0;title\007\033[2J\n"));
    String cutShort = PATCH.substring(0, PATCH.indexOf("+-- "));
    assertEquals(cutShort, show("-y", cutShort));
  }

  @Test
  void ignoreRulesHideHunksAndThenFiles() {
    String spaces = "--- a\n+++ a\n@@ -1 +1 @@\n-x y\n+x  y\n";
    assertEquals(show("-y -b", PATCH), show("-y -b", spaces + PATCH));
    assertEquals("", show("-y -I café", PATCH));
  }

  @Test
  void everyKindOfEntryInALogIsNamed() {
    box.shell(HISTORY).expect(0);
    String shown = show("-y -W 100", git("log -p --cc"));
    for (String banner :
        List.of(
            "data ━━ modified, binary",
            "gone ━━ deleted +0 -1",
            "link ━━ added, link +1 -0",
            "module ━━ added, submodule",
            "old name → new é ━━ renamed 100%",
            "run ━━ mode 100644 → 100755",
            "kept ━━ modified +1 -1")) {
      assertTrue(shown.contains("\n━━ " + banner), banner + " in " + shown);
    }
    assertTrue(shown.contains("    on the side\n") && shown.contains("6 + both"), shown);
    assertEquals(shown, Screen.plain(show("-y -W 100", git("log -p --cc --color=always"))));
    for (String prefixes :
        List.of("log -p --cc --no-prefix", "-c core.quotePath=off log -p --cc")) {
      assertEquals(shown, show("-y -W 100", git(prefixes)), prefixes);
    }
  }

  @Test
  void aGraphKeepsItsMarginAndTheWidth() {
    box.shell(HISTORY).expect(0);
    String shown = show("-y -W 60", git("log -p --graph --stat"));
    assertTrue(Pattern.compile("(?m)^\\| \\| +5 - 5 +│ +5 \\+ ").matcher(shown).find(), shown);
    assertTrue(shown.lines().allMatch(row -> !row.contains("│") || row.length() <= 60), shown);
  }

  @Test
  void colourOnlyKeepsEveryLineAndItsText() {
    box.shell(HISTORY).expect(0);
    for (String call :
        List.of("log -p --cc", "log -p --color=always", "format-patch --stdout -3")) {
      String patch = git(call);
      String shown = show("--color-only", patch);
      assertEquals(Screen.plain(patch), Screen.plain(shown), call);
      assertTrue(shown.contains("\033[32m+"), shown);
    }
  }

  @Test
  void subversionAndMercurialAreUnderstood() {
    String edit = "; echo 'a 2' >f; ";
    for (String script :
        List.of(
            "svnadmin create r; svn co -q file://$PWD/r w; cd w; echo 'a 1' >f; svn add -q f; svn ci -qm m"
                + edit
                + "svn diff",
            "hg init h; cd h; echo 'a 1' >f; hg ci -qAu t -m m" + edit + "hg diff")) {
      String shown = show("--word-diff", box.shell(script).expect(0).out());
      assertTrue(shown.contains("━━ f ━━ modified") && shown.contains("a [-1-]{+2+}"), shown);
    }
  }

  @Property(tries = 80, seed = "141")
  void aRealignedPatchStillTurnsTheOldFileIntoTheNew(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.plainPair(random);
    box.write("old", pair[0]);
    box.write("new", pair[1]);
    Result patch = box.shell("diff -U" + random.nextInt(4) + " old new");
    box.write("shown", show("-u", patch.bytes()).expect(0).bytes());
    box.shell("patch -s -F0 old shown && cmp old new").expect(0, "");
  }

  @Property(tries = 150, seed = "142")
  void aDamagedPatchHarmsNoViewAndLosesNoLine(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.hostilePair(random);
    String sound =
        "commit 1234567\n\n    words\n\n" + box.compare(pair[0], pair[1], "-a -U1").raw() + PATCH;
    List<String> lines = new ArrayList<>(List.of(sound.split("\n", -1)));
    for (int i = random.nextInt(3); i > 0; i--) {
      lines.add(random.nextInt(lines.size()), lines.remove(random.nextInt(lines.size())));
    }
    byte[] patch = String.join("\n", lines).getBytes(ISO_8859_1);
    for (String view : VIEWS) {
      Result result = show(view, patch).expect(0);
      assertEquals("", result.errors(), view);
      assertFalse(view.contains("-y") && Screen.plain(result.out()).contains("\033"), view);
    }
    assertEquals(
        new String(patch, ISO_8859_1).stripTrailing().split("\n", -1).length,
        Screen.plain(show("--color-only", patch).raw()).stripTrailing().split("\n", -1).length);
  }

  /** Git's own plain diff is the oracle for what its colours cover. */
  @Test
  void gitsColoursComeOffAndTheFilesOwnStay() {
    List<String> pieces =
        List.of("\033[m", "\033[1m", "\033[32m", "\033[0m", " ", "\t", "a", "b", "\r");
    Random random = new Random(14);
    for (String name : List.of("old", "new")) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 400; line++) {
        // A reset that starts a line cannot be told from git's.
        text.append(List.of("", "\t", " \t", "  ", "\033[1m").get(random.nextInt(5)));
        text.append(line % 3 == 0 ? "same\033[m " + line + "\n" : "x");
        for (int i = line % 3 == 0 ? -1 : random.nextInt(5); i >= 0; i--) {
          text.append(i == 0 ? "\n" : pieces.get(random.nextInt(pieces.size())));
        }
      }
      box.write(name, text + " \n\n");
    }
    String diff = " diff --no-index old new ";
    String expected = show("-u", box.shell("git" + diff).expect(1).out());
    for (String call :
        List.of(
            diff,
            diff + "--ws-error-highlight=all --color-moved",
            "-c core.whitespace=cr-at-eol -c color.diff.context=blue" + diff,
            "-c color.diff.frag=normal -c color.diff.new='bold #00ff00 ul'" + diff)) {
      String coloured = box.shell("git " + call + " --color").expect(1).out();
      assertEquals(expected, show("-u", coloured), call);
    }
  }

  @Test
  void aChangeOfColourAloneIsNotLostAmongAnotherWritersColours() {
    box.write("old", "\033[1mbold\033[0m text\nsame\nfoo\n");
    box.write("new", "\033[1mbold text\033[0m\nsame\nbar\n");
    String coloured = box.shell("diff -u --color=always old new").expect(1).out();
    assertEquals(coloured, show("-y", coloured));
  }

  @Test
  void aCodeThatHidesTextIsNoColour() {
    assertEquals(
        "^[[8ma ^[[1;08mb ^[[38;5;1;8mc ^[[11md\n",
        show("-y", "\033[8ma \033[1;08mb \033[38;5;1;8mc \033[11md\n"));
    String colours = "\033[38;5;8ma\033[48;2;8;11;8;1mb\033[38:5:8mc\033[m\n";
    assertEquals(colours, show("-y", colours));
  }

  @Test
  void remarksAmongFilesDoNotSplitTheTable() {
    String binary = "diff --git a/b b/b\nGIT binary patch\nliteral 1\nIcmZPo000310RR91\n\n";
    String property = "\nProperty changes on: menu.txt\n";
    String shown = show("--stat", PATCH + "Only in a: x\n" + binary + PATCH + property + PATCH);
    assertEquals(1, shown.lines().filter(line -> line.contains(" changed")).count(), shown);
    assertTrue(shown.contains("Only in a: x\n") && shown.contains(" 4 files changed"), shown);
  }

  @Test
  void reportsCountWhatPassesThrough() {
    String patch = "Only in a: x\n" + PATCH.substring(0, PATCH.indexOf("+-- "));
    String junit = show("--junit", patch);
    assertTrue(junit.contains("tests=\"2\" failures=\"2\""), junit);
    assertTrue(junit.contains("name=\"Only in a: x\"") && junit.contains("--- café 2\n"), junit);
    assertTrue(show("--html", patch).contains("<b>2 differences as plain text"));
    assertTrue(
        show("--junit", "commit 1234567\n\n    words\n").contains("tests=\"1\" failures=\"0\""));
  }

  @Test
  void jsonHoldsLongProseInParts() {
    String json = show("--json", "some words\n".repeat(500_000) + PATCH);
    assertEquals(3, json.split("\"textBefore\"", -1).length);
    assertEquals(500_001, json.split("some words", -1).length);
  }

  @Test
  void commitsStandOutInAnyFormat() {
    box.shell(HISTORY).expect(0);
    for (String format : List.of("--format='%an: %s'", "--pretty='format:[%h] %s' --stat")) {
      String shown = show("-y", git("log -p --no-merges " + format));
      assertEquals(2, shown.lines().filter(line -> line.startsWith("══")).count(), shown);
    }
    String unmerged = "* Unmerged path a\n" + PATCH + "* Unmerged path b\n";
    assertFalse(show("-y", unmerged).contains("══"));
  }

  @Test
  void aDiffInAMessageIsNoFileOfTheGraph() {
    box.write(
        "message",
        "subject\n\ndiff --git a/menu.txt b/menu.txt\n" + PATCH.replace("\n\n", "\n x\n"));
    box.shell(HISTORY + "git commit -q --allow-empty -F message").expect(0);
    assertFalse(show("-y", git("log -p --graph")).contains("━━ menu.txt"));
  }

  @Test
  void theGraphsOfMercurialAndJujutsuAreMargins() {
    String script =
        "hg init; echo 'a 1' >f; hg ci -qAu t -m one; echo 'a 2' >f; hg ci -u t -m two; hg log -Gp";
    String log = box.shell(script).expect(0).out();
    assertTrue(show("--word-diff", log).contains("\n|  a [-1-]{+2+}\n"));
    assertTrue(show("--html", log).contains("<h2>two</h2>"));
    String file = "diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -1,1 +1,1 @@\n-a 1\n+a 2\n";
    String shown =
        show(
            "--word-diff -W 30",
            "@  kxqpwzuv t 1a2b3c4d\n│  two\n"
                + file.replaceAll("(?m)^", "│  ")
                + "○  zzmnopqr t 5e6f7a8b\n│  one\n~  "
                + file.indent(3).stripLeading());
    assertTrue(shown.contains("\n│  ━━ f ━━ modified +1 -1 ━━━━\n"), shown);
    assertTrue(
        shown.contains("\n│  a [-1-]{+2+}\n") && shown.endsWith("\n   a [-1-]{+2+}\n"), shown);
  }

  @Test
  void aRemergedConflictStaysOneEntry() {
    box.shell(HISTORY).expect(0);
    String shown = show("-y -W 200", git("show --remerge-diff"));
    assertTrue(shown.contains("━━ kept ━━ modified, remerge CONFLICT (content)"), shown);
  }

  @Test
  void aLinkThatChangesIsCalledOne() {
    String patch = "diff --git a/menu.txt b/menu.txt\nindex 1..2 120000\n" + PATCH;
    assertTrue(show("-y", patch).contains("━━ modified, link +1 -1"));
    assertTrue(show("--json", patch).contains("\"link\":true"));
    assertFalse(show("--json", patch.replace("120000", "100644")).contains("\"link\""));
  }

  @Test
  void aRenameInAPatchIsToldAsOneInATree() {
    String patch = "diff --git a/x b/y\nsimilarity index 90%\nrename from x\nrename to y\n" + PATCH;
    assertTrue(show("--json", patch).contains("\"renamed\":true"));
    assertTrue(show("--stat", patch).startsWith(" x => y (90%) | 2 +-"));
  }
}

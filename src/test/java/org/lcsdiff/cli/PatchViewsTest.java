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
import org.lcsdiff.cli.process.Terminal;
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
    assertTrue(show("-y", PATCH.getBytes(ISO_8859_1)).out().contains("52 + -- café 3"));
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
        new String(patch, ISO_8859_1).chars().filter(c -> c == '\n').count(),
        show("--color-only", patch).raw().chars().filter(c -> c == '\n').count(),
        patch[patch.length - 1] == '\n' ? 0.0 : 1.0);
  }
}

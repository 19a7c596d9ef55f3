package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Patch;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

/** Diffs that are not plain unified ones, as the real programs print them. */
class OtherDiffStylesTest {
  private final Sandbox box = new Sandbox();

  private String show(String options, String script) {
    return box.run(
            "--patch " + options,
            box.write("../" + box.folder.getFileName() + ".patch", box.shell(script).bytes()))
        .expect(0)
        .out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-c", "-C0", "-C1 -T", "--suppress-blank-empty"})
  void eachStyleRebuildsTheNewFile(String options) {
    List<byte[][]> pairs = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      pairs.add(Samples.plainPair(new Random(seed)));
      box.write(seed + ".old", pairs.get(seed)[0]);
      box.write(seed + ".new", pairs.get(seed)[1]);
    }
    String all =
        box.shell("for i in {0..149}; do diff " + options + " $i.old $i.new; printf '\\1'; done")
            .out();
    String[] diffs = all.split("\1", -1);
    for (int seed = 0; seed < pairs.size(); seed++) {
      String text = new String(pairs.get(seed)[0], UTF_8);
      for (Patch patch : LcsDiff.parsePatch(diffs[seed])) {
        assertEquals(patch.hunks(), LcsDiff.parsePatch(patch.unified()).get(0).hunks());
        text = patch.apply(text);
      }
      assertEquals(new String(pairs.get(seed)[1], UTF_8), text, diffs[seed]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-r", "-rc", "-r --color=always", "-rc --color=always"})
  void treesAreShownAndPassedOnToPrograms(String options) {
    box.shell("mkdir old new; seq 9 | tee 'old/a b' >old/c; seq 2 9 >'new/a b'; seq 10 >new/c");
    String script = "diff " + options + " old new";
    String view = show("-y", script);
    assertTrue(
        view.contains("old/a b → new/a b ━━ modified +0 -1") && view.contains("10 + 10"), view);
    assertEquals(box.shell(script).out(), show("-u", script));
    assertEquals(box.shell(script).out(), show("--color-only", script));
  }

  @Test
  void bareHunksGoByTheNamesAboveThem() {
    String hunk = "@@ -1 +1 @@\\n-x = 1\\n+x = 2\\n";
    String view = show("-y", "printf 'a.py\\n" + hunk + "b/c\\n" + hunk + hunk + "'");
    assertTrue(view.matches("(?s).*━━ a.py ━━.*━━ b/c ━━.*━━ old → new ━━.*"), view);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\n***************\n2c3\nwords\n> a quote\n",
        "*** bold\n--- thin\n1a2\n",
        "commit 1234567\n\n1c1\n< a\n---\n> b\n"
      })
  void proseStaysProse(String text) {
    box.input = text;
    assertEquals(text, box.run("--patch -y").expect(0).out());
  }

  @Test
  void gitsRarerEntriesAreOneFileEach() {
    box.shell(
            """
        git init -q -b main; git config user.name a; git config user.email a@example.org
        seq 3 >f; echo x >link; git add .; git commit -qm first
        git checkout -qb side; echo side >>f; git commit -qam side
        git checkout -q main; echo main >>f; git commit -qam main
        git merge side; seq 5 >f; git commit -qam merge
        rm link; ln -s f link; head -c 100000 /dev/urandom >image; git add .; git commit -qm last
        """)
        .expect(0);
    String mail = "git format-patch -1 --no-stat --no-signature --stdout";
    assertTrue(show("-y", mail).lines().count() < 15);
    assertTrue(
        show("--stat", mail)
            .endsWith(
                " image | Bin\n link  |   2 +-\n 2 files changed, 1 insertion(+), 1 deletion(-)\n"));
    assertEquals(box.shell(mail).out(), show("-u", mail));
    String merge = "git show --format= --cc ";
    assertEquals(
        show("--junit", merge + "HEAD~"), show("--junit", merge + "--combined-all-paths HEAD~"));
  }

  @Test
  void subversionsBinaryFileIsCounted() {
    String table = box.run("--patch --stat", "src/test/resources/patches/svn.diff").out();
    assertTrue(table.contains(" logo.png | Bin\n") && table.contains(" 5 files changed"), table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--suppress-blank-empty", "--color=always"})
  void aTabAfterEachSignIsNoPartOfTheLine(String options) {
    box.write("old", "a\n\n\tb\n c\n\n" + "=\n".repeat(9) + "d");
    box.write("new", "a\n\n\tx\n c\n" + "=\n".repeat(9) + "-d");
    String script = "diff -uT " + options + " old new";
    assertEquals(show("-y", "diff -u old new"), show("-y", script));
    assertEquals(box.shell(script).out(), show("-u", script));
    assertEquals(box.shell(script).out(), show("--color-only", script));
  }
}

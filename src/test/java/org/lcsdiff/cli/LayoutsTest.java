package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;
import org.lcsdiff.testing.Screen;

/** Layouts, floods and links. */
class LayoutsTest {
  private static final String SEEN = "--color=always --theme=default ";

  private final Sandbox box = new Sandbox();

  private String seen(String oldText, String newText, String options) {
    return Screen.plain(box.compare(oldText, newText, SEEN + options).out());
  }

  @Test
  void inlineHasBothNumbersAndWraps() {
    box.compare(
            "a\nx = 1\n",
            "new\na\nx = 2 and then a good deal more\n",
            "--layout=inline -W 30 -L f -L f")
        .expect(
            1,
            """
          1 + new
        1 2   a
        2   - x = 1
          3 + x = 2 and then a good\s
            + deal more
        """);
  }

  @Test
  void autoTakesTwoColumnsOnlyWhereTheyHelp() {
    String wide = "word ".repeat(12);
    assertTrue(box.compare("a\n", "b\n", "--layout=auto -W 80").out().contains("│"));
    assertFalse(box.compare(wide + "a\n", wide + "b\n", "--layout=auto -W 80").out().contains("│"));
    assertTrue(box.compare(wide + "a\n", wide + "b\n", "--layout=auto -W 200").out().contains("│"));
    assertFalse(box.compare("a\n", "a\nb\n", "--layout=auto -W 200").out().contains("│"));
    box.variables.put("LCSDIFF_OPTIONS", "--layout=inline");
    assertTrue(box.compare("a\n", "a\nb\n", "-y").out().contains("│"));
  }

  @Test
  void noLayoutLosesTextOrPassesTheEdge() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<String> words = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 5; line++) {
        text.append(
            (random.nextBoolean() ? "\t" : "    ").repeat(random.nextInt(1 << random.nextInt(7))));
        for (int i = random.nextInt(15); i >= 0; i--) {
          words.add("w" + words.size() + "z");
          text.append(words.get(words.size() - 1)).append(' ');
        }
        text.append(";\n");
      }
      int width = 40 + random.nextInt(80);
      String view =
          box.compare(
                  "x\n",
                  text.toString(),
                  "-L a -L b -W " + width + (seed % 2 == 0 ? " -y" : " --layout=inline"))
              .body();
      assertTrue(
          view.lines().allMatch(row -> row.length() <= width && !row.matches(".*\\+ *")), view);
      assertEquals(
          words,
          Pattern.compile("w\\d+z").matcher(view).results().map(MatchResult::group).toList(),
          view);
    }
  }

  @Test
  void longChangesAreFoldedOnlyForAReader() {
    String minified = "call(1);".repeat(10_000) + "\n";
    for (String view : List.of("-y -W 80", "--layout=inline -W 80", "-u", "--html")) {
      String shown = seen("", minified, view);
      assertTrue(shown.length() < 20_000 && shown.contains(" chars with changes "), view);
      assertTrue(seen("", minified, view + " --full").length() > minified.length(), view);
    }
    assertTrue(box.compare("", minified, "-y").out().length() > minified.length());
    String scattered = ("item = 1; " + "filler ".repeat(200)).repeat(100) + "\n";
    assertTrue(seen(scattered, scattered.replace('1', '2'), "-y -W 200").lines().count() < 50);
  }

  @Test
  void aCollapsedFileIsItsHeader() {
    box.write("a/deep/x.lock", "old\n");
    box.write("b/deep/x.lock", "secret\n");
    box.write("b/vendor/y", "secret\n");
    box.write("b/z", "shown\n");
    box.variables.put("LCSDIFF_OPTIONS", "--collapse *.lock --collapse vendor/");
    for (String view : List.of(SEEN + "-y", SEEN + "-u", "--html")) {
      String shown =
          Screen.plain(box.run("-rN " + view, box.path("a"), box.path("b")).expect(1).out());
      assertTrue(
          shown.contains("collapsed") && shown.contains("shown") && !shown.contains("secret"),
          shown);
    }
    assertTrue(box.run("-rN --collapse *", box.path("a"), box.path("b")).out().contains("+secret"));
  }

  @Test
  void aLoneFileAndACommitsRuleFitInAmongTheRest() {
    box.input = "Only in a: f\n";
    assertTrue(
        Screen.plain(box.run(SEEN + "--patch -W 30").out()).startsWith("━━ Only in a: f ━━"));
    box.input =
        "* commit 1234567\n| diff --git a/f b/f\n| old mode 100644\n| new mode 100755\n| * commit 2345678\n";
    assertTrue(
        box.run("--patch -y -W 30").out().contains("\n| | " + "═".repeat(26) + "\n| * commit"));
  }

  @Test
  void linksAreAbsoluteAndNoNameEndsThem() {
    String odd = box.write("a b\033\007.txt", "one\nnew\n".getBytes(UTF_8));
    String shown =
        box.run(SEEN + "-y --links=editor://{path}:{line}", box.write("old", "one\nold\n"), odd)
            .out();
    String start = "\033]8;;editor://" + box.folder;
    assertTrue(shown.contains(start + "/a%20b%1B%07.txt:2\033\\2\033]8;;\033\\"), shown);
    assertTrue(shown.contains(start + "/old:1\033\\1"), shown);
    assertFalse(box.run("-y --links", box.path("old"), odd).out().contains("\033"));
    box.run("--links=nothing", odd, odd).expectTrouble("--links", "{path}");
  }

  @Test
  void aLinkKeepsTheFolderThatDiffWasGiven() {
    box.input = "diff -ru a/f b/f\n--- a/f\n+++ b/f\n@@ -1 +1 @@\n-x\n+y\n";
    assertTrue(box.run(SEEN + "-y --links").out().contains("/b/f\033"));
  }
}

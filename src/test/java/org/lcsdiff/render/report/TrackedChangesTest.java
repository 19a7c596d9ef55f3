package org.lcsdiff.render.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

class TrackedChangesTest {
  private final Sandbox box = new Sandbox();

  /**
   * The text of the paragraphs, without one of the two kinds of change, and without white space.
   */
  private static String textWithout(String element, String page) {
    return Pattern.compile("(?s)<p dir=\"auto\">(.*?)</p>")
        .matcher(page)
        .results()
        .map(paragraph -> paragraph.group(1))
        .collect(Collectors.joining())
        .replaceAll("<" + element + ">.*?</" + element + ">", "")
        .replaceAll("<[^>]*>|\\s", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  @Test
  void rejectingAllGivesTheOldTextAndAcceptingAllTheNew() {
    for (int seed = 0; seed < 300; seed++) {
      byte[][] pair = Samples.plainPair(new Random(seed));
      Result result = box.compare(pair[0], pair[1], "--word-diff --html");
      if (result.status() == 1) {
        assertEquals(
            new String(pair[0], UTF_8).replaceAll("\\s", ""),
            textWithout("ins", result.out()),
            "seed " + seed);
        assertEquals(
            new String(pair[1], UTF_8).replaceAll("\\s", ""),
            textWithout("del", result.out()),
            "seed " + seed);
      }
    }
  }

  @Test
  void paragraphsRunOnAndTheRestIsCollapsed() {
    String before =
        "Unchanged.\n\n".repeat(20)
            + "The river is slow where it passes the mill, and it doesn't\nfreeze in winter.\n\n- one\n- two\n";
    String page =
        box.compare(
                before,
                before.replace("slow", "very quick").replace(" doesn't", ""),
                "--word-diff --html")
            .expect(1)
            .out();
    assertTrue(
        page.contains("is <del>slow</del><ins>very quick</ins> where")
            && page.contains("</del> freeze in winter.</p>"),
        page);
    assertTrue(page.contains("- one\n- two</p>") && page.contains(" unchanged lines"), page);
    assertTrue(page.contains("2 words removed, 2 words added"), page);
  }

  @Test
  void wordsAreCountedAsTheyAreMarked() {
    for (String[] pair :
        new String[][] {
          {"a == b", "a != b"},
          {"pi is 3.14", "pi is 2.71"},
          {"we owe 1,000 now", "we owe 2,500 now"}
        }) {
      String page = box.compare(pair[0] + "\n", pair[1] + "\n", "--word-diff --html").out();
      assertTrue(page.contains("1 word removed, 1 word added"), page);
    }
  }

  @Test
  void aRewrappedTextIsScoredByWords() {
    String page =
        box.compare("one two\nthree four\n", "one\ntwo three\nfour\n", "--word-diff --html").out();
    assertTrue(page.contains("100.00%</b> similar by word"), page);
  }

  @Test
  void aMoveBetweenFilesIsNamedAtBothEnds() {
    String block = "int area() {\n  return width * height;\n}\n";
    box.write("old/a.c", block);
    box.write("new/b.c", block);
    String page = box.run("-rN --word-diff --html", box.path("old"), box.path("new")).out();
    assertTrue(page.contains("moved to b.c:1") && page.contains("moved from a.c:1"), page);
  }

  @Test
  void aPatchHasItsHunks() {
    box.input = "--- a\n+++ b\n@@ -5 +5 @@\n-one old\n+one new\n@@ -9,0 +10 @@\n+two\n";
    String page = box.run("--patch --html --word-diff").expect(0).out();
    assertTrue(
        page.matches(
            "(?s).*4 lines not shown.*one <del>old</del>.*4 lines not shown.*<ins>two</ins>.*"),
        page);
  }

  @Test
  void theTerminalFoldsAHugeLine() {
    String filler = "word ".repeat(2000);
    String shown =
        box.compare(
                filler + "old " + filler, filler + "new " + filler, "--word-diff --color=always")
            .out();
    assertTrue(
        shown.length() < 1500 && shown.contains(" characters …]") && shown.contains("new"), shown);
  }
}

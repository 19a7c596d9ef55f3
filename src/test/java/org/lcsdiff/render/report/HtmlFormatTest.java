package org.lcsdiff.render.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

/** What the HTML report holds. {@link ReviewPageIT} checks how it looks. */
class HtmlFormatTest {
  private final Sandbox box = new Sandbox();

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results().toList();
  }

  private static List<String> texts(String pattern, String page) {
    return all(pattern, page).stream().map(found -> text(found.group(1))).toList();
  }

  private static String text(String markup) {
    return markup
        .replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  /** The lines of one side, by the numbers that the style sheet will draw. */
  private static Map<Integer, String> side(String page, String name) {
    Map<Integer, String> lines = new TreeMap<>();
    for (MatchResult run :
        all("<ul class=\"" + name + "\" style=\"--after:(\\d+)(.*?)</ul>", page)) {
      int number = Integer.parseInt(run.group(1));
      for (MatchResult line : all("<li(?! class=\"gap\")([^>]*)>(.*?)(?=<li|\\z)", run.group(2))) {
        assertEquals(null, lines.put(++number, text(line.group(2))));
        assertTrue(!line.group(1).contains("id=") || line.group(1).endsWith(number + "\""));
      }
    }
    return lines;
  }

  private static String lines(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "line " + i + "\n").collect(joining());
  }

  private String trees(String options) {
    return box.run(options, box.path("a"), box.path("b")).out();
  }

  private static void assertSound(String page) {
    Deque<String> open = new ArrayDeque<>();
    for (MatchResult tag : all("<(/?)(?!li\\b|br|wbr|meta|link)(\\w+)", page)) {
      if (tag.group(1).isEmpty()) {
        open.push(tag.group(2));
      } else {
        assertEquals(open.pop(), tag.group(2));
      }
    }
    assertEquals(List.of(), List.copyOf(open));
    List<String> ids = texts(" id=\"(\\w+)\"", page);
    assertEquals(ids.stream().distinct().toList(), ids);
    assertTrue(ids.containsAll(texts("href=\"#(\\w+)\"", page)), page);
  }

  @Property(tries = 300, seed = "70")
  void aSmallPageHoldsEveryLineUnderItsNumber(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.plainPair(random);
    String options =
        List.of("", " -U0", " -U1 -B", " -w", " --full", " --syntax=c").get(random.nextInt(6));
    var result = box.compare(pair[0], pair[1], "--html" + options);
    assertSound(result.out());
    for (int side = 0; side < 2 && result.status() == 1; side++) {
      Map<Integer, String> expected = new TreeMap<>();
      new String(pair[side], UTF_8)
          .lines()
          .forEach(line -> expected.put(expected.size() + 1, line));
      assertEquals(expected, side(result.out(), side == 0 ? "old" : "new"));
    }
  }

  @Property(tries = 300, seed = "71")
  void aPatchHasTheLineNumbersOfItsFiles(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.plainPair(random);
    Sandbox pipe = new Sandbox();
    pipe.input = box.compare(pair[0], pair[1], "-U" + random.nextInt(4)).out();
    String options = List.of("", " -U0", " -wB", " --full").get(random.nextInt(4));
    String page = pipe.run("--patch --html" + options).expect(0).out();
    assertSound(page);
    for (int side = 0; side < 2; side++) {
      List<String> file = new String(pair[side], UTF_8).lines().toList();
      Map<Integer, String> shown = side(page, side == 0 ? "old" : "new");
      shown.forEach((number, line) -> assertEquals(file.get(number - 1), line));
      if (options.isEmpty()) {
        String signs = side == 0 ? "(?m)^(?!--- )[- ]" : "(?m)^(?!\\+\\+\\+ )[+ ]";
        assertEquals(all(signs, pipe.input).size(), shown.size());
      }
    }
  }

  @Property(tries = 300, seed = "72")
  void anyBytesGiveSoundMarkup(@ForAll long seed) {
    byte[][] pair = Samples.hostilePair(new Random(seed));
    assertSound(box.compare(pair[0], pair[1], "--html -a --syntax=javascript").out());
  }

  @Test
  void hostileTextStaysTextAndLoadsNothing() {
    String hostile = "</div><script src=//x>alert(1)</script><img src=x onerror=\"alert(1)\">";
    box.write("a/<img src=y>/<img src=y>'\"", "same\n".repeat(20) + "old\n");
    box.write("b/<img src=y>/<img src=y>'\"", "same\n".repeat(20) + hostile + "\n");
    box.write("b/other", "");
    box.input =
        "commit 1234567\n%s\n\n    %<s\n\n    %<s\n--- %<s\n+++ %<s\n@@ -9 +9 @@ %<s\n-a\n+b\n%<s\n"
            .formatted(hostile);
    for (String page : List.of(trees("--html"), box.run("--patch --html").out())) {
      assertEquals(List.of(), all("<(script|img|iframe)|url\\(|@import|href=\"(?!#|data:)", page));
      assertTrue(text(page).contains(hostile));
      assertSound(page);
    }
    assertTrue(trees("--html").contains("id=\"f1R21\""));
  }

  @Test
  void syntaxAddsColourAndNothingElse() {
    box.write("a/A.java", "/* one\ntwo */ int x = 1;\n");
    box.write("b/A.java", "/* one\ntwo */ int x = 2;\n");
    String coloured = trees("--html");
    assertEquals(
        List.of("/* one", "/* one", "two */ ", "two */ "), texts("<i>(.*?)</i>", coloured));
    assertEquals(List.of("1", "2"), texts("<mark>(.*?)</mark>", coloured));
    assertEquals(trees("--html --no-syntax"), coloured.replaceAll("</?(i|em|dfn)>", ""));
  }

  @Test
  void aVeryLongLineIsFoldedUnlessAllIsAskedFor() {
    String half = "שלום abc, ".repeat(5000);
    String folded = box.compare(half + "old " + half, half + "new " + half, "--html").out();
    assertEquals(4, all("<small>\\[… \\d+ characters …]</small>", folded).size());
    assertEquals(List.of("old", "new"), texts("<mark>(.*?)</mark>", folded));
    assertTrue(folded.length() < half.length());
    assertSound(folded);
    String full = box.compare(half + "old " + half, half + "new " + half, "--html --full").out();
    assertEquals(Map.of(1, half + "new " + half), side(full, "new"));
  }

  @Test
  void aLargePageKeepsOnlyTheUnchangedLinesNearItsHunks() {
    for (int file = 0; file < 12; file++) {
      box.write("a/" + file, lines(1000));
      box.write("b/" + file, lines(1000).replace("line 500\n", "edited\n"));
      if (file == 0) {
        assertEquals(1000, side(trees("--html"), "new").size());
      }
    }
    String page = trees("--html");
    assertSound(page);
    for (String section :
        all("<section.*?</section>", page).stream().map(MatchResult::group).toList()) {
      assertEquals(
          IntStream.rangeClosed(487, 513).boxed().toList(),
          List.copyOf(side(section, "new").keySet()));
    }
    assertEquals(12, all("486 lines left out.*?487 lines left out", page).size());
    assertFalse(trees("--html --full").contains(" lines left out"));
  }

  @Test
  void theTreeAndTheHeadersTellWhatHappened() {
    box.write("a/src/main/was", lines(9));
    box.write("b/src/main/is", lines(10));
    box.write("a/gone", "gone\n");
    box.write("a/same", "same\n");
    box.write("b/same", "same\n");
    box.shell("mkfifo a/pipe").expect(0);
    String page = trees("--html -M --min-similarity=50");
    assertSound(page);
    assertEquals(
        List.of(
            "gate failed for 1 file each file must score at least 50% 2 files changed +1 −1 90.90% similar by line 1 error 1 deleted, 1 renamed, 1 identical"),
        texts("<p class=\"totals\">(.*?)</p>", page));
    List<String> tree =
        new ArrayList<>(texts("<nav[^>]*>\n(.*?)</nav>", page).get(0).lines().toList());
    assertTrue(tree.remove(1).endsWith("pipe: cannot score a fifo"));
    assertEquals(List.of("!gone+0 −1", "src/main/", "Ris+1 −0", ""), tree);
    assertTrue(text(page).contains("src/main/was → src/main/isrenamed 94%94.73% +1 −0"));
    assertEquals(
        List.of("1 identical filesame\n"),
        texts("<details class=\"remark\">(.*?)</details>", page));
  }

  @Test
  void aBlockThatMovedToAnotherFileLinksThereHoweverManyAreAlike() {
    String block = "a block of text with enough letters\nto count as having moved\n";
    box.write("a/first", lines(4) + block);
    box.write("b/first", lines(4));
    for (int i = 0; i < 300; i++) {
      box.write("a/same" + i, "same\n");
      box.write("b/same" + i, "same\n");
    }
    box.write("b/the-last", "new\n" + block);
    String page = trees("--html");
    assertSound(page);
    assertTrue(page.contains("<a href=\"#f302R2\">moved to the-last:2</a>"));
    assertTrue(page.contains("<a href=\"#f1L5\">moved from first:5</a>"));
    assertEquals(
        "a block of text with enough letters",
        side(page.substring(page.indexOf("id=\"f302\"")), "new").get(2));
  }

  @Test
  void aLogKeepsItsCommitsInOrderAndWhatIsNotADiff() {
    String commit = "* commit %s\n|\n|     %s\n|\n";
    String diff = "| diff --git a/f b/f\n| --- a/f\n| +++ b/f\n| @@ -1 +1 @@\n| -a\n| +b\n| \n";
    box.input =
        commit.formatted("aaaaaaa", "Merge, without a diff")
            + (commit.formatted("bbbbbbb", "Second") + diff)
            + (commit.formatted("ccccccc", "First") + diff)
            + "a stray line\n";
    String page = box.run("--patch --html").expect(0).out();
    assertSound(page);
    assertEquals(
        List.of("Merge, without a diff", "Second", "f", "First", "f"),
        texts("<h2>(.*?)</h2>", page));
    assertEquals(List.of("a stray line"), texts("<pre class=\"remark\">(.*?)</pre>", page));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "f(\"אב גד\", 'הו', 3)|אב גד;הו",
        "x = שם + f(עוד) // זה (לא) טוב!|שם;עוד;זה (לא) טוב!",
        "msgstr \"צה\"ל, 3 Git\"|צה\"ל, 3 Git",
        "id,שם,גיל,7,\"x\"|שם;גיל",
        "<p>مرحبا بالعالم.</p>|مرحبا بالعالم.",
      })
  void aRightToLeftPhraseEndsWhereCodeGoesOn(String line, String phrases) {
    String page = box.compare("", line + "\n", "--html").out();
    assertEquals(List.of(phrases.split(";", -1)), texts("<bdi>(.*?)</bdi>", page));
  }
}

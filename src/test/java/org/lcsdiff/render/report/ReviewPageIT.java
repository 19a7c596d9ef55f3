package org.lcsdiff.render.report;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Browser;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import tools.jackson.databind.JsonNode;

/** What a reader sees of the HTML report, in Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewPageIT {
  private static final String HELPERS =
      """
      var $ = selector => document.querySelector(selector);
      var box = selector => $(selector).getBoundingClientRect();
      // Whether an element is in the window, with nothing over it.
      var seen = selector => {
        const {x, y, width, height} = box(selector);
        return $(selector).checkVisibility()
            && $(selector).contains(document.elementFromPoint(x + width / 2, y + height / 2));
      };
      // Where some words of an element are drawn: a box for each row that they are on.
      var rows = (selector, words) => {
        const texts = document.createTreeWalker($(selector), NodeFilter.SHOW_TEXT);
        while (texts.nextNode()) {
          const start = texts.currentNode.data.indexOf(words), range = new Range();
          if (start >= 0) {
            range.setStart(texts.currentNode, start);
            range.setEnd(texts.currentNode, start + words.length);
            return [...range.getClientRects()];
          }
        }
      };
      var left = (selector, words) => rows(selector, words)[0].left;
      """;

  /** The contrast, as WCAG defines it, of each ink and background that meet on the page. */
  private static final String CONTRASTS =
      """
      (() => {
        const luminance = colour => colour.match(/\\d+/g).slice(0, 3).map(value => value / 255)
            .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
            .reduce((sum, value, i) => sum + value * [0.2126, 0.7152, 0.0722][i], 0.05);
        const behind = (element, part) => {
          const colour = getComputedStyle(element, part).backgroundColor;
          return colour.startsWith('rgb(') ? colour : behind(part ? element : element.parentNode);
        };
        const found = {};
        const add = (element, part) => {
          const pair = [getComputedStyle(element, part).color, behind(element, part)];
          const [one, other] = pair.map(luminance);
          found[pair.join(' on ')] = Math.max(one / other, other / one);
        };
        for (const element of document.body.querySelectorAll('*')) {
          if ([...element.childNodes].some(node => node.data?.trim())) add(element);
          if (element.matches('li')) ['::before', '::after'].forEach(part => add(element, part));
        }
        return found;
      })()
      """;

  private final Browser browser = new Browser();

  ReviewPageIT() throws IOException {}

  @AfterAll
  void quit() throws IOException {
    browser.close();
  }

  private Path open(Result result, int width, String scheme) {
    Path page = Path.of(new Sandbox().write("report.html", result.bytes()));
    browser.open(page, width, 900, scheme);
    browser.evaluate(HELPERS);
    return page;
  }

  private void open(Result result) {
    open(result, 1300, "light");
  }

  private void check(String... conditions) {
    for (String condition : conditions) {
      assertEquals("true", browser.evaluate(condition).toString(), condition);
    }
  }

  private void shows(String... phrases) {
    String text = browser.text();
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), phrase + " is not in: " + text);
    }
  }

  private static String lines(String format, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(format::formatted).collect(joining());
  }

  private static Result trees(Sandbox box, String options) {
    return box.run(options, box.path("old"), box.path("new"));
  }

  private static Result pair(String name, String oldText, String newText) {
    Sandbox box = new Sandbox();
    return box.run("--html", box.write("old/" + name, oldText), box.write("new/" + name, newText));
  }

  @Test
  void fiveHundredFilesHaveTotalsOnTopAndATreeThatStays() {
    Sandbox box = new Sandbox();
    String text = lines("line %s\n", 30);
    for (int i = 100; i < 600; i++) {
      String path = "/src/part" + i / 100 + "/file" + i;
      box.write("old" + path, text);
      box.write("new" + path, text.replace("line 15", "line " + i + "\nand another"));
    }
    Path page = open(trees(box, "--html").expect(1), 1300, "light");
    shows("500 files changed +1000 −500");
    check("seen('.totals')", "seen('nav [href=\"#f1\"]')", "seen('#f1R15')", "!seen('#f400 h2')");
    browser.click("nav [href='#f400']");
    check(
        "seen('#f400 h2') && $('#f400 h2').innerText == 'src/part4/file499'",
        "seen('#f400R15') && seen('nav [href=\"#f400\"]') && !seen('.totals')",
        "document.documentElement.scrollWidth <= innerWidth");
    browser.click("#f400 .head");
    check("seen('#f400 h2') && !seen('#f400R15') && seen('#f401R15')");
    assertEquals(List.of(page.toUri().toString()), browser.requests());
    check("document.scripts.length == 0");
  }

  @Test
  void aLargeFileStartsCollapsedAndABinaryOneIsOneLine() {
    Sandbox box = new Sandbox();
    box.write("new/a-large", lines("line %s\n", 3000));
    box.write("old/b.png", "\0\1\2");
    box.write("new/b.png", "\0\1\2\3");
    open(trees(box, "--html"));
    shows("a-large added large: click to show", "b.png modified binary 3 bytes → 4 bytes");
    check("!seen('#f1R1') && seen('#f2 h2')", "box('#f2').height < 2 * box('#f2 h2').height + 10");
    browser.click("#f1 .head");
    check("seen('#f1R1')", "box('#f1R1').width > box('#f1').width - 5");
    browser.click("#f1R2500 a");
    check("location.hash == '#f1R2500' && seen('#f1R2500') && seen('#f1 h2')");
    shows("2499 + line 2499 2500 + line 2500");

    open(pair("alone", "", lines("line %s\n", 3000)));
    check("seen('#f1R1') && !$('nav')");
  }

  @Test
  void collapsingAFileKeepsTheReadersPlaceAndALinkOpensIt() {
    Sandbox box = new Sandbox();
    box.write("old/same", "");
    box.write("new/same", "");
    for (String name : List.of("a", "b", "c")) {
      box.write("new/" + name, lines(name + " %s\n", 300));
    }
    open(trees(box, "--html"));
    browser.click("#f1R200 a");
    browser.drag("#f1 .head", "#f1 .head");
    check("seen('#f1 h2') && seen('#f2R1') && !seen('#f1R200')");
    browser.evaluate("var before = box('#f2 h2').top");
    browser.drag("#f2 .head", "#f2 .head");
    check("box('#f2 h2').top == before && seen('#f3R1')");
    browser.evaluate("location.hash = 'f2R250'");
    browser.settle();
    check("seen('#f2R250')");
  }

  @Test
  void aBarNamesTheHunkAndOpensToTheUnchangedLines() {
    String code = "int total(void)\n{\n" + lines("  add(%s);\n", 40) + "}\n";
    open(pair("a.c", code, code.replace("add(30)", "sub(30)")));
    shows("28 unchanged lines int total(void) 29 add(27);", "32 − add(30); 32 + sub(30);");
    check("!$('.bar + .same li').checkVisibility()");
    browser.click("summary.bar");
    check("seen('.bar + .same li')");
    shows("1 int total(void) 2 { 3 add(1);", "18 add(16);", "28 add(26);");
  }

  @Test
  void linesFaceEachOtherAndStackInANarrowWindow() {
    Result page = pair("a", "same\nthe river flows east\n", "same\nnews\nthe river flows west\n");
    open(page);
    check("box('#f1L2').top == box('#f1R3').top", "box('#f1L2').right <= box('#f1R3').left");
    open(page, 400, "light");
    check(
        "box('#f1L2').bottom == box('#f1R2').top && box('#f1L2').left == box('#f1R2').left",
        "seen('#f1R1') && !seen('#f1L1')",
        "document.documentElement.scrollWidth <= innerWidth");
  }

  @Test
  void aSelectionHoldsOneSideAndNoNumbers() {
    open(pair("a", "first\nold one\n\n\tkept\nlast\n", "first\nnew one\n\n\tkept\nlast\n"));
    browser.drag("#f1R1", "#f1R5");
    assertEquals(
        "new one\n\n\tkept\nlast",
        browser.evaluate("getSelection().toString()").asString().strip());
  }

  @Test
  void aLongLineWrapsBetweenWordsAndKeepsItsIndentation() {
    open(
        pair("a", "x\n", "\t  " + lines("word%s ", 60) + "\n    " + lines("call%s().", 40) + "\n"));
    for (String words : List.of("'#f1R1', 'word' + (i + 1)", "'#f1R2', 'call' + (i + 1)")) {
      browser.evaluate("var all = Array.from({length: 40}, (_, i) => rows(" + words + "))");
      check(
          "all.every(word => word.length == 1)",
          "all[39][0].top > all[0][0].bottom && all[0][0].top < all[0][0].bottom",
          "Math.abs(all.find(word => word[0].top > all[0][0].top)[0].left - all[0][0].left) < 1");
    }
  }

  @Test
  void rightToLeftProseStartsAtTheRight() {
    open(pair("a.txt", "x\n", "שלום Git עולם!\nHe said שלום twice.\n"));
    check(
        "left('#f1R1', '!') < left('#f1R1', 'עולם') && left('#f1R1', 'עולם') < left('#f1R1', 'Git')",
        "left('#f1R1', 'Git') < left('#f1R1', 'שלום')",
        "box('#f1R1').right - rows('#f1R1', 'שלום')[0].right < 20",
        "left('#f1R2', 'said') < left('#f1R2', 'שלום') && left('#f1R2', 'שלום') < left('#f1R2', 'twice')");
  }

  @Test
  void codeKeepsItsOrderAroundRightToLeftText() {
    open(
        pair("a.js", "", "f(\"אחד\", \"שתיים\", 3); // שלום עולם!\nif (a /*\u202e*/ < b) go();\n"));
    check(
        "left('#f1R1', 'אחד') < left('#f1R1', 'שתיים') && left('#f1R1', 'שתיים') < left('#f1R1', '3')",
        "left('#f1R1', '//') < left('#f1R1', '!') && left('#f1R1', '!') < left('#f1R1', 'עולם')",
        "left('#f1R1', 'עולם') < left('#f1R1', 'שלום')",
        "left('#f1R2', '<U+202E>') < left('#f1R2', ' b') && left('#f1R2', ' b') < left('#f1R2', 'go')");
  }

  @Test
  void aPatchShowsItsMessageAndTheTrueLineNumbers() {
    Sandbox box = new Sandbox();
    box.input =
        """
        commit 0123456789abcdef0123456789abcdef01234567
        Author: A <a@example.org>

            Count from one

            Zero was <wrong>.

        diff --git a/count.py b/count.py
        --- a/count.py
        +++ b/count.py
        @@ -120,2 +130,2 @@ def count():
         total = 0
        -start = 0
        +start = 1
        """;
    open(box.run("--patch --html").expect(0));
    shows(
        "1 commit 1 file changed",
        "Count from one commit 0123456",
        "Zero was <wrong>.",
        "119 lines not shown def count(): 120 total = 0 130 total = 0 121 − start = 0 131 + start = 1");
    assertFalse(browser.text().contains("@@"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void everyInkStandsOutFromEveryBackground(String scheme) {
    // Each kind of token, on lines that are kept, removed, added and moved.
    String kinds = "static int %s() { return f(\"text\", 12); } // note\n";
    String kept = lines(kinds.formatted("kept%s"), 20);
    String moved = kinds.formatted("aFunctionThatMoves");
    Sandbox box = new Sandbox();
    box.write("old/a.c", moved + kept + kinds.formatted("before"));
    box.write("new/a.c", kept + kinds.formatted("after") + moved + "\u200b ");
    box.write("old/gone", "gone\n");
    box.write("old/long", lines("word%s ", 1000) + "before\n");
    box.write("new/long", lines("word%s ", 1000) + "after\n");
    box.write("old/was", kept + kept);
    box.write("new/is", kept + kept);
    box.write("new/large", lines("%s\n", 2000));
    open(trees(box, "--html -M --min-similarity=1"), 1300, scheme);
    for (String line : List.of(".same li", ".changed .old li", ".changed .new li")) {
      for (String token : List.of("b", "em", "var", "q", "dfn", "i")) {
        check("$('%s:not(.moved) %s') != null".formatted(line, token));
      }
    }
    check(
        "['.old .moved i', '.new .moved i', '.old mark', '.new mark', 'kbd', 'li small'].every($)",
        "new Set([...$('#f1R1').children].map(token => getComputedStyle(token).color)).size >= 6",
        "(getComputedStyle(document.body).backgroundColor == 'rgb(255, 255, 255)') == "
            + scheme.equals("light"));
    JsonNode contrasts = browser.evaluate(CONTRASTS);
    assertTrue(contrasts.size() > 40, contrasts::toString);
    assertEquals(
        List.of(),
        contrasts.properties().stream().filter(pair -> pair.getValue().asDouble() < 4.5).toList());
  }
}

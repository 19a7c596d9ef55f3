package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

class ViewsTest {
  private static final String STYLE = "\033\\[[0-9;]*[mK]";
  private static final List<String> VIEWS =
      List.of(
          "-y",
          "-y -W 11",
          "-y --full --color=always --theme=dark",
          "-y --unit=char",
          "--color=always",
          "-c --color=always",
          "--normal --color=always",
          "--word-diff",
          "--word-diff -U0 --color=always",
          "--word-diff --unit=char",
          "--html",
          "--stat");

  private final Sandbox box = new Sandbox();

  private static List<String> highlights(Result result) {
    return Pattern.compile("\033\\[7;3[12]m([^\033]*)")
        .matcher(result.out())
        .results()
        .map(span -> span.group(1))
        .toList();
  }

  @Test
  void longLinesWrapSoThatNoChangeIsHidden() {
    String zeros = "0".repeat(100);
    assertTrue(
        box.compare(zeros + "A\n", zeros + "B\n", "-y -W 60").out().matches("(?s).*0A +│.*0B\n"));
  }

  @Test
  void similarLinesFaceEachOtherAndOnlyTheirChangesAreMarked() {
    assertTrue(
        box.compare("x = 1;\n", "// c\nx = 2;\n", "-y")
            .out()
            .matches("(?s).*x = 1; +│ 2 \\+ x = 2;\n"));
    assertEquals(
        List.of("1", "2"),
        highlights(box.compare("x = 1;\n", "// c\nx = 2;\n", "-y --color=always")));
    assertEquals(
        List.of("a", "c", "x", "y"),
        highlights(box.compare("f(a, bb, c);\n", "f(x, bb, y);\n", "--color=always")));
  }

  @Test
  void argumentsThatWereOnlyRewrappedAreNotMarked() {
    String narrow = "total = weigh(scale,\n  basket,\n  limit);\n";
    String wide = "total = weigh(basket, limit);\n";
    assertEquals(List.of("scale,"), highlights(box.compare(wide, narrow, "--color=always")));
    assertEquals(List.of("scale,"), highlights(box.compare(narrow, wide, "--color=always")));
  }

  @Test
  void marksCoverWholeArgumentsAndBrackets() {
    assertEquals(
        List.of("int a,"),
        highlights(box.compare("run(int b)\n", "run(int a, int b)\n", "--color=always")));
    assertEquals(
        List.of("(1 - y) *"),
        highlights(
            box.compare("total * (1 + x)\n", "total * (1 - y) * (1 + x)\n", "--color=always")));
  }

  @Test
  void aWordDiffShowsUnusualSpaceOnChangedLines() {
    box.compare("a b c\n", "a\u00a0b d \n", "--word-diff")
        .expect(
            1,
            "@@ -1 +1 @@\na<U+00A0>b [-c-]{+d+}·\nWhite space differs too, at line 1 (-y shows it)\n");
  }

  @Test
  void aWordDiffTellsOfLostSpaceBesideAnEdit() {
    for (String old : List.of("a \nb\n", "a\r\nb\n", "a\n\nb\n")) {
      assertTrue(box.compare(old, "a\nc\n", "--word-diff").out().contains("White space"), old);
      assertFalse(box.compare(old, "a\nc\n", "--word-diff -ZB").out().contains("White space"), old);
    }
  }

  @Test
  void rowsOfATableKeepTheirOwnWords() {
    box.compare("a,1\nb,2\n", "a,3\nc,2\n", "--word-diff")
        .expect(1, "@@ -1,2 +1,2 @@\na,[-1-]{+3+}\n[-b-]{+c+},2\n");
  }

  @Test
  void unrelatedLinesGetNoConfetti() {
    assertEquals(
        List.of(),
        highlights(
            box.compare("open(door, key);\n", "while (count < limit, more);\n", "--color=always")));
  }

  @Test
  void aMinifiedLineKeepsItsHighlights() {
    String half = "var a=b(c,d);".repeat(80_000);
    assertEquals(
        List.of("old", "fresh"),
        highlights(box.compare(half + "old;" + half, half + "fresh;" + half, "--color=always")));
  }

  @Test
  void wordsAreAlignedAcrossLineBreaks() {
    box.compare("one two three\n", "one two\nthree four\n", "--word-diff")
        .expect(1, "@@ -1 +1,2 @@\none two\nthree {+four+}\n");
    box.compare("今天很好\n", "今天不好\n", "--word-diff").expect(1, "@@ -1 +1 @@\n今天[-很-]{+不+}好\n");
    assertTrue(
        box.compare("a b\n", "a\nb\n", "--word-diff")
            .expect(1)
            .body()
            .startsWith("Only white space differs"));
  }

  @Test
  void colourIsForTerminalsAndGitsPager() {
    assertFalse(isColoured(""));
    box.variables.put("GIT_PAGER_IN_USE", "true");
    assertTrue(isColoured(""));
    box.variables.remove("GIT_PAGER_IN_USE");
    box.terminal = new Terminal(true, false, 80);
    assertTrue(isColoured("--color"));
    assertFalse(isColoured("--color=never"));
    box.variables.put("TERM", "dumb");
    assertFalse(isColoured(""));
    box.variables.put("TERM", "xterm");
    box.variables.put("NO_COLOR", "1");
    assertFalse(isColoured(""));
    assertTrue(isColoured("--color=always"));
    box.compare("a\n", "\033]0;title\007\n", "").expect(1, "@@ -1 +1 @@\n-a\n+^[]0;title^G\n");
  }

  private boolean isColoured(String options) {
    return box.compare("a\n", "b\n", options).out().contains("\033[");
  }

  @Test
  void widthComesFromTheFlagThenColumnsThenTheTerminal() {
    assertEquals(130, ruleWidth("-y"));
    box.terminal = new Terminal(false, false, 91);
    assertEquals(91, ruleWidth("-y"));
    box.variables.put("COLUMNS", "71");
    assertEquals(71, ruleWidth("-y"));
    assertEquals(51, ruleWidth("-y -W 51"));
  }

  private int ruleWidth(String options) {
    return box.compare("a\n", "b\n", options + " -L a -L b").out().lines().toList().get(0).length();
  }

  @Test
  void rulesAreAsciiOutsideUtf8Locales() {
    box.variables.put("LC_ALL", "C");
    Result result = box.compare("a \n", "é\n", "-y -W 27 -L o -L n").expect(1);
    assertEquals("== o -> n == modified +1 -1\n1 - a_       | 1 + é\n", result.out());
  }

  @Test
  void linesEqualUnderARuleKeepTheirOwnText() {
    assertTrue(
        box.compare("Same\na\n", "SAME\nb\n", "-yi").out().matches("(?s).*Same +│ 1   SAME\n.*"));
  }

  @Test
  void namesCannotActOnTheTerminal() {
    assertFalse(
        box.run("-y", box.write("a\033[2J", "a\n"), box.write("b", "b\n"))
            .expect(1)
            .out()
            .contains("\033"));
    box.run("-y", box.path("x\n\033[2J"), box.path("b")).expectTrouble("x^J^[[2J");
  }

  @Property(tries = 600, seed = "30")
  void anyBytesGiveTheRightStatusAndNothingInvisible(@ForAll long seed) {
    byte[][] pair = Samples.hostilePair(new Random(seed));
    for (String view : VIEWS) {
      Result result =
          box.compare(pair[0], pair[1], view).expect(Arrays.equals(pair[0], pair[1]) ? 0 : 1);
      assertTrue(Arrays.equals(result.bytes(), result.out().getBytes(UTF_8)), view);
      assertFalse(
          Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n\t\u200d]]")
              .matcher(result.out().replaceAll(STYLE, ""))
              .find(),
          view);
      assertTrue(result.status() == 0 || !result.raw().isEmpty(), view);
    }
  }

  @Property(tries = 400, seed = "31")
  void allViewsAgreeOnWhatTheRulesIgnore(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.plainPair(random);
    String rules =
        List.of("-w", "-b", "-B", "-wB", "-iZ", "-E", "-I a", "-B -I ^x").get(random.nextInt(8));
    int status = box.compare(pair[0], pair[1], "-u " + rules).status();
    assertTrue(status < 2);
    for (String view : VIEWS) {
      box.compare(pair[0], pair[1], view + " " + rules).expect(status);
    }
    box.compare(pair[0], pair[1], "--json " + rules).expect(status);
    box.compare(pair[0], pair[1], "-q " + rules).expect(status);
  }

  @Property(tries = 400, seed = "32")
  void columnsAreStraightAndHoldBothTexts(@ForAll long seed) {
    Random random = new Random(seed);
    byte[][] pair = Samples.plainPair(random);
    Assume.that(pair[0].length > 0 && pair[1].length > 0);
    int width = 41 + 2 * random.nextInt(30);
    StringBuilder[] sides = {new StringBuilder(), new StringBuilder()};
    for (String row :
        box.compare(pair[0], pair[1], "-y --full --no-moved -L - -L - -W " + width)
            .body()
            .lines()
            .toList()) {
      String[] cells = row.split("[│┼]", -1);
      assertEquals(width / 2, columns(cells[0]), row);
      assertTrue(columns(row) <= width, row);
      sides[0].append(cells[0]);
      sides[1].append(cells[1]);
    }
    for (int side = 0; side < 2; side++) {
      assertEquals(
          letters(new String(pair[side], UTF_8)),
          letters(sides[side].toString()).replace("Nonewlineatendoffile", ""));
    }
  }

  @Test
  void thousandsOfHunksKeepTheirOrderAndTheirOwnMarks() {
    StringBuilder oldText = new StringBuilder();
    StringBuilder newText = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      oldText.append("value " + i + " is now x\nkept line " + i + "\n");
      newText.append("value " + i + " is now " + (5000 + i) + "\nkept line " + i + "\n");
      expected.addAll(List.of("x", Integer.toString(5000 + i)));
    }
    assertEquals(
        expected,
        highlights(box.compare(oldText.toString(), newText.toString(), "-y -U0 --color=always")));
  }

  private static int columns(String text) {
    return text.codePoints().map(c -> c == 0x301 ? 0 : c >= 0x4E00 ? 2 : 1).sum();
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{M}👍]", "");
  }

  @Property(tries = 500, seed = "33")
  void aWordDiffHoldsBothTexts(@ForAll long seed) {
    byte[][] pair = Samples.plainPair(new Random(seed));
    for (String unit : List.of("word", "char")) {
      String body = box.compare(pair[0], pair[1], "--word-diff --full --unit=" + unit).body();
      if (body.startsWith("@@")) {
        String text =
            body.replaceAll("(?m)^(@@|White space|\\\\ No newline).*", "")
                .replace("<U+0301>", "\u0301");
        assertEquals(
            letters(new String(pair[0], UTF_8)), letters(text.replaceAll("\\{\\+.*?\\+}", "")));
        assertEquals(
            letters(new String(pair[1], UTF_8)), letters(text.replaceAll("\\[-.*?-]", "")));
      } else {
        assertEquals(letters(new String(pair[0], UTF_8)), letters(new String(pair[1], UTF_8)));
      }
    }
  }

  @Test
  void leftColumnShowsUnchangedLinesOnce() {
    Result result =
        box.compare("a\nb\nc\n", "a\nB\nc\n\n", "-y -W 31 -B --left-column -L old -L new");
    assertEquals(
        List.of(
            "1   a          │", "2 - b          │ 2 + B", "3   c          │", "               │ 4"),
        result.expect(1).out().lines().skip(1).map(String::stripTrailing).toList());
    box.compare("a\nb\n", "a\n", "--left-column").expect(1, "@@ -1,2 +1 @@\n a\n-b\n");
  }
}

package org.lcsdiff.view.marks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcsdiff.testing.Sandbox;

class WordDiffTest {
  private static final Pattern HUNK =
      Pattern.compile(
          "(?m)^@@ -(\\d+)(?:,(\\d+))? \\+(\\d+)(?:,(\\d+))? @@[^\n]*\n((?:(?!@@|White space|\\\\ No).*\n)*)");

  private final Sandbox box = new Sandbox();

  private String diff(String oldText, String newText, String options) {
    return box.compare(oldText, newText, ("--word-diff " + options).strip()).body();
  }

  private void check(String oldLine, String newLine, String expected) {
    assertEquals("@@ -1 +1 @@\n" + expected + "\n", diff(oldLine + "\n", newLine + "\n", ""));
  }

  @Test
  void noSpaceIsInvented() {
    check("rm -rf /tmp/x", "rm -rf tmp/x", "rm -rf [-/-]tmp/x");
    check("rm -rf tmp/x", "rm -rf /tmp/x", "rm -rf {+/+}tmp/x");
    check("rm -rf x/ y", "rm -rf x y", "rm -rf x[-/-] y");
    check("one two three", "one three", "one [-two-] three");
    check("f(a, b)", "f(b)", "f([-a, -]b)");
    check("f(b)", "f(a, b)", "f({+a, +}b)");
    check("x = a;", "x = a + b;", "x = a{+ + b+};");
    check("a,b", "a b", "a[-,-]{+ +}b");
    check("a\tb\tc", "a\t\tc", "a\t[-b-]\tc");
  }

  @Test
  void wordsAreThoseOfTheMarks() {
    check(
        "n,10,20,30 due 2024-11-12",
        "n,20,30,40 due 2024-12-01",
        "n,[-10-]{+20+},[-20-]{+30+},[-30-]{+40+} due 2024-[-11-]{+12+}-[-12-]{+01+}");
    check("x\ta\tb", "x\tb\tc", "x\t[-a-]{+b+}\t[-b-]{+c+}");
    check("a |= b", "a &= b", "a [-|=-]{+&=+} b");
    check("🇩🇪", "🇩🇰", "[-🇩🇪-]{+🇩🇰+}");
    check("ฉันจะไปตลาดกับแม่", "ฉันจะไปโรงเรียนกับแม่", "ฉันจะไป[-ตลาด-]{+โรงเรียน+}กับแม่");
    check("CONNECTION=3", "CONECTION=3", "[-CONNECTION-]{+CONECTION+}=3");
    assertEquals("@@ -1 +1 @@\n[-🇩🇪-]{+🇩🇰+}\n", diff("🇩🇪\n", "🇩🇰\n", "--unit=char"));
  }

  @Test
  void numbersAndColumnsAreThoseOfTheMarks() {
    check("error: 2.83242e-02", "error: 9.44139e-03", "error: [-2.83242e-02-]{+9.44139e-03+}");
    check("We owe 1,000 now", "We owe 1,000,000 now", "We owe [-1,000-]{+1,000,000+} now");
    assertEquals(
        "@@ -1,2 +1,2 @@\nid,{+new,+}a,b\n1,{+0,+}0,0\n",
        diff("id,a,b\n1,0,0\n", "id,new,a,b\n1,0,0,0\n", ""));
  }

  @Test
  void aRewrittenSentenceIsOneRemovalAndOneAddition() {
    check("他每天在工厂里工作到深夜。", "他最近喜欢阅读那位著名作家的小说。", "[-他每天在工厂里工作到深夜。-]{+他最近喜欢阅读那位著名作家的小说。+}");
    for (String stray : List.of("the", "$", "-", ",", "of the")) {
      String before = "Nobody had expected " + stray + " storm so early in autumn";
      String after = "Farmers along that coast brought " + stray + " harvest home by night";
      check(before, after, "[-" + before + "-]{+" + after + "+}");
    }
  }

  @Test
  void wordsBetweenSmallEditsStay() {
    check(
        "we saw the dog run",
        "we heard the old cat run",
        "we [-saw-]{+heard+} the [-dog-]{+old cat+} run");
    check(
        "x = a;",
        "x = combine(something, a, anotherThing);",
        "x = {+combine(something,+} a{+, anotherThing)+};");
    check(
        "fd = hold_lock_file(&lock);",
        "fd = repo_hold_lock_file(repo, &lock);",
        "fd = {+repo_+}hold_lock_file({+repo, +}&lock);");
    check("a 0.15D-03 b", "a 0.16D-04 b", "a [-0.15D-03-]{+0.16D-04+} b");
    check("the index is kept", "the _index_ is kept", "the {+_+}index{+_+} is kept");
    check(
        "if b is not None:",
        "if b is not None and c is None:",
        "if b is not None{+ and c is None+}:");
  }

  @Test
  void joinersShowOnlyWhereTheyChanged() {
    check("می\u200cخواهم a", "می\u200cخواهم b", "می\u200cخواهم [-a-]{+b+}");
    check("می\u200cخواهم", "می\u200cروم", "[-می\u200cخواهم-]{+می\u200cروم+}");
    check("می\u200cخواهم", "میخواهم", "[-می<U+200C>خواهم-]{+میخواهم+}");
    check("می خواهم", "می\u200cخواهم", "[-می خواهم-]{+می<U+200C>خواهم+}");
    check("❤ ☀\ufe0f", "❤\ufe0f ☀\ufe0f", "[-❤-]{+❤<U+FE0F>+} ☀\ufe0f");
    for (String view : List.of("-y", "--color=always", "--html", "-y --unit=char")) {
      assertTrue(box.compare("❤\n", "❤\ufe0f\n", view).out().contains("U+FE0F"), view);
      assertTrue(box.compare("x می\u200cروم\n", "x میروم\n", view).out().contains("U+200C"), view);
      assertFalse(
          box.compare("❤\ufe0f می\u200cخواهم\n", "☀\ufe0f می\u200cروم\n", view)
              .out()
              .contains("U+"),
          view);
    }
  }

  @Test
  void rangesCoverLinesThatWereJoinedOrSplit() {
    assertEquals(
        "@@ -2,3 +2 @@\nb c [-d-]{+x+}\n", diff("a\nb\nc\nd\ne\n", "a\nb c x\ne\n", "-U0"));
    assertEquals(
        "@@ -2 +2,3 @@\nb\nc\n[-d-]{+x+}\n", diff("a\nb c d\ne\n", "a\nb\nc\nx\ne\n", "-U0"));
    assertTrue(diff("a\nb\nc\nd\n", "a b\nc\nx\n", "").startsWith("@@ -1,4 +1,3 @@\n"));
  }

  private void checkPlaces(String oldText, String newText, String options, String places) {
    Matcher last = Pattern.compile("at lines? (.*) \\(-y").matcher(diff(oldText, newText, options));
    assertEquals(places, last.find() ? last.group(1) : "", oldText + " ; " + newText + options);
  }

  @Test
  void theLastLineListsWhiteSpaceThatNoEditShows() {
    checkPlaces("  a b\n", "    a c\n", "", "1");
    checkPlaces("a b c\n", "a  b d\n", "", "1");
    checkPlaces("a b\nc d\ne f\n", "a x\nc\td\n e f\n", "", "2, 3");
    checkPlaces("a\nb\nc d\n", "a b\nc x\n", "", "1");
    checkPlaces("a b", "a c ", "", "1");
    checkPlaces("a b \n", "a\n", "", "1");
    checkPlaces("a\n \nb\n", "a\n\nc\n", "", "2");
    checkPlaces("a=1 b\n", "a = 1 c\n", "", "1");
    checkPlaces("a b\n", "a\nb c\n", "", "");
    checkPlaces("a\n\nc\n", "a\n\nb\n\nc\n", "", "");
    checkPlaces(" a b c\n", "  a  b d\n", "-b", "");
    checkPlaces("a=1 b\n", " a = 1 c\n", "-w", "");
    checkPlaces("\ta b\n", "        a c\n", "-E", "");
  }

  @Property(tries = 1500, seed = "132")
  void eachHunkRebuildsBothOfItsRanges(@ForAll long seed) {
    Random random = new Random(seed);
    String[] texts = Edits.pair(random);
    String options =
        (random.nextInt(4) == 0 ? "--full" : "-U" + random.nextInt(3))
            + (random.nextBoolean() ? "" : " --unit=char");
    String output = diff(texts[0], texts[1], options);
    String message = options + "\n" + texts[0] + "\n;\n" + texts[1] + "\n;\n" + output;
    String[] outside = {"", ""};
    int[] at = {0, 0};
    List<List<String>> lines = List.of(texts[0].lines().toList(), texts[1].lines().toList());
    for (Matcher hunk = HUNK.matcher(output); hunk.find(); ) {
      for (int side = 0; side < 2; side++) {
        int count = Integer.parseInt(Objects.requireNonNullElse(hunk.group(2 * side + 2), "1"));
        int start = Integer.parseInt(hunk.group(2 * side + 1)) - Math.min(1, count);
        assertTrue(start >= at[side] && start + count <= lines.get(side).size(), message);
        outside[side] += String.join("", lines.get(side).subList(at[side], start));
        at[side] = start + count;
        assertEquals(
            visible(String.join("", lines.get(side).subList(start, at[side]))),
            visible(rebuilt(hunk.group(5), side)),
            message);
      }
    }
    for (int side = 0; side < 2; side++) {
      outside[side] += String.join("", lines.get(side).subList(at[side], lines.get(side).size()));
    }
    assertEquals(visible(outside[0]), visible(outside[1]), message);
  }

  @Property(tries = 1500, seed = "133")
  void aLineIsRebuiltWithItsSpacesUnlessTheLastLineSaysOtherwise(@ForAll long seed) {
    String[] texts = Edits.pair(new Random(seed));
    for (int side = 0; side < 2; side++) {
      texts[side] = "<" + texts[side].replaceAll("[\n\u0301]", "").replaceAll("\\s+", " ") + ">\n";
    }
    String output = diff(texts[0], texts[1], "");
    Matcher hunk = HUNK.matcher(output);
    if (hunk.find()) {
      for (int side = output.contains("White space") ? 1 : 0; side < 2; side++) {
        assertEquals(
            texts[side],
            withoutStandIns(rebuilt(hunk.group(5), side)).replaceAll(" +", " "),
            texts[0] + texts[1] + output);
      }
    }
  }

  @Test
  void aColouredWordDiffShowsTheLetterThatChanged() {
    String output = diff("MAXCONNECTIONS=3\n", "MAXCONECTIONS=3\n", "--color=always");
    assertTrue(
        Pattern.compile("MAXCON\033\\[0m\033\\[7;[0-9;]*mN\033").matcher(output).find(), output);
  }

  @Test
  void rangesPassOverIgnoredLines() {
    assertTrue(
        diff("# x\n# y\na\nb\nc\nd\n", "a\nb\nc\ne\n", "-U1 -I ^#").startsWith("@@ -5,2 +3,2 @@"));
  }

  private static String rebuilt(String body, int side) {
    return Pattern.compile("\\[-(.*?)-]|\\{\\+(.*?)\\+}")
        .matcher(body)
        .replaceAll(
            edit -> Matcher.quoteReplacement(Objects.requireNonNullElse(edit.group(side + 1), "")));
  }

  private static String withoutStandIns(String text) {
    return Pattern.compile("<U\\+(....)>")
        .matcher(text)
        .replaceAll(standIn -> Character.toString(Integer.parseInt(standIn.group(1), 16)));
  }

  /** A prefix that starts a re-wrapped line counts as white space. */
  private static String visible(String text) {
    return withoutStandIns(text).replaceAll("[\\s·→↵#]", "");
  }
}

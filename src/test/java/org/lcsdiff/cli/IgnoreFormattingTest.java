package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** What each output makes of {@code --ignore-formatting}. */
class IgnoreFormattingTest {
  private static final String TIGHT = "x = call('one', 'two', three, [1,2])\n";
  private static final String LOOSE =
      "x = call(\n    \"one\",\n    \"two\",\n    three,\n    [1, 2],\n)\n";
  private static final String FILLER = "a = 1\nb = 2\nc = 3\nd = 4\n";

  private final Sandbox box = new Sandbox();

  private Result compare(String extension, String before, String after, String options) {
    box.write("a." + extension, before);
    box.write("b." + extension, after);
    return box.run(
        "--ignore-formatting " + options, box.path("a." + extension), box.path("b." + extension));
  }

  private Result python(String before, String after, String options) {
    return compare("py", before, after, options);
  }

  /** The lines of a unified view, without its colours and headings. */
  private List<String> view(String extension, String before, String after, String options) {
    String out = compare(extension, before, after, "--color=always " + options).expect(1).out();
    return out.replaceAll("\033\\[[\\d;]*[mK]", "")
        .lines()
        .skip(1)
        .filter(line -> !line.startsWith("@@"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-c", "--normal", "-q", "--stat"})
  void reformattingPrintsNothing(String format) {
    Result result = python(TIGHT, LOOSE.replace("\n", "\r\n"), format).expect(0);
    assertEquals("", result.out() + result.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-y", "--layout=inline", "--word-diff"})
  void aViewSaysSoInOneLine(String format) {
    String out = python(TIGHT, LOOSE.replace("\n", "\r\n"), format + " -W 300").expect(0).out();
    assertEquals(1, out.lines().count(), out);
    assertTrue(out.contains("━━ formatting only ━━"), out);
  }

  @Test
  void aViewShowsTheChangedLinesInTheNewLayout() {
    assertEquals(
        List.of("     \"two\",", "-" + TIGHT.strip(), "+    four,", "     [1, 2],"),
        view("py", TIGHT, LOOSE.replace("three", "four"), "-U1"));
    assertEquals(
        List.of("-    three,", "+" + TIGHT.strip().replace("three", "four")),
        view("py", LOOSE, TIGHT.replace("three", "four"), "-U3"));
  }

  @Test
  void onlyTheChangedTokensAreMarked() {
    String out = python(TIGHT, LOOSE.replace("three", "four"), "--color=always").out();
    assertEquals("threefour", out.replaceAll("(?s).*?\033\\[7;3.m([^\033]*)|.*", "$1"));
  }

  @Test
  void aNewStatementTakesNoTokensFromItsNeighbours() {
    assertEquals(
        List.of("-{ f(a); f(c); }", "+  f(b);"),
        view("c", "{ f(a); f(c); }\n", "{\n  f(a);\n  f(b);\n  f(c);\n}\n", "-U0"));
  }

  @Test
  void linesThatMatchByChanceHideNothingAndAddNothing() {
    String before = "f(\n  a\n)\ng(b)\nh(1)\n";
    assertEquals(List.of("-h(1)", "+h(2)"), view("js", before, "f(a)\ng(\n  b\n)\nh(2)\n", "-U0"));
  }

  @Test
  void anUnchangedLineCountsIfItsBlockChanged() {
    String before = "if a:\n    if b:\n        c\n    d\n";
    String after = "if a:\n  if b:\n    c\n    d\n";
    assertEquals(List.of("-····d", "+····d"), view("py", before, after, "-U0"));
    assertTrue(python(before, after, "-U0").expect(1).out().contains("+  if b:"));
  }

  @Test
  void aPatchLeavesOutTheHunksThatOnlyReformat() {
    python(TIGHT + FILLER + "y = 1\n", LOOSE + FILLER + "y = 2\n", "-U1")
        .expect(1, "@@ -5,2 +5,2 @@\n d = 4\n-y = 1\n+y = 2\n");
  }

  @Test
  void aPatchNumbersTheLinesOfTheFileThatItMakes() {
    python(
            "w\n" + FILLER + TIGHT + FILLER + "y = 1\n",
            "v\nw\n" + FILLER + LOOSE + FILLER + "y = 2\n",
            "-U0")
        .expect(1, "@@ -0,0 +1 @@\n+v\n@@ -11 +12 @@\n-y = 1\n+y = 2\n");
  }

  @Test
  void theHunksOfAPatchShareNoLine() {
    String before = "x = 1\n" + FILLER + "y=1\ne\nz = 1\n";
    String after = "x = 2\n" + FILLER + "y = 1\ne\nz = 2\n";
    String patch = python(before, after, "-U3").expect(1).out();
    assertEquals(
        List.of("@@ -1,8 +1,8 @@"), patch.lines().filter(line -> line.startsWith("@@")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-U0", "--normal"})
  void aPatchKeepsTheHunksThatItsChangeNeeds(String format) {
    String before = "if a:\n  b\n" + "# c\n".repeat(9) + "  d = 1\n";
    String after = before.replace("  ", "    ").replace("1", "2");
    assertTrue(python(before, after, format).expect(1).out().contains("    b\n"));
  }

  @Test
  void aScoreIsOfStatementsInOneLayout() {
    python(TIGHT, LOOSE, "--min-similarity=100").expect(0);
    for (String unit : List.of("line", "word", "char")) {
      assertEquals("100.00%\n", python(TIGHT, LOOSE, "--similarity --unit=" + unit).out());
    }
    assertEquals(
        "80.00%\n", python(TIGHT + FILLER, LOOSE + FILLER.replace("4", "5"), "--similarity").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--junit", "--markdown", "--html"})
  void aReportNamesTheRule(String format) {
    assertTrue(python(TIGHT, LOOSE, format).expect(0).out().contains("--ignore-formatting"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "-u", "-y", "--min-similarity=100"})
  void otherRulesStillHold(String format) {
    python(TIGHT, LOOSE.replace("three", "THREE"), format + " -i").expect(0);
    python(TIGHT, LOOSE.replace("three", "tree"), format + " --mask=th?ree").expect(0);
    python(TIGHT, "# by hand\n" + LOOSE, format + " -I ^#").expect(0);
    python(TIGHT, LOOSE.replace("three", "four"), format + " -iB -I ^# --mask=one").expect(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "-u", "-y"})
  void lineEndingsCountWhereTheyHaveAMeaning(String format) {
    String string = "var a = @\"b\nc\";\n";
    compare("cs", string, string.replace("\n", "\r\n"), format).expect(1);
    python("#!/bin/python\n", "#!/bin/python\r\n", format).expect(1);
  }

  @Test
  void otherFilesAreComparedAsTextWithOneNote() {
    for (String name : List.of("a.py", "b.txt", "c.rb", "d.py")) {
      String rest = name.equals("d.py") ? "'\n" : "";
      box.write("old/" + name, TIGHT + rest);
      box.write("new/" + name, LOOSE + rest);
    }
    Result result = box.run("-rq --ignore-formatting", box.path("old"), box.path("new")).expect(1);
    assertEquals(3, result.out().lines().count());
    assertFalse(result.out().contains("a.py"));
    assertEquals(
        "lcsdiff: note: b.txt: --ignore-formatting does not apply: unknown language;"
            + " nor does it to 2 other files\n",
        result.errors());
  }

  @Test
  void aRulesFileCanAskForIt() {
    String rules = box.write("rules", "[*.py]\n--ignore-formatting\n");
    box.write("old/a.py", TIGHT);
    box.write("new/a.py", LOOSE.replace("three", "four"));
    String stat = box.run("-r --stat --rules", rules, box.path("old"), box.path("new")).out();
    assertTrue(stat.contains(" 1 insertion(+), 1 deletion(-)"), stat);
  }

  @Test
  void bothFilesMustBeInOneLanguage() {
    String python = box.write("a.py", "a = 1\n");
    box.run("-q --ignore-formatting", python, box.write("a.js", "a=1\n")).expect(1);
    box.run("-q --ignore-formatting", python, box.write("copy", "a=1\n")).expect(0);
  }

  @Test
  void aPersonsDefaultSyntaxDecidesNothing() {
    box.variables.put("LCSDIFF_OPTIONS", "--syntax=c");
    python("if a:\n  b\n  c\n", "if a:\n  b\nc\n", "-y").expect(1);
  }

  @Test
  void deepNestingIsRefusedAndNoCrash() {
    String deep = "`${".repeat(50_000);
    Result result = compare("js", deep, " " + deep, "-q").expect(1);
    assertTrue(result.errors().contains("line 1 does not lex cleanly"), result.errors());
  }

  @Test
  void aMinifiedFileMeetsItsPrettyForm() {
    StringBuilder pretty = new StringBuilder("[\n");
    for (int i = 0; i < 20_000; i++) {
      pretty.append("  {\"id\": ").append(i).append("},\n");
    }
    String minified = pretty.toString().replaceAll("\\s", "").replace("00}", "00.5}") + "0]";
    String stat = compare("json", minified, pretty + "  0\n]\n", "--stat").expect(1).out();
    assertTrue(stat.contains(" 199 insertions(+), 1 deletion(-)"), stat);
  }
}

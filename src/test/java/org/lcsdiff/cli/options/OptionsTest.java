package org.lcsdiff.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcsdiff.testing.Sandbox;

class OptionsTest {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--recusive|did you mean '--recursive'",
        "--colour=always|did you mean '--color'",
        "-json|did you mean '--json'",
        "--sim|did you mean '--similarity'",
        "-k|unrecognized option '-k'",
        "--ignore|is ambiguous",
        "--make-cache|must stand alone",
        "--brief=yes|doesn't allow an argument",
        "-U x|invalid context length 'x'",
        "-U -1|invalid context length",
        "-W 0|invalid --width",
        "--tabsize=0|invalid --tabsize",
        "--unit=page|line, word, char",
        "--theme=pink|default, dark",
        "-I \\(|unmatched",
        "-F [[:nope:]]|invalid character class",
        "-u -c|conflicting",
        "--json --html|conflicting",
        "--lcs --similarity|conflicting",
        "-L a -L b -L c|too many file label",
        "-X nowhere|nowhere: No such file",
        "third|extra operand"
      })
  void mistakesGetOneLine(String options, String message) {
    box.compare("a\n", "b\n", options).expectTrouble(message);
  }

  @Test
  void missingWordsGetOneLine() {
    box.run("").expectTrouble("missing operand");
    box.run("a b -U").expectTrouble("requires an argument");
  }

  @Test
  void whatIsLeftOutIsRefusedByNameAndListed() throws IOException {
    String manual = Files.readString(Path.of("docs/gnu-diff.md"));
    for (String name : GnuOptions.LEFT_OUT) {
      box.compare("a\n", "b\n", name).expectTrouble("'" + name + "' of GNU diff is not supported");
      assertTrue(manual.contains("`" + name + "`"), name);
    }
  }

  @Test
  void optionsMayFollowOperands() {
    box.run("", box.write("a", "A\n"), "-i", box.write("b", "a \n"), "-Z").expect(0, "");
    box.run("--strings -- -i -w").expect(1, "@@ -1 +1 @@\n--i\n+-w\n");
  }

  @Test
  void helpListsEveryOption() {
    String help = box.run("--help").expect(0).out();
    for (Option option : Option.values()) {
      assertTrue(help.contains(Help.synopsis(option)), option.name());
    }
    assertTrue(help.lines().allMatch(line -> line.length() <= 80));
    assertTrue(box.run("--version").expect(0).out().matches("lcsdiff \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  void helpPutsEverydayOptionsBeforeGnuDiffsRareOnes() {
    String help = box.run("--help").out();
    int rare = help.indexOf("\nGNU diff's");
    for (String everyday : List.of("-y,", "-w,", "-r,", "--patch ", "--json ", "--color[")) {
      assertTrue(help.substring(0, rare).contains("\n  " + everyday), everyday);
    }
    for (String other : List.of("-c ", "-T,", "-S,", "-D,", "--left-column ", "--binary ")) {
      assertTrue(help.indexOf("\n  " + other) > rare, other);
    }
  }

  @Test
  void theCommandLineWinsOverDefaults() {
    String sideBySide = box.compare("1\n2\n", "1\n3\n", "-y -W 40 -U0").out();
    String wider = box.compare("1\n2\n", "1\n3\n", "-y -W 60 -U1").out();
    box.variables.put("LCSDIFF_OPTIONS", " -y  -W '40' -U0");
    assertEquals(sideBySide, box.compare("1\n2\n", "1\n3\n", "").out());
    assertEquals(wider, box.compare("1\n2\n", "1\n3\n", "-W 60 -U1").out());
    box.compare("1\n2\n", "1\n3\n", "-u").expect(1, "@@ -1,2 +1,2 @@\n 1\n-2\n+3\n");
    box.compare("1\n2\n", "1\n3\n", "--similarity").expect(0, "50.00%\n");
  }

  @ParameterizedTest
  @CsvSource({"-w", "file", "--theme=pink", "--nope", "-F \"x"})
  void defaultsCannotChangeAResult(String defaults) {
    box.variables.put("LCSDIFF_OPTIONS", defaults);
    box.compare("a\n", "a \n", "").expectTrouble("LCSDIFF_OPTIONS: ");
  }

  @Test
  void defaultsForTabsReachNeitherAScoreNorAPatch() {
    box.variables.put("LCSDIFF_OPTIONS", "-t --tabsize=4");
    box.compare("\ta\n", "        a\n", "-E --similarity").expect(0, "100.00%\n");
    box.compare("\ta\n", "b\n", "").expect(1, "@@ -1 +1 @@\n-\ta\n+b\n");
    box.compare("\ta\n", "\tb\n", "--word-diff").expect(1, "@@ -1 +1 @@\n    [-a-]{+b+}\n");
  }

  @Test
  void aLongLineGivesAnAnswerOrAClearError() {
    box.compare("ab".repeat(200_000), "", "-I ^\\(a\\|b\\)*$").expect(0);
    box.compare("ab".repeat(200_000), "", "-I ^\\(a\\|b\\)*\\1$").expectTrouble("old", "pattern");
  }
}

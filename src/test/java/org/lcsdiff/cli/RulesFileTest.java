package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RulesFileTest {
  private final Sandbox box = new Sandbox();

  private void pair(String path, String before, String after) {
    box.write("a/" + path, before);
    box.write("b/" + path, after);
  }

  private Result run(String rules, String options) {
    box.write("rules", rules);
    return box.run((options + " --rules").strip(), box.path("rules"), box.path("a"), box.path("b"));
  }

  /** The oracle is a plain call for each file, with the options of the sections that match it. */
  @Test
  void eachFileIsComparedAsItsOwnCallWould() {
    Map<String, List<String>> matches =
        Map.of(
            "*.log", List.of("x.log", "sub/y.log"),
            "sub/**", List.of("sub/y.log", "sub/z.txt"),
            "/x.log", List.of("x.log"),
            "sub/", List.of("sub/y.log", "sub/z.txt", "deep/sub/w.txt"));
    List<String> globs = matches.keySet().stream().sorted().toList();
    List<String> paths = List.of("deep/sub/w.txt", "sub/y.log", "sub/z.txt", "x.log");
    List<String> options =
        List.of(
            "-i",
            "-w",
            "--sort-lines",
            "--mask=id.",
            "--mask=K",
            "--abs-tolerance=0.5",
            "--abs-tolerance=2",
            "--exact-integers",
            "--unit=word");
    for (String path : paths) {
      pair(path, "Ab\nc d\n1.0\n7\nid1\nk1\nx\ny\n", "ab\ncd\n1.1\n8\nid2\nK1\ny\nx\n");
    }
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      String forAll = options.get(random.nextInt(options.size()));
      String typed = options.get(random.nextInt(options.size()));
      StringBuilder file = new StringBuilder(forAll + "\n");
      List<String> calls = new ArrayList<>(paths.stream().map(path -> forAll).toList());
      for (int section = 0; section < 5; section++) {
        String glob = globs.get(random.nextInt(globs.size()));
        String option = options.get(random.nextInt(options.size()));
        file.append("[" + glob + "]\n" + option + "\n");
        for (String path : matches.getOrDefault(glob, List.of())) {
          calls.set(paths.indexOf(path), calls.get(paths.indexOf(path)) + " " + option);
        }
      }
      JsonNode report = json(run(file.toString(), "--json " + typed));
      for (int i = 0; i < paths.size(); i++) {
        String call = "--json " + calls.get(i) + " " + typed;
        Result alone = box.run(call, box.path("a/" + paths.get(i)), box.path("b/" + paths.get(i)));
        assertEquals(json(alone).at("/files/0"), report.at("/files/" + i), "seed " + seed);
      }
    }
  }

  private static JsonNode json(Result result) {
    return new JsonMapper().readTree(result.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-q", "-y", "--stat", "--json", "--html", "--junit", "--markdown"})
  void everyKindOfRuleWorksInEveryFormat(String format) {
    String rules =
        "[*.csv]\n--key id\n--omit at\n[*.yaml]\n--any-order .tags\n[*.py]\n--ignore-formatting\n";
    pair("sub/t.csv", "id,at,v\n1,9,a\n2,9,b\n", "v,id,at\nb,2,8\na,1,8\n");
    pair("c.yaml", "tags: [a, b]\n", "tags:\n- b\n- a\n");
    pair("m.py", "f(a,b)\n", "f(a, b)\n");
    assertEquals("", run(rules, format).expect(0).errors());
    pair("plain.txt", "f(a,b)\n", "f(a, b)\n");
    run(rules, format).expect(1);
    run(rules + "[t.csv]\n--omit nope\n", format).expect(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-q", "--similarity", "--json", "--html", "--junit", "--markdown"})
  void aFileMustReachItsMinimumOrElseBeEqual(String format) {
    String rules = "-i\n[*.txt]\n--min-similarity 75\n[strict.txt]\n--min-similarity 80\n";
    pair("drift.txt", "a\nb\nc\nd\n", "a\nb\nc\nx\n");
    pair("exact.log", "a\n", "A\n");
    pair("strict.txt", "a\n", "a\n");
    run(rules, format).expect(0);
    pair("strict.txt", "a\nb\nc\nd\n", "a\nb\nc\nx\n");
    String errors = run(rules, format).expect(1).errors();
    assertEquals("lcsdiff: strict.txt: similarity 75.00% is below the minimum of 80%\n", errors);
    run(rules, format + " --min-similarity=70").expect(0);
    pair("strict.txt", "a\n", "a\n");
    // It scores 100%, but is not equal.
    pair("exact.log", "a\n", "a");
    assertTrue(run(rules, format).expect(1).errors().contains("exact.log: "));
    run("--min-similarity 50\n" + rules, format).expect(0);
    pair("exact.log", "a\n", "a\n");
    box.write("a/lost", "");
    run(rules, format).expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          --json ~ "rules":["--ignore-case","--ignore-all-space"],"equalUnderRules":true
          --json ~ "gate":{"min":80,"passed":false}
          --json ~ "gate":{"min":null,"passed":true}
          --junit ~ "e.log" time="0"> <properties> <property name="rule.1" value="--ignore-all-space"/>
          --junit ~ message="modified, 50.00% similar by line, below the minimum of 80%"
          --markdown ~ ` e.log ` | equal under the rules: ` --ignore-all-space `
          --markdown ~ ` d.txt ` | **fails**, modified; rules: ` --min-similarity=80 `
          --markdown ~ Failed: each file must reach its minimum score, or else be equal
          --html ~ rules for this file: --min-similarity=80
          --html ~ <pre>e.log --ignore-all-space
          """)
  void reportsNameTheRulesOfEachFile(String format, String expected) {
    pair("d.txt", "a\nb\n", "a\nx\n");
    pair("e.log", "a b\n", "AB\n");
    String rules = "-i\n[*.txt]\n--min-similarity 80\n[*.log]\n-w\n";
    String report = run(rules, format).expect(1).out().replaceAll("\\s+", " ");
    assertTrue(report.contains(expected), report);
  }

  @Test
  void scoresInDifferentUnitsHaveNoTotal() {
    pair("d.txt", "a b\n", "a x\n");
    pair("e.log", "a\n", "a\n");
    run("[*.txt]\n--unit word\n", "--similarity").expect(0, " 50.00%  d.txt\n100.00%  e.log\n");
    run("[*.txt]\n--unit word\n", "--gate=total --min-similarity=1%").expectTrouble("rules:2: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --html | --html is not a rule
          --rules other | --rules is not a rule
          -5 | is not a rule
          --maks x | did you mean '--mask'
          --mask ( | '('
          --rel-tolerance much | invalid --rel-tolerance 'much'
          --min-similarity 101 | invalid --min-similarity
          --unit page | invalid --unit
          --by-value xml | invalid --by-value
          mask x | 'mask' is not an option
          [*.csv | a section starts with
          [] | a section starts with
          [*.csv] -i | a section starts with
          """)
  void aMistakeIsNamedWithItsLineEvenIfNoFileMatches(String line, String cause) {
    pair("f", "a\n", "a\n");
    run("# all\n\n[none]\n" + line + "\n", "").expectTrouble("rules:4: ", cause);
  }

  @Test
  void aMinimumAboveTheMaximumIsNamedToo() {
    pair("f", "a\n", "a\n");
    run("[f]\n--min-similarity 90\n", "--max-similarity=50").expectTrouble("rules:2: ", "above");
  }

  @Test
  void aSectionThatMatchesNothingGetsANote() {
    pair("same.csv", "a\n", "a\n");
    String errors = run("[*.csv]\n-i\n[*.cvs]\n--min-similarity 0.9\n", "").expect(0).errors();
    assertTrue(errors.contains("rules:3: [*.cvs] matches no file"), errors);
    assertTrue(errors.contains("rules:4: --min-similarity 0.9 means 0.9%"), errors);
    assertFalse(run("[*.csv]\n-i\n", "").errors().contains("matches no"));
  }

  @Test
  void oneFileOfASuiteKeepsItsRules() {
    pair("logs/x", "a\n", "A\n");
    box.write("rules", "[logs/*]\n-i\n");
    box.run("--rules", box.path("rules"), box.path("a/logs/x"), box.path("b/logs/x")).expect(0);
    box.run(
            "--rules",
            box.path("rules"),
            "--from-file",
            box.path("a"),
            box.path("b"),
            box.path("b"))
        .expect(0);
    box.run("--patch --rules", box.path("rules")).expectTrouble("--rules needs the files");
    box.run("--lcs --strings a b --rules", box.path("rules")).expectTrouble("--rules");
    box.run("a b --rules", box.path("none")).expectTrouble("none");
  }

  /** Rules file 1: every later release must read these as this one does. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF# note\r\n[ *.log ]  # logs\r\n\t--mask=' # \\d'  # counts\r\n-i -w",
        "[./*.log]\r--mask \" # [0-9]\"\r--ignore-case\r",
        "\u00A0 -i\n[*.log]\u00A0\n--mask\u00A0\\d\u00A0\n",
        "-i\n[f.*]\n--mask = . \\d\n",
      })
  void theFormatStaysReadable(String rules) {
    pair("f.log", "a # 1\n", "A # 2\n");
    assertEquals("", run(rules, "").expect(0).errors());
  }

  @Test
  void renamesAreFoundUnderTheRules() {
    box.write("a/one.log", "a\nb\nc\n");
    box.write("b/two.log", "A\nB\nC\n");
    run("[*.log]\n-i\n", "-M --similarity")
        .expect(0, "100.00%  one.log => two.log (renamed)\n100.00%  total\n");
  }
}

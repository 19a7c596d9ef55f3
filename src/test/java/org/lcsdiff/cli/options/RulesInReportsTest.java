package org.lcsdiff.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Sandbox;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A report names the rules that it rests on, and calls no files identical that are not. */
class RulesInReportsTest {
  private static final List<String> REPORTS = List.of("--json", "--html", "--junit", "--markdown");

  private final Sandbox box = new Sandbox();

  static Stream<Option> rules() {
    return Stream.of(Option.values()).filter(option -> option.group == Option.Group.IGNORE);
  }

  /** A new option of this group fails here until {@code IgnoreRules.inForce} names it. */
  @ParameterizedTest
  @MethodSource("rules")
  void everyReportNamesEveryRule(Option option) {
    String rule =
        option.longName + (option == Option.BY_VALUE ? "=json" : option.takesValue() ? "=0.5" : "");
    String data = "[{\"0.5\": []}, [{\"0.5\": 1}]]\n";
    String call = option == Option.EXACT_INTEGERS ? "--abs-tolerance=1 " + rule : rule;
    call =
        option == Option.KEY || option == Option.OMIT || option == Option.ANY_ORDER
            ? "--by-value=json " + rule
            : call;
    for (String format : REPORTS) {
      String report = box.compare(data, data, format + " " + call).expect(0).out();
      assertTrue(report.contains(rule), report);
      assertFalse(report.contains("equal under") || report.contains("equalUnderRules"), report);
    }
  }

  private String reportOfTrees(String options) {
    box.write("a/same", "x\n");
    box.write("b/same", "x\n");
    box.write("a/shouted", "x\n");
    box.write("b/shouted", "X\n");
    return box.run(options, box.path("a"), box.path("b")).out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --markdown | 0 changed, 1 equal under the rules, 1 unchanged.
          --markdown --min-similarity=90 | the bounds, 1 equal under the rules, 1 unchanged.
          --junit | "shouted" time="0"> <system-out>equal under the rules, 100.00%
          --junit | "same" time="0"> <system-out>identical, 100.00%
          --html | <span>1 equal under the rules, 1 identical</span>
          --html | 1 file equal under the rules</summary><pre>shouted </pre>
          --html --similarity | 1 identical file</summary><pre>same </pre>
          --html --full | shouted</h2><span class="events"><span class="badge identical">equal under
          """)
  void aPersonCanTellEqualFromIdentical(String options, String expected) {
    String report = reportOfTrees("-i " + options).replaceAll("\\s+", " ");
    assertTrue(report.contains(expected), report);
  }

  @Test
  void jsonKeepsItsStatusAndAddsFields() {
    JsonNode report = new JsonMapper().readTree(reportOfTrees("--json -i --sort-keys"));
    assertEquals(List.of("identical", "identical"), report.findValuesAsString("status"));
    assertEquals("[\"--ignore-case\",\"--sort-keys\"]", report.get("rules").toString());
    assertEquals("[\"--ignore-case\"]", report.at("/files/1/rules").toString());
    assertFalse(report.at("/files/0").has("equalUnderRules"));
    assertTrue(report.at("/files/1/equalUnderRules").asBoolean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--html", "--junit", "--markdown"})
  void aPatchThatARuleEmptiesSaysSo(String format) {
    box.input = "--- f\n+++ f\n@@ -1 +1 @@\n-x\n+X\n";
    String report = box.run("--patch -i " + format).out();
    assertTrue(report.contains("equal under the rules"), report);
  }

  @Test
  void aReportWithoutRulesMentionsNone() {
    for (String format : REPORTS) {
      assertFalse(reportOfTrees(format).matches("(?si).*(\"rules?\"|rules:|the rules).*"), format);
    }
  }

  @Test
  void aPatternAddsNoMarkup() {
    String mask = " --mask=<b>`\033|x";
    assertTrue(reportOfTrees("--html" + mask).contains("--mask=&lt;b&gt;`^[|x"));
    assertTrue(reportOfTrees("--junit" + mask).contains("--mask=&lt;b&gt;`^[|x"));
    assertTrue(reportOfTrees("--markdown" + mask).contains("`` --mask=<b>`^[|x ``"));
  }
}

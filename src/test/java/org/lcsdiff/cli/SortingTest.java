package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Samples;
import org.lcsdiff.testing.Sandbox;

/** The rules for order, layout and punctuation. */
class SortingTest {
  private final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-q", "-y", "--json", "--junit", "--min-similarity=100"})
  void layoutOrderAndEscapesDoNotCount(String mode) {
    String pretty = "\uFEFF{\r\n  \"b\": [1, 2.50],\r\n  \"a\": \"é/\"\r\n}\r\n";
    box.compare(pretty, "{\"a\":\"\\u00e9\\/\",\"b\":[1,2.50]}", "--sort-keys " + mode).expect(0);
    for (String other :
        List.of(
            "{\"a\":\"é/\",\"b\":[2.50,1]}",
            "{\"a\":\"é/\",\"b\":[1,2.500000000000000000001]}",
            "{\"a\":0,\"a\":\"é/\",\"b\":[1,2.50]}")) {
      box.compare(pretty, other, "--sort-keys " + mode).expect(1);
    }
    box.compare("b\nA\nb", "a\nb\nB\n", "--sort-lines -i " + mode).expect(0);
    box.compare("b\na\nb\n", "a\nb\n", "--sort-lines " + mode).expect(1);
    box.compare("9.99 x\n2 x\n", "2.001 x\n10 x\n", "--sort-lines --rel-tolerance=0.01 " + mode)
        .expect(0);
  }

  @Test
  void whatOtherRulesIgnoreDecidesNoOrder() {
    box.compare("1e-17 5\n-1e-17 9\n", "-1e-17 5\n1e-17 9\n", "--sort-lines --abs-tolerance=1e-9")
        .expect(0);
    box.compare(
            "{\"t\":1,\"v\":\"b\"}\n{\"t\":2,\"v\":\"a\"}",
            "{\"t\":3,\"v\":\"b\"}\n{\"t\":2,\"v\":\"a\"}",
            "--sort-keys --sort-lines --mask=\\d")
        .expect(0);
    box.compare("{\"B\":1,\"a\":2}", "{\"b\":1,\"A\":2}", "--sort-keys -i").expect(0);
  }

  @Test
  void aHunkIsHeadedByItsPathAndTheOutputSaysWhatItShows() {
    String before = "{\"items\":[1,[],{\"spec\":{\"a b\":{\"x\":1}}}]}";
    Result patch = box.compare(before, before.replace("1}", "1,\"y\":2}"), "--sort-keys -U0");
    patch.expect(1, "@@ -8,0 +9 @@ .items[2].spec[\"a b\"]\n+          \"y\": 2\n");
    assertTrue(patch.errors().contains("keys sorted, so it does not apply"), patch.errors());
    String view =
        box.compare("{\"a\":1}\n{\"a\":2}\n", "{\"a\":1}\n{\"a\":3}\n", "--sort-keys -y -W 200")
            .out();
    assertTrue(view.contains("modified, keys sorted") && view.contains(" .[1] "), view);
  }

  @Test
  void badJsonIsNamedWithItsLine() {
    box.compare("{}", "{\n\"a\": tru\n}", "--sort-keys")
        .expectTrouble("new:2: invalid JSON", "tru");
    box.compare("[1,\n", "[2,\n", "--sort-keys -q").expectTrouble("old:1: invalid JSON");
    box.compare("[1,\n", "[1,\n", "--sort-keys -q").expect(0);
    box.compare("[".repeat(100_000), "1", "--sort-keys").expectTrouble("old:1:", "500 deep");
  }

  @Test
  void inTreesOnlyJsonFilesAreRewritten() {
    box.write("a/x.json", "{\"b\":1,\"a\":2}");
    box.write("b/moved.json", "{\"a\": 2, \"b\": 1}");
    box.write("a/notes", "plain,\n");
    box.write("b/notes", "plain\n");
    Result result = box.run("-M --similarity --sort-keys", box.path("a"), box.path("b")).expect(0);
    assertTrue(
        result.out().startsWith("100.00%  x.json => moved.json (renamed)\n  0.00%  notes"),
        result.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "word", "char"})
  void punctuationOfAnyScriptDoesNotCount(String unit) {
    String options = "--ignore-punctuation -i --similarity --unit=" + unit;
    box.compare("Hello, world.\n«Don’t» 你好，世界。\n", "hello world\ndont 你好世界\n", options)
        .expect(0, "100.00%\n");
    assertNotEquals("100.00%\n", box.compare("a + b\n", "a  b\n", options).out());
    box.compare("a\n...", "a\n!", "--ignore-punctuation").expect(0);
  }

  @Test
  void punctuationGetsNoMarkInAnyView() {
    assertEquals(
        "@@ -1 +1 @@\nWell [-old-]{+new+} world!\n",
        box.compare("Well, old world.\n", "Well new world!\n", "--ignore-punctuation --word-diff")
            .body());
    for (int seed = 0; seed < 300; seed++) {
      byte[][] pair = Samples.hostilePair(new Random(seed));
      for (String view :
          List.of(
              "--word-diff",
              "-y",
              "--word-diff --html --unit=char",
              "-y --sort-lines",
              "--word-diff --abs-tolerance=1")) {
        Result result = box.compare(pair[0], pair[1], "--ignore-punctuation " + view);
        assertTrue(result.status() < 2, seed + view + result.errors());
      }
    }
  }
}

package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** JSON and YAML by value, with keys and paths. In the tables, ⏎ is a line feed. */
class ByValueTest {
  private static final List<String> MODES =
      List.of("-u", "-q", "-y", "--word-diff", "--json", "--html", "--min-similarity=100");

  private final Sandbox box = new Sandbox();

  private Result compare(String before, String after, String options) {
    return box.compare(before.replace('⏎', '\n'), after.replace('⏎', '\n'), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ json ¦ {"a": 1, "b": [1.0, -0, 1e2]} ¦ {"b": [1e0, 0.0, 100,], /* c */ "a": 10e-1} // d
          0 ¦ json ¦ [NaN, -Infinity, {"\\udc00": "\\ud83d"}] ¦ [NaN,-Infinity,{"\\uDC00":"\\uD83D"}]
          1 ¦ json ¦ [1] ¦ ["1"]
          1 ¦ json ¦ [9007199254740993] ¦ [9007199254740992]
          1 ¦ json ¦ {"a": 1} ¦ {"a": 0, "a": 1}
          1 ¦ json ¦ [1, 2] ¦ [2, 1]
          0 ¦ json -i ¦ {"a": 1, "A": 2} ¦ {"A": 2, "a": 1}
          0 ¦ yaml ¦ a: [x, 0x10, ~]⏎b: 'c' # d ¦ b: c⏎a:⏎- "x"⏎- 16.0⏎-
          0 ¦ yaml ¦ a: &m {x: 1, y: 2}⏎b: {y: 3, <<: *m} ¦ a: {x: 1, y: 2}⏎b: {x: 1, y: 3}
          0 ¦ yaml ¦ <<: [{x: 1}, {x: 2, y: 2}] ¦ {x: 1, y: 2}
          0 ¦ yaml ¦ a: |⏎  x⏎  y⏎b: >-⏎  x⏎  y ¦ {a: "x\\ny\\n", b: x y}
          0 ¦ yaml ¦ ---⏎# none⏎---⏎200: no⏎---⏎!!str 1 ¦ '200': "no"⏎--- '1'
          0 ¦ yaml ¦ a: !!java.io.File x ¦ a: !!java.io.File "x"
          0 ¦ yaml ¦ a:⏎  b: |⏎    ⏎  c: 1 ¦ a: {b: '', c: 1}
          1 ¦ yaml ¦ a: !Ref x ¦ a: x
          1 ¦ yaml ¦ a: true ¦ a: "true"
          1 ¦ yaml -w ¦ a:⏎  b: 1⏎c: 2 ¦ a:⏎  b: 1⏎  c: 2
          1 ¦ yaml ¦ a: {debug: true}⏎b: {debug: false} ¦ a: {debug: false}⏎b: {debug: true}
          0 ¦ yaml --omit=.id ¦ {id: 1, user: {id: 2}} ¦ {user: {id: 2}}
          1 ¦ yaml --omit=.id ¦ {id: 1, user: {id: 2}} ¦ {id: 1, user: {id: 3}}
          0 ¦ yaml --omit=..id ¦ {id: 1, user: [{id: 2}]} ¦ {user: [{id: 3}]}
          0 ¦ yaml --omit=.a[].id ¦ a: [{id: 1}, {id: 2}] ¦ a: [{id: 3}, {}]
          0 ¦ yaml --omit=.a[n=x].v ¦ a: [{n: x, v: 1}] ¦ a: [{n: x, v: 2}]
          1 ¦ yaml --omit=.a[0] ¦ a: [1, 2] ¦ a: [3, 4]
          0 ¦ yaml --omit=.*["a.b"] ¦ x: {a.b: 1} ¦ x: {a.b: 2}
          0 ¦ yaml --omit=.a --omit=.a.b ¦ a: {b: 1} ¦ a: 2
          1 ¦ yaml --omit=.a.x ¦ a: &m {x: 1}⏎b: *m ¦ a: &m {x: 2}⏎b: *m
          0 ¦ json --omit=t ¦ [{"t": 1}] ¦ [{"t": 2}]
          0 ¦ json --omit=.t --any-order=. ¦ {"t": 1, "v": 2}⏎{"v": 1} ¦ {"v": 1}⏎{"t": 0, "v": 2}
          1 ¦ json --any-order=. ¦ [1, 2]⏎[3] ¦ [3]⏎[2, 1]
          1 ¦ json --any-order=. ¦ [1, 1, 2] ¦ [1, 2, 2]
          1 ¦ yaml --any-order=.a ¦ {a: [1, 2], b: [1, 2]} ¦ {a: [2, 1], b: [2, 1]}
          0 ¦ json --any-order=. --any-order=.[] ¦ [[1, 4], [2, 3]] ¦ [[3, 2], [4, 1]]
          0 ¦ json --any-order=. --mask=t\\d ¦ ["t1 b", "t2 a"] ¦ ["t3 a", "t0 b"]
          0 ¦ yaml --key=n ¦ [{n: a, v: 1}, {n: a, v: 2}, {n: b}] ¦ [{n: b}, {n: a, v: 2}, {n: a, v: 1}]
          1 ¦ yaml --key=n ¦ [{n: a}, {n: a}] ¦ [{n: a}]
          1 ¦ yaml --key=n ¦ {a: [{n: 1}], b: [{n: 1}, {}]} ¦ {a: [{n: 1}], b: [{}, {n: 1}]}
          0 ¦ yaml --key=m.n ¦ m: {n: a}⏎---⏎m: {n: b} ¦ m: {n: b}⏎---⏎m: {n: a}
          0 ¦ yaml --any-order=..p --abs-tolerance=.01 ¦ [p: [[1.000, 9], [1.021, 5]]] ¦ [p: [[1.020, 5], [1.001, 9]]]
          0 ¦ json --abs-tolerance=1 --exact-integers ¦ [100.0, 7] ¦ [101.0, 7.0]
          1 ¦ json --abs-tolerance=1 --exact-integers ¦ [100] ¦ [101]
          """)
  void everyOutputHasTheSameVerdict(int status, String options, String before, String after) {
    for (String mode : MODES) {
      compare(before, after, mode + " --by-value=" + options).expect(status);
    }
  }

  @Test
  void numbersAreEqualJustIfTheirValuesAre() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      List<BigDecimal> values = new ArrayList<>();
      int scale = random.nextInt(-30, 30);
      for (int side = 0; side < 2; side++) {
        BigDecimal value =
            BigDecimal.valueOf(random.nextInt(-1, 2) * 105L, scale + random.nextInt(2));
        values.add(value.setScale(value.scale() + random.nextInt(4)));
      }
      box.compare(values.get(0).toPlainString(), values.get(1).toString(), "-q --by-value=json")
          .expect(values.get(0).compareTo(values.get(1)) == 0 ? 0 : 1);
    }
  }

  @Test
  void noiseAndOrderTogetherMakeNoDifference() {
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      List<String> before = new ArrayList<>();
      List<String> after = new ArrayList<>();
      for (int item = 0; item < 30; item++) {
        String start = "{\"k\":" + random.nextInt(3) + ",\"p\":[";
        int x = random.nextInt(100);
        int y = random.nextInt(100);
        before.add(start + x + "," + y + "]}");
        after.add(start + (x + random.nextInt(-9, 10)) + "," + (y + random.nextInt(-9, 10)) + "]}");
      }
      Collections.shuffle(after, random);
      for (String order : List.of("--key=k", "--any-order=.a")) {
        box.compare(
                "{\"a\":" + before + "}",
                "{\"a\":" + after + "}",
                "--by-value=json --abs-tolerance=9 " + order)
            .expect(0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-u", "-y", "--word-diff", "--markdown", "--junit"})
  void aHunkIsHeadedByThePathOfItsItem(String mode) {
    String web = "- name: web⏎  image: 'nginx:1'⏎";
    String db = "- {name: db, image: pg}⏎";
    String before = "containers:⏎" + web + db;
    String after = "containers:⏎" + db + web.replace('1', '2');
    String out = compare(before, after, "--by-value=yaml --key=name -W 150 " + mode).out();
    assertTrue(out.contains(" .containers[name=web].image"), out);
  }

  @Test
  void aScriptInYamlIsComparedByLines() {
    compare("run: |⏎  a⏎  b⏎  c⏎", "run: |⏎  a⏎  x⏎  c⏎", "--by-value=yaml -U0")
        .expect(1, "@@ -3 +3 @@ .run\n-    \"b\\n\"\n+    \"x\\n\"\n");
  }

  @Test
  void badInputIsNamedWithItsLineAndCause() {
    compare("1", "[⏎1 2]", "--by-value=json").expectTrouble("new:2: invalid JSON", "comma");
    compare("1", "a: 1⏎b: c: d⏎", "--by-value=yaml").expectTrouble("new:2: invalid YAML");
    compare("1", "a: 1⏎b: \1", "--by-value=yaml").expectTrouble("new:2:", "U+0001");
    compare("1", "a: 1⏎b: &x [*x]", "--by-value=yaml").expectTrouble("new:2:", "*x");
    compare("1", "[".repeat(9000), "--by-value=yaml").expectTrouble("new:1:", "500 deep");
    compare("1", "2", "--by-value").expectTrouble("no format", "--by-value=json");
    compare("1", "2", "--by-value=xml").expectTrouble("json, yaml, csv");
    compare("1", "2", "--omit=.a[").expectTrouble("invalid --omit '.a['");
    StringBuilder laughs = new StringBuilder("a0: &a0 ha⏎");
    for (int level = 1; level < 40; level++) {
      laughs.append("a# : &a# [*a@, *a@]⏎".replace("#", "" + level).replace("@", "" + (level - 1)));
    }
    compare("1", laughs.toString(), "--by-value=yaml").expectTrouble("aliases expand", "32 MB");
  }

  @Test
  void equalFilesAreEqualWhateverTheyHold() {
    for (String mode : MODES) {
      for (String rule : List.of("--sort-keys", "--by-value=yaml", "--by-value=json --key=id")) {
        compare("[1,", "[1,", mode + " " + rule).expect(0);
      }
    }
  }

  @Test
  void eachNameTellsItsFormat() {
    String json = box.write("a.json", "{\"a\": [1]}");
    box.run("--by-value", json, box.write("b.yml", "a:\n- 1")).expect(0);
    box.run("--by-value -Lx -Ly", json, box.write("output", "{\"a\":[1.0]}")).expect(0);
    box.run("--by-value", json, box.write("c.csv", "a\n1")).expectTrouble("only with a table");
  }

  private Result trees(String options) {
    return box.run("-r " + options, box.path("a"), box.path("b"));
  }

  @Test
  void inATreeOtherFilesAreText() {
    box.write("a/x.yaml", "a: 1");
    box.write("b/x.yaml", "{a: 1}");
    box.write("a/notes.md", "# one,\n");
    box.write("b/notes.md", "# one\n");
    box.write("a/README", "a: b: c\n");
    box.write("b/README", "a: b: d\n");
    for (String option : List.of("--by-value", "--by-value=yaml")) {
      String out = trees("-q " + option).expect(1).out();
      assertTrue(out.contains("notes.md"), out);
      assertFalse(out.contains("x.yaml"), out);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "-u", "--min-similarity=100"})
  void aPathMustMatchInSomeFileEvenAnEqualOne(String mode) {
    for (String side : List.of("a", "b")) {
      box.write(side + "/broken.json", "[");
      box.write(side + "/same.csv", "id,time\n1,2\n");
      box.write(side + "/respelled.json", side.equals("a") ? "{\"v\":1}" : "{\"v\":1.0}");
    }
    trees(mode + " --omit=time --key=id --any-order=.").expect(0);
    for (String misspelt : List.of("--omit=tme", "--key=di", "--any-order=.v")) {
      Result result = trees(mode + " --omit=time " + misspelt).expect(2);
      assertEquals(1, result.errors().lines().count(), result.errors());
      assertTrue(result.errors().contains(misspelt + " matches nothing"), result.errors());
    }
  }

  @Test
  void aRulesFileGivesEachFileItsOwnFormatAndPaths() {
    box.write("a/x.conf", "{a: 1, t: 1}");
    box.write("b/x.conf", "{t: 2, a: 1}");
    for (String side : List.of("a", "b")) {
      box.write(side + "/same.csv", "id,v\n1,2\n");
      box.write(side + "/same.txt", "text\n");
    }
    String rules = "[*.conf]\n--by-value=yaml\n--omit=t\n[*.csv]\n--key=id\n";
    trees("--rules=" + box.write("rules", rules)).expect(0);
    for (String more : List.of("--omit=a", "[*.txt]\n--omit=a")) {
      trees("--rules=" + box.write("rules", rules + more))
          .expectTrouble("--omit=a matches nothing");
    }
  }

  @Test
  void aPatchWithoutItsFilesIsComparedAsTextAndSaysSo() {
    box.input = "--- x.json\n+++ x.json\n@@ -5 +5 @@\n-1,\n+1\n";
    Result result = box.run("--patch --by-value");
    assertTrue(result.out().contains("-1,\n+1\n"), result.out());
    assertTrue(result.errors().contains("x.json is compared as text"), result.errors());
  }
}

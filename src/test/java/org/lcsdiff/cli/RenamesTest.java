package org.lcsdiff.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** What {@code -M} prints, and that {@code git apply} makes the new tree of it. */
class RenamesTest {
  private static final List<String> NAMES =
      List.of("a", "b.c", "'a b'", "é", "'q\"\\'", "$'t\\tn\\n'", "$'\\xff'", "d");

  private final Sandbox box = new Sandbox();

  private Result trees(String options) {
    Result result = box.run(options, box.path("old"), box.path("new"));
    return new Result(result.status(), result.raw().replace(box.path(""), ""), result.errors());
  }

  /** One file moves and has one of its ten lines changed, and another comes. */
  private void moveAndEdit() {
    box.shell(
            "mkdir -p old/src new/lib; seq 10 >old/src/a; seq 10 | sed s/10/ten/ >new/lib/b; echo x >new/lib/c")
        .expect(0);
  }

  @Test
  void thePatchHasGitsHeaders() {
    moveAndEdit();
    trees("-rMN -U1")
        .expect(
            1,
            """
            diff --git a/src/a b/lib/b
            similarity index 90%
            rename from src/a
            rename to lib/b
            --- a/src/a
            +++ b/lib/b
            @@ -9,2 +9,2 @@
             9
            -10
            +ten
            diff --git a/lib/c b/lib/c
            new file mode 100644
            --- /dev/null
            +++ b/lib/c
            @@ -0,0 +1 @@
            +x
            """);
  }

  @Test
  void withoutNewFilesTheRestIsOnlyNamed() {
    moveAndEdit();
    box.write("old/gone/deep", "unrelated\n");
    trees("-rqM")
        .expect(
            1,
            """
            Only in old: gone
            File old/src/a was renamed to new/lib/b (90% similar)
            Only in new/lib: c
            """);
  }

  @Test
  void aRenameIsOneRowOrEntry() {
    moveAndEdit();
    trees("-M --similarity")
        .expect(0, " 90.00%  src/a => lib/b (renamed)\n  0.00%  lib/c (added)\n 85.71%  total\n");
    trees("-M -x c --min-similarity=90").expect(0);
    trees("-x c --min-similarity=90").expect(1);
    assertTrue(trees("-rM --stat -W200").out().contains("{old/src/a => new/lib/b} (90%) | 2 +-\n"));
    String json = trees("-M -x c --json").expect(1).out();
    assertTrue(
        json.contains(
            "[{\"old\":\"old/src/a\",\"new\":\"new/lib/b\",\"status\":\"modified\",\"binary\":false,\"renamed\":true"),
        json);
    assertFalse(json.contains("\"status\":\"removed\""), json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-u",
        "-c",
        "--normal",
        "-y",
        "--word-diff",
        "--color=always",
        "-q",
        "--stat",
        "--json",
        "--html",
        "--junit"
      })
  void everyViewTellsOfARenameOrAModeAlone(String view) {
    box.write("old/before", "same\n");
    box.write("new/after", "same\n");
    String shown = trees("-rM -W200 " + view).expect(1).out();
    assertTrue(shown.contains("before") && shown.contains("after"), shown);
    assertTrue(shown.contains("100%"), shown);
    assertFalse(shown.contains("Only in"), shown);
    box.shell("mv old/before old/after; chmod +x new/after").expect(0);
    assertTrue(trees("-rM -W200 " + view).expect(1).out().contains("after"));
    trees("-r " + view).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "-rqM, true",
    "-rMq, true",
    "-rqM90%, true",
    "-rqM91%, false",
    "-rqM90, true",
    "-rqM91, false",
    "-rqM9, true",
    "-rqM9.5%, true",
    "-rqM0.91, false",
    "-rqM09, true",
    "-rqM100, false",
    "--recur -Mq, true",
    "--recur -qM91, false",
    "-rq --find-renames, true",
    "-rq --find-renames=90.1, false"
  })
  void theThresholdIsReadAsGitReadsIt(String options, boolean isRename) {
    moveAndEdit();
    assertEquals(isRename, trees(options).expect(1).out().contains("renamed"));
  }

  @Test
  void aBadThresholdIsRefused() {
    moveAndEdit();
    trees("-M101").expectTrouble("--find-renames '101'", "0 to 100");
    trees("--find-renames=half").expectTrouble("--find-renames 'half'");
    trees("-M 70").expectTrouble("extra operand");
  }

  @Test
  void theScoreFollowsEncodingsAndIgnoreRules() {
    box.write("old/a", "one\ntwo\nthree\n");
    box.write("new/b", "one\r\ntwo\r\nthree\r\n".getBytes(UTF_16));
    box.write("old/c", "red fox\nblue cat\n");
    box.write("new/d", "RED  FOX\nBLUE CAT \n");
    String recoded = "File old/a was renamed to new/b (100% similar)\n";
    trees("-qM").expect(1, recoded + "Only in old: c\nOnly in new: d\n");
    trees("-qMib").expect(1, recoded + "File old/c was renamed to new/d (100% similar)\n");
    assertFalse(trees("-qM100%").out().contains("renamed"));
  }

  @Test
  void maskedPartsDoNotCount() {
    box.write("old/run-1.log", "built in 12ms\ntested in 7ms\n");
    box.write("new/run-2.log", "built in 340ms\ntested in 9ms\n");
    assertFalse(trees("-qM").out().contains("renamed"));
    trees("-qM --mask \\d+ms")
        .expect(1, "File old/run-1.log was renamed to new/run-2.log (100% similar)\n");
  }

  @Test
  void equalFilesKeepTheirNames() {
    box.shell("mkdir -p old/{p,q} new/{a/q,b/p}; echo same | tee old/{p,q}/init new/{a/q,b/p}/init")
        .expect(0);
    trees("-rqM")
        .expect(
            1,
            """
            File old/q/init was renamed to new/a/q/init (100% similar)
            File old/p/init was renamed to new/b/p/init (100% similar)
            """);
  }

  /** Both trees draw on the same few names and contents, so that every kind of change comes up. */
  @Property(tries = 40, seed = "16")
  void gitApplyTurnsTheOldTreeIntoTheNew(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder script = new StringBuilder("rm -rf old new copy\n");
    fill("old", random, 0, script);
    fill("new", random, 0, script);
    box.shell(script.toString()).expect(0);
    Result patch = box.run("-rMN", box.path("old"), box.path("new"));
    box.write("patch", patch.expect(1).bytes());
    box.shell(
            """
            set -e
            same() { git diff --no-index --exit-code --stat --summary "$1" copy; }
            cp -a old copy
            (cd copy; git apply --whitespace=nowarn ../patch); same new
            """)
        .expect(0);
  }

  private static void fill(String directory, Random random, int depth, StringBuilder script) {
    script.append(
        "mkdir " + directory + "; echo " + random.nextInt() + " >" + directory + "/keep\n");
    for (String name : NAMES) {
      String path = directory + "/" + name;
      int kind = random.nextInt(10);
      if (kind == 0 && depth < 2) {
        fill(path, random, depth + 1, script);
      } else if (kind == 1) {
        script.append(
            "ln -s " + List.of("keep", "nowhere", ".").get(random.nextInt(3)) + " " + path + "\n");
      } else if (kind < 7) {
        script.append(contents(random) + " >" + path + "\n");
        script.append(random.nextInt(4) == 0 ? "chmod +x " + path + "\n" : "");
      }
    }
  }

  private static String contents(Random random) {
    String lines = "seq " + (8 + random.nextInt(4));
    return List.of(
            ":",
            lines,
            lines,
            lines + " | head -c -1",
            lines + " | sed 's/$/\\r/'",
            lines + " | iconv -t UTF-16",
            "printf 'caf\\351\\n'",
            "seq " + (1 + 9000 * random.nextInt(3)) + " | gzip -n")
        .get(random.nextInt(8));
  }
}

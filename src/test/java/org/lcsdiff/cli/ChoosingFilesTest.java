package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.terminal.Terminal;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** The options that leave files out of a walk, or pair them otherwise. */
class ChoosingFilesTest {
  private static final List<String> NAMES =
      List.of("a", "b", "ab", "a.o", "é", "a ", "#a", "!b", "[a]", "*");
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "a",
          "*",
          "*",
          "**",
          "?",
          "??",
          "*.o",
          "a*",
          "é",
          "[ab]",
          "[!a]",
          "[^a]*",
          "[a-b]b",
          "[[:alpha:]]*",
          "[[:punct:]]*",
          "\\[a]",
          "[\\]a]",
          "[a",
          "[a/b]",
          "a\\ ",
          "\\#a",
          "#a",
          "\\!b",
          "\\*",
          "a\\",
          "*\\]",
          "***");

  private final Sandbox box = new Sandbox();

  /** The paths of the files that are compared, if the other tree is empty. */
  private List<String> chosen(String options) {
    String rows = box.run("--similarity " + options, box.path("tree"), "/dev/null").out();
    return rows.lines()
        .filter(row -> row.endsWith(" (removed)"))
        .map(row -> row.substring("  0.00%  ".length(), row.length() - " (removed)".length()))
        .sorted()
        .toList();
  }

  private static String any(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  @Property(tries = 100, seed = "16")
  void gitignoreAgreesWithGit(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder script =
        new StringBuilder("rm -rf tree; git init -q --template= tree; cd tree\n");
    List<String> files = new ArrayList<>();
    StringBuilder allRules = new StringBuilder();
    fill("", random, files, script, allRules);
    box.write("files", String.join("\0", files));
    Result git =
        box.shell(script + "git check-ignore -z --stdin <../files; [ $? -le 1 ]").expect(0);
    files.removeAll(List.of(git.out().split("\0", -1)));
    Collections.sort(files);
    assertEquals(files, chosen("--gitignore"), allRules.toString());
  }

  private static void fill(
      String directory,
      Random random,
      List<String> files,
      StringBuilder script,
      StringBuilder allRules) {
    if (directory.isEmpty() || random.nextBoolean()) {
      String rules = rules(random);
      allRules.append("\n== " + directory + "\n" + rules);
      files.add(directory + ".gitignore");
      script.append("printf %s '" + rules + "' >'" + directory + ".gitignore'\n");
    }
    for (String name : NAMES) {
      if (random.nextInt(4) == 0 && directory.split("/", -1).length < 4) {
        script.append("mkdir '" + directory + name + "'\n");
        fill(directory + name + "/", random, files, script, allRules);
      } else if (random.nextBoolean()) {
        files.add(directory + name);
        script.append(": >'" + directory + name + "'\n");
      }
    }
  }

  private static String rules(Random random) {
    StringBuilder rules = new StringBuilder(random.nextInt(8) == 0 ? "\uFEFF" : "");
    for (int line = random.nextInt(6); line >= 0; line--) {
      rules.append(any(List.of("", "", "", "!", "/", "!/"), random)).append(any(PIECES, random));
      while (random.nextInt(5) < 2) {
        rules.append('/').append(any(PIECES, random));
      }
      rules.append(any(List.of("\n", "\n", "\n", "/\n", "  \n", "\r\n", "/ \n\n"), random));
    }
    return rules.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '\uFEFF', LF, ''",
    "UTF-8, '', CRLF, ''",
    "UTF-8, '', CR, its lines end in CR alone",
    "UTF-16LE, '\uFEFF', CRLF, save it as UTF-8",
    "windows-1252, '', CRLF, line 2 is not UTF-8"
  })
  void aListOfPatternsIsReadHoweverItWasSavedOrGetsANote(
      String charset, String mark, String ending, String note) throws IOException {
    box.shell("mkdir tree; touch tree/{a.o,b.c,café.txt}").expect(0);
    String end = ending.replace("CR", "\r").replace("LF", "\n");
    byte[] list = (mark + "*.o" + end + "café.txt" + end).getBytes(charset);
    assertEquals(List.of("b.c"), chosen("-X " + box.write("list", list)));

    box.write("tree/.gitignore", list);
    String errors = box.run("-rNq --gitignore", box.path("tree"), "/dev/null").expect(1).errors();
    if (note.isEmpty()) {
      assertEquals("", errors);
      assertEquals(List.of(".gitignore", "b.c"), chosen("--gitignore"));
    } else {
      assertTrue(errors.contains("tree/.gitignore: ") && errors.contains(note), errors);
    }
  }

  @Test
  void whatOneTreeIgnoresIsNotMissedInTheOther() {
    box.shell(
            "mkdir -p old new; echo '*.o' >new/.gitignore; echo 1 >old/both.o; echo 2 | tee new/{both,made}.o old/lost.o")
        .expect(0);
    Result result = box.run("-rq --gitignore -x .gitignore", box.path("old"), box.path("new"));
    result.expect(1, "Only in " + box.path("old") + ": lost.o\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--exclude-path=build/tmp|build/tmp/f",
        "--exclude-path=./build/tmp/|build/tmp/f",
        "--exclude-path=docs/**/*.png|docs/a.png docs/x/y/b.png",
        "--exclude-path=docs/*.png|docs/a.png",
        "--exclude-path=*.png|c.png",
        "--exclude-path=c.png/|",
        "--exclude-path=**/tmp|build/tmp/f src/build/tmp",
        "--exclude-path=src/** --exclude-path=?|src/build/tmp é",
        "--ignore-file-name-case --exclude-path=C.PNG|c.png",
        "-x build/tmp|",
        "-x [[:alpha:]]|build/tmp/f docs/x/y/b.png é",
        "-x [[:upper:]]|",
        "--ignore-file-name-case -x É|é"
      })
  void patternsLeaveOut(String options, @Nullable String skipped) {
    box.shell(
            "mkdir tree; cd tree; mkdir -p build/tmp docs/x/y src/build; touch build/tmp/f docs/a.png docs/x/y/b.png c.png src/build/tmp é")
        .expect(0);
    List<String> expected =
        new ArrayList<>(
            List.of("build/tmp/f", "c.png", "docs/a.png", "docs/x/y/b.png", "src/build/tmp", "é"));
    expected.removeAll(skipped == null ? List.of() : List.of(skipped.split(" ", -1)));
    assertEquals(expected, chosen(options));
  }

  @Test
  void aSlashInANamePatternGetsAHintOnATerminalOnly() {
    box.write("tree/f", "");
    String tree = box.path("tree");
    assertEquals("", box.run("-x build/tmp", tree, tree).errors());
    box.terminal = new Terminal(true, true, 80);
    assertTrue(
        box.run("-x build/tmp", tree, tree)
            .expect(0)
            .errors()
            .contains("try --exclude-path build/tmp\n"));
    assertTrue(box.run("-x build/", tree, tree).errors().contains("try -x build\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ruP @a @b",
        "-uP @b @a",
        "-uP @missing @a/same",
        "-uP @a/same @missing",
        "-ru -S fresh @a @b",
        "-ruN --starting-file=sub @a @b",
        "-rsu --ignore-file-name-case @a @b",
        "-ruN --ignore-file-name-case -S NAME @a @b",
        "-ru --ignore-file-name-case --no-ignore-file-name-case @a @b",
        "-ru --ignore-file-name-case -x GONE @a @b",
        "-ru -x GONE --ignore-file-name-case @a @b",
        "-u --ignore-file-name-case @a/Name @b",
        "-u --from-file=@a/same @b/same @missing @b/name @b",
        "-ru --to-file @b @a @a/same @b",
        "-q --to-f=@b/name @a/Name",
        "-u --from-file=@a"
      })
  void pairsAreThoseOfGnuDiff(String call) {
    box.shell(
            """
            mkdir -p a/sub a/old b/sub b/new
            for f in a/{Name,gone,old/f,sub/a,TWIN,twin} b/{name,fresh,new/f,sub/a,twin}; do echo $f >$f; done
            echo same | tee a/same b/same
            """)
        .expect(0);
    String words = call.replace("@", box.path(""));
    Result gnu = box.shell("exec diff " + words);
    Result ours = box.run(words);
    assertEquals(
        gnu, new Result(ours.status(), ours.raw(), ours.errors().replace("lcsdiff: ", "diff: ")));
  }

  @Test
  void oneFileAgainstSeveral() {
    String one = box.write("one", "a\nb\n");
    String two = box.write("two", "a\nc\n");
    box.input = "a\nb\n";
    box.run("--similarity --from-file=-", two, one)
        .expect(0, " 50.00%  " + two + "\n100.00%  " + one + "\n 75.00%  total\n");
    box.run("--from-file=a --to-file=b c").expectTrouble("both specified");
    box.run("--from-file=a --from-file=b c").expectTrouble("conflicting --from-file");
    box.run("--min-similarity=50 --from-file", one).expectTrouble("missing operand");
    box.run("--lcs --to-file=a b c").expectTrouble("diffs and scores only");
  }
}

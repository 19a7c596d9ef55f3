package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcsdiff.testing.Programs;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Holds output, messages and status against the installed GNU diff. */
class GnuParityTest {
  private static final List<String> FORMATS =
      List.of(
          "-u",
          "-U0",
          "-u1",
          "--unified=2",
          "--unified",
          "-U1 -u",
          "-c",
          "-C1",
          "--context=0",
          "--normal",
          "-q",
          "-uq",
          "--brie");
  private static final List<String> FLAGS =
      List.of(
          "-i",
          "-b",
          "-w",
          "-Z",
          "-E",
          "-B",
          "-I ^#",
          "--strip-trailing-cr",
          "-t",
          "-T",
          "--tabsize=4",
          "--suppress-blank-empty",
          "-d",
          "-s",
          "-L label",
          "-F ^line.*[05]");

  private final Sandbox box = new Sandbox();

  private void assertSameAsGnu(String options, String... operands) {
    List<String> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.addAll(List.of(operands));
    Result gnu = box.shell("exec diff \"$@\"", words.toArray(String[]::new));
    Result ours = box.run(options, operands);
    assertEquals(gnu.raw(), ours.raw(), words.toString());
    assertEquals(gnu.status(), ours.status(), words.toString());
    assertEquals(
        gnu.errors().replace("\ufffd\n", "<FF>^J").replaceAll("(?m)^diff: ", "lcsdiff: "),
        ours.errors().replaceAll("lcsdiff: note: .*\n", ""));
  }

  /** Lines are unique and keep their order, so that there is only one shortest diff. */
  @Property(tries = 700, seed = "20")
  void pairsOfFiles(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder oldText = new StringBuilder();
    StringBuilder newText = new StringBuilder();
    int blankAt = random.nextInt(30);
    for (int i = random.nextInt(30); i > 0; i--) {
      String line = (random.nextInt(4) == 0 ? "#" : "") + "line\tnumber " + i + "\n";
      oldText.append(random.nextInt(15) == 0 ? "" : line);
      newText.append(i == blankAt ? "\n" : "").append(varied(line, random));
    }
    boolean cut =
        random.nextInt(5) == 0 && newText.length() > 2 && !newText.toString().endsWith("\r\n");
    newText.setLength(newText.length() - (cut ? 1 : 0));
    List<String> options = new ArrayList<>(List.of(FORMATS.get(random.nextInt(FORMATS.size()))));
    random
        .ints(random.nextInt(4), 0, FLAGS.size())
        .distinct()
        .forEach(i -> options.add(FLAGS.get(i)));
    if (options.contains("-Z")) {
      options.remove("-E"); // GNU diff 3.8 forgets -E beside -Z.
    }
    assertSameAsGnu(
        String.join(" ", options),
        box.write("old", oldText.toString()),
        box.write("new file", newText.toString()));
  }

  private static String varied(String line, Random random) {
    return switch (random.nextInt(40)) {
      case 0, 1 -> "";
      case 2 -> line.replace("line", "LINE");
      case 3 -> line.replace("\n", " \t\n");
      case 4 -> line.replace("\t", " ".repeat(8 - line.indexOf('\t')));
      case 5 -> line.replace(" ", "");
      case 6 -> " " + line;
      case 7 -> line.replace("\n", "\r\n");
      case 8 -> line.replace(" ", "  ");
      default -> line;
    };
  }

  @Property(tries = 150, seed = "21")
  void trees(@ForAll long seed) {
    Random random = new Random(seed);
    String root = "t" + seed;
    StringBuilder script = new StringBuilder("rm -rf " + root + "\n");
    fill(root + "/a", root + "/b", random, 0, script);
    box.shell(script.toString()).expect(0);
    String flags =
        List.of(
                "-u",
                "-ru",
                "-ruN",
                "-qr",
                "-qrN",
                "-rsu",
                "-r --normal",
                "-rcN",
                "-uN",
                "-ru -x *.[ch] --exclude=B",
                "-ru --no-dereference")
            .get(random.nextInt(11));
    assertSameAsGnu(
        flags, box.path(root + "/a"), box.path(root + (random.nextBoolean() ? "/b" : "/b/")));
  }

  private static void fill(
      String left, String right, Random random, int depth, StringBuilder script) {
    script.append("mkdir -p " + left + " " + right + "\n");
    for (String name : List.of("B", "a.c", "a_b", "'a b'", ".hidden", "é", "$'\\xff\\n'")) {
      int kind = random.nextInt(12);
      if (kind == 0 && depth < 2) {
        fill(left + "/" + name, right + "/" + name, random, depth + 1, script);
      } else if (kind < 8) {
        script.append(make(left + "/" + name, random)).append(make(right + "/" + name, random));
      }
    }
  }

  private static String make(String path, Random random) {
    return List.of(
                "echo 1 >@",
                "echo 1 >@",
                "echo 2 >@",
                "echo 3 >@",
                ":",
                ":",
                ": >@",
                "printf '\\0\\1\\2' >@",
                "mkfifo @",
                "mkdir @; echo 4 >@/in",
                "ln -s nowhere @")
            .get(random.nextInt(11))
            .replace("@", path)
        + "\n";
  }

  @Test
  void oddOperands() {
    box.shell(
            "mkdir -p a b; echo 1 >a/f; echo 2 >f; ln -s . a/up; ln -s . b/up; ln -s self self; printf 'f\\n\\nu*\\n' >list")
        .expect(0);
    assertSameAsGnu("-u", box.path("a"), box.path("f"));
    assertSameAsGnu("-u", box.path("f"), box.path("b"));
    assertSameAsGnu("-ru", box.path("a"), box.path("b"));
    assertSameAsGnu("-ru -X " + box.path("list"), box.path("a"), box.path("b"));
    assertSameAsGnu("-u", box.path("self"), box.path("missing"));
    assertSameAsGnu("-uN", box.path("missing"), box.path("f"));
    assertSameAsGnu("-u", box.path("f/"), box.path("f"));
    assertSameAsGnu(
        "-up --",
        box.write("p.c", "int f(void) {\n 1\n 2\n 3\n 4\n 5\n}\n"),
        box.write("q.c", "int f(void) {\n 1\n 2\n 3\n 4\n}\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\(a\\|b\\)c",
        "^[[:space:]]*x",
        "a+",
        "a\\+b",
        "a\\{2\\}",
        "a{2}",
        "(a)",
        "*a",
        "^*",
        "a|b",
        "\\(.\\)\\1",
        "[]x]",
        "[^a-c]$",
        "a$b",
        "\\<x\\>",
        "x\\?y",
        "[\\]",
        "\\w\\W",
        "a^"
      })
  void patterns(String pattern) {
    StringBuilder oldText = new StringBuilder();
    StringBuilder newText = new StringBuilder();
    for (String line :
        List.of(
            "ac", "bc", "  x", "a+", "aab", "a{2}", "(a)", "*a", "a|b", "]", "a$b", "xy", "\\",
            "a^", "c")) {
      oldText.append("kept " + oldText.length() + "\n");
      newText.append(oldText.substring(oldText.lastIndexOf("kept"))).append(line + "\n");
    }
    assertSameAsGnu(
        "-U0 -I",
        pattern,
        box.write("old", oldText.toString()),
        box.write("new", newText.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Europe/Berlin",
        "Australia/Lord_Howe",
        ":America/St_Johns",
        "EST5EDT,M3.2.0,M11.1.0",
        "<+0545>-5:45",
        "JST-9",
        ":EST5",
        ":",
        "AB5",
        "No/Such_Place",
        ""
      })
  void timeStamps(String zone) {
    Programs.requireTimeZones();
    box.variables.put("TZ", zone);
    box.shell(
            "echo 1 >old; echo 2 >new; touch -d '1999-01-05 03:04:05.25 UTC' old; touch -d '2041-07-15 23:00 UTC' new")
        .expect(0);
    assertSameAsGnu("-u", box.path("old"), box.path("new"));
    box.variables.put("LC_ALL", "C");
    assertSameAsGnu("-c", box.path("old"), box.path("new"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tokyo", ":Tokyo", "Europe/Berlin", "/usr/share/zoneinfo/Europe/Berlin"})
  void timeStampsFromAnotherFolderOfZones(String zone) {
    box.variables.put("TZDIR", "/usr/share/zoneinfo/Asia");
    timeStamps(zone);
  }

  @Test
  void statIsDrawnAsGitDrawsIt() {
    box.write("a/small", "1\n");
    box.write("b/small", "2\n3\n");
    box.write("a/deep/large", "old\n".repeat(70));
    box.write("b/deep/large", "new\n".repeat(300));
    box.write("a/picture", "\0\1\2");
    box.write("b/picture", "\0\1\2\3\4");
    Result git = box.shell("git diff --no-index --stat \"$PWD/a\" \"$PWD/b\"");
    box.run("-r --stat", box.path("a"), box.path("b")).expect(1, git.out());
  }
}

package org.lcsdiff.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcsdiff.testing.Manual;
import org.lcsdiff.testing.Result;
import org.lcsdiff.testing.Sandbox;

/** Each recipe must pass where it should, and fail where it should. */
class ManualIT {
  private final Sandbox box = new Sandbox();

  private Result recipe(String heading) throws IOException {
    return box.shell(Manual.example("docs/ci.md", heading));
  }

  @Test
  void goldenOutput() throws IOException {
    box.write("expected.txt", "Generated 2025-01-01 10:00:00\ntotal 5\n");
    box.write("actual.txt", "Generated 2026-02-03 11:22:33\ntotal 5\n");
    recipe("Golden output").expect(0);
    box.write("actual.txt", "Generated 2026-02-03 11:22:33\ntotal 6\n");
    recipe("Golden output").expect(1);
  }

  @Test
  void aSuiteOfGoldenFiles() throws IOException {
    String page = Files.readString(Path.of("docs/ci.md"));
    List<String> blocks =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(page.substring(page.indexOf("# A suite of golden files")))
            .results()
            .map(block -> block.group(1))
            .toList();
    box.write("golden.rules", blocks.get(0));
    box.write("expected/run.log", "2025-01-01 10:00:00 done\n");
    box.write("actual/run.log", "2026-02-03 11:22:33 done\n");
    box.write("expected/results/t.csv", "id,v,updated_at\n1,0.3,a\n2,5.0,a\n");
    box.write("actual/results/t.csv", "id,v,updated_at\n2,5.0,b\n1,0.30000001,b\n");
    box.write("expected/call.transcript", "word ".repeat(19) + "their\n");
    box.write("actual/call.transcript", "word ".repeat(19) + "there\n");
    assertEquals("", box.shell(blocks.get(1)).expect(0).errors());
    box.write("actual/results/t.csv", "id,v,updated_at\n2,5.1,b\n1,0.3,b\n");
    box.write("expected/gone.txt", "x\n");
    box.shell(blocks.get(1)).expect(1);
    box.shell(blocks.get(2)).expect(0);
    box.shell(blocks.get(1)).expect(0, "");
  }

  @Test
  void masks() throws IOException {
    String example = Manual.example("docs/ignoring.md", "Masks");
    box.write("expected.log", "ok in 12ms, see /tmp/a1/out\n");
    box.write("actual.log", "ok in 340ms, see /tmp/zz9/out\n");
    box.shell(example).expect(0);
    box.write("actual.log", "FAILED in 340ms, see /tmp/zz9/out\n");
    box.shell(example).expect(1);
  }

  @Test
  void drift() throws IOException {
    box.write("template/conf/app.ini", "same\n".repeat(19) + "a\n");
    box.write("service/conf/app.ini", "same\n".repeat(19) + "b\n");
    box.write("service/run.log", "noise\n");
    recipe("Drift in a directory").expect(0);
    box.write("template/lost.ini", "x\n");
    recipe("Drift in a directory").expect(1);
  }

  @Test
  void copies() throws IOException {
    box.write("source.txt", "The tide turns twice a day\nalong this coast.\n");
    box.write("essay.txt", "Herons wait for low water here\n");
    recipe("Copied text").expect(0);
    box.write("essay.txt", "the tide turns\ntwice a day along that coast.\n");
    recipe("Copied text").expect(1);
  }

  @Test
  void theReadmesToleranceSparesIds() throws IOException {
    String recipe =
        Manual.example("README.md", "In CI")
            .lines()
            .filter(line -> line.contains("tolerance"))
            .findFirst()
            .orElseThrow();
    box.write("expected.csv", "1000001,Ana,2.5\n");
    box.write("actual.csv", "1000001,Ana,2.5000001\n");
    box.shell(recipe).expect(0);
    box.write("actual.csv", "1000002,Ana,2.5\n");
    box.shell(recipe).expect(1);
  }

  @Test
  void fasta() throws IOException {
    box.write("a.fasta", ">first\nACGTAC\nGTAC\n");
    box.write("b.fasta", ">second sample\nacgt\nacgtaa\n");
    recipe("Two FASTA files").expect(0, "90.00%\n");
  }

  @Test
  void theLibraryExampleRunsWithNoOtherJar() throws IOException {
    box.write("Example.java", Manual.example("docs/library.md", "Example"));
    Result result =
        box.shell(
            "\"$JAVA_HOME/bin/java\" -p \"$PROJECT\"/target/lcsdiff-*.jar --add-modules org.lcsdiff Example.java");
    assertEquals(new Result(0, Manual.example("docs/library.md", "What it prints"), ""), result);
  }

  static List<String> consoleExamples() throws IOException {
    List<String> examples = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Pattern.compile("(?s)```console\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> examples.add(block.group(1)));
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("consoleExamples")
  void aConsoleExamplePrintsWhatItShows(String example) {
    StringBuilder script = new StringBuilder("exec 2>&1\n");
    StringBuilder shown = new StringBuilder();
    for (String line : example.lines().toList()) {
      (line.startsWith("$ ") ? script : shown).append(line.replaceFirst("^\\$ ", "")).append('\n');
    }
    assertEquals(shown.toString(), box.shell(script.toString()).out());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : Manual.pages()) {
      Matcher link =
          Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        List<String> anchors =
            Files.readAllLines(target).stream()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z0-9 -]", "")
                            .strip()
                            .replace(' ', '-'))
                .toList();
        assertTrue(
            link.group(2).isEmpty() || anchors.contains(link.group(2)), page + ": " + link.group());
      }
    }
  }
}

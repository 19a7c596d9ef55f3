package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts what word diffs mark in real edits of prose: the characters, and the separate marks. */
public final class ProseBenchmark {
  private static final String USAGE = "usage: bench/run prose [--edits=N] CLONE...";
  private static final Pattern MARK = Pattern.compile("(?s)\\[-(.*?)-]|\\{\\+(.*?)\\+}");

  /** The sums for one program. */
  static final class Tally {
    int characters;
    int marks;

    /** White space does not count, nor does it part two removals or two additions. */
    void add(String wordDiff) {
      String text = wordDiff.replaceAll("(?U)[\\s·→]|<U\\+\\w+>", "");
      for (Matcher mark = MARK.matcher(text.replace("-][-", "").replace("+}{+", ""));
          mark.find(); ) {
        String marked = mark.group(mark.group(1) == null ? 2 : 1);
        characters += marked.codePointCount(0, marked.length());
        marks += marked.isEmpty() ? 0 : 1;
      }
    }
  }

  private static final class Row {
    final Tally lcsdiff = new Tally();
    final Tally git = new Tally();
    final Tally dwdiff = new Tally();
    int edits;
  }

  private ProseBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int count = 1000;
    List<Path> clones = new ArrayList<>();
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      if (argument.matches("--edits=[1-9]\\d{0,5}")) {
        count = Integer.parseInt(argument.substring(argument.indexOf('=') + 1));
      } else {
        clones.add(Path.of(argument));
      }
    }
    if (clones.isEmpty() || !clones.stream().allMatch(Files::isDirectory)) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Path work = Files.createDirectories(Path.of(arguments[0], "target/bench"));
    Map<String, Row> rows = new TreeMap<>();
    for (Path clone : clones) {
      for (ProseEdit edit : ProseEdit.of(clone, count)) {
        String a = Files.writeString(work.resolve("prose.old"), edit.oldText()).toString();
        String b = Files.writeString(work.resolve("prose.new"), edit.newText()).toString();
        Row row = rows.computeIfAbsent(edit.kind(), kind -> new Row());
        row.edits++;
        row.lcsdiff.add(InProcess.lcsdiff("", List.of("--word-diff", a, b)));
        row.git.add(run("git", "diff", "--no-index", "--no-color", "--word-diff", a, b));
        row.dwdiff.add(run("dwdiff", "-P", a, b));
      }
    }
    print(rows);
  }

  private static void print(Map<String, Row> rows) {
    System.out.println(
        "| edits | count | characters: lcsdiff | git | dwdiff | marks: lcsdiff | git | dwdiff |");
    System.out.println("| --- |" + " ---: |".repeat(7));
    rows.forEach(
        (kind, row) ->
            System.out.printf(
                Locale.ROOT,
                "| %s |" + " %,d |".repeat(7) + "%n",
                kind,
                row.edits,
                row.lcsdiff.characters,
                row.git.characters,
                row.dwdiff.characters,
                row.lcsdiff.marks,
                row.git.marks,
                row.dwdiff.marks));
  }

  private static String run(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // A person's own settings could say otherwise what a word is.
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.environment().put("LC_ALL", "C.UTF-8");
    try (InputStream out =
        builder.redirectError(ProcessBuilder.Redirect.INHERIT).start().getInputStream()) {
      return new String(out.readAllBytes(), UTF_8);
    }
  }
}

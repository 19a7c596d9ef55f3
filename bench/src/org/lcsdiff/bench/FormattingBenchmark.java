package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has real formatters lay out real code at two widths, and counts the lines that are left. */
public final class FormattingBenchmark {
  private static final String USAGE =
      "usage: bench/run formatting [--files=N] [--changes=N] [--only=NAME] FOLDER...";
  private static final long MOST_BYTES = 30_000;
  private static final Pattern STAT = Pattern.compile("(\\d+) (insertion|deletion)");

  /** Each command rewrites the files of the current folder. */
  private record Formatter(String name, String extensions, String narrow, String wide) {
    static Formatter of(String name, String extensions, String command) {
      return new Formatter(name, extensions, command.formatted(60), command.formatted(120));
    }
  }

  private static final String JAVA_FORMAT = "google-java-format -i --skip-sorting-imports";
  private static final String PRETTIER = "prettier --no-config --write . --print-width %d";

  private static final List<Formatter> FORMATTERS =
      List.of(
          new Formatter("black", "py", "black -q -W1 -S -l 60 .", "black -q -W1 -C -l 120 ."),
          new Formatter(
              "prettier-js",
              "jsx?",
              PRETTIER.formatted(60) + " --single-quote",
              PRETTIER.formatted(120)),
          new Formatter(
              "prettier-ts",
              "tsx?",
              PRETTIER.formatted(60) + " --no-semi --single-quote",
              PRETTIER.formatted(120) + " --no-semi"),
          Formatter.of("prettier-data", "css|json", PRETTIER),
          Formatter.of(
              "clang-format", "c|h|cpp|cs", "clang-format -i --style='{ColumnLimit: %d}' *"),
          // Its width is fixed, but the second style indents twice as far and so wraps elsewhere.
          new Formatter(
              "google-java-format", "java", JAVA_FORMAT + " *", JAVA_FORMAT + " --aosp *"),
          // It has no width, so the wide form is made by joining the lines of lists first.
          new Formatter(
              "gofmt", "go", "gofmt -w .", "sed -i -zE 's/([,(])\\n\\t+/\\1 /g' *; gofmt -w ."),
          Formatter.of(
              "rustfmt",
              "rs",
              "for f in *; do rustfmt --edition 2021 --config max_width=%d <$f >.new && mv .new $f; done"));

  private FormattingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int files = 100;
    int changes = 10_000;
    String only = "";
    List<Path> folders = new ArrayList<>();
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      if (argument.matches("--files=\\d{1,5}")) {
        files = Integer.parseInt(value);
      } else if (argument.matches("--changes=\\d{1,7}")) {
        changes = Integer.parseInt(value);
      } else if (argument.startsWith("--only=")) {
        only = value;
      } else {
        folders.add(Path.of(argument));
      }
    }
    if (folders.isEmpty() || !folders.stream().allMatch(Files::isDirectory)) {
      System.err.println(USAGE);
      System.exit(2);
    }
    Path home = Path.of(arguments[0]);
    PlantedChanges planted = new PlantedChanges(home, changes);
    System.out.println(
        "| formatter | files | lines with `-w` | left | only layout: files | lines with `-w` | left | share |");
    System.out.println("| --- |" + " ---: |".repeat(7));
    for (Formatter formatter : FORMATTERS) {
      if (formatter.name.startsWith(only)) {
        Path work = home.resolve("target/bench/formatting-" + files).resolve(formatter.name);
        prepare(formatter, folders, files, work);
        measure(formatter.name, work);
        planted.add(formatter.name, work);
      }
    }
    System.exit(planted.print() ? 0 : 1);
  }

  private static void prepare(Formatter formatter, List<Path> folders, int count, Path work)
      throws IOException, InterruptedException {
    if (Files.exists(work.resolve("ready"))) {
      return;
    }
    List<Path> sources = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.filter(path -> path.toString().matches(".*\\.(" + formatter.extensions + ")"))
            .filter(path -> Files.isRegularFile(path) && path.toFile().length() <= MOST_BYTES)
            .sorted()
            .forEach(sources::add);
      }
    }
    Collections.shuffle(sources, new Random(1));
    for (String width : List.of("narrow", "wide")) {
      Path copies = Files.createDirectories(work.resolve(width));
      for (int i = 0; i < Math.min(count, sources.size()); i++) {
        Files.write(
            copies.resolve(i + "-" + sources.get(i).getFileName()),
            Files.readAllBytes(sources.get(i)));
      }
      String command = width.equals("wide") ? formatter.wide : formatter.narrow;
      // A file that the formatter refuses stays as it is, and so has no changed lines.
      Process process =
          new ProcessBuilder("sh", "-c", command)
              .directory(copies.toFile())
              .redirectErrorStream(true)
              .redirectOutput(work.resolve(width + ".log").toFile())
              .start();
      if (process.waitFor() == 127) {
        throw new IOException(formatter.name + " is not on the path");
      }
    }
    Files.createFile(work.resolve("ready"));
  }

  private static void measure(String name, Path work) throws IOException {
    long[] all = new long[3];
    long[] onlyLayout = new long[3];
    for (Path narrow : filesIn(work.resolve("narrow"))) {
      Path wide = work.resolve("wide").resolve(narrow.getFileName());
      long[] counts = {1, lines("-w", narrow, wide), lines("--ignore-formatting", narrow, wide)};
      boolean isOnlyLayout = withoutLayout(narrow).equals(withoutLayout(wide));
      for (int i = 0; i < counts.length; i++) {
        all[i] += counts[i];
        onlyLayout[i] += isOnlyLayout ? counts[i] : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s |" + " %,d |".repeat(6) + " %.1f%% |%n",
        name,
        all[0],
        all[1],
        all[2],
        onlyLayout[0],
        onlyLayout[1],
        onlyLayout[2],
        100.0 * onlyLayout[2] / onlyLayout[1]);
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith(".new")).sorted().toList();
    }
  }

  private static long lines(String rule, Path a, Path b) {
    String stat = InProcess.lcsdiff("", List.of("--stat", rule, a.toString(), b.toString()));
    return STAT.matcher(stat).results().mapToLong(found -> Long.parseLong(found.group(1))).sum();
  }

  /** With one kind of quote, and no white space, commas, backslashes or margins of comments. */
  private static String withoutLayout(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1)
        .replace('\'', '"')
        .replaceAll("(?m)^\\s*(\\*(?!/)|//)|[\\s,\\\\]", "");
  }
}

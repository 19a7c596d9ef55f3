package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.lcsdiff.testing.JavaTrees;
import org.lcsdiff.testing.Planting;

/** Plants changes in reformatted code, and has a real parser check each verdict of "equal". */
final class PlantedChanges {
  /** In a large file, a change costs more and proves no more. */
  private static final long MOST_BYTES = 8000;

  /**
   * For each formatter's files, the program that prints their trees. Java's runs in this process.
   */
  private static final Map<String, List<String>> ORACLES =
      Map.of(
          "black", List.of("python3", "python.py"),
          "prettier-js", List.of("node", "typescript.cjs"),
          "prettier-ts", List.of("node", "typescript.cjs"),
          "google-java-format", List.of());

  private final Path home;
  private final int count;
  private final List<String> rows = new ArrayList<>();
  private boolean isSound = true;

  PlantedChanges(Path home, int count) {
    this.home = home;
    this.count = count;
  }

  /** Each narrow file meets changed copies of its wide form, if that has the same tokens. */
  void add(String formatter, Path work) throws IOException {
    List<String> oracle = ORACLES.get(formatter);
    if (oracle == null || count == 0) {
      return;
    }
    List<Path> sources = new ArrayList<>();
    for (Path narrow : FormattingBenchmark.filesIn(work.resolve("narrow"))) {
      long size = Files.size(narrow);
      if (size > 0 && size <= MOST_BYTES && areEqual(narrow, wide(narrow))) {
        sources.add(narrow);
      }
    }
    List<String> trees = trees(oracle, sources);
    for (int i = sources.size() - 1; i >= 0; i--) {
      if (trees.get(i).equals(JavaTrees.INVALID)) {
        trees.remove(i);
        sources.remove(i);
      }
    }
    Path folder = Files.createDirectories(work.resolve("planted"));
    Random random = new Random(2);
    List<Path> calledEqual = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Path source = sources.get(i);
      Planting planting = new Planting(Files.readString(wide(source)));
      for (int change = i; change < count; change += sources.size()) {
        Path changed = folder.resolve(change + "-" + source.getFileName());
        if (areEqual(source, Files.writeString(changed, planting.next(random)))) {
          calledEqual.add(changed);
          expected.add(trees.get(i));
        } else {
          Files.delete(changed);
        }
      }
    }
    judge(formatter + " | " + sources.size(), calledEqual, expected, trees(oracle, calledEqual));
  }

  /** The files that show a fault are kept. */
  private void judge(String title, List<Path> files, List<String> expected, List<String> found)
      throws IOException {
    int invalid = 0;
    int different = 0;
    for (int i = 0; i < files.size(); i++) {
      if (found.get(i).equals(expected.get(i))) {
        Files.delete(files.get(i));
      } else if (found.get(i).equals(JavaTrees.INVALID)) {
        invalid++;
      } else {
        different++;
      }
    }
    isSound &= different == 0;
    rows.add(
        String.format(
            Locale.ROOT,
            "| %s | %,d | %,d | %,d | %,d |",
            title,
            count,
            files.size(),
            different,
            invalid));
  }

  /** False if two different programs were called equal. */
  boolean print() {
    System.out.println("\n| code from | files | changes | called equal | another tree | no tree |");
    System.out.println("| --- |" + " ---: |".repeat(5));
    rows.forEach(System.out::println);
    return isSound;
  }

  private static Path wide(Path narrow) {
    return narrow.resolveSibling("../wide").resolve(narrow.getFileName());
  }

  private static boolean areEqual(Path a, Path b) {
    return InProcess.lcsdiff("", List.of("-q", "--ignore-formatting", a.toString(), b.toString()))
        .isEmpty();
  }

  private List<String> trees(List<String> oracle, List<Path> files) throws IOException {
    List<String> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(oracle.isEmpty() ? Files.readString(file) : file.toString());
    }
    if (oracle.isEmpty()) {
      return JavaTrees.of(inputs);
    }
    Process process =
        new ProcessBuilder(oracle.get(0), home.resolve("bench/oracles/" + oracle.get(1)).toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(String.join("\n", inputs).getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    List<String> trees = new ArrayList<>(output.lines().toList());
    if (trees.size() != files.size()) {
      throw new IOException(oracle.get(1) + " did not answer for every file");
    }
    return trees;
  }
}

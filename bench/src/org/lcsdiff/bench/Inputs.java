package org.lcsdiff.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes {@code old} and {@code new} into a folder. Each takes a factor on the usual size. */
final class Inputs {
  private static final int LOG_EDITS = 2000;

  private static final int GIT_LOG_BYTES = 32_000_000;
  private static final int HUNK_BYTES = 11_000_000;

  private Inputs() {}

  static void small(Path folder, int scale) throws IOException {
    List<String> lines =
        new ArrayList<>(
            IntStream.range(0, 200 * scale)
                .mapToObj(i -> "  total += weigh(item" + i + ", " + i * 7 + ");")
                .toList());
    Files.write(folder.resolve("old"), lines);
    for (int i = 10; i < 200; i += 25) {
      lines.set(i, lines.get(i).replace("weigh", "measure"));
    }
    lines.add(100, "  // A line that is new.");
    Files.write(folder.resolve("new"), lines);
  }

  /** JavaScript on one line, and its pretty form with a change in every hundredth function. */
  static void minified(Path folder, int scale) throws IOException {
    try (Writer old = Files.newBufferedWriter(folder.resolve("old"));
        Writer pretty = Files.newBufferedWriter(folder.resolve("new"))) {
      for (int i = 0; i < 10_000 * scale; i++) {
        old.write(
            "function f" + i + "(a,b){if(a<b){return g(a,'x',[" + i % 50 + ",b]);}return a+b;}");
        pretty.write("function f" + i + "(a, b) {\n  if (a < b) {\n    return g(a, \"x\", [");
        pretty.write((i % 100 == 0 ? 7 : i % 50) + ", b]);\n  }\n  return a + b;\n}\n\n");
      }
    }
  }

  static void smallCode(Path folder) throws IOException {
    joinGuava(".*/base/Joiner\\.java", folder, 1);
  }

  static void guava(Path folder, int scale) throws IOException {
    joinGuava(".*\\.java", folder, scale);
  }

  private static void joinGuava(String paths, Path folder, int scale) throws IOException {
    for (String version : List.of("20.0", "33.4.8-jre")) {
      try (FileSystem jar =
          FileSystems.newFileSystem(folder.resolveSibling("guava-" + version + "-sources.jar"))) {
        join(
            jar.getPath("/"), paths, folder.resolve(version.equals("20.0") ? "old" : "new"), scale);
      }
    }
  }

  /** Joins the files whose paths match, in two releases. */
  static void gitFiles(Path clone, String names, Path folder, int scale)
      throws IOException, InterruptedException {
    join(export(clone, "v2.20.0", folder.resolve("older")), names, folder.resolve("old"), scale);
    join(export(clone, "v2.50.0", folder.resolve("newer")), names, folder.resolve("new"), scale);
  }

  /** The new tree is that of v2.50.0. */
  static void gitTrees(Path clone, String oldTag, Path folder, int scale)
      throws IOException, InterruptedException {
    for (int copy = 0; copy < scale; copy++) {
      export(clone, oldTag, folder.resolve("old/" + copy));
      export(clone, "v2.50.0", folder.resolve("new/" + copy));
    }
  }

  /** Each file gets a name that tells nothing and a few edits. All start with the same licence. */
  static void renames(Path folder, int scale) throws IOException {
    Random random = new Random(5);
    Path oldTree = Files.createDirectories(folder.resolve("old"));
    Path newTree = Files.createDirectories(folder.resolve("new"));
    for (int file = 0; file < 5000 * scale; file++) {
      List<String> lines = new ArrayList<>();
      for (int line = 0; line < 60; line++) {
        lines.add(line < 20 ? "// licence, line " + line : "call(" + random.nextInt(50_000) + ");");
      }
      Files.write(oldTree.resolve(file + ".c"), lines);
      for (int edit = 0; edit < 4; edit++) {
        lines.set(20 + random.nextInt(40), "edit(" + random.nextInt() + ");");
      }
      Files.write(newTree.resolve(Long.toHexString(random.nextLong()) + ".c"), lines);
    }
  }

  private static Path export(Path clone, String tag, Path target)
      throws IOException, InterruptedException {
    Files.createDirectories(target);
    shell(target, "git -C \"$0\" archive " + tag + " | tar -x", clone.toString());
    return target;
  }

  /** Writes {@code patch}: what git gives its pager. */
  static void gitOutput(Path clone, String call, Path folder)
      throws IOException, InterruptedException {
    shell(folder, "git -C \"$0\" " + call + " --color --no-ext-diff >patch", clone.toString());
  }

  /** Installs the build twice, as {@code cold} and as {@code warm}, which gets its cache. */
  static void unpackedCopies(Path home, Path folder) throws IOException, InterruptedException {
    shell(
        folder,
        """
        for copy in cold warm; do
          rm -rf $copy && mkdir -p $copy/bin $copy/lib/lcsdiff && cp "$0"/bin/lcsdiff $copy/bin &&
            cp "$0"/lib/lcsdiff/setup.sh "$0"/target/lcsdiff.jar $copy/lib/lcsdiff || exit
        done
        warm/bin/lcsdiff --make-cache
        """,
        home.toString());
  }

  /** Rows of six numbers. Each new number is off by about this share, and some rows are missing. */
  static void table(Path folder, int scale, double off, int missing) throws IOException {
    Random random = new Random(6);
    int rows = 200_000 * scale;
    try (Writer oldTable = Files.newBufferedWriter(folder.resolve("old"));
        Writer newTable = Files.newBufferedWriter(folder.resolve("new"))) {
      for (int row = 0; row < rows; row++) {
        boolean isMissing = missing > 0 && row % (rows / missing) == 1;
        for (int column = 0; column < 6; column++) {
          double value = random.nextGaussian() * 100;
          String end = column < 5 ? " " : "\n";
          oldTable.write(String.format(Locale.ROOT, "%.10e", value) + end);
          newTable.write(
              isMissing
                  ? ""
                  : String.format(
                          Locale.ROOT, "%.10e", value * (1 + off * (1 + random.nextDouble())))
                      + end);
        }
      }
    }
  }

  /** A sine wave, and the same with noise of up to 0.002. */
  static void wave(Path folder, int scale) throws IOException {
    Random random = new Random(7);
    List<String> clean = new ArrayList<>();
    List<String> noisy = new ArrayList<>();
    for (int row = 0; row < 100_000 * scale; row++) {
      double value = Math.sin(row / 100.0);
      clean.add(String.format(Locale.ROOT, "%.6f", value));
      noisy.add(String.format(Locale.ROOT, "%.6f", value + random.nextDouble(-0.002, 0.002)));
    }
    Files.write(folder.resolve("old"), clean);
    Files.write(folder.resolve("new"), noisy);
  }

  /** Rows of two numbers, and the same in another order with noise of up to 0.009. */
  static void noisyRows(Path folder, int scale) throws IOException {
    Random random = new Random(8);
    List<String> clean = new ArrayList<>();
    List<String> noisy = new ArrayList<>();
    for (int row = 0; row < 200_000 * scale; row++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      clean.add(String.format(Locale.ROOT, "%.4f %.4f", x, y));
      x += random.nextDouble(-0.009, 0.009);
      y += random.nextDouble(-0.009, 0.009);
      noisy.add(String.format(Locale.ROOT, "%.4f %.4f", x, y));
    }
    Collections.shuffle(noisy, random);
    Files.write(folder.resolve("old"), clean);
    Files.write(folder.resolve("new"), noisy);
  }

  /** Writes {@code patch}: copies of the newest commits that fill 32 MB. */
  static void gitLog(Path clone, Path folder, int copies) throws IOException, InterruptedException {
    String script =
        """
        git -C "$0" log -p --no-color --no-ext-diff v2.50.0 |
          LC_ALL=C awk '/^commit / && size > '"$1"' { exit } { print; size += length + 1 }' >once
        test -s once && for _ in $(seq "$2"); do cat once; done >patch
        """;
    shell(folder, "set -- " + GIT_LOG_BYTES + " " + copies + "\n" + script, clone.toString());
  }

  /** Writes {@code patch}: one hunk of about 11 MB, from the starts of the folder's two files. */
  static void oneHunk(Path folder, int scale) throws IOException, InterruptedException {
    String script =
        """
        head -c "$0" old >old.c && head -c "$0" new >new.c || exit
        git diff --no-index --no-ext-diff --no-color --histogram -U99999999 old.c new.c >patch
        test -s patch
        """;
    // The two have about half of their lines in common.
    shell(folder, script, Long.toString(2L * HUNK_BYTES / 3 * scale));
  }

  /** The script gets the argument as $0. */
  private static void shell(Path folder, String script, String argument)
      throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script, argument);
    if (shell.directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IOException("cannot make the input in " + folder + " from " + argument);
    }
  }

  private static void join(Path root, String names, Path target, int copies) throws IOException {
    try (Stream<Path> tree = Files.walk(root);
        OutputStream out = Files.newOutputStream(target)) {
      List<Path> files =
          tree.filter(file -> file.toString().matches(names))
              .sorted(Comparator.comparing(Path::toString))
              .toList();
      for (int copy = 0; copy < copies; copy++) {
        for (Path file : files) {
          Files.copy(file, out);
        }
      }
    }
  }

  /** The count of edits stays the same at any scale. */
  static void log(Path folder, int scale) throws IOException {
    Random random = new Random(1);
    int count = 2_000_000 * scale;
    try (Writer oldLog = Files.newBufferedWriter(folder.resolve("old"));
        Writer newLog = Files.newBufferedWriter(folder.resolve("new"))) {
      for (int i = 0; i < count; i++) {
        String line = logLine(i, random);
        oldLog.write(line);
        int edit = random.nextInt(count) < LOG_EDITS ? random.nextInt(3) : -1;
        newLog.write(
            edit < 0
                ? line
                : edit == 0 ? "" : edit == 1 ? logLine(i, random) : line + logLine(i, random));
      }
    }
  }

  /** Two runs of one job: all times differ, and one request in a thousand fails. */
  static void rerunLog(Path folder, int scale) throws IOException {
    Random random = new Random(1);
    try (Writer oldLog = Files.newBufferedWriter(folder.resolve("old"));
        Writer newLog = Files.newBufferedWriter(folder.resolve("new"))) {
      for (int i = 0; i < 200_000 * scale; i++) {
        for (Writer log : List.of(oldLog, newLog)) {
          int status = log == newLog && i % 1000 == 0 ? 500 : 200;
          log.write(
              String.format(
                  Locale.ROOT,
                  "%02d:%02d:%06.3fZ GET /api/items/%08d %d in %d ms\n",
                  i / 10_000 % 24,
                  random.nextInt(60),
                  random.nextDouble(60),
                  i,
                  status,
                  random.nextInt(2000)));
        }
      }
    }
  }

  /** Every line with words is edited, and blank lines come and go: no match can be trusted. */
  static void rewritten(Path folder, int scale) throws IOException {
    Random random = new Random(5);
    List<String> oldLines = new ArrayList<>();
    List<String> newLines = new ArrayList<>();
    while (oldLines.size() < 100_000 * scale) {
      String call = "(item" + random.nextInt(50_000) + ", limit" + random.nextInt(50_000) + ");";
      oldLines.add("total += weigh" + call);
      newLines.add("  sum += measure" + call);
      for (List<String> lines : List.of(oldLines, newLines)) {
        if (random.nextInt(4) == 0) {
          lines.add("");
        }
      }
    }
    Files.write(folder.resolve("old"), oldLines);
    Files.write(folder.resolve("new"), newLines);
  }

  private static String logLine(int number, Random random) {
    return String.format(
        Locale.ROOT,
        "2026-01-01T%02d:%02d:%02d.%03dZ INFO worker-%02d GET /api/items/%08d 200 in %4d ms%n",
        number / 360_000 % 24,
        number / 6000 % 60,
        number / 100 % 60,
        number % 100 * 10,
        random.nextInt(32),
        random.nextInt(100_000_000),
        random.nextInt(2000));
  }

  static void shuffled(Path folder, int scale) throws IOException {
    List<String> lines =
        new ArrayList<>(
            IntStream.range(0, 200_000 * scale).mapToObj(i -> "line number " + i).toList());
    Files.write(folder.resolve("old"), lines);
    Collections.shuffle(lines, new Random(2));
    Files.write(folder.resolve("new"), lines);
  }

  /** {@code Random.ints} would take the generator's low bits, which repeat after a million. */
  static void sixteenValues(Path folder, int scale) throws IOException {
    Random random = new Random(3);
    for (String side : List.of("old", "new")) {
      Files.write(
          folder.resolve(side),
          Stream.generate(() -> "value " + random.nextInt(16)).limit(100_000L * scale).toList());
    }
  }

  /** A mutation is a substitution, an insertion or a deletion. */
  static void dna(Path folder, int scale) throws IOException {
    Random random = new Random(4);
    StringBuilder original = new StringBuilder();
    StringBuilder mutated = new StringBuilder();
    for (int i = 0; i < 1_000_000 * scale; i++) {
      int base = random.nextInt(4);
      original.append("ACGT".charAt(base));
      int mutation = random.nextInt(100) < 5 ? random.nextInt(3) : -1;
      if (mutation == 0 || mutation == 1) {
        mutated.append("ACGT".charAt((base + 1 + random.nextInt(3)) % 4));
      }
      if (mutation < 1) {
        mutated.append("ACGT".charAt(base));
      }
    }
    Files.writeString(folder.resolve("old"), original.append('\n'));
    Files.writeString(folder.resolve("new"), mutated.append('\n'));
  }
}

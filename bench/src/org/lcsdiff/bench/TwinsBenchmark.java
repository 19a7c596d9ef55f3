package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Counts the {@link Twins} that each program keeps apart, in the histories of some repositories.
 */
public final class TwinsBenchmark {
  private static final String USAGE =
      "usage: bench/run twins [--files=N] [--commits=REGEX] [--list] CLONE...";

  /**
   * The line that starts a file in a view or a patch. Files are named by their place in the list.
   */
  private static final Pattern FILE = Pattern.compile("(?: +|--- a/)old/(\\d+)(?: +│ +new/\\1)?");

  private static final int MANY_APART = 3;

  private final Path folder;
  private final List<History.Change> changes;
  private final List<List<Twins.Pair>> twins = new ArrayList<>();
  private final boolean lists;

  private TwinsBenchmark(Path folder, List<History.Change> changes, boolean lists)
      throws IOException {
    this.folder = folder;
    this.changes = changes;
    this.lists = lists;
    Path oldTree = Files.createDirectories(folder.resolve("old"));
    Path newTree = Files.createDirectories(folder.resolve("new"));
    for (History.Change change : changes) {
      Files.writeString(oldTree.resolve(Integer.toString(twins.size())), change.oldText());
      Files.writeString(newTree.resolve(Integer.toString(twins.size())), change.newText());
      twins.add(Twins.of(change.oldText().lines().toList(), change.newText().lines().toList()));
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path home = Path.of(arguments[0]);
    int files = 400;
    String commits = ".*";
    boolean lists = false;
    List<Path> clones = new ArrayList<>();
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      if (argument.matches("--files=[1-9]\\d{0,5}")) {
        files = Integer.parseInt(value);
      } else if (argument.startsWith("--commits=")) {
        commits = value + ".*";
      } else if (argument.equals("--list")) {
        lists = true;
      } else {
        clones.add(Path.of(argument));
      }
    }
    if (clones.isEmpty() || !clones.stream().allMatch(Files::isDirectory)) {
      System.err.println(USAGE);
      System.exit(2);
    }
    List<History.Change> changes = new ArrayList<>();
    for (Path clone : clones) {
      changes.addAll(History.changes(clone, files, commits));
    }
    Path work = Files.createDirectories(home.resolve("target/bench"));
    Path folder = Files.createTempDirectory(work, "twins");
    try {
      new TwinsBenchmark(folder, changes, lists).report(home.resolve("bin/lcsdiff").toString());
    } finally {
      new ProcessBuilder("rm", "-rf", folder.toString()).start().waitFor();
    }
  }

  private void report(String launcher) throws IOException, InterruptedException {
    System.out.printf(
        "%d files, %d twins, %d of them edited%n%n",
        changes.size(),
        twins.stream().mapToInt(List::size).sum(),
        edited(twins.stream().flatMap(List::stream).toList()));
    System.out.println(
        "| program | files with 3 or more twins apart | twins apart | edited twins apart | changed lines |");
    System.out.println("| --- | ---: | ---: | ---: | ---: |");
    List<String> git = List.of("git", "diff", "--no-index", "--no-ext-diff", "--no-color");
    measure("git diff --histogram", git, "--histogram", "--no-renames", "-U0");
    measure("lcsdiff -y -d", List.of(launcher), "-ry", "-U0", "-d");
    measure("lcsdiff -y", List.of(launcher), "-ry", "-U0");
  }

  private void measure(String name, List<String> program, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(options));
    command.addAll(List.of("old", "new"));
    List<Facing> facings = read(command, name.startsWith("git"));
    List<Twins.Pair> allApart = new ArrayList<>();
    int badFiles = 0;
    for (int i = 0; i < changes.size(); i++) {
      List<Twins.Pair> apart = facings.get(i).apart(twins.get(i));
      allApart.addAll(apart);
      badFiles += apart.size() >= MANY_APART ? 1 : 0;
      if (lists && apart.size() >= MANY_APART && name.equals("lcsdiff -y")) {
        History.Change change = changes.get(i);
        System.err.printf(
            "%.10s %s: %d apart, from line %d%n",
            change.commit(), change.path(), apart.size(), apart.get(0).oldLine() + 1);
      }
    }
    long allEdited = edited(twins.stream().flatMap(List::stream).toList());
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %d (%.1f%%) | %d | %d (%.1f%%) | %d |%n",
        name,
        badFiles,
        100.0 * badFiles / changes.size(),
        allApart.size(),
        edited(allApart),
        100.0 * edited(allApart) / Math.max(1, allEdited),
        facings.stream().mapToInt(Facing::changedLines).sum());
  }

  private static long edited(List<Twins.Pair> pairs) {
    return pairs.stream().filter(Twins.Pair::edited).count();
  }

  private List<Facing> read(List<String> command, boolean isPatch)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("COLUMNS", "130");
    builder.environment().remove("LCSDIFF_OPTIONS");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<Facing> facings = Stream.generate(Facing::new).limit(changes.size()).toList();
    Facing facing = new Facing();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        Matcher file = FILE.matcher(line);
        if (file.matches()) {
          facing = facings.get(Integer.parseInt(file.group(1)));
        } else if (isPatch) {
          facing.readPatchLine(line);
        } else {
          facing.readRow(line);
        }
      }
    }
    if (process.waitFor() != 1 || facings.stream().allMatch(read -> read.changedLines() == 0)) {
      throw new IOException("no diff came from " + command);
    }
    return facings;
  }
}

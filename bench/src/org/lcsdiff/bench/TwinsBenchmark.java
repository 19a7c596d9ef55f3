package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lcsdiff.LcsDiff;
import org.lcsdiff.Options;

/**
 * Counts the {@link Twins} that each program keeps apart, in the histories of some repositories.
 */
public final class TwinsBenchmark {
  private static final String USAGE =
      "usage: bench/run twins [--files=N] [--commits=REGEX] [--list] CLONE...";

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
    for (History.Change change : changes) {
      Files.writeString(folder.resolve(twins.size() + ".old"), change.oldText());
      Files.writeString(folder.resolve(twins.size() + ".new"), change.newText());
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
      TwinsBenchmark benchmark = new TwinsBenchmark(folder, changes, lists);
      // The pager gets the old versions from a repository.
      History.git(folder, "init", "-q").waitFor();
      History.git(folder, "add", "--force", "*.old").waitFor();
      benchmark.report();
    } finally {
      new ProcessBuilder("rm", "-rf", folder.toString()).start().waitFor();
    }
  }

  private void report() {
    System.out.printf(
        "%d files, %d twins, %d of them edited%n%n",
        changes.size(),
        twins.stream().mapToInt(List::size).sum(),
        edited(twins.stream().flatMap(List::stream).toList()));
    System.out.println(
        "| program | files with 3 or more twins apart | twins apart | edited twins apart | changed lines |");
    System.out.println("| --- | ---: | ---: | ---: | ---: |");
    measure("git diff --histogram", file -> Facing.ofPatch(git(file, "--histogram", "-U0")));
    measure("lcsdiff -y -d", file -> view("", "-d", path(file, "old"), path(file, "new")));
    measure(
        "git diff \\| lcsdiff -y --hunks-only",
        file -> view(git(file, "--indent-heuristic", "-U3"), "--patch", "--hunks-only"));
    measure(
        "git diff \\| lcsdiff -y", file -> view(git(file, "--indent-heuristic", "-U3"), "--patch"));
    measure("lcsdiff -y", file -> view("", path(file, "old"), path(file, "new")));
    for (History.Change change : changes) {
      List<String> faults =
          UnmarkedText.faults(LcsDiff.rows(change.oldText(), change.newText(), Options.defaults()));
      if (!faults.isEmpty()) {
        throw new IllegalStateException(change.path() + " leaves unmarked: " + faults.get(0));
      }
    }
  }

  /** Each file has a call to itself, since in one call lines could seem to move between files. */
  private void measure(String name, IntFunction<Facing> program) {
    List<Facing> facings = IntStream.range(0, changes.size()).mapToObj(program).toList();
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

  private String path(int file, String side) {
    return folder.resolve(file + "." + side).toString();
  }

  private String git(int file, String algorithm, String context) {
    List<String> command =
        new ArrayList<>(List.of("git", "diff", "--no-index", "--no-ext-diff", "--no-color"));
    command.addAll(List.of(algorithm, context, path(file, "old"), path(file, "new")));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A person's own settings could choose another algorithm.
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    try (InputStream patch =
        builder.redirectError(ProcessBuilder.Redirect.INHERIT).start().getInputStream()) {
      return new String(patch.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What {@code lcsdiff -y} sets face to face. */
  private Facing view(String input, String... arguments) {
    List<String> words = new ArrayList<>(List.of("-y", "-U0"));
    words.addAll(List.of(arguments));
    return Facing.ofView(InProcess.lcsdiff(input, words, Map.of("GIT_DIR", folder + "/.git")));
  }
}

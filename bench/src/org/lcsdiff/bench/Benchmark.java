package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each workload's programs in turn as whole processes, checks the answers and prints a table.
 */
public final class Benchmark {
  private static final String USAGE =
      "usage: bench/run [--runs=N] [--scale=N] [--git=CLONE] [--before=LAUNCHER]"
          + " [--other-java=JDK] [--only=REGEX] [WORKLOAD]...";
  private static final String SED_THEN_DIFF =
      "mask() { LC_ALL=C sed -E 's/[0-9:.]+Z|[0-9]+.ms/X/g' $1; }; diff -u <(mask old) <(mask new)";
  private static final String SOURCES = ".*\\.[ch]";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Path home;
  private final List<String> workloads = new ArrayList<>();
  private int runs = 11;
  private int scale = 1;
  private String gitClone = "";
  private String earlierLauncher = "";
  private String otherJava = "";
  private String only = ".*";

  private Benchmark(String[] arguments) {
    home = Path.of(arguments[0]);
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      switch (argument.substring(0, argument.indexOf('=') + 1)) {
        case "--runs=" -> runs = Integer.parseInt(value);
        case "--scale=" -> scale = Integer.parseInt(value);
        case "--git=" -> gitClone = value;
        case "--before=" -> earlierLauncher = Path.of(value).toAbsolutePath().toString();
        case "--other-java=" -> otherJava = Path.of(value).toAbsolutePath().toString();
        case "--only=" -> only = value;
        default -> workloads.add(argument);
      }
    }
    if (workloads.isEmpty()) {
      workloads.addAll(List.of("small", "guava", "log", "shuffled", "sixteen", "dna", "masked"));
      workloads.addAll(List.of("small-code", "dna-growth", "rewritten", "renames"));
      if (!gitClone.isEmpty()) {
        workloads.addAll(List.of("git-sources", "git-translations", "git-words", "git-growth"));
        workloads.addAll(List.of("git-trees", "git-renames", "equal-trees"));
      }
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(arguments);
    benchmark.makeCaches();
    System.out.println("| workload | program | seconds | ratio | peak MB | ratio | answer |");
    System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
    for (String workload : benchmark.workloads) {
      benchmark.run(workload);
    }
  }

  /** A first call makes a start-up cache, which would count in its peak of memory. */
  private void makeCaches() throws IOException, InterruptedException {
    Path folder = prepare("small");
    for (Contestant call : List.of(lcsdiff(""), lcsdiff("--color=always"))) {
      call.runIn(folder);
      call.withJava(otherJava).runIn(folder);
    }
  }

  private void run(String workload) throws IOException, InterruptedException {
    Path folder = prepare(workload);
    List<Contestant> field = new ArrayList<>(contestants(workload));
    Contestant ours = field.get(0);
    field.removeIf(other -> other != ours && !other.name.matches(only));
    if (!earlierLauncher.isEmpty()) {
      field.add(1, ours.withProgram("earlier lcsdiff", earlierLauncher));
    }
    for (Contestant contestant : List.copyOf(field)) {
      if (!otherJava.isEmpty() && contestant.name.startsWith("lcsdiff")) {
        field.add(contestant.withJava(otherJava));
      }
    }
    for (int run = 0; run < (workload.startsWith("small") ? 4 * runs : runs); run++) {
      for (Contestant contestant : field) {
        contestant.runIn(folder);
      }
    }
    Contestant yardstick =
        field.stream().skip(1).filter(Contestant::answered).findFirst().orElse(ours);
    for (Contestant contestant : field) {
      System.out.printf(
          "| %s | %s | %s |%n",
          contestant == ours ? workload : "", contestant.name, contestant.cells(yardstick));
    }
    Checks.verify(workload, folder, field);
  }

  private Path prepare(String workload) throws IOException, InterruptedException {
    Path folder = home.resolve("target/bench/" + workload + "-" + scale);
    Path ready = folder.resolve("ready");
    if (!Files.exists(ready)) {
      Files.createDirectories(folder);
      switch (workload) {
        case "small" -> Inputs.small(folder, scale);
        case "small-code" -> Inputs.smallCode(folder);
        case "guava" -> Inputs.guava(folder, scale);
        case "log" -> Inputs.log(folder, scale);
        case "masked" -> Inputs.rerunLog(folder, scale);
        case "rewritten" -> Inputs.rewritten(folder, scale);
        case "shuffled" -> Inputs.shuffled(folder, scale);
        case "sixteen" -> Inputs.sixteenValues(folder, scale);
        case "dna" -> Inputs.dna(folder, scale);
        case "dna-growth" -> {
          Inputs.dna(folder, 4 * scale);
          Inputs.dna(Files.createDirectories(folder.resolve("quarter")), scale);
        }
        case "git-sources", "git-words" ->
            Inputs.gitFiles(Path.of(gitClone), SOURCES, folder, scale);
        case "git-translations" -> Inputs.gitFiles(Path.of(gitClone), ".*\\.po", folder, scale);
        case "git-growth" -> {
          Inputs.gitFiles(Path.of(gitClone), SOURCES, folder, 4 * scale);
          Inputs.gitFiles(Path.of(gitClone), SOURCES, folder.resolve("quarter"), scale);
        }
        case "renames" -> Inputs.renames(folder, scale);
        case "git-trees" -> Inputs.gitTrees(Path.of(gitClone), "v2.40.0", folder, scale);
        case "git-renames" -> Inputs.gitTrees(Path.of(gitClone), "v2.20.0", folder, scale);
        case "equal-trees" -> Inputs.gitTrees(Path.of(gitClone), "v2.50.0", folder, scale);
        default -> throw new IllegalArgumentException("no workload '" + workload + "'; " + USAGE);
      }
      Files.createFile(ready);
    }
    return folder;
  }

  /** The first one's answer is checked, and the second is the yardstick for the ratios. */
  private List<Contestant> contestants(String workload) {
    String id = "0".repeat(40);
    return switch (workload) {
      case "small" ->
          List.of(
              lcsdiff(""),
              java("idle Java", Idle.class),
              lcsdiff("-y"),
              lcsdiff("--min-similarity=90"),
              new Contestant(
                  "lcsdiff as git calls it",
                  List.of(launcher(), "path", "old", id, "100644", "new", id, "100644")),
              lcsdiff("-y --color=always"),
              lcsdiff("-wip -I ^#"),
              lcsdiff("--json"),
              lcsdiff("--html"),
              lcsdiff("--help"),
              tool("diff -u"));
      case "small-code" ->
          List.of(
              lcsdiff("-y --color=always --syntax=java"), lcsdiff("-y --color=always --no-syntax"));
      case "masked" ->
          List.of(
              lcsdiff("--mask [0-9:.]+Z --mask [0-9]+.ms"),
              new Contestant("sed, then diff -u", List.of("bash", "-c", SED_THEN_DIFF)));
      case "dna" ->
          List.of(
              lcsdiff("--similarity --unit=char"),
              java("plain bit-parallel pass", PlainPass.class));
      case "rewritten" ->
          List.of(lcsdiff(""), lcsdiff("-y -d"), lcsdiff("-y"), git(" --histogram"));
      case "dna-growth" -> growth("-d --similarity --unit=char");
      case "git-growth" -> growth("-d");
      case "git-words" -> List.of(lcsdiff("--similarity --unit=word"), lcsdiff("--similarity"));
      case "git-sources", "git-translations" ->
          List.of(
              lcsdiff(""),
              git(" --histogram"),
              git(""),
              tool("diff -u"),
              tool("diff -u --minimal"));
      case "git-trees" ->
          List.of(
              lcsdiff("-ruN"),
              git(""),
              git(" --histogram"),
              git(" --minimal"),
              tool("diff -ruN"),
              tool("diff -ruN --minimal"));
      // Without -l0, git gives up on so many files.
      case "renames" -> List.of(lcsdiff("-rN -M70%"), git(" -M70% -l0"));
      case "git-renames" ->
          List.of(lcsdiff("-rN -M70%"), git(" -M70%"), lcsdiff("-ruN"), tool("diff -ruN"));
      case "equal-trees" -> List.of(lcsdiff("-rq"), tool("diff -rq"));
      default ->
          List.of(
              lcsdiff(""),
              git(""),
              git(" --histogram"),
              git(" --minimal"),
              tool("diff -u"),
              tool("diff -u --minimal"),
              java("JGit histogram", JavaPeers.class, "jgit"),
              java("java-diff-utils", JavaPeers.class, "java-diff-utils"));
    };
  }

  /** One call on two sizes of input, so that the ratios say how it grows. */
  private List<Contestant> growth(String options) {
    String onQuarter = options + " quarter/old quarter/new";
    List<String> command = new ArrayList<>(List.of(onQuarter.split(" ", -1)));
    command.add(0, launcher());
    return List.of(lcsdiff(options), new Contestant("lcsdiff on a quarter", command));
  }

  private String launcher() {
    return home.resolve("bin/lcsdiff").toString();
  }

  private Contestant lcsdiff(String options) {
    List<String> command = words(options);
    command.add(0, launcher());
    return new Contestant(("lcsdiff " + options).strip(), command);
  }

  private static Contestant git(String options) {
    return new Contestant(
        "git diff" + options, words("git diff --no-index --no-ext-diff --no-color" + options));
  }

  private static Contestant tool(String command) {
    return new Contestant(command, words(command));
  }

  private static Contestant java(String name, Class<?> main, String... arguments) {
    List<String> command = words(String.join(" ", arguments));
    command.addAll(0, List.of(JAVA, "-cp", System.getProperty("java.class.path"), main.getName()));
    return new Contestant(name, command);
  }

  private static List<String> words(String start) {
    return new ArrayList<>(List.of((start + " old new").strip().split(" ", -1)));
  }
}

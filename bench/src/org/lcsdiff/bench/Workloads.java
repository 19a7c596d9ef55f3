package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The input of each workload, and the programs that run on it. */
final class Workloads {
  private static final String SED_THEN_DIFF =
      "mask() { LC_ALL=C sed -E 's/[0-9:.]+Z|[0-9]+.ms/X/g' $1; }; diff -u <(mask old) <(mask new)";
  private static final String SOURCES = ".*\\.[ch]";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String COLOURED_VIEW = "-y -W 200 --color=always --theme=dark";

  private static final String DELTA = "delta -s -w 200 --dark --paging=never --no-gitconfig";
  private static final String FIRST_ROWS =
      "cd \"$0\" && git log -p v2.50.0 --color | %s | head -50";

  /** What git prints for a change of 16 files, of 55 and of 1,795. */
  private static final Map<String, String> CHANGES =
      Map.of(
          "16", "show 63c9bd372e388f5fed77be56771d5ad972f37f8e",
          "55", "show 80c9e70ebe871f0826bc101142c66ff783405100",
          "1795", "diff v2.48.0 v2.50.0");

  private final Path home;
  private final int scale;

  /** Empty if there is none. */
  private final String gitClone;

  Workloads(Path home, int scale, String gitClone) {
    this.home = home;
    this.scale = scale;
    this.gitClone = gitClone;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    names.addAll(List.of("small", "small-code", "guava", "log", "shuffled", "sixteen"));
    names.addAll(List.of("dna", "dna-growth", "masked", "rewritten", "renames", "first-call"));
    names.addAll(List.of("numbers", "numbers-missing", "numbers-off"));
    names.add("view-minified");
    names.addAll(List.of("wave", "any-order"));
    names.addAll(List.of("data-rows", "data-json", "data-yaml"));
    if (!gitClone.isEmpty()) {
      names.addAll(List.of("git-sources", "git-translations", "git-words", "git-growth"));
      names.addAll(
          List.of("git-trees", "git-renames", "equal-trees", "view-sources", "view-trees"));
      names.addAll(List.of("pager-log", "pager-16", "pager-55", "pager-start"));
      names.addAll(List.of("pager-first-16", "pager-first-55", "pager-first-1795"));
      names.addAll(List.of("view-formatting", "pager-formatting"));
      names.addAll(List.of("memory-log", "memory-long-log", "memory-hunk"));
    }
    return names;
  }

  Path prepare(String workload) throws IOException, InterruptedException {
    Path folder = home.resolve("target/bench/" + workload + "-" + scale);
    Path ready = folder.resolve("ready");
    if (!Files.exists(ready)) {
      Files.createDirectories(folder);
      switch (workload) {
        case "small", "pager-start", "first-call" -> Inputs.small(folder, scale);
        case "view-minified" -> Inputs.minified(folder, scale);
        case "pager-log", "pager-formatting" ->
            Inputs.gitOutput(Path.of(gitClone), "log -p -1000 v2.50.0", folder);
        case "pager-16", "pager-55", "pager-first-16", "pager-first-55", "pager-first-1795" ->
            Inputs.gitOutput(
                Path.of(gitClone), CHANGES.get(workload.replaceAll("\\D", "")), folder);
        case "numbers" -> Inputs.table(folder, scale, 1e-9, 0);
        case "numbers-missing" -> Inputs.table(folder, scale, 1e-9, 100);
        case "numbers-off" -> Inputs.table(folder, scale, 1e-3, 0);
        case "wave" -> Inputs.wave(folder, scale);
        case "any-order" -> Inputs.noisyRows(folder, scale);
        case "data-rows" -> DataInputs.shuffledRows(folder, scale);
        case "data-json" -> DataInputs.json(folder, scale);
        case "data-yaml" -> DataInputs.yaml(folder, scale);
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
        case "git-sources", "git-words", "view-sources" ->
            Inputs.gitFiles(Path.of(gitClone), SOURCES, folder, scale);
        case "git-translations" -> Inputs.gitFiles(Path.of(gitClone), ".*\\.po", folder, scale);
        case "git-growth" -> {
          Inputs.gitFiles(Path.of(gitClone), SOURCES, folder, 4 * scale);
          Inputs.gitFiles(Path.of(gitClone), SOURCES, folder.resolve("quarter"), scale);
        }
        case "renames" -> Inputs.renames(folder, scale);
        case "git-trees", "view-trees", "view-formatting" ->
            Inputs.gitTrees(Path.of(gitClone), "v2.40.0", folder, scale);
        case "git-renames" -> Inputs.gitTrees(Path.of(gitClone), "v2.20.0", folder, scale);
        case "equal-trees" -> Inputs.gitTrees(Path.of(gitClone), "v2.50.0", folder, scale);
        case "memory-log" -> Inputs.gitLog(Path.of(gitClone), folder, scale);
        case "memory-long-log" -> Inputs.gitLog(Path.of(gitClone), folder, 10 * scale);
        case "memory-hunk" -> {
          Inputs.gitFiles(Path.of(gitClone), SOURCES, folder, scale);
          Inputs.oneHunk(folder, scale);
        }
        default -> throw new IllegalArgumentException(workload);
      }
      Files.createFile(ready);
    }
    if (workload.equals("first-call")) {
      Inputs.unpackedCopies(home, folder);
    }
    return folder;
  }

  /** The first one's answer is checked, and the second is the yardstick for the ratios. */
  List<Contestant> contestants(String workload) {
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
              lcsdiff(COLOURED_VIEW + " --syntax=java"),
              lcsdiff("-wip -I ^#"),
              lcsdiff("--json"),
              lcsdiff("--html"),
              lcsdiff("--help"),
              tool("diff -u"));
      case "small-code" ->
          List.of(lcsdiff(COLOURED_VIEW + " --syntax=java"), java("idle Java", Idle.class));
      case "first-call" ->
          List.of(
              unpacked("lcsdiff's first call", "CI=true", "cold"),
              unpacked("a warm call", "", "warm"));
      case "numbers", "numbers-missing", "numbers-off" ->
          withInstalled(lcsdiff("--rel-tolerance=1e-6"), "numdiff", tool("numdiff -r 1e-6"));
      case "wave" ->
          List.of(
              lcsdiff("--abs-tolerance=0.001 --similarity"),
              lcsdiff("--abs-tolerance=0.001 --markdown"),
              lcsdiff("--abs-tolerance=0.001 -q"));
      case "any-order" -> List.of(lcsdiff("--abs-tolerance=0.01 --sort-lines"));
      case "data-rows" ->
          withInstalled(
              lcsdiff("--by-value=csv --key=id"),
              "daff",
              tool("daff diff --input-format csv --id id --unordered"));
      case "data-json" ->
          List.of(
              lcsdiff("--by-value=json"),
              lcsdiff("--sort-keys"),
              lcsdiff("--by-value=json --key=id --json"));
      case "data-yaml" -> List.of(lcsdiff("--by-value=yaml"));
      case "masked" ->
          List.of(
              lcsdiff("--mask [0-9:.]+Z --mask [0-9]+.ms"),
              new Contestant("sed, then diff -u", List.of("bash", "-c", SED_THEN_DIFF)));
      case "dna" ->
          List.of(
              lcsdiff("--similarity --unit=char"),
              java("plain bit-parallel pass", PlainPass.class));
      case "rewritten" -> List.of(lcsdiff(""), git(" --histogram"), lcsdiff("-y"));
      case "dna-growth" -> growth("-d --similarity --unit=char");
      case "git-growth" -> growth("-d");
      case "git-words" ->
          List.of(lcsdiff("--similarity --unit=word"), git(" --histogram --word-diff=porcelain"));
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
      case "view-sources" ->
          List.of(
              lcsdiff(COLOURED_VIEW + " --syntax=c"), git(" --histogram --color-moved --color"));
      case "view-minified" -> withAndWithoutFormatting(COLOURED_VIEW + " --syntax=javascript");
      case "view-formatting" -> withAndWithoutFormatting("-rN " + COLOURED_VIEW);
      case "pager-formatting" -> List.of(pager(" --ignore-formatting"), pager(""));
      case "view-trees" ->
          List.of(lcsdiff("-rN " + COLOURED_VIEW), git(" --histogram --color-moved --color"));
      case "pager-log", "pager-16", "pager-55" -> {
        List<Contestant> field = withInstalled(pager(""), "delta", onSavedPatch("delta -s", DELTA));
        field.add(pager(" --hunks-only"));
        yield field;
      }
      case "pager-first-16", "pager-first-55", "pager-first-1795" ->
          List.of(pager(" | head -50"), java("idle Java", Idle.class));
      case "pager-start" ->
          withInstalled(
              pipeline("lcsdiff as pager", FIRST_ROWS.formatted("\"$1\" --patch " + COLOURED_VIEW)),
              "delta",
              pipeline("delta -s", FIRST_ROWS.formatted(DELTA)));
      case "memory-log", "memory-long-log", "memory-hunk" -> List.of(pager(""));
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

  private List<Contestant> withAndWithoutFormatting(String options) {
    return List.of(lcsdiff(options + " --ignore-formatting"), lcsdiff(options));
  }

  /** Our call, and the peer's if its program is on the path. */
  private static List<Contestant> withInstalled(Contestant ours, String program, Contestant peer) {
    boolean isInstalled =
        Stream.of(System.getenv("PATH").split(":", -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    return new ArrayList<>(isInstalled ? List.of(ours, peer) : List.of(ours));
  }

  private Contestant pager(String options) {
    return onSavedPatch("lcsdiff as pager" + options, "\"$1\" --patch " + COLOURED_VIEW + options);
  }

  /** Git's own time and peak would hide the pager's. It runs in the clone, as git's pager does. */
  private Contestant onSavedPatch(String name, String command) {
    return pipeline(name, "exec <patch; cd \"$0\" && exec " + command);
  }

  /**
   * A copy as an archive holds it. With CI set, it makes no cache, and so each call is like the
   * first.
   */
  private static Contestant unpacked(String name, String variable, String copy) {
    return new Contestant(
        name,
        words(
            "env XDG_CACHE_HOME=/nonexistent " + (variable + " " + copy + "/bin/lcsdiff").strip()));
  }

  private Contestant pipeline(String name, String script) {
    return new Contestant(name, List.of("sh", "-c", script, gitClone, launcher()));
  }

  /** One call on two sizes of input, so that the ratios say how it grows. */
  private List<Contestant> growth(String options) {
    String onQuarter = options + " quarter/old quarter/new";
    List<String> command = new ArrayList<>(List.of(onQuarter.split(" ", -1)));
    command.add(0, launcher());
    return List.of(lcsdiff(options), new Contestant("lcsdiff on a quarter", command));
  }

  String launcher() {
    return home.resolve("bin/lcsdiff").toString();
  }

  Contestant lcsdiff(String options) {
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

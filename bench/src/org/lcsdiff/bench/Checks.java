package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stops the benchmark if lcsdiff's answer is wrong. */
final class Checks {
  private static final String REBUILD_FILE =
      "patch -s -o rebuilt old \"$0\" && cmp rebuilt new && rm rebuilt";

  /** A patch holds no binary or empty files, and patch does not write through links. */
  private static final String REBUILD_TREE =
      "rm -rf rebuilt && cp -RL old rebuilt && patch -s -p1 -d rebuilt <\"$0\""
          + " && ! diff -ruN rebuilt new | grep -v '^Binary files'";

  /** The ceiling keeps git from taking the folder for a part of this project's repository. */
  private static final String REBUILD_WITH_GIT =
      "rm -rf rebuilt && cp -RPp old rebuilt && export GIT_CEILING_DIRECTORIES=\"$PWD\""
          + " && git -C rebuilt apply --whitespace=nowarn \"$0\""
          + " && git diff --no-index --quiet rebuilt new";

  private static final String COLOURED_KEYWORD = "(?s).*\033\\[[0-9;]+m *return *\033.*";

  private static final double LEAST_SHARE_OF_RENAMES = 0.95;

  private Checks() {}

  static void verify(String workload, Path folder, List<Contestant> field)
      throws IOException, InterruptedException {
    Contestant ours = field.get(0);
    require(ours.answered(), "lcsdiff gave no answer");
    if (workload.equals("equal-trees")) {
      require(Files.size(ours.output()) == 0, "lcsdiff finds a difference");
      return;
    } else if (workload.startsWith("numbers") || workload.equals("any-order")) {
      long expected =
          workload.endsWith("off")
              ? 2L * Files.readAllLines(folder.resolve("old")).size()
              : workload.endsWith("missing") ? 100 : 0;
      require(
          ours.changedLines() == expected && !ours.errors().contains("may not be the shortest"),
          "lcsdiff has " + ours.changedLines() + " changed rows");
      return;
    } else if (workload.startsWith("data-")) {
      require(
          ours.changedLines() == DataInputs.changedLines(folder),
          "lcsdiff has " + ours.changedLines() + " changed lines");
      return;
    } else if (workload.equals("wave")) {
      // Half of the rows are within the tolerance, and a few more match a neighbour.
      require(Files.readString(ours.output()).matches("5\\d\\.\\d\\d%\n"), "the score is off");
      return;
    } else if (workload.equals("small-code")) {
      require(
          Files.readString(ours.output()).matches(COLOURED_KEYWORD), "the syntax has no colour");
      return;
    } else if (workload.matches("(view|pager|memory)-.*")) {
      try (Stream<String> shown = Files.lines(ours.output(), ISO_8859_1)) {
        require(shown.anyMatch(row -> row.contains("\033[38;")), "lcsdiff shows no view");
      }
      return;
    } else if (workload.endsWith("renames")) {
      rebuild(REBUILD_WITH_GIT, folder, ours);
      compareRenames(field);
      return;
    }
    boolean tree = workload.equals("git-trees");
    // A score is no patch, and a patch under masks leaves the old times in place.
    boolean isScore = ours.name.contains("--similarity");
    if (!isScore && !workload.equals("masked")) {
      rebuild(tree ? REBUILD_TREE : REBUILD_FILE, folder, ours);
    }
    if (ours.errors().contains("may not be the shortest")) {
      System.out.println("| | lcsdiff passed its budget, and said so | | | | | |");
      return;
    }
    for (Contestant peer : field) {
      if (peer.name.startsWith("lcsdiff on")) {
        continue;
      }
      boolean isExact =
          peer.name.matches("diff .*--minimal|java-diff-utils|plain.*|sed.*")
              || (isScore && peer.name.startsWith("earlier"));
      if (peer.answered() && isExact) {
        require(peer.answer().equals(ours.answer()), peer.name + " has another answer");
      } else if (peer.answered() && !tree && peer.changedLines() > 0) {
        // Git counts renames and links in a tree in its own way.
        require(ours.changedLines() <= peer.changedLines(), peer.name + " has a shorter diff");
      }
    }
  }

  private static void rebuild(String script, Path folder, Contestant ours)
      throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script, ours.output().toString());
    require(
        shell.directory(folder.toFile()).inheritIO().start().waitFor() == 0,
        "the patch does not rebuild new");
  }

  private static void compareRenames(List<Contestant> field) throws IOException {
    for (Contestant git : field) {
      if (git.name.startsWith("git") && git.answered()) {
        Set<String> ours = renames(field.get(0), "");
        Set<String> gits = renames(git, "(old|new)/");
        long shared = gits.stream().filter(ours::contains).count();
        System.out.printf(
            "| | lcsdiff finds %d renames, among them %d of git's %d | | | | | |%n",
            ours.size(), shared, gits.size());
        require(
            shared > 0 && shared >= LEAST_SHARE_OF_RENAMES * gits.size(),
            "lcsdiff misses too many of git's renames");
      }
    }
  }

  /** The two paths of each rename in a patch, without the directory that they start with. */
  private static Set<String> renames(Contestant contestant, String directory) throws IOException {
    return Pattern.compile("(?m)^rename from .*\nrename to .*")
        .matcher(Files.readString(contestant.output(), ISO_8859_1))
        .results()
        .map(found -> found.group().replaceAll("(rename \\w+ \"?)" + directory, "$1"))
        .collect(Collectors.toSet());
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException(fault);
    }
  }
}

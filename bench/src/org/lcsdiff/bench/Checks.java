package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Stops the benchmark if lcsdiff's answer is wrong. */
final class Checks {
  private static final String REBUILD_FILE =
      "patch -s -o rebuilt old \"$0\" && cmp rebuilt new && rm rebuilt";

  /** A patch holds no binary or empty files, and patch does not write through links. */
  private static final String REBUILD_TREE =
      "rm -rf rebuilt && cp -RL old rebuilt && patch -s -p1 -d rebuilt <\"$0\""
          + " && ! diff -ruN rebuilt new | grep -v '^Binary files'";

  private Checks() {}

  static void verify(String workload, Path folder, List<Contestant> field)
      throws IOException, InterruptedException {
    Contestant ours = field.get(0);
    require(ours.answered(), "lcsdiff gave no answer");
    boolean tree = workload.equals("git-trees");
    // A score is no patch, and a patch under masks leaves the old times in place.
    boolean isScore = ours.name.contains("--similarity");
    if (!isScore && !workload.equals("masked")) {
      ProcessBuilder rebuild =
          new ProcessBuilder(
              "sh", "-c", tree ? REBUILD_TREE : REBUILD_FILE, ours.output().toString());
      require(
          rebuild.directory(folder.toFile()).inheritIO().start().waitFor() == 0,
          "the patch does not rebuild new");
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

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException(fault);
    }
  }
}

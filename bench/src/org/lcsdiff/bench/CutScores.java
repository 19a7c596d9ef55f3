package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;

/** Counts the blocks that git and lcsdiff put where no rating does. See bench/README.md. */
public final class CutScores {
  private static final List<String> COLUMNS =
      List.of("git", "patch", "`--indent-heuristic`", "left out", "view");

  private CutScores() {}

  public static void main(String[] arguments) throws InterruptedException {
    try {
      if (arguments.length == 0 || arguments.length % 2 != 0) {
        throw new IOException("give a file of ratings and its repository, for each project");
      }
      Map<String, List<RatedBlock>> projects = new LinkedHashMap<>();
      for (int i = 0; i < arguments.length; i += 2) {
        Path ratings = Path.of(arguments[i]);
        if (!Files.isRegularFile(ratings)) {
          throw new IOException(ratings + ": no such file");
        }
        projects.put(
            String.valueOf(ratings.getFileName()).replace("-human.sliders", ""),
            RatedBlock.read(ratings, Path.of(arguments[i + 1])));
      }
      report(projects);
    } catch (IOException e) {
      System.err.println("cuts: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void report(Map<String, List<RatedBlock>> projects) {
    System.out.println("| project | rated | " + String.join(" | ", COLUMNS) + " |");
    System.out.println("| --- | ---: |" + " ---: |".repeat(COLUMNS.size()));
    int[] allMisplaced = new int[COLUMNS.size()];
    int[] allAbsent = new int[COLUMNS.size()];
    int[] gitOnSameBlocks = new int[COLUMNS.size()];
    for (Map.Entry<String, List<RatedBlock>> project : projects.entrySet()) {
      CutCosts ofOthers = fitWithout(project.getKey(), projects);
      int[] misplaced = new int[COLUMNS.size()];
      for (RatedBlock block : project.getValue()) {
        int[] places = {
          block.gitPlace(),
          block.place(LineDiff.Matching.SHORTEST, CutCosts.STABLE),
          block.place(LineDiff.Matching.SHORTEST, CutCosts.FOR_PEOPLE),
          block.place(LineDiff.Matching.SHORTEST, ofOthers),
          block.place(LineDiff.Matching.FOR_PEOPLE, CutCosts.FOR_PEOPLE)
        };
        for (int column = 0; column < places.length; column++) {
          if (places[column] == RatedBlock.ABSENT) {
            allAbsent[column]++;
            continue;
          }
          gitOnSameBlocks[column] += block.rated().contains(block.gitPlace()) ? 0 : 1;
          if (!block.rated().contains(places[column])) {
            misplaced[column]++;
            allMisplaced[column]++;
          }
        }
      }
      printRow(project.getKey() + " | " + project.getValue().size(), misplaced);
    }
    printRow("misplaced | " + projects.values().stream().mapToInt(List::size).sum(), allMisplaced);
    printRow("git, on the same blocks |", gitOnSameBlocks);
    printRow("aligned another way |", allAbsent);
    System.out.println("\nFitted to all: " + fitWithout("", projects));
  }

  private static CutCosts fitWithout(String leftOut, Map<String, List<RatedBlock>> projects) {
    return CutFit.fit(
        projects.entrySet().stream()
            .filter(project -> !project.getKey().equals(leftOut))
            .flatMap(project -> project.getValue().stream())
            .map(CutFit.Example::of)
            .toList());
  }

  private static void printRow(String start, int[] counts) {
    StringBuilder row = new StringBuilder("| " + start + " |");
    for (int count : counts) {
      row.append(' ').append(count).append(" |");
    }
    System.out.println(row);
  }
}

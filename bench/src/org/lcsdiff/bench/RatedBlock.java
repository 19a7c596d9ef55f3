package org.lcsdiff.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.pairing.Realigner;

/**
 * A block of added or removed lines that can slide, with the places that a person found right.
 *
 * @param lowest the block's first line at its lowest place, from 0
 * @param rated the right places, as lines up from the lowest
 * @param gitPlace the place that git's indent heuristic gives it
 */
record RatedBlock(
    TextPair texts, boolean removed, int lowest, int length, Set<Integer> rated, int gitPlace) {
  /** The place of a block that a diff does not have, because it matches other lines. */
  static final int ABSENT = Integer.MIN_VALUE;

  /** Two blobs, a sign, the lowest first line from 1, and the right shifts, which are 0 or less. */
  private static final Pattern RATING =
      Pattern.compile("(\\S+) (\\S+) ([-+]) (\\d+)((?: -?\\d+)+)");

  private static final Pattern HUNK = Pattern.compile("@@ -(\\d+)\\S* \\+(\\d+).*", Pattern.DOTALL);

  /** Reads a file in the format of mhagger/diff-slider-tools. */
  static List<RatedBlock> read(Path ratings, Path repository)
      throws IOException, InterruptedException {
    List<RatedBlock> blocks = new ArrayList<>();
    Map<String, Text> blobs = new HashMap<>();
    for (String line : Files.readAllLines(ratings)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      Matcher rating = RATING.matcher(line.strip());
      if (!rating.matches()) {
        throw new IOException(ratings + ": not a rating: " + line);
      }
      String oldName = rating.group(1);
      String newName = rating.group(2);
      for (String name : List.of(oldName, newName)) {
        if (!blobs.containsKey(name)) {
          blobs.put(name, new Text(git(repository, "cat-file", "blob", name)));
        }
      }
      TextPair texts =
          TextPair.of(
              Objects.requireNonNull(blobs.get(oldName)),
              Objects.requireNonNull(blobs.get(newName)));
      Set<Integer> rated = new HashSet<>();
      for (String shift : rating.group(5).strip().split(" ", -1)) {
        rated.add(-Integer.parseInt(shift));
      }
      boolean removed = rating.group(3).equals("-");
      int lowest = Integer.parseInt(rating.group(4)) - 1;
      Text text = removed ? texts.oldText() : texts.newText();
      // A rating does not say how long the block is, so that comes from the diff that was rated.
      byte[] plain = git(repository, "diff", "--no-indent-heuristic", "-U20", oldName, newName);
      int length =
          runs(plain, removed).stream()
              .filter(run -> slidesTo(text, run[0], run[1], lowest))
              .findFirst()
              .orElseThrow(() -> new IOException(ratings + ": git has no such block: " + line))[1];
      byte[] slid = git(repository, "diff", "--indent-heuristic", "-U20", oldName, newName);
      int gitPlace =
          runs(slid, removed).stream()
              .filter(run -> run[1] == length && slidesTo(text, run[0], length, lowest))
              .map(run -> lowest - run[0])
              .findFirst()
              .orElse(ABSENT);
      blocks.add(new RatedBlock(texts, removed, lowest, length, rated, gitPlace));
    }
    return blocks;
  }

  Text text() {
    return removed ? texts.oldText() : texts.newText();
  }

  /** How many places the block has. */
  int places() {
    int up = 0;
    while (up < lowest && slidesTo(text(), lowest - up - 1, length, lowest - up)) {
      up++;
    }
    return up + 1;
  }

  /** Where lcsdiff puts the block, or ABSENT. */
  int place(LineDiff.Matching matching, CutCosts cuts) {
    Effort effort = Effort.of(Effort.USUAL_BUDGET);
    LineDiff diff = LineDiff.of(texts, IgnoreRules.NONE, matching, cuts, effort);
    for (Edit edit : Realigner.realign(diff).edits()) {
      int start = removed ? edit.oldStart() : edit.newStart();
      if ((removed ? edit.oldLength() : edit.newLength()) == length
          && slidesTo(text(), start, length, lowest)) {
        return lowest - start;
      }
    }
    return ABSENT;
  }

  /** The ratings take a last line without a line feed for equal to one with it. */
  private static boolean slidesTo(Text text, int start, int length, int target) {
    byte[] bytes = text.bytes();
    for (int line = Math.min(start, target); line < Math.max(start, target); line++) {
      int twin = line + length;
      if (twin >= text.lineCount()
          || !Arrays.equals(
              bytes, text.start(line), text.end(line), bytes, text.start(twin), text.end(twin))) {
        return false;
      }
    }
    return true;
  }

  /** The first line and the length of each run of removed lines, or else of added ones. */
  private static List<int[]> runs(byte[] patch, boolean removed) {
    List<int[]> runs = new ArrayList<>();
    int next = -1;
    int[] run = {-1, 0};
    for (String line : new String(patch, ISO_8859_1).split("\n", -1)) {
      Matcher hunk = HUNK.matcher(line);
      if (hunk.matches()) {
        next = Math.max(0, Integer.parseInt(hunk.group(removed ? 1 : 2)) - 1);
      } else if (next >= 0 && line.startsWith(" ")) {
        next++;
      } else if (next >= 0 && line.startsWith(removed ? "-" : "+")) {
        if (run[0] + run[1] != next) {
          run = new int[] {next, 0};
          runs.add(run);
        }
        run[1]++;
        next++;
      }
    }
    return runs;
  }

  private static byte[] git(Path repository, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("git", "-C", repository.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A person's own settings could choose another algorithm.
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    Process git = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    byte[] output = git.getInputStream().readAllBytes();
    if (git.waitFor() != 0) {
      throw new IOException(repository + ": git " + String.join(" ", arguments) + " failed");
    }
    return output;
  }
}

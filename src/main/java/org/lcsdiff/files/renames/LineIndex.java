package org.lcsdiff.files.renames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.TooLargeError;

/** Maps a line to the removed files that have it, and so finds those that resemble an added one. */
final class LineIndex {
  /** How many removed files are proposed for each added one. */
  private static final int PROPOSALS = 4;

  /**
   * How many entries of the index one file may visit, beside a few for each of its lines. Without a
   * bound, a licence at the top of every file would make the search quadratic.
   */
  private static final int VISITS = 8192;

  private static final int VISITS_PER_LINE = 8;

  private final List<LoneFile> files;
  private final boolean byName;

  /** A hash table of lines. Each slot holds a line's hash, and how many files have the line. */
  private final int[] hashes;

  private final int[] counts;

  /** Where in {@link #holders} the files of each slot are listed. */
  private final int[] starts;

  private final int[] holders;

  /** For each file that a search has met, one more than the lines it was seen to share; else 0. */
  private final int[] votes;

  /** The entries that all searches have visited. */
  long visits;

  LineIndex(List<LoneFile> files, boolean byName) {
    this.byName = byName;
    this.files = files;
    long total = 0;
    for (LoneFile file : files) {
      total += file.lines.length;
    }
    if (total > 1 << 29) {
      throw new TooLargeError("too many lines in removed files to look for renames");
    }
    hashes = new int[2 * Integer.highestOneBit((int) (total + total / 4 + 1))];
    counts = new int[hashes.length];
    starts = new int[hashes.length];
    holders = new int[(int) total];
    votes = new int[files.size()];
    for (LoneFile file : files) {
      count(file.lines);
    }
    for (int slot = 0, end = 0; slot < starts.length; slot++) {
      end += counts[slot];
      starts[slot] = end;
    }
    for (int file = files.size() - 1; file >= 0; file--) {
      for (int line : files.get(file).lines) {
        holders[--starts[slotOf(line)]] = file;
      }
    }
  }

  private void count(int[] lines) {
    for (int line : lines) {
      int slot = slotOf(line);
      hashes[slot] = line;
      counts[slot]++;
    }
  }

  /** The slot of this line, or a free one. */
  private int slotOf(int line) {
    int mask = hashes.length - 1;
    int slot = line & mask;
    while (counts[slot] != 0 && hashes[slot] != line) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /**
   * The few best removed files whose score with an added one may reach {@code least}.
   *
   * @param place from 0 to 1, where the file stands among the added files. Of removed files that
   *     look equally good, those at about the same place are taken, so that the added files do not
   *     all propose the same ones.
   */
  List<RenameCandidate> candidates(LoneFile added, double place, double least) {
    IntList voted = new IntList();
    long budget = VISITS + (long) VISITS_PER_LINE * added.lines.length;
    int unseen = 0;
    for (long countAndSlot : rarestFirst(added.lines)) {
      int slot = (int) countAndSlot;
      int visited = (int) Math.min(counts[slot], budget);
      int from = starts[slot] + (int) (place * (counts[slot] - visited));
      // A line that too many files have is not visited in full. Any file may have it, so it is
      // added to the bound of every file.
      boolean isWhole = visited == counts[slot];
      vote(from, from + visited, isWhole ? 1 : 0, voted);
      unseen += isWhole ? 0 : 1;
      budget -= visited;
    }
    List<RenameCandidate> best = new ArrayList<>();
    for (int i = 0; i < voted.size(); i++) {
      int file = voted.get(i);
      LoneFile removed = files.get(file);
      int mostShared =
          Math.min(votes[file] - 1 + unseen, Math.min(removed.lines.length, added.lines.length));
      double bound = 2.0 * mostShared / (removed.lines.length + added.lines.length);
      votes[file] = 0;
      if (bound >= least && (best.size() < PROPOSALS || bound >= best.get(PROPOSALS - 1).score())) {
        double distance = Math.abs(place - (double) file / files.size());
        int likeness = byName ? removed.nameLikeness(added) : 0;
        keepIfGood(new RenameCandidate(removed, added, bound, likeness, distance, null), best);
      }
    }
    return best;
  }

  /** For each line that the index has, its count and its slot in one number. */
  private long[] rarestFirst(int[] lines) {
    long[] found = new long[lines.length];
    int size = 0;
    for (int line : lines) {
      int slot = slotOf(line);
      if (counts[slot] > 0) {
        found[size++] = (long) counts[slot] << 32 | slot;
      }
    }
    Arrays.sort(found, 0, size);
    return Arrays.copyOf(found, size);
  }

  private void vote(int from, int to, int weight, IntList voted) {
    for (int i = from; i < to; i++) {
      int file = holders[i];
      if (votes[file] == 0) {
        votes[file] = 1;
        voted.add(file);
      }
      votes[file] += weight;
    }
    visits += to - from;
  }

  private static void keepIfGood(RenameCandidate candidate, List<RenameCandidate> best) {
    int at = best.size();
    while (at > 0 && candidate.compareTo(best.get(at - 1)) < 0) {
      at--;
    }
    if (at < PROPOSALS) {
      best.add(at, candidate);
      best.subList(Math.min(PROPOSALS, best.size()), best.size()).clear();
    }
  }
}

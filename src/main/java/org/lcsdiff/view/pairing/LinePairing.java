package org.lcsdiff.view.pairing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.Parallel;

/**
 * Pairs the equal and similar lines of a window: a heaviest common subsequence. The equal pairs
 * become the unchanged lines of the view.
 *
 * <p>In a small window every pair is weighed, and the answer is exact. A large one takes two
 * passes, each linear in its size. The first weighs the lines that share a rare word, and the
 * second those near the chain that the first found.
 */
final class LinePairing {

  /**
   * A pair that the shortest diff already matches gains this, plus a third of its weight. So only a
   * clearly better reading replaces it.
   */
  private static final int EXISTING_MATCH_BONUS = 4;

  /**
   * The bonus for a pair of {@linkplain TwinFinder twins}: about the weight of eight ordinary lines
   * of code.
   */
  private static final int TWIN_BONUS = 800;

  /**
   * Twins belong to one block if their places, and their shifts from old to new, differ by at most
   * so many lines.
   */
  private static final int NEARBY_LINES = 6;

  /** A window is small if it has at most this many pairs for each of its lines. */
  private static final int MOST_PAIRS_A_LINE = 32;

  private static final int MOST_LINES_OF_RARE_WORD = 8;

  /** Bounds the work of the first pass for a line that has many rare words. */
  private static final int MOST_FOUND_BY_INDEX = 24;

  /** How far from a pair of the first pass the second one looks. */
  private static final int REACH_AROUND_PAIR = 3;

  /**
   * Between two pairs of the first pass, the second looks this many lines to each side of the
   * straight line that joins them.
   */
  private static final int REACH_BETWEEN_PAIRS = 32;

  /** Replaces {@link #REACH_BETWEEN_PAIRS} in a window that has more lines than anyone reads. */
  private static final int SHORT_REACH = 6;

  private static final int MOST_LINES_ANYONE_READS = 20_000;

  private final LineWords words;
  private final PairWeights weights;

  /** For each old line, the new line that the diff matches it with, or -1. */
  private final int[] matches;

  /** For each old line, its {@linkplain TwinFinder twin}, or -1. */
  private final int[] twins;

  private final long twinSteps;

  /** For each new line, the last old line that it was weighed with, plus one. */
  private final int[] weighedWith;

  /** Pairs the lines of neighbouring edits and those between them. */
  LinePairing(LineDiff diff, List<Edit> edits) {

    Ranges window = Ranges.covering(edits.get(0), edits.get(edits.size() - 1));
    words = new LineWords(diff, window, LineWords.Cut.PARTS_AND_SIGNS);
    weights = new PairWeights(diff, window, words);
    TwinFinder finder = new TwinFinder(new LineWords(diff, window, LineWords.Cut.WHOLE_NAMES));
    twins = finder.twins();
    twinSteps = finder.steps;
    weighedWith = new int[words.newCount];
    matches = new int[words.oldCount];
    Arrays.fill(matches, -1);
    for (int i = 1; i < edits.size(); i++) {
      Edit before = edits.get(i - 1).shifted(-window.oldStart(), -window.newStart());
      int length = edits.get(i - 1).matchesUntil(edits.get(i));
      for (int line = 0; line < length; line++) {
        matches[before.oldEnd() + line] = before.newEnd() + line;
      }
    }
  }

  /** For each old line, its new line or -1. Both count from the start of the window. */
  int[] partners() {
    long lines = (long) words.oldCount + words.newCount;
    if ((long) words.oldCount * words.newCount <= MOST_PAIRS_A_LINE * lines) {
      return chainOfAll();
    }
    int[] rough = chainNear(matches, 1, new RareWordIndex(words, MOST_LINES_OF_RARE_WORD));
    return chainNear(
        rough, lines > MOST_LINES_ANYONE_READS ? SHORT_REACH : REACH_BETWEEN_PAIRS, null);
  }

  long steps() {
    return twinSteps + weights.steps;
  }

  private int[] chainOfAll() {
    HeaviestChain chain = new HeaviestChain(words.oldCount, words.newCount);
    for (int oldLine = 0; oldLine < words.oldCount; oldLine++) {
      weights.choose(oldLine);
      offerRange(chain, oldLine, 0, words.newCount - 1);
      chain.endOldLine();
    }
    return chain.partners();
  }

  /**
   * The heaviest chain of the pairs near a guide, and of those that the index finds.
   *
   * @param guide a chain, as a new line or -1 for each old line
   * @param reach how far to look to each side of the straight way between two pairs of the guide
   */
  private int[] chainNear(int[] guide, int reach, @Nullable RareWordIndex index) {
    HeaviestChain chain = new HeaviestChain(words.oldCount, words.newCount);
    Arrays.fill(weighedWith, 0);
    int[] found = new int[MOST_FOUND_BY_INDEX];
    int slack = Math.min(REACH_AROUND_PAIR, reach);
    Ranges unpaired = unpairedFrom(0, guide);
    for (int oldLine = 0; oldLine < words.oldCount; oldLine++) {
      weights.choose(oldLine);
      if (oldLine == unpaired.oldEnd()) {
        offerRange(chain, oldLine, guide[oldLine] - slack, guide[oldLine] + slack);
        unpaired = unpairedFrom(oldLine + 1, guide);
      } else {
        long centre =
            unpaired.newStart()
                + (2L * (oldLine - unpaired.oldStart()) + 1)
                    * unpaired.newLength()
                    / (2L * unpaired.oldLength());
        long width = reach * (1L + unpaired.newLength() / (unpaired.oldLength() + 1));
        offerRange(
            chain,
            oldLine,
            (int) Math.max(unpaired.newStart() - slack, centre - width),
            (int) Math.min(unpaired.newEnd() - 1 + slack, centre + width));
      }
      if (twins[oldLine] >= 0) {
        offer(chain, oldLine, twins[oldLine]);
      }
      if (matches[oldLine] >= 0) {
        offer(chain, oldLine, matches[oldLine]);
      }
      for (int i = index == null ? 0 : index.find(oldLine, words.count(oldLine), found);
          i > 0;
          i--) {
        offer(chain, oldLine, found[i - 1]);
      }
      chain.endOldLine();
      Parallel.stopIfInterrupted();
    }
    return chain.partners();
  }

  /** The lines from the start, or from just after a pair of the guide, up to its next pair. */
  private Ranges unpairedFrom(int oldLine, int[] guide) {
    int end = oldLine;
    while (end < guide.length && guide[end] < 0) {
      end++;
    }
    return new Ranges(
        oldLine,
        end,
        oldLine == 0 ? 0 : guide[oldLine - 1] + 1,
        end == guide.length ? words.newCount : guide[end]);
  }

  private void offerRange(HeaviestChain chain, int oldLine, int first, int last) {
    int end = Math.min(last + 1, words.newCount);
    for (int newLine = Math.max(0, first); newLine < end; newLine++) {
      offer(chain, oldLine, newLine);
    }
  }

  private void offer(HeaviestChain chain, int oldLine, int newLine) {
    if (weighedWith[newLine] == oldLine + 1) {
      return;
    }
    weighedWith[newLine] = oldLine + 1;
    int weight = weights.weightWith(newLine);
    boolean areTwins = twins[oldLine] == newLine;
    if (weight == 0 && !areTwins) {
      return;
    }
    if (matches[oldLine] == newLine) {
      weight += EXISTING_MATCH_BONUS + weight / 3;
    }
    // A lone unchanged line reads well enough as a move, so it gets no bonus. With one, it could
    // pull a whole block out of alignment.
    if (areTwins && (!weights.hasSameText(newLine) || isInBlockOfTwins(oldLine))) {
      weight += TWIN_BONUS;
    }
    chain.offer(oldLine, newLine, weight);
  }

  private boolean isInBlockOfTwins(int oldLine) {
    int end = Math.min(twins.length, oldLine + NEARBY_LINES + 1);
    for (int line = Math.max(0, oldLine - NEARBY_LINES); line < end; line++) {
      int drift = (twins[line] - line) - (twins[oldLine] - oldLine);
      if (line != oldLine && twins[line] >= 0 && Math.abs(drift) <= NEARBY_LINES) {
        return true;
      }
    }
    return false;
  }
}

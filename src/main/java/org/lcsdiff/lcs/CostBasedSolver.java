package org.lcsdiff.lcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.support.Progress;

/**
 * Solves a reduced pair by whichever method is expected to take the fewest steps: Myers' search,
 * Hunt and Szymanski's method, or a sweep of the band.
 */
final class CostBasedSolver {
  /**
   * A sweep along a guessed path costs about this many steps a token. If Hunt and Szymanski's
   * method costs less than that, no path is guessed.
   */
  private static final int GUESS_STEPS_PER_TOKEN = 16;

  /** When a split would cost more steps a token than this, it pays to look for a better guess. */
  private static final int COSTLY_STEPS_PER_TOKEN = 256;

  private final ReducedPair reduced;

  /** The grid without its common ends. Dropping unshared tokens can uncover new ones. */
  private final GridBox box;

  private final Progress progress;
  private final long tokenCount;
  private @Nullable GuessedPath guess;

  /** The box has a common subsequence of this length, found along the best guess so far. */
  private int knownLength;

  /** The path that floors are taken from, or null if they are not worth it. */
  private @Nullable GuessedPath guessForFloors;

  /** The sweeps that found the split, or null if Myers' search found it. */
  private @Nullable BandSplit sweeps;

  CostBasedSolver(ReducedPair reduced, Progress progress) {
    this.reduced = reduced;
    this.progress = progress;
    box = GridBox.around(reduced.a, reduced.b).trimmed(reduced.a, reduced.b);
    tokenCount = box.tokenCount();
  }

  int length() {
    int commonEnds = reduced.a.length - box.width();
    if (box.isEmpty() || box.width() <= BitParallelStrip.WIDTH) {
      return commonEnds + StripSweep.acrossLeaf(reduced, box, progress);
    }
    SplitPoint split = splitIfCheapest(Effort.NO_BUDGET, 1);
    return split != null ? commonEnds + split.length() : huntSzymanskiChain().size();
  }

  /**
   * Records the matches of a longest path and returns true. If that would exceed the budget,
   * records those of a good path and returns false.
   */
  boolean findMatches(MatchedTokens matched, long budget) {
    if (box.isEmpty() || box.width() <= BitParallelStrip.WIDTH) {
      matched.matchCommonEnds(GridBox.around(reduced.a, reduced.b), box);
      if (!box.isEmpty()) {
        LeafTraceback.trace(reduced, box, new BitParallelStrip(reduced.alphabetSize), matched);
      }
      return true;
    }
    SplitPoint split = splitIfCheapest(budget, BandSplit.CHECKPOINTS);
    if (split != null) {
      matched.matchCommonEnds(GridBox.around(reduced.a, reduced.b), box);
      new Traceback(reduced, guessForFloors, matched, progress).traceAround(box, split, sweeps);
    } else if (guess == null || HuntSzymanski.expectedSteps(reduced) <= budget) {
      huntSzymanskiChain().addTo(matched);
    } else {
      matchInPieces(matched, guess, budget);
      return false;
    }
    return true;
  }

  private MatchChain huntSzymanskiChain() {
    progress.plan(HuntSzymanski.expectedSteps(reduced));
    return HuntSzymanski.chain(reduced.a, reduced.b, reduced.alphabetSize, progress);
  }

  /**
   * Finds a split by Myers' search or by a sweep of the band. Returns null if both would cost more
   * than Hunt and Szymanski's method, or more than the budget.
   */
  private @Nullable SplitPoint splitIfCheapest(long budget, int checkpoints) {
    // Most pairs have few edits, so Myers' search first gets a short try of one step a token.
    progress.plan(tokenCount);
    SplitPoint split = Myers.split(reduced.a, reduced.b, box, tokenCount, progress);
    long huntSzymanskiSteps = HuntSzymanski.expectedSteps(reduced);
    if (split != null || huntSzymanskiSteps <= tokenCount * GUESS_STEPS_PER_TOKEN) {
      return split;
    }
    tryGuess(Anchors.uniqueTokens(reduced.a, reduced.b, reduced.alphabetSize));
    if (Traceback.splitSteps(box, knownLength)
        > Math.min(budget, tokenCount * COSTLY_STEPS_PER_TOKEN)) {
      tryGuess(Anchors.uniqueRuns(reduced));
    }
    long affordable = Math.min(budget, huntSzymanskiSteps);
    long bandSteps = BandSplit.expectedSteps(box, knownLength);
    // Checkpoints are asked for when the whole path is wanted. Myers' search keeps none, so it must
    // split both sides again, which about doubles its cost.
    long myersSteps = (checkpoints > 1 ? 2 : 1) * Myers.expectedSteps(box.edits(knownLength));
    // This choice ignores what floors would save. Each method breaks ties in its own way, so
    // otherwise floors would change which path is found.
    if (myersSteps < Math.min(bandSteps, affordable)) {
      progress.plan(myersSteps);
      split = Myers.split(reduced.a, reduced.b, box, Math.min(bandSteps, affordable), progress);
    }
    if (split != null || (huntSzymanskiSteps < bandSteps && huntSzymanskiSteps <= budget)) {
      return split;
    }
    return splitBySweeps(bandSteps, budget, checkpoints);
  }

  /** A band that exceeds the budget is still tried if floors may narrow it enough. */
  private @Nullable SplitPoint splitBySweeps(long bandSteps, long budget, int checkpoints) {
    MatchChain anchors =
        BandSplit.isWorthFloors(box, Math.min(bandSteps, budget)) ? Anchors.dense(reduced) : null;
    if (anchors != null) {
      guessForFloors = new GuessedPath(reduced, anchors);
    } else if (bandSteps > budget) {
      return null;
    }
    progress.plan(Math.min(bandSteps, budget));
    sweeps =
        new BandSplit(
            reduced,
            box,
            knownLength,
            checkpoints,
            guessForFloors,
            new BitParallelStrip(reduced.alphabetSize),
            new Effort(bandSteps > budget ? budget : Effort.NO_BUDGET, progress));
    return sweeps.keptToBudget() ? sweeps.split() : null;
  }

  /** Sweeps along the path through these anchors, and keeps it if it is the best guess so far. */
  private void tryGuess(MatchChain anchors) {
    GuessedPath candidate = new GuessedPath(reduced, anchors);
    // The sweep covers the common ends too, and they add at most their own length to its result.
    int length =
        StripSweep.alongGuess(reduced, candidate, progress) - (reduced.a.length - box.width());
    if (guess == null || length > knownLength) {
      guess = candidate;
      knownLength = Math.max(0, length);
    }
  }

  /**
   * The way out when the budget is too small: aligns short pieces of the guessed path, each
   * exactly.
   */
  private void matchInPieces(MatchedTokens matched, GuessedPath path, long budget) {
    // Pieces of this size stay within the budget even if nothing in them matches.
    long size =
        Math.max(4 * BitParallelStrip.WIDTH, budget / tokenCount * BitParallelStrip.WIDTH / 2);
    List<GridBox> pieces = path.pieces(size);
    Progress unwatched = new Progress();
    long stepsPerPiece = budget / pieces.size();
    progress.plan(stepsPerPiece * pieces.size());
    for (GridBox piece : pieces) {
      Lcs.alignBox(reduced.a, reduced.b, piece, new Effort(Effort.NO_BUDGET, unwatched), matched);
      progress.advance(stepsPerPiece);
    }
  }
}

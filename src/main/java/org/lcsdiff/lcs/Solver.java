package org.lcsdiff.lcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Progress;

/** Chooses how to solve a core by estimated cost, and solves it. */
final class Solver {
  /** A guided sweep costs about this many steps a token, and is needed only by the band. */
  private static final int GUIDE_STEPS_PER_TOKEN = 16;

  /** Above this many steps a token, a search for a better guide costs little in comparison. */
  private static final int DEAR_STEPS_PER_TOKEN = 256;

  private final ReducedPair core;
  private final Box box;
  private final Progress progress;
  private final long tokens;
  private @Nullable GuessedPath guide;
  private int atLeast;
  private @Nullable BandSplit sweeps;

  Solver(ReducedPair core, Progress progress) {
    this.core = core;
    this.progress = progress;
    box = Box.around(core.a, core.b).trimmed(core.a, core.b);
    tokens = box.edits(0);
  }

  int length() {
    int margins = core.a.length - box.width();
    if (box.isEmpty() || box.width() <= Strip.WIDTH) {
      return margins + Sweep.acrossLeaf(core, box, progress);
    }
    Split split = splitIfCheaperThanSparse(Effort.NO_BUDGET, 1);
    return split != null ? margins + split.length() : sparseChain().size();
  }

  /** Marks a longest path; or, if that would exceed the budget, a good one, and returns false. */
  boolean mark(MatchedTokens marks, long budget) {
    if (box.isEmpty() || box.width() <= Strip.WIDTH) {
      marks.matchMargins(Box.around(core.a, core.b), box);
      if (!box.isEmpty()) {
        LeafTraceback.trace(core, box, new Strip(core.alphabet), marks);
      }
      return true;
    }
    Split split = splitIfCheaperThanSparse(budget, BandSplit.CUTS);
    if (split != null) {
      marks.matchMargins(Box.around(core.a, core.b), box);
      new Traceback(core, marks, progress).traceAround(box, split, sweeps);
    } else if (guide == null || HuntSzymanski.expectedSteps(core) <= budget) {
      sparseChain().markOn(marks);
    } else {
      markInPieces(marks, guide, budget);
      return false;
    }
    return true;
  }

  private Chain sparseChain() {
    progress.plan(HuntSzymanski.expectedSteps(core));
    return HuntSzymanski.chain(core.a, core.b, core.alphabet, progress);
  }

  /** Null if a split would cost more than the sparse method or the budget. */
  private @Nullable Split splitIfCheaperThanSparse(long budget, int cuts) {
    progress.plan(tokens);
    Split split = Myers.split(core.a, core.b, box, tokens, progress);
    long sparseSteps = HuntSzymanski.expectedSteps(core);
    if (split != null || sparseSteps <= tokens * GUIDE_STEPS_PER_TOKEN) {
      return split;
    }
    tryGuide(Anchors.uniqueTokens(core.a, core.b, core.alphabet));
    if (Traceback.splitSteps(box, atLeast) > Math.min(budget, tokens * DEAR_STEPS_PER_TOKEN)) {
      tryGuide(Anchors.uniqueRuns(core));
    }
    long affordable = Math.min(budget, sparseSteps);
    long bandSteps = BandSplit.expectedSteps(box, atLeast);
    // Without cuts to follow, the splits below Myers' first cost about as much again.
    long myersSteps = (cuts > 1 ? 2 : 1) * Myers.expectedSteps(box.edits(atLeast));
    if (myersSteps < Math.min(bandSteps, affordable)) {
      progress.plan(myersSteps);
      split = Myers.split(core.a, core.b, box, Math.min(bandSteps, affordable), progress);
    }
    if (split != null || bandSteps > affordable) {
      return split;
    }
    progress.plan(bandSteps);
    sweeps = new BandSplit(core, box, atLeast, cuts, new Strip(core.alphabet), progress);
    return sweeps.split();
  }

  private void tryGuide(Chain anchors) {
    GuessedPath candidate = new GuessedPath(core, anchors);
    // Cutting the margins off a common subsequence of the core costs it their length at most.
    int length = Sweep.alongGuide(core, candidate, progress) - (core.a.length - box.width());
    if (guide == null || length > atLeast) {
      guide = candidate;
      atLeast = Math.max(0, length);
    }
  }

  private void markInPieces(MatchedTokens marks, GuessedPath along, long budget) {
    // Pieces of this size use a part of the budget even if nothing in them matches.
    long size = Math.max(4 * Strip.WIDTH, budget / tokens * Strip.WIDTH / 2);
    List<Box> pieces = along.cut(size);
    Progress unwatched = new Progress();
    long stepsPerPiece = budget / pieces.size();
    progress.plan(stepsPerPiece * pieces.size());
    for (Box piece : pieces) {
      Lcs.markBox(core.a, core.b, piece, new Effort(Effort.NO_BUDGET, unwatched), marks);
      progress.advance(stepsPerPiece);
    }
  }
}

package org.lcsdiff.lcs;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.GridBox.SplitPoint;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;

/**
 * A longest common subsequence under any {@link Relation}. Myers' search is tried first, since
 * edits are usually few. If they are not, the items that match nothing are dropped, and then the
 * matching pairs are few, or the search is shorter, or else the grid is swept.
 */
public final class RelationLcs {
  /**
   * Tells which items of two sequences match, where that is not transitive and so no ids can say
   * it.
   */
  public interface Relation {
    boolean holds(int oldItem, int newItem);

    /**
     * Adds the items of the other sequence that match this one, in any order, until the list has
     * {@code most}.
     *
     * @return the steps that it took
     */
    long addPartners(boolean ofOld, int item, IntList found, int most);

    /** For each old item its place in an order that keeps the partners of a new item together. */
    int[] oldPlaces();

    /**
     * Adds the start and the end of each range of those places whose items match this new one.
     *
     * @return the steps that it took
     */
    long addPartnerRanges(int newItem, IntList ends);
  }

  /** Asking the relation takes about as long as so many steps of the engine. */
  private static final int STEPS_PER_QUESTION = 8;

  /**
   * A first try may ask this often for each item, and a visit of all pairs may take so many steps.
   */
  private static final int QUICK_QUESTIONS = 16;

  private static final int STEPS_FOR_PAIRS = 2000;

  /** A sweep takes about so many of its steps in the time of one question. */
  private static final int SWEPT_PER_QUESTION = 8;

  /** Myers' search is tried before a sweep, for this fraction of the sweep's time. */
  private static final int SHARE_OF_A_TRY = 8;

  /** Past the budget, pieces of so many items are aligned alone. */
  private static final int PIECE = 2000;

  private final Relation relation;
  private final Effort effort;
  private final MatchedTokens matched;

  /** The items that are still in question. */
  private int[] a;

  private int[] b;

  /** Null until all quicker ways have failed. */
  private @Nullable RelationSweep sweep;

  private RelationLcs(int oldCount, int newCount, Relation relation, Effort effort) {
    this.relation = relation;
    this.effort = effort;
    matched = new MatchedTokens(oldCount, newCount);
    a = upTo(oldCount);
    b = upTo(newCount);
  }

  private static int[] upTo(int count) {
    int[] items = new int[count];
    for (int i = 0; i < count; i++) {
      items[i] = i;
    }
    return items;
  }

  /** With a budget of 0, it matches nothing unless the edits are few. */
  public static Alignment align(int oldCount, int newCount, Relation relation, Effort effort) {
    RelationLcs search = new RelationLcs(oldCount, newCount, relation, effort);
    boolean withinBudget = search.run();
    return new Alignment(search.matched, withinBudget);
  }

  private boolean run() {
    long questions = effort.budget() / STEPS_PER_QUESTION;
    long size = (long) a.length + b.length + 1000;
    if (solve(GridBox.around(a, b), QUICK_QUESTIONS * size)) {
      return true;
    }
    if (effort.budget() == 0) {
      return false;
    }
    a = withPartners(true, a, questions / 4);
    b = withPartners(false, b, questions / 4);
    if (solve(GridBox.around(a, b), QUICK_QUESTIONS * size)) {
      return true;
    }
    MatchChain chain =
        HuntSzymanski.chain(
            a, matched.b.length, relation, Math.min(questions, STEPS_FOR_PAIRS * size));
    if (chain != null) {
      chain.addTo(matched);
      return true;
    }
    GridBox all = GridBox.around(a, b);
    long forSweep = 2 * RelationSweep.expectedSteps(all) / SWEPT_PER_QUESTION;
    if (solve(all, forSweep > questions ? questions : forSweep / SHARE_OF_A_TRY)) {
      return true;
    }
    sweep =
        forSweep > questions
            ? null
            : RelationSweep.of(a, b, relation, questions, effort.progress());
    if (sweep != null) {
      effort.progress().plan(forSweep * SWEPT_PER_QUESTION);
      return solve(all, Effort.NO_BUDGET);
    }
    long pieces = 1 + size / PIECE;
    for (long i = 0; i < pieces; i++) {
      solve(
          new GridBox(
              (int) (a.length * i / pieces),
              (int) (a.length * (i + 1) / pieces),
              (int) (b.length * i / pieces),
              (int) (b.length * (i + 1) / pieces)),
          Effort.NO_BUDGET);
    }
    return false;
  }

  /** Once the steps have run out, all further items stay. */
  private int[] withPartners(boolean old, int[] items, long mostSteps) {
    IntList kept = new IntList();
    IntList found = new IntList();
    long steps = 0;
    for (int item : items) {
      Parallel.stopIfInterrupted();
      found.cutTo(0);
      steps += steps > mostSteps ? 0 : relation.addPartners(old, item, found, 1);
      if (found.size() > 0 || steps > mostSteps) {
        kept.add(item);
      }
    }
    return kept.toArray();
  }

  /**
   * Matches the items of a box. False, and nothing is matched, if its first split takes too many
   * steps.
   */
  private boolean solve(GridBox box, long mostSteps) {
    int shorter = Math.min(box.width(), box.height());
    int head = 0;
    while (head < shorter && relation.holds(a[box.aStart() + head], b[box.bStart() + head])) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && relation.holds(a[box.aEnd() - 1 - tail], b[box.bEnd() - 1 - tail])) {
      tail++;
    }
    GridBox middle =
        new GridBox(box.aStart() + head, box.aEnd() - tail, box.bStart() + head, box.bEnd() - tail);
    if (!middle.isEmpty()) {
      SplitPoint split = split(middle, mostSteps);
      if (split == null) {
        return false;
      }
      if (split.lengthBefore() > 0) {
        solve(
            new GridBox(middle.aStart(), split.column(), middle.bStart(), split.row()),
            Effort.NO_BUDGET);
      }
      if (split.lengthAfter() > 0) {
        solve(
            new GridBox(split.column(), middle.aEnd(), split.row(), middle.bEnd()),
            Effort.NO_BUDGET);
      }
    }
    for (int i = 0; i < head; i++) {
      matched.match(a[box.aStart() + i], b[box.bStart() + i]);
    }
    for (int i = 1; i <= tail; i++) {
      matched.match(a[box.aEnd() - i], b[box.bEnd() - i]);
    }
    return true;
  }

  private @Nullable SplitPoint split(GridBox box, long mostSteps) {
    if (sweep == null) {
      return Myers.split(a, b, relation, box, mostSteps, effort.progress());
    }
    // However small the box is, a sweep first passes over all old items.
    long forTry =
        (RelationSweep.expectedSteps(box) / SWEPT_PER_QUESTION + a.length) / SHARE_OF_A_TRY;
    SplitPoint quick = Myers.split(a, b, relation, box, forTry, effort.progress());
    return quick != null ? quick : sweep.split(box);
  }
}

package org.lcsdiff.lcs;

/**
 * Marks a longest path by splitting boxes down to leaves. Each split halves the width or the edits,
 * so the recursion is never more than about sixty calls deep.
 */
final class Traceback {
  private final Core core;
  private final Marks marks;
  private final Progress progress;
  private final Strip strip;

  Traceback(Core core, Marks marks, Progress progress) {
    this.core = core;
    this.marks = marks;
    this.progress = progress;
    strip = new Strip(core.alphabet);
  }

  /** The cost of the cheaper way to split a box with a common subsequence of this length. */
  static long splitSteps(Box box, int atLeast) {
    return Math.min(Myers.expectedSteps(box.edits(atLeast)), BandSplit.expectedSteps(box, atLeast));
  }

  /** Marks a longest path through the two boxes that the split leaves. */
  void traceAround(Box box, Split split) {
    Box before = new Box(box.aStart(), split.column(), box.bStart(), split.row());
    Box after = new Box(split.column(), box.aEnd(), split.row(), box.bEnd());
    boolean large = isLarge(before, split.lengthBefore()) && isLarge(after, split.lengthAfter());
    Traceback other = large ? new Traceback(core, marks, progress) : this;
    new Parallel() {
      @Override
      protected void first() {
        trace(before, split.lengthBefore());
      }

      @Override
      protected void second() {
        other.trace(after, split.lengthAfter());
      }
    }.run(large);
  }

  private static boolean isLarge(Box box, int length) {
    return splitSteps(box, length) + 8L * box.width() > BandSplit.STEPS_WORTH_A_THREAD;
  }

  private void trace(Box outer, int outerLength) {
    Box box = outer.trimmed(core.a, core.b);
    marks.matchMargins(outer, box);
    int length = outerLength - (outer.width() - box.width());
    if (length == 0) {
      return;
    }
    if (box.width() <= Strip.WIDTH) {
      Leaf.trace(core, box, strip, marks);
      return;
    }
    long bandSteps = BandSplit.expectedSteps(box, length);
    Split split = null;
    if (Myers.expectedSteps(box.edits(length)) < bandSteps) {
      split = Myers.split(core.a, core.b, box, bandSteps, progress);
    }
    traceAround(box, split != null ? split : BandSplit.split(core, box, length, strip, progress));
  }
}

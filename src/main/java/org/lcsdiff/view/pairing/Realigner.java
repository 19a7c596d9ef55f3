package org.lcsdiff.view.pairing;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.SharedSteps;

/** Turns the shortest diff into the one for people, by aligning its doubtful stretches again. */
public final class Realigner {
  private static final int EDITS_WORTH_A_THREAD = 500;

  /** Words cost some fifty bytes each, so those of larger stretches are not compared. */
  private static final int MOST_BYTES = 16 << 20;

  private final LineDiff diff;
  private boolean changed;

  /** How many lines and words were weighed. Tests hold it to a bound. */
  long steps;

  Realigner(LineDiff diff) {
    this.diff = diff;
  }

  /** Returns the diff itself unless it is for people, and another one reads better. */
  public static LineDiff realign(LineDiff diff) {
    return diff.isForPeople() && diff.hasEdits() ? new Realigner(diff).run() : diff;
  }

  public static boolean isTooLarge(LineDiff diff, Ranges lines) {
    Ranges bytes = diff.bytesOf(lines);
    return (long) bytes.oldLength() + bytes.newLength() > MOST_BYTES;
  }

  LineDiff run() {
    List<Excerpt> excerpts = new ArrayList<>();
    for (Excerpt excerpt : diff.excerpts().all()) {
      excerpts.add(excerpt.edits().size() < 2 ? excerpt : excerpt.with(improved(excerpt.edits())));
    }
    LineDiff realigned = changed ? diff.withEditsOf(excerpts) : diff;
    // Files that differ must not look alike because the rules happen to ignore each new edit.
    return realigned.hasEdits() ? realigned : diff;
  }

  private List<Edit> improved(List<Edit> edits) {
    List<Edit> paired = realign(edits);
    List<Edit> straight = new NumberRuns(diff).lineByLine(paired);
    changed |= !straight.equals(paired);
    return straight;
  }

  private List<Edit> realign(List<Edit> edits) {
    IntList stretches = DoubtfulStretches.find(diff, edits);
    if (stretches.size() == 0) {
      return edits;
    }
    Stretch[] aligned = new Stretch[stretches.size() / 2];
    new SharedSteps(aligned.length) {
      @Override
      protected void step(int number) {
        aligned[number] =
            realigned(edits.subList(stretches.get(2 * number), stretches.get(2 * number + 1)));
      }
    }.run(aligned.length > 1 && edits.size() >= EDITS_WORTH_A_THREAD);
    List<Edit> result = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < aligned.length; i++) {
      result.addAll(edits.subList(done, stretches.get(2 * i)));
      result.addAll(aligned[i].edits());
      done = stretches.get(2 * i + 1);
      steps += aligned[i].steps();
      changed |= aligned[i].wasAligned();
    }
    result.addAll(edits.subList(done, edits.size()));
    return result;
  }

  private record Stretch(List<Edit> edits, boolean wasAligned, long steps) {}

  private Stretch realigned(List<Edit> edits) {
    Ranges window = Ranges.covering(edits.get(0), edits.get(edits.size() - 1));
    if (isTooLarge(diff, window)) {
      return new Stretch(edits, false, 0);
    }
    LinePairing pairing = new LinePairing(diff, edits);
    int[] partners = pairing.partners();
    List<Edit> result = new ArrayList<>();
    int oldAt = 0;
    int newAt = 0;
    for (int line = 0; line <= partners.length; line++) {
      boolean isEnd = line == partners.length;
      int partner = isEnd ? window.newLength() : partners[line];
      if (isEnd
          || (partner >= 0 && areEqual(window.oldStart() + line, window.newStart() + partner))) {
        if (line > oldAt || partner > newAt) {
          result.add(
              new Edit(oldAt, line, newAt, partner).shifted(window.oldStart(), window.newStart()));
        }
        oldAt = line + 1;
        newAt = partner + 1;
      }
    }
    return new Stretch(result, true, pairing.steps());
  }

  private boolean areEqual(int oldLine, int newLine) {
    return diff.oldKeys().same(oldLine, diff.newKeys(), newLine);
  }
}

package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.view.pairing.FacingLines;

/**
 * Matches the words of a changed block. Similar lines go first, so that a chance match on another
 * line cannot pull them apart. What lies between their matches is then aligned across line breaks.
 */
final class WordMatcher {
  /** Highlights are a courtesy, so they get a small budget that grows with the block. */
  private static final long STEPS_PER_WORD = 100;

  /** For lines of everyday length. */
  private static final Effort SMALL = Effort.of(1_000_000);

  /** One word or two of less weight, such as "of the", recur by chance. */
  private static final int LIGHTEST_PHRASE = 6;

  /** In words. A larger block is seldom running text, and a second alignment would be costly. */
  private static final int LONGEST_PARAGRAPH = 5000;

  final Tables tables;
  private final EditSide oldSide;
  private final EditSide newSide;
  private final FacingLines facing;

  /** The old lines that are rows of a table, as their partners are. */
  private final BitSet tableRows = new BitSet();

  /** The change that {@link #isFree} looked at last. */
  private Edit lastChange = new Edit(0, -1, 0, -1);

  WordMatcher(EditSide oldSide, EditSide newSide, FacingLines facing) {
    this.facing = facing;
    tables = new Tables(oldSide, newSide);
    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  void run() {
    for (int line = 0; line < oldSide.lineCount(); line++) {
      if (facing.hasSimilarPartner(line)) {
        int partner = facing.partner(line);
        oldSide.matchAllBut(oldSide.wordsOf(line, newSide, partner), align(line, partner), newSide);
      }
    }
    if (oldSide.lineCount() > 1 || newSide.lineCount() > 1) {
      for (Edit change : oldSide.changes(newSide)) {
        matchAcrossLines(change);
      }
      preferRunningText();
    }
  }

  /**
   * In re-wrapped text, similar lines are a poor guide. So the block is also aligned as running
   * text, which wins if it leaves less unmatched and needs no more changes.
   */
  private void preferRunningText() {
    Edit all = new Edit(0, oldSide.ids.length, 0, newSide.ids.length);
    boolean mayBeProse = tableRows.isEmpty() && all.oldLength() <= LONGEST_PARAGRAPH;
    if (mayBeProse ? !hasWordLeftOnBothSides() : !oldSide.hasSameWords(all, newSide)) {
      return;
    }
    List<Edit> byLines = oldSide.changes(newSide);
    List<Edit> running = new WordAligner(oldSide, newSide, all).edits(effortFor(all));
    if (running.size() <= byLines.size() && oldWeight(running) < oldWeight(byLines)) {
      oldSide.unmatch(0, all.oldEnd(), newSide);
      oldSide.startsMark.clear();
      newSide.startsMark.clear();
      oldSide.matchAllBut(all, running, newSide);
    }
  }

  /** If not, no alignment can match more. Words that share a bit only cost a needless search. */
  private boolean hasWordLeftOnBothSides() {
    BitSet left = new BitSet();
    for (int word = 0; word < oldSide.ids.length; word++) {
      if (oldSide.match[word] < 0) {
        left.set(Math.floorMod(oldSide.ids[word], 2 * oldSide.ids.length));
      }
    }
    for (int word = 0; word < newSide.ids.length && !left.isEmpty(); word++) {
      if (newSide.match[word] < 0
          && left.get(Math.floorMod(newSide.ids[word], 2 * oldSide.ids.length))) {
        return true;
      }
    }
    return false;
  }

  private long oldWeight(List<Edit> edits) {
    long weight = 0;
    for (Edit edit : edits) {
      weight += oldSide.weight(edit.oldStart(), edit.oldEnd());
    }
    return weight;
  }

  /** The edits that turn the words of one line into those of another. */
  List<Edit> align(int oldLine, int newLine) {
    Edit words = oldSide.wordsOf(oldLine, newSide, newLine);
    List<Edit> edits = new WordAligner(oldSide, newSide, words).edits(effortFor(words));
    if (edits.size() == 1 && edits.get(0).oldLength() <= 1 && edits.get(0).newLength() <= 1) {
      return edits;
    }
    List<Edit> fields = tables.fields(oldLine, newLine);
    tableRows.set(oldLine, !fields.isEmpty());
    return fields.isEmpty()
        ? edits
        : WordAligner.fieldByField(oldSide, newSide, fields, effortFor(words));
  }

  /**
   * Whether these unmatched words can be matched without crossing a match. Calls must come in
   * ascending order of words.
   */
  boolean isFree(Edit words) {
    while (lastChange.oldEnd() < words.oldEnd()) {
      lastChange = oldSide.changeFrom(lastChange.oldEnd() + 1, newSide);
    }
    return lastChange.newStart() <= words.newStart() && words.newEnd() <= lastChange.newEnd();
  }

  private void matchAcrossLines(Edit change) {
    if (!change.replaces()) {
      return;
    }
    int oldLine = oldSide.lineOf(change.oldStart());
    int newLine = newSide.lineOf(change.newStart());
    boolean withinOnePair =
        facing.hasSimilarPartner(oldLine)
            && facing.partner(oldLine) == newLine
            && change.oldEnd() <= oldSide.firstWord(oldLine + 1)
            && change.newEnd() <= newSide.firstWord(newLine + 1);
    if (!withinOnePair) {
      for (Edit run : commonRuns(change)) {
        if (isConvincing(run) || continuesAMatch(run, change)) {
          oldSide.match(run, newSide);
        }
      }
    }
  }

  private boolean continuesAMatch(Edit run, Edit change) {
    boolean afterOne =
        change.oldStart() > 0
            && run.oldStart() == change.oldStart()
            && run.newStart() == change.newStart();
    boolean beforeOne =
        change.oldEnd() < oldSide.ids.length
            && run.oldEnd() == change.oldEnd()
            && run.newEnd() == change.newEnd();
    return afterOne || beforeOne;
  }

  /**
   * Whether a run of equal words is unlikely to be chance: re-wrapping carried it over a line
   * break, or it is a phrase, or a long word that starts or ends both its lines.
   */
  private boolean isConvincing(Edit run) {
    if ((oldSide.startsLine(run.oldStart()) && newSide.startsLine(run.newEnd()))
        || (oldSide.startsLine(run.oldEnd()) && newSide.startsLine(run.newStart()))) {
      return true;
    }
    int words = 0;
    for (int word = run.oldStart(); word < run.oldEnd() && words < 2; word++) {
      words += oldSide.isPunctuation(word) ? 0 : 1;
    }
    if (words == 0 || run.oldLength() >= 3) {
      return words > 0;
    }
    boolean atOneEnd =
        (oldSide.startsLine(run.oldStart()) && newSide.startsLine(run.newStart()))
            || (oldSide.startsLine(run.oldEnd()) && newSide.startsLine(run.newEnd()));
    return (atOneEnd || words == 2)
        && oldSide.weight(run.oldStart(), run.oldEnd()) >= LIGHTEST_PHRASE;
  }

  private List<Edit> commonRuns(Edit window) {
    Hunk hunk =
        new Hunk(window, new WordAligner(oldSide, newSide, window).edits(effortFor(window)));
    List<Edit> runs = new ArrayList<>();
    for (int place = 0; place <= hunk.edits().size(); place++) {
      runs.add(hunk.contextBefore(place));
    }
    return runs;
  }

  private static Effort effortFor(Edit window) {
    long words = (long) window.oldLength() + window.newLength();
    return words < 1000 ? SMALL : Effort.of(SMALL.budget() + STEPS_PER_WORD * words);
  }
}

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

  /**
   * Up to this many matched words between two changes are <b>weak</b>: they may match by chance,
   * and are given up for a better phrase.
   */
  private static final int MOST_WEAK = 2;

  /** One word or two of less weight, such as "of the", recur by chance. */
  private static final int LIGHTEST_PHRASE = 6;

  private final EditSide oldSide;
  private final EditSide newSide;
  private final FacingLines facing;

  /** The old lines that are rows of a table, as their partners are. */
  private final BitSet tableRows = new BitSet();

  /** The change that {@link #isFree} looked at last. */
  private Edit lastChange = new Edit(0, -1, 0, -1);

  WordMatcher(EditSide oldSide, EditSide newSide, FacingLines facing) {
    this.facing = facing;
    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  void run() {
    for (int line = 0; line < oldSide.lineCount(); line++) {
      if (facing.hasSimilarPartner(line)) {
        int partner = facing.partner(line);
        matchAllBut(oldSide.wordsOf(line, newSide, partner), align(line, partner));
      }
    }
    if (oldSide.lineCount() > 1 || newSide.lineCount() > 1) {
      matchTheRest();
    }
  }

  private void matchTheRest() {
    for (int word = 0; word <= oldSide.ids.length; word++) {
      if (!oldSide.startsChange(word, newSide)) {
        continue;
      }
      Edit change = changeFrom(word);
      int weak = weakWordsAfter(change);
      if (weak > 0) {
        Edit wider = change.through(changeFrom(change.oldEnd() + weak));
        if (hasPhraseAcross(wider, change.oldEnd(), change.newEnd(), weak)) {
          oldSide.unmatch(change.oldEnd(), change.oldEnd() + weak, newSide);
          change = wider;
        }
      }
      matchAcrossLines(change);
      word = change.oldEnd();
    }
  }

  /** The edits that turn the words of one line into those of another. */
  List<Edit> align(int oldLine, int newLine) {
    Edit words = oldSide.wordsOf(oldLine, newSide, newLine);
    List<Edit> edits = new WordAligner(oldSide, newSide, words).edits(effortFor(words));
    if (edits.size() == 1 && edits.get(0).oldLength() <= 1 && edits.get(0).newLength() <= 1) {
      return edits;
    }
    List<Edit> fields = TableRows.fields(oldSide, oldLine, newSide, newLine);
    tableRows.set(oldLine, !fields.isEmpty());
    return fields.isEmpty()
        ? edits
        : WordAligner.fieldByField(oldSide, newSide, fields, effortFor(words));
  }

  void matchAllBut(Edit window, List<Edit> edits) {
    Hunk hunk = new Hunk(window, edits);
    for (int place = 0; place <= edits.size(); place++) {
      Edit run = hunk.contextBefore(place);
      match(run);
      if (run.oldLength() == 0 && place > 0 && place < edits.size()) {
        oldSide.startsMark.set(run.oldStart());
        newSide.startsMark.set(run.newStart());
      }
    }
  }

  /**
   * Whether these unmatched words can be matched without crossing a match. Calls must come in
   * ascending order of words.
   */
  boolean isFree(Edit words) {
    while (lastChange.oldEnd() < words.oldEnd()) {
      lastChange = changeFrom(lastChange.oldEnd() + 1);
    }
    return lastChange.newStart() <= words.newStart() && words.newEnd() <= lastChange.newEnd();
  }

  private Edit changeFrom(int word) {
    return oldSide.changeFrom(word, newSide);
  }

  /**
   * How many words are matched between this change and the next, if they are few and the changes
   * reach over a line break. A comma or a comment's star matches on any line of a re-wrapped text.
   */
  private int weakWordsAfter(Edit change) {
    int count = 1;
    for (; count <= MOST_WEAK && change.oldEnd() + count <= oldSide.ids.length; count++) {
      if (oldSide.startsChange(change.oldEnd() + count, newSide)) {
        Edit next = changeFrom(change.oldEnd() + count);
        boolean isInRow = tableRows.get(oldSide.lineOf(change.oldEnd()));
        return !isInRow
                && (oldSide.breaksWithin(change.oldStart(), next.oldEnd())
                    || newSide.breaksWithin(change.newStart(), next.newEnd()))
            ? count
            : 0;
      }
    }
    return 0;
  }

  /** Whether a weightier phrase could be matched, were it not for so many weak words. */
  private boolean hasPhraseAcross(Edit window, int oldWord, int newWord, int weak) {
    long lost = oldSide.weight(oldWord, oldWord + weak);
    for (Edit run : commonRuns(window)) {
      boolean before = run.oldEnd() <= oldWord && run.newEnd() <= newWord;
      boolean after = run.oldStart() >= oldWord + weak && run.newStart() >= newWord + weak;
      boolean onDiagonal = run.oldStart() - oldWord == run.newStart() - newWord;
      if (!before
          && !after
          && !onDiagonal
          && isConvincing(run)
          && oldSide.weight(run.oldStart(), run.oldEnd()) > lost) {
        return true;
      }
    }
    return false;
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
          match(run);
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

  private void match(Edit run) {
    for (int i = 0; i < run.oldLength(); i++) {
      oldSide.match[run.oldStart() + i] = run.newStart() + i;
      newSide.match[run.newStart() + i] = run.oldStart() + i;
    }
  }
}

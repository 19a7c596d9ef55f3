package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.lcs.Effort;

/**
 * Matches the words of a changed block. Paired lines go first, so that a chance match on another
 * line cannot pull them apart. What lies between their matches is then aligned across line breaks.
 */
final class WordMatcher {
  /** Highlights are a courtesy, so they get a small budget that grows with the block. */
  private static final long STEPS_PER_WORD = 100;

  /** For lines of everyday length. */
  private static final Effort SMALL = Effort.of(1_000_000);

  /**
   * Up to this many matched words between two gaps are <b>loose</b>: they may match by chance, and
   * are given up for a better phrase.
   */
  private static final int MOST_LOOSE = 2;

  /** One word or two of less weight, such as "of the", recur by chance. */
  private static final int LIGHTEST_PHRASE = 6;

  private final EditSide oldSide;
  private final EditSide newSide;

  /** The gap that {@link #isFree} looked at last. */
  private Edit lastGap = new Edit(0, -1, 0, -1);

  WordMatcher(EditSide oldSide, EditSide newSide) {

    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  void run() {
    for (int line = 0; line < oldSide.lineCount(); line++) {
      int partner = oldSide.partner[line];
      if (partner >= 0) {
        matchAllBut(oldSide.wordsOf(line, newSide, partner), align(line, partner));
      }
    }
    if (oldSide.lineCount() > 1 || newSide.lineCount() > 1) {
      matchTheRest();
    }
  }

  private void matchTheRest() {
    for (int word = 0; word <= oldSide.ids.length; word++) {
      if (!oldSide.startsGap(word, newSide)) {
        continue;
      }
      Edit gap = gapFrom(word);
      int loose = looseWordsAfter(gap);
      if (loose > 0) {
        Edit wider = gap.through(gapFrom(gap.oldEnd() + loose));
        if (hasPhraseAcross(wider, gap.oldEnd(), gap.newEnd(), loose)) {
          oldSide.unmatch(gap.oldEnd(), gap.oldEnd() + loose, newSide);
          gap = wider;
        }
      }
      matchAcrossLines(gap);
      word = gap.oldEnd();
    }
  }

  /** The edits that turn the words of one line into those of another. */
  List<Edit> align(int oldLine, int newLine) {
    Edit words = oldSide.wordsOf(oldLine, newSide, newLine);
    List<Edit> edits = new WordAligner(oldSide, newSide, words).edits(effortFor(words));
    if (oldSide.isCharacters
        || (edits.size() == 1 && edits.get(0).oldLength() <= 1 && edits.get(0).newLength() <= 1)) {
      return edits;
    }
    List<Edit> fields = TableRows.fields(oldSide, oldLine, newSide, newLine);
    oldSide.isRow[oldLine] = !fields.isEmpty();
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
    while (lastGap.oldEnd() < words.oldEnd()) {
      lastGap = gapFrom(lastGap.oldEnd() + 1);
    }
    return lastGap.newStart() <= words.newStart() && words.newEnd() <= lastGap.newEnd();
  }

  private Edit gapFrom(int word) {
    return oldSide.gapFrom(word, newSide);
  }

  /**
   * How many words are matched between this gap and the next, if they are few and the gaps reach
   * over a line break. A comma or a comment's star matches on any line of a re-wrapped text.
   */
  private int looseWordsAfter(Edit gap) {
    int count = 1;
    for (; count <= MOST_LOOSE && gap.oldEnd() + count <= oldSide.ids.length; count++) {
      if (oldSide.startsGap(gap.oldEnd() + count, newSide)) {
        Edit next = gapFrom(gap.oldEnd() + count);
        boolean isInRow = oldSide.isRow[oldSide.lineOf(gap.oldEnd())];
        return !isInRow
                && (oldSide.breaksWithin(gap.oldStart(), next.oldEnd())
                    || newSide.breaksWithin(gap.newStart(), next.newEnd()))
            ? count
            : 0;
      }
    }
    return 0;
  }

  /** Whether a weightier phrase could be matched, were it not for so many loose words. */
  private boolean hasPhraseAcross(Edit window, int oldWord, int newWord, int loose) {
    long lost = oldSide.weight(oldWord, oldWord + loose);
    for (Edit run : commonRuns(window)) {
      boolean before = run.oldEnd() <= oldWord && run.newEnd() <= newWord;
      boolean after = run.oldStart() >= oldWord + loose && run.newStart() >= newWord + loose;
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

  private void matchAcrossLines(Edit gap) {
    if (!gap.replaces()) {
      return;
    }
    int oldLine = oldSide.lineOf(gap.oldStart());
    int newLine = newSide.lineOf(gap.newStart());
    boolean withinOnePair =
        oldSide.partner[oldLine] == newLine
            && gap.oldEnd() <= oldSide.firstWord(oldLine + 1)
            && gap.newEnd() <= newSide.firstWord(newLine + 1);
    if (!withinOnePair) {
      for (Edit run : commonRuns(gap)) {
        if (isConvincing(run) || continuesAMatch(run, gap) || endsMatchedLines(run, gap)) {
          match(run);
        }
      }
    }
  }

  private boolean continuesAMatch(Edit run, Edit gap) {
    boolean afterOne =
        gap.oldStart() > 0 && run.oldStart() == gap.oldStart() && run.newStart() == gap.newStart();
    boolean beforeOne =
        gap.oldEnd() < oldSide.ids.length
            && run.oldEnd() == gap.oldEnd()
            && run.newEnd() == gap.newEnd();
    return afterOne || beforeOne;
  }

  /** Whether the run ends the two lines of the match before the gap, as a bracket may. */
  private boolean endsMatchedLines(Edit run, Edit gap) {
    return gap.oldStart() > 0
        && oldSide.startsLine(run.oldEnd())
        && newSide.startsLine(run.newEnd())
        && !oldSide.breaksWithin(gap.oldStart() - 1, run.oldEnd())
        && !newSide.breaksWithin(gap.newStart() - 1, run.newEnd());
  }

  /**
   * Whether a run of equal words is unlikely to be chance. It is so if it is a phrase, if
   * re-wrapping carried it over a line break, or if it is long enough and starts or ends both its
   * lines.
   */
  private boolean isConvincing(Edit run) {
    boolean carriedOver =
        (oldSide.startsLine(run.oldStart()) && newSide.startsLine(run.newEnd()))
            || (oldSide.startsLine(run.oldEnd()) && newSide.startsLine(run.newStart()));
    boolean atOneEnd =
        (oldSide.startsLine(run.oldStart()) && newSide.startsLine(run.newStart()))
            || (oldSide.startsLine(run.oldEnd()) && newSide.startsLine(run.newEnd()));
    int words = 0;
    for (int word = run.oldStart(); word < run.oldEnd() && words < 2; word++) {
      words += oldSide.isPunctuation(word) ? 0 : 1;
    }
    if (carriedOver || words == 0 || run.oldLength() >= 3) {
      return carriedOver || words > 0;
    }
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

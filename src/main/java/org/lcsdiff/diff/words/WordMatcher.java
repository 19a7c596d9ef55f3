package org.lcsdiff.diff.words;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.token.TokenSequences;

/**
 * Matches the words of a changed block. Paired lines go first, so that a chance match on another
 * line cannot pull them apart. What lies between their matches is then aligned across line breaks.
 */
final class WordMatcher {
  /** Highlights are a courtesy, so they get a small budget that grows with the block. */
  private static final long STEPS_PER_WORD = 100;

  private final TokenSequences words;
  private final EditSide oldSide;
  private final EditSide newSide;

  WordMatcher(TokenSequences words, EditSide oldSide, EditSide newSide) {
    this.words = words;
    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  void run() {
    for (int line = 0; line < oldSide.lineCount(); line++) {
      int partner = oldSide.partner[line];
      if (partner >= 0) {
        Edit pair =
            new Edit(
                oldSide.firstWord(line), oldSide.firstWord(line + 1),
                newSide.firstWord(partner), newSide.firstWord(partner + 1));
        for (Edit run : commonRuns(pair)) {
          match(run);
        }
      }
    }
    for (int word = 0; word <= oldSide.ids.length; word++) {
      Edit gap = gapFrom(word);
      if (endsAtLooseComma(gap)) {
        Edit wider = gap.through(gapFrom(gap.oldEnd() + 1));
        if (hasPhraseAcross(wider, gap.oldEnd(), gap.newEnd())) {
          oldSide.match[gap.oldEnd()] = -1;
          newSide.match[gap.newEnd()] = -1;
          gap = wider;
        }
      }
      matchAcrossLines(gap);
      word = gap.oldEnd();
    }
  }

  /** The unmatched words from the start, or from just after a match, up to the next match. */
  private Edit gapFrom(int word) {
    int end = word;
    while (end < oldSide.ids.length && oldSide.match[end] < 0) {
      end++;
    }
    return new Edit(
        word,
        end,
        word == 0 ? 0 : oldSide.match[word - 1] + 1,
        end == oldSide.ids.length ? newSide.ids.length : oldSide.match[end]);
  }

  /** A re-wrapped list ends its line with a comma, which any comma of the partner would match. */
  private boolean endsAtLooseComma(Edit gap) {
    return gap.replaces()
        && gap.oldEnd() < oldSide.ids.length
        && oldSide.isComma(gap.oldEnd())
        && (oldSide.startsLine(gap.oldEnd() + 1) || newSide.startsLine(gap.newEnd() + 1));
  }

  /** Whether a phrase could be matched, were it not for the match of these two words. */
  private boolean hasPhraseAcross(Edit window, int oldWord, int newWord) {
    for (Edit run : commonRuns(window)) {
      boolean before = run.oldEnd() <= oldWord && run.newEnd() <= newWord;
      boolean after = run.oldStart() > oldWord && run.newStart() > newWord;
      boolean onDiagonal = run.oldStart() - oldWord == run.newStart() - newWord;
      if (!before && !after && !onDiagonal && isPhrase(run)) {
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
        if (isConvincing(run) || continuesAMatch(run, gap)) {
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

  /** A phrase, or a word that re-wrapping carried over the end of a line. */
  private boolean isConvincing(Edit run) {
    boolean carriedOver =
        (oldSide.startsLine(run.oldStart()) && newSide.startsLine(run.newEnd()))
            || (oldSide.startsLine(run.oldEnd()) && newSide.startsLine(run.newStart()));
    return carriedOver || isPhrase(run);
  }

  private boolean isPhrase(Edit run) {
    boolean hasWord = false;
    for (int word = run.oldStart(); word < run.oldEnd() && !hasWord; word++) {
      hasWord = !oldSide.isPunctuation(word);
    }
    return hasWord && run.oldLength() >= 3;
  }

  private List<Edit> commonRuns(Edit window) {
    long budget = 1_000_000 + STEPS_PER_WORD * (window.oldLength() + window.newLength());
    Hunk hunk = new Hunk(window, new WordAligner(words, window, Effort.of(budget)).edits);
    List<Edit> runs = new ArrayList<>();
    for (int place = 0; place <= hunk.edits().size(); place++) {
      runs.add(hunk.contextBefore(place));
    }
    return runs;
  }

  private void match(Edit run) {
    for (int i = 0; i < run.oldLength(); i++) {
      oldSide.match[run.oldStart() + i] = run.newStart() + i;
      newSide.match[run.newStart() + i] = run.oldStart() + i;
    }
  }
}

package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.token.MaskedText;

/**
 * Gives up the matches that would not help a reader. They go in pairs, so both sides still keep the
 * same words. A <b>run</b> is the paired words between two gaps.
 */
final class ChanceMatches {
  /** A run of this weight, some four words, is no chance wherever it stands. */
  private static final int PHRASE = 22;

  /**
   * Two lines are related if they keep this share of their weight, in percent; half of it if they
   * start with the same word.
   */
  private static final int RELATED = 40;

  /** So are they if one keeps this share, and has more than a sign or two: it was only extended. */
  private static final int EXTENDED = 80;

  private static final int LIGHTEST_EXTENDED = 8;

  /**
   * A run is slight if the gaps around it have so many times its weight, times the square of the
   * share that its lines keep. The less else two lines keep, the likelier a match is chance.
   */
  private static final int SLIGHT = 27;

  /** A sign that parts items is more than chance, so it weighs this much more. */
  private static final int SEPARATOR = 3;

  private final Words a;
  private final Words b;
  private final int[][] places;

  /** For each line, the weight of its kept words, with half for similar ones, and of all. */
  private int[][] oldLines = {};

  private int[][] newLines = {};

  ChanceMatches(Words oldWords, Words newWords, int[][] places) {
    a = oldWords;
    b = newWords;
    this.places = places;
  }

  void giveUp() {
    weigh();
    giveUpSlightRuns();
    weigh();
    giveUpUnrelatedLines();
  }

  /** A stray "the" or syllable would cut a rewritten phrase into two marks. */
  private void giveUpSlightRuns() {
    List<Gap> gaps = new ArrayList<>();
    for (Edit edit : a.gaps(b, false)) {
      int weight =
          a.weight(edit.oldStart(), edit.oldEnd()) + b.weight(edit.newStart(), edit.newEnd());
      Gap gap = new Gap(edit, weight);
      while (!gaps.isEmpty() && isSlight(gaps.get(gaps.size() - 1), gap)) {
        Gap before = gaps.remove(gaps.size() - 1);
        int run = a.weight(before.words.oldEnd(), gap.words.oldStart());
        giveUp(before.words.oldEnd(), gap.words.oldStart());
        gap = new Gap(before.words.through(gap.words), before.weight + 2 * run + gap.weight);
      }
      gaps.add(gap);
    }
  }

  private record Gap(Edit words, int weight) {
    boolean isWordForWord() {
      return words.oldLength() == words.newLength();
    }
  }

  private boolean isSlight(Gap before, Gap after) {
    int from = before.words.oldEnd();
    int to = after.words.oldStart();
    if (to == from + 1 && a.is(from, Words.WEAK)) {
      return true;
    }
    // Where word replaces word, or words only come or go, what stands between them has stayed.
    if (to - from > PHRASE
        || !(before.words.replaces() || after.words.replaces())
        || (before.isWordForWord() && after.isWordForWord())) {
      return false;
    }
    int run = a.weight(from, to);
    for (int word = from; word < to; word++) {
      run += ",;|=".indexOf(a.firstByte(word)) >= 0 ? SEPARATOR : 0;
    }
    double share = percentKept(from) / 100.0;
    return run < PHRASE
        && Math.min(before.weight, after.weight) >= run
        && before.weight + after.weight >= SLIGHT * run * share * share;
  }

  /**
   * If two lines have little in common, nearly all of them would be marked, which tells nothing.
   */
  private void giveUpUnrelatedLines() {
    for (int from = 0, to; from < a.count; from = to) {
      boolean stays = false;
      int kept = 0;
      for (to = from; to < a.count && a.partner[to] >= 0 && (to == from || continues(to)); to++) {
        kept += a.is(to, Words.KEPT) ? a.weight(to) : 0;
        stays = stays || areRelated(to);
      }
      if (!stays && kept < PHRASE) {
        giveUp(from, to);
      }
      to = Math.max(to, from + 1);
    }
  }

  /** A run that goes on into the next line on both sides is judged line by line. */
  private boolean continues(int word) {
    return a.continuesRun(word)
        && !(a.is(word, Words.STARTS_LINE) && b.is(a.partner[word], Words.STARTS_LINE));
  }

  private void weigh() {
    oldLines = weights(a);
    newLines = weights(b);
  }

  private static int[][] weights(Words words) {
    int[][] weights = new int[words.lineCount()][2];
    for (int word = 0; word < words.count; word++) {
      if (!words.is(word, Words.PREFIX | Words.SPACE)) {
        int weight = words.weight(word);
        weights[words.lineOf(word)][0] +=
            words.is(word, Words.KEPT) ? weight : words.partner[word] >= 0 ? weight / 2 : 0;
        weights[words.lineOf(word)][1] += weight;
      }
    }
    return weights;
  }

  /** How much the lines of an old word and of its partner keep, together. */
  private int percentKept(int word) {
    int[] old = oldLines[a.lineOf(word)];
    int[] other = newLines[b.lineOf(a.partner[word])];
    return (int) (100L * (old[0] + other[0]) / Math.max(1, old[1] + other[1]));
  }

  /** Whether the lines of an old word and of its partner are versions of each other. */
  private boolean areRelated(int word) {
    int other = a.partner[word];
    int first = a.firstWord(a.lineOf(word));
    boolean startAlike =
        a.partner[first] == b.firstWord(b.lineOf(other)) && !a.is(first, Words.SIGN);
    return percentKept(word) >= (startAlike ? RELATED / 2 : RELATED)
        || isExtended(oldLines[a.lineOf(word)])
        || isExtended(newLines[b.lineOf(other)])
        || TableColumns.agree(places[0][word], places[1][other]);
  }

  private static boolean isExtended(int[] line) {
    return line[0] >= LIGHTEST_EXTENDED && 100L * line[0] >= (long) EXTENDED * line[1];
  }

  /** A masked part stays, since it must not look changed. */
  private void giveUp(int from, int to) {
    for (int word = from; word < to; word++) {
      if (!MaskedText.isCover(a.tokens, word)) {
        a.giveUp(word, b);
      }
    }
  }

  /** Marks all of a number, an escape or a word of Thai if any part of it changed. */
  void widenToGluedWords() {
    for (int word = 0; word < a.count; word++) {
      if (a.is(word, Words.KEPT) && isCutOff(word, 0)) {
        a.mark(word, b);
      }
    }
    for (int word = a.count - 1; word >= 0; word--) {
      if (a.is(word, Words.KEPT) && isCutOff(word, 1)) {
        a.mark(word, b);
      }
    }
  }

  /** Whether a kept word is glued to one that is not kept with it: before it (0), or after (1). */
  private boolean isCutOff(int word, int after) {
    int old = word + after;
    return (a.is(old, Words.GLUED) || b.is(a.partner[word] + after, Words.GLUED))
        && !(a.is(old, Words.KEPT) && a.continuesRun(old) && a.is(old - 1, Words.KEPT));
  }
}

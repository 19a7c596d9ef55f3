package org.lcsdiff.view.marks;

import java.util.Arrays;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.view.pairing.HeaviestChain;

/**
 * Pairs the words of a block, across its line breaks. {@link AlignmentTable} takes quadratic time,
 * so a large block is first cut into small windows at <b>anchors</b>: pairs that nobody doubts.
 */
final class WordAligner {
  /** A window with no more pairs of words than this goes straight to the table. */
  private static final int SMALL = 1 << 13;

  /** So does one with no more than this, if it has no rare word to be cut at. */
  private static final int LARGEST_TABLE = 1 << 15;

  /**
   * The ways to cut a window that is too large for the table, in the order in which they are tried.
   */
  private enum Cut {
    AT_RARE_WORDS,
    AT_LONG_RUNS,
    IN_HALF
  }

  /** An anchor weighs as much as the equal words in a row around it, up to so many on each side. */
  private static final int REACH = 4;

  /** Less than this, some three names and a sign, may be chance. */
  private static final int LIGHTEST_ANCHOR = 17;

  /** Bounds the search for the anchor of two long lines. */
  private static final int MOST_WORDS_TRIED = 24;

  /** The engine's budget. Past it, the engine settles for fewer matches. */
  private static final long STEPS_PER_WORD = 200;

  private final Words a;
  private final Words b;
  private final int[][] places;
  private final AlignmentTable table;

  /** For each id, its only word in the window plus one; 0 if it has none, and -1 if several. */
  private int[] onlyOld = {};

  private int[] onlyNew = {};

  private WordAligner(Words oldWords, Words newWords, int[][] places) {
    a = oldWords;
    b = newWords;
    this.places = places;
    table = new AlignmentTable(a, b, places);
  }

  static void align(Words a, Words b, int[][] places, int[] twins, boolean areCharacters) {
    WordAligner aligner = new WordAligner(a, b, places);
    Cut cut = areCharacters ? Cut.AT_LONG_RUNS : Cut.AT_RARE_WORDS;
    Ranges all = new Ranges(0, a.count, 0, b.count);
    if (a.hasShapeOf(b)) {
      // A number that recurs on another line is chance, so line faces line.
      for (int line = 0; line < a.lineCount(); line++) {
        int from = a.firstWord(line);
        int to = a.firstWord(line + 1);
        aligner.align(new Ranges(from, to, from, to), cut);
      }
    } else if (areCharacters || a.lineCount() + b.lineCount() <= 2) {
      aligner.align(all, cut);
    } else {
      // Twins are tied together first, so that no likeness of other lines can part them.
      aligner.alignAround(aligner.anchorsOf(twins), all, cut);
    }
  }

  private void align(Ranges given, Cut cut) {
    Ranges window = withoutCommonEnds(given);
    if (window.oldLength() == 0 || window.newLength() == 0) {
      return;
    }
    long cells = (long) window.oldLength() * window.newLength();
    IntList anchors =
        cells > SMALL && cut == Cut.AT_RARE_WORDS ? rareWords(window) : new IntList(0);
    if (anchors.size() > 0) {
      alignAround(anchors, window, Cut.AT_LONG_RUNS);
    } else if (cells <= (cut == Cut.IN_HALF ? SMALL / 2 : LARGEST_TABLE)) {
      table.align(window);
    } else if (cut != Cut.IN_HALF) {
      alignAround(longRuns(window), window, Cut.IN_HALF);
    } else {
      Parallel.stopIfInterrupted();
      int oldMiddle = middle(a, window.oldStart(), window.oldEnd());
      int newMiddle = middle(b, window.newStart(), window.newEnd());
      align(new Ranges(window.oldStart(), oldMiddle, window.newStart(), newMiddle), cut);
      align(new Ranges(oldMiddle, window.oldEnd(), newMiddle, window.newEnd()), cut);
    }
  }

  /**
   * Pairs the equal words at both ends, which spares the table most of its work. An equal word at
   * the start of a line may belong to another line, so that is left to the table.
   */
  private Ranges withoutCommonEnds(Ranges window) {
    int old = window.oldStart();
    int other = window.newStart();
    int oldEnd = window.oldEnd();
    int newEnd = window.newEnd();
    int shorter = Math.min(window.oldLength(), window.newLength());
    int equal = 0;
    while (equal < shorter && isSame(old + equal, other + equal)) {
      equal++;
    }
    boolean hasNoChoice =
        equal == Math.max(window.oldLength(), window.newLength())
            || (a.lineOf(old) == a.lineOf(Math.max(old, oldEnd - 1))
                && b.lineOf(other) == b.lineOf(Math.max(other, newEnd - 1)));
    for (; equal > 0 && (hasNoChoice || continuesPair(old, other, -1)); equal--) {
      a.pair(old++, b, other++);
    }
    while (old < oldEnd
        && other < newEnd
        && isSame(oldEnd - 1, newEnd - 1)
        && (hasNoChoice || continuesPair(oldEnd, newEnd, 0))) {
      a.pair(--oldEnd, b, --newEnd);
    }
    return new Ranges(old, oldEnd, other, newEnd);
  }

  private boolean isSame(int old, int other) {
    return a.ids[old] == b.ids[other]
        && a.is(old, Words.PREFIX) == b.is(other, Words.PREFIX)
        && !TableColumns.clash(places[0][old], places[1][other]);
  }

  /** Whether these places lie within their lines, with a pair before them (-1) or after (0). */
  private boolean continuesPair(int old, int other, int side) {
    return !a.is(old, Words.STARTS_LINE)
        && !b.is(other, Words.STARTS_LINE)
        && a.partner[old + side] == other + side;
  }

  /** The start of the middle line, or else the middle word. */
  private static int middle(Words words, int from, int to) {
    int word = words.firstWord((words.lineOf(from) + words.lineOf(to - 1) + 1) / 2);
    return word > from && word < to ? word : (from + to) >>> 1;
  }

  /** The list has an old and a new word for each anchor. */
  private void alignAround(IntList anchors, Ranges window, Cut cut) {
    int old = window.oldStart();
    int other = window.newStart();
    for (int i = 0; i < anchors.size(); i += 2) {
      a.pair(anchors.get(i), b, anchors.get(i + 1));
      align(new Ranges(old, anchors.get(i), other, anchors.get(i + 1)), cut);
      old = anchors.get(i) + 1;
      other = anchors.get(i + 1) + 1;
    }
    align(new Ranges(old, window.oldEnd(), other, window.newEnd()), cut);
  }

  /** The heaviest chain of the words that each side of the window has just once. */
  private IntList rareWords(Ranges window) {
    if (onlyOld.length == 0) {
      onlyOld = new int[a.count + 1];
      onlyNew = new int[a.count + 1];
    }
    note(a, window.oldStart(), window.oldEnd(), onlyOld);
    note(b, window.newStart(), window.newEnd(), onlyNew);
    HeaviestChain chain = new HeaviestChain(window.oldLength(), window.newLength());
    for (int old = window.oldStart(); old < window.oldEnd(); old++) {
      int other = onlyOld[a.ids[old]] > 0 ? onlyNew[a.ids[old]] - 1 : -1;
      int weight = other < 0 ? 0 : weightAround(old, other);
      if (weight >= LIGHTEST_ANCHOR && !TableColumns.clash(places[0][old], places[1][other])) {
        chain.offer(old - window.oldStart(), other - window.newStart(), weight);
        chain.endOldLine();
      }
    }
    forget(a, window.oldStart(), window.oldEnd(), onlyOld);
    forget(b, window.newStart(), window.newEnd(), onlyNew);
    return anchors(chain, window);
  }

  /** Ties twins together at the word that has the most equal ones around it. */
  private IntList anchorsOf(int[] twins) {
    HeaviestChain chain = new HeaviestChain(a.count, b.count);
    for (int line = 0; line < twins.length; line++) {
      int from = a.firstWord(line);
      int to = twins[line] < 0 ? from : Math.min(a.firstWord(line + 1), from + MOST_WORDS_TRIED);
      int[] best = {0, 0, 0};
      for (int old = from; old < to; old++) {
        int first = b.firstWord(twins[line]);
        int end = Math.min(b.firstWord(twins[line] + 1), first + MOST_WORDS_TRIED);
        for (int other = first; other < end; other++) {
          int weight =
              a.ids[old] == b.ids[other] && !a.is(old, Words.SIGN | Words.NUMBER)
                  ? weightAround(old, other)
                  : 0;
          best = weight > best[2] ? new int[] {old, other, weight} : best;
        }
      }
      if (best[2] > 0) {
        chain.offer(best[0], best[1], best[2]);
        chain.endOldLine();
      }
    }
    return anchors(chain, new Ranges(0, a.count, 0, b.count));
  }

  private static IntList anchors(HeaviestChain chain, Ranges window) {
    int[] partners = chain.partners();
    IntList anchors = new IntList();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        anchors.add(window.oldStart() + i);
        anchors.add(window.newStart() + partners[i]);
      }
    }
    return anchors;
  }

  private static void note(Words words, int from, int to, int[] only) {
    for (int word = from; word < to; word++) {
      only[words.ids[word]] = only[words.ids[word]] == 0 ? word + 1 : -1;
    }
  }

  private static void forget(Words words, int from, int to, int[] only) {
    for (int word = from; word < to; word++) {
      only[words.ids[word]] = 0;
    }
  }

  private int weightAround(int old, int other) {
    int weight = a.weight(old);
    for (int step = -1; step <= 1; step += 2) {
      for (int i = step; Math.abs(i) <= REACH && areEqual(old + i, other + i); i += step) {
        weight += a.weight(old + i);
      }
    }
    return weight;
  }

  private boolean areEqual(int old, int other) {
    return old >= 0 && other >= 0 && old < a.count && other < b.count && a.ids[old] == b.ids[other];
  }

  /** The insides of the long runs in a longest common subsequence, for text that repeats itself. */
  private IntList longRuns(Ranges window) {
    long words = (long) window.oldLength() + window.newLength();
    Alignment runs =
        Lcs.align(
            Arrays.copyOfRange(a.ids, window.oldStart(), window.oldEnd()),
            Arrays.copyOfRange(b.ids, window.newStart(), window.newEnd()),
            Effort.of(STEPS_PER_WORD * words));
    IntList anchors = new IntList();
    for (int run = 0; run < runs.blockCount(); run++) {
      for (int i = REACH; i < runs.length(run) - REACH; i++) {
        anchors.add(window.oldStart() + runs.aStart(run) + i);
        anchors.add(window.newStart() + runs.bStart(run) + i);
      }
    }
    return anchors;
  }
}

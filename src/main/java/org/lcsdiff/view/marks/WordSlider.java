package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Slider;

/**
 * Slides added or removed words to where a person would cut them: at line breaks, then between
 * arguments, then at spaces or before closing signs.
 */
final class WordSlider extends Slider {
  /** More than any two cuts cost, since "(a - b) *" reads better than "- b) * (a". */
  private static final int UNBALANCED = 7;

  /** Bounds the work of judging a long edit. */
  private static final int MOST_WORDS_READ = 100;

  private final Words a;
  private final Words b;
  private final int[][] places;

  WordSlider(Words oldWords, Words newWords, int[][] places) {
    a = oldWords;
    b = newWords;
    this.places = places;
  }

  void run() {
    List<Edit> given = a.gaps(b, false);
    List<Edit> slid = new ArrayList<>(settle(given, a.count));
    if (slid.equals(given)) {
      return;
    }
    for (int word = 0; word < a.count; word++) {
      a.giveUp(word, b);
    }
    slid.add(new Edit(a.count, a.count, b.count, b.count));
    int old = 0;
    for (Edit edit : slid) {
      for (; old < edit.oldStart(); old++) {
        a.pair(old, b, old + edit.newStart() - edit.oldStart());
      }
      old = edit.oldEnd();
    }
  }

  @Override
  protected boolean same(boolean old, int word, int other) {
    Words words = old ? a : b;
    int partner = Math.max(words.partner[word], words.partner[other]);
    int[] own = places[old ? 0 : 1];
    // A field must not slide into another column than its partner's.
    return words.ids[word] == words.ids[other]
        && words.is(word, Words.PREFIX) == words.is(other, Words.PREFIX)
        && (partner < 0
            || own[word] == own[other]
            || !TableColumns.agree(
                own[words.partner[word] < 0 ? other : word], places[old ? 1 : 0][partner]));
  }

  @Override
  protected int[] costs(boolean old, int start, int end, int count) {
    Words words = old ? a : b;
    int[] costs = new int[count];
    for (int up = 0; up < count; up++) {
      costs[up] = cutCost(words, start - up) + cutCost(words, end - up);
      costs[up] += closesBeforeOpening(words, start - up, end - up) ? UNBALANCED : 0;
    }
    return costs;
  }

  private static boolean closesBeforeOpening(Words words, int start, int end) {
    int depth = 0;
    for (int word = start; word < end && word - start < MOST_WORDS_READ && depth >= 0; word++) {
      byte first = words.firstByte(word);
      depth += "([{".indexOf(first) >= 0 ? 1 : ")]}".indexOf(first) >= 0 ? -1 : 0;
    }
    return depth < 0;
  }

  private static int cutCost(Words words, int word) {
    if (words.is(word, Words.STARTS_LINE)) {
      return 0;
    } else if ("([,".indexOf(words.firstByte(word - 1)) >= 0) {
      return 1;
    }
    boolean isSpaced = words.end(word - 1) < words.start(word) || words.is(word - 1, Words.SPACE);
    return isSpaced || ".,:;)]".indexOf(words.firstByte(word)) >= 0 ? 2 : 3;
  }
}

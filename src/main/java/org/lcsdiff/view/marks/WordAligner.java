package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Regrouper;
import org.lcsdiff.diff.Slider;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Tokens;

/**
 * Aligns words, and prefers to cut them at line breaks, then between arguments, then at spaces or
 * before closing signs.
 */
final class WordAligner extends Slider implements Regrouper.Sketcher {
  /**
   * The cost of an edit that closes a bracket before it opens one. It exceeds that of any two cuts,
   * since "(a - b) *" reads better than "- b) * (a".
   */
  private static final int UNBALANCED = 7;

  /** Bounds the work of judging a long edit. */
  private static final int MOST_WORDS_READ = 100;

  /** Up to this many cells, filling a plain table is quicker than setting up the engine. */
  private static final int MOST_CELLS_DIRECT = 1 << 10;

  /** In a longer list of numbers, in bytes, a shift is real and not chance. */
  private static final int HEAVIEST_SHORT_LIST = 60;

  /** Equal words are slight if the edits around them have so many times their weight. */
  private static final int SLIGHT = 9;

  private static final int MOST_CHANCE_WORDS = 6;
  private static final int SHORTEST_PHRASE = 3;

  /** A sign that parts items is more than chance, so it weighs this much more. */
  private static final int SEPARATOR_WEIGHT = 3;

  private final EditSide oldSide;
  private final EditSide newSide;
  private final Edit window;
  private boolean withinBudget = true;

  WordAligner(EditSide oldSide, EditSide newSide, Edit window) {
    this.oldSide = oldSide;
    this.newSide = newSide;
    this.window = window;
  }

  /** Few, well-placed edits that turn the old words in the window into the new ones. */
  List<Edit> edits(Effort effort) {
    Edit middle = withoutCommonEnds();
    if (middle.oldLength() + middle.newLength() == 0) {
      return List.of();
    }
    boolean isOneEdit = !middle.replaces() || middle.oldLength() + middle.newLength() == 2;
    if (isOneEdit && middle.replaces()) {
      return joined(List.of(middle));
    }
    if (isShortListOfNumbers(middle)) {
      return placeByPlace(middle);
    }
    Edit inWindow = middle.shifted(-window.oldStart(), -window.newStart());
    List<Edit> edits = new ArrayList<>();
    for (Edit edit :
        settle(isOneEdit ? List.of(inWindow) : search(inWindow, effort), window.oldLength())) {
      edits.add(edit.shifted(window.oldStart(), window.newStart()));
    }
    return joined(edits);
  }

  /** False if the search ran out of budget, so that fewer words may have changed. */
  boolean withinBudget() {
    return withinBudget;
  }

  private Edit withoutCommonEnds() {
    int[] a = oldSide.ids;
    int[] b = newSide.ids;
    int shorter = Math.min(window.oldLength(), window.newLength());
    int head = 0;
    while (head < shorter && a[window.oldStart() + head] == b[window.newStart() + head]) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a[window.oldEnd() - 1 - tail] == b[window.newEnd() - 1 - tail]) {
      tail++;
    }
    return new Edit(
        window.oldStart() + head,
        window.oldEnd() - tail,
        window.newStart() + head,
        window.newEnd() - tail);
  }

  private List<Edit> search(Edit middle, Effort effort) {
    int[] a = Arrays.copyOfRange(oldSide.ids, window.oldStart(), window.oldEnd());
    int[] b = Arrays.copyOfRange(newSide.ids, window.newStart(), window.newEnd());
    if ((long) middle.oldLength() * middle.newLength() <= MOST_CELLS_DIRECT) {
      return Regrouper.solve(middle, a, b, this);
    }
    Alignment alignment = Lcs.align(a, b, effort);
    withinBudget = alignment.withinBudget();
    return Regrouper.regroup(Edit.between(alignment, a.length, b.length), a, b, this);
  }

  /** Widens edits to whole amounts and syllables, and joins those that only chance keeps apart. */
  private List<Edit> joined(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>();
    Hunk hunk = new Hunk(window, edits);
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = widened(edits.get(i), hunk.contextBefore(i), hunk.contextBefore(i + 1));
      // Edits that touched from the start are items of a list, and stay apart.
      boolean mayJoin =
          hunk.contextBefore(i).oldLength() > 0 || partsAmount(edit.oldStart(), edit.newStart());
      while (mayJoin && !joined.isEmpty() && isChance(joined.get(joined.size() - 1), edit)) {
        edit = joined.remove(joined.size() - 1).through(edit);
      }
      joined.add(edit);
    }
    return joined;
  }

  /** Takes in the rest of an amount, and the consonant that closes a changed Khmer syllable. */
  private Edit widened(Edit edit, Edit keptBefore, Edit keptAfter) {
    int left = 0;
    while (left < keptBefore.oldLength()
        && partsAmount(edit.oldStart() - left, edit.newStart() - left)) {
      left++;
    }
    int right = 0;
    while (right < keptAfter.oldLength()
        && partsAmount(edit.oldEnd() + right, edit.newEnd() + right)) {
      right++;
    }
    if (edit.replaces()
        && keptAfter.oldLength() > 0
        && oldSide.closesSyllable(edit.oldEnd())
        && newSide.closesSyllable(edit.newEnd())) {
      right = 1;
    }
    return new Edit(
        edit.oldStart() - left,
        edit.oldEnd() + right,
        edit.newStart() - left,
        edit.newEnd() + right);
  }

  private boolean partsAmount(int oldWord, int newWord) {
    return oldSide.isWithinAmount(oldWord) || newSide.isWithinAmount(newWord);
  }

  /**
   * Whether the words between two edits match by chance: there are none, they are one syllable, or
   * they are slight beside each of the edits, as a stray "the" is in a rewritten sentence.
   */
  private boolean isChance(Edit before, Edit after) {
    int from = before.oldEnd();
    int to = after.oldStart();
    if (to <= from || (to == from + 1 && oldSide.isSyllable(from))) {
      return true;
    }
    if (to - from > MOST_CHANCE_WORDS || oldSide.isCharacters || !isOneRewrite(before, after)) {
      return false;
    }
    long kept = oldSide.weight(from, to);
    for (int word = from; word < to; word++) {
      kept += ",;|=".indexOf(oldSide.firstByte(word)) >= 0 ? SEPARATOR_WEIGHT : 0;
    }
    long first = weight(before);
    long second = weight(after);
    return Math.min(first, second) >= kept && first + second >= SLIGHT * kept;
  }

  /**
   * Not so if they swap word for word, hardly add or hardly remove, or lie on lines of their own.
   */
  private boolean isOneRewrite(Edit before, Edit after) {
    int removed = before.oldLength() + after.oldLength();
    int added = before.newLength() + after.newLength();
    boolean rewrites =
        (before.replaces() && after.replaces())
            ? (before.oldLength() != before.newLength() || after.oldLength() != after.newLength())
            : Math.min(removed, added) >= SHORTEST_PHRASE;
    return rewrites
        && !(oldSide.startsLine(before.oldEnd()) && newSide.startsLine(before.newEnd()))
        && !(oldSide.startsLine(after.oldStart()) && newSide.startsLine(after.newStart()));
  }

  private long weight(Edit edit) {
    return oldSide.weight(
            edit.oldStart(), Math.min(edit.oldEnd(), edit.oldStart() + MOST_WORDS_READ))
        + newSide.weight(
            edit.newStart(), Math.min(edit.newEnd(), edit.newStart() + MOST_WORDS_READ));
  }

  /** Whether only numbers differ in a short list, such as {@code 10, 20}, that kept its length. */
  private boolean isShortListOfNumbers(Edit range) {
    boolean is = !oldSide.isCharacters && range.oldLength() == range.newLength();
    for (int i = 0; is && i < range.oldLength(); i++) {
      int word = range.oldStart() + i;
      int other = range.newStart() + i;
      is =
          oldSide.isNumeral(word)
              ? newSide.isNumeral(other)
              : oldSide.ids[word] == newSide.ids[other]
                  && (oldSide.isPunctuation(word) || oldSide.isWordOfOneSign(word));
    }
    return is && oldSide.weight(range.oldStart(), range.oldEnd()) <= HEAVIEST_SHORT_LIST;
  }

  /**
   * Compares two ranges of equal length word by word, and gives an edit for each word that differs.
   */
  List<Edit> placeByPlace(Edit range) {
    List<Edit> edits = new ArrayList<>();
    for (int word = range.oldStart(), other = range.newStart();
        word < range.oldEnd();
        word++, other++) {
      if (oldSide.ids[word] != newSide.ids[other]) {
        edits.add(new Edit(word, word + 1, other, other + 1));
      }
    }
    return joined(edits);
  }

  /**
   * The edits within each field of a row. Edits that touch are joined, unless both replace words.
   */
  static List<Edit> fieldByField(
      EditSide oldSide, EditSide newSide, List<Edit> fields, Effort effort) {
    List<Edit> edits = new ArrayList<>();
    for (Edit field : fields) {
      for (Edit edit : new WordAligner(oldSide, newSide, field).edits(effort)) {
        int last = edits.size() - 1;
        if (last >= 0
            && edits.get(last).oldEnd() == edit.oldStart()
            && !(edit.replaces() && edits.get(last).replaces())) {
          edits.set(last, edits.get(last).through(edit));
        } else {
          edits.add(edit);
        }
      }
    }
    return edits;
  }

  @Override
  protected boolean same(boolean old, int token, int other) {
    return sketch(old, token) == sketch(old, other);
  }

  @Override
  public int sketch(boolean old, int token) {
    return (old ? oldSide : newSide).ids[offset(old) + token];
  }

  @Override
  protected int[] costs(boolean old, int start, int end, int places) {
    Tokens tokens = (old ? oldSide : newSide).words;
    int[] costs = new int[places];
    for (int up = 0; up < places; up++) {
      int shift = offset(old) - up;
      costs[up] = cutCost(tokens, start + shift) + cutCost(tokens, end + shift);
      costs[up] += closesBeforeOpening(tokens, start + shift, end + shift) ? UNBALANCED : 0;
    }
    return costs;
  }

  private int offset(boolean old) {
    return old ? window.oldStart() : window.newStart();
  }

  private static boolean closesBeforeOpening(Tokens tokens, int start, int end) {
    int depth = 0;
    for (int token = start; token < end && token - start < MOST_WORDS_READ && depth >= 0; token++) {
      byte first = tokens.bytes()[tokens.start(token)];
      depth += "([{".indexOf(first) >= 0 ? 1 : ")]}".indexOf(first) >= 0 ? -1 : 0;
    }
    return depth < 0;
  }

  private static int cutCost(Tokens tokens, int token) {
    if (token == 0 || token == tokens.count()) {
      return 0;
    }
    byte before = tokens.bytes()[tokens.end(token - 1) - 1];
    byte next = tokens.bytes()[tokens.start(token)];
    int cost =
        before == '(' || before == '[' || before == ',' ? 1 : ".,:;)]".indexOf(next) >= 0 ? 2 : 3;
    for (int at = tokens.end(token - 1) - 1; at < tokens.start(token); at++) {
      if (tokens.bytes()[at] == '\n') {
        return 0;
      } else if (Characters.isBlank(tokens.bytes()[at])) {
        cost = Math.min(cost, 2);
      }
    }
    return cost;
  }
}

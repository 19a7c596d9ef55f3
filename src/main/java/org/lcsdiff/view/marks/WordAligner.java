package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Regrouper;
import org.lcsdiff.diff.Slider;
import org.lcsdiff.lcs.Alignment;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Tokens;

/** Aligns words, and prefers to cut them at line breaks, then between arguments, then at spaces. */
final class WordAligner extends Slider implements Regrouper.Sketcher {
  /**
   * The cost of an edit that closes a bracket before it opens one. It exceeds that of any two cuts,
   * since "(a - b) *" reads better than "- b) * (a".
   */
  private static final int UNBALANCED = 7;

  private static final int MOST_WORDS_BALANCED = 100;

  /** Up to this many cells, filling a plain table is quicker than setting up the engine. */
  private static final int MOST_CELLS_DIRECT = 1 << 10;

  /** In a longer list of numbers, in bytes, a shift is real and not chance. */
  private static final int HEAVIEST_SHORT_LIST = 60;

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
      return List.of(withWholeSyllable(middle));
    }
    if (isShortListOfNumbers(middle)) {
      return placeByPlace(middle);
    }
    Edit inWindow = middle.shifted(-window.oldStart(), -window.newStart());
    List<Edit> edits = new ArrayList<>();
    for (Edit edit :
        settle(isOneEdit ? List.of(inWindow) : search(inWindow, effort), window.oldLength())) {
      add(edit.shifted(window.oldStart(), window.newStart()), edits);
    }
    for (int i = 0; i < edits.size(); i++) {
      // Growing by a syllable cannot reach the next edit: add() joined edits that were so close.
      edits.set(i, withWholeSyllable(edits.get(i)));
    }
    return edits;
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

  /** Takes in the consonant that closes a changed Khmer syllable, though it is the same. */
  private Edit withWholeSyllable(Edit edit) {
    boolean closes =
        edit.replaces()
            && edit.oldEnd() < window.oldEnd()
            && edit.newEnd() < window.newEnd()
            && oldSide.closesSyllable(edit.oldEnd())
            && newSide.closesSyllable(edit.newEnd());
    return closes
        ? new Edit(edit.oldStart(), edit.oldEnd() + 1, edit.newStart(), edit.newEnd() + 1)
        : edit;
  }

  /** One syllable between two edits is most likely a piece of a changed word. */
  private void add(Edit edit, List<Edit> edits) {
    int last = edits.size() - 1;
    int between = edit.oldStart() - 1;
    if (last >= 0 && edits.get(last).oldEnd() == between && oldSide.isSyllable(between)) {
      edits.set(last, edits.get(last).through(edit));
    } else {
      edits.add(edit);
    }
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
    return edits;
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
    for (int token = start;
        token < end && token - start < MOST_WORDS_BALANCED && depth >= 0;
        token++) {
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
    int cost = before == '(' || before == '[' || before == ',' ? 1 : 3;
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

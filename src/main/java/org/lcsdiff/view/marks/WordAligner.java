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

  static final int MOST_WORDS_BALANCED = 100;

  /** Up to this many cells, filling a plain table is quicker than setting up the engine. */
  private static final int MOST_CELLS_DIRECT = 1 << 10;

  /**
   * If the numbers that shifted in a list weigh more than this, the shift is real and not chance.
   */
  private static final int MOST_WEIGHT_BY_CHANCE = 60;

  private static final int MOST_EDITS_IN_A_SHIFT = 8;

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
    return edits.size() < 2 || oldSide.isCharacters ? edits : withoutShifts(edits);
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

  /** In a list of numbers that kept its length, each is compared with the one in its place. */
  private List<Edit> withoutShifts(List<Edit> edits) {
    List<Edit> result = new ArrayList<>(edits.size());
    for (int first = 0, end; first < edits.size(); first = end) {
      int shift = 0;
      end = first;
      do {
        shift += edits.get(end).newLength() - edits.get(end).oldLength();
        end++;
      } while (shift != 0 && end < edits.size() && end - first < MOST_EDITS_IN_A_SHIFT);
      Edit all = edits.get(first).through(edits.get(end - 1));
      if (shift == 0
          && end - first > 1
          && keepsOnlyNumbers(edits, first, end)
          && oldSide.hasSameShape(all, newSide)) {
        result.addAll(placeByPlace(all));
      } else {
        result.add(edits.get(first));
        end = first + 1;
      }
    }
    return result;
  }

  private boolean keepsOnlyNumbers(List<Edit> edits, int first, int end) {
    int weight = 0;
    for (int next = first + 1; next < end; next++) {
      for (int word = edits.get(next - 1).oldEnd(); word < edits.get(next).oldStart(); word++) {
        weight += oldSide.weight(word);
        if (weight > MOST_WEIGHT_BY_CHANCE
            || !(oldSide.isPunctuation(word) || oldSide.isNumeral(word))) {
          return false;
        }
      }
    }
    return true;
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
      depth += depthChange(tokens.bytes()[tokens.start(token)]);
    }
    return depth < 0;
  }

  /** 1 for a bracket that opens, and -1 for one that closes. */
  static int depthChange(byte character) {
    return "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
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

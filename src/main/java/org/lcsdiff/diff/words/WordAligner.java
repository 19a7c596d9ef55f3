package org.lcsdiff.diff.words;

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
import org.lcsdiff.text.token.TokenSequences;

/** Aligns words, and prefers to cut them at line breaks, then between arguments, then at spaces. */
final class WordAligner extends Slider implements Regrouper.Sketcher {
  /** More than any two cuts: "(a - b) *" reads better than "- b) * (a". */
  private static final int UNBALANCED = 7;

  private static final int MOST_WORDS_BALANCED = 100;

  private final TokenSequences words;

  private final Edit window;

  /** Few, well-placed edits that turn the old words in the window into the new ones. */
  final List<Edit> edits = new ArrayList<>();

  final boolean withinBudget;

  WordAligner(TokenSequences words, Edit window, Effort effort) {
    this.window = window;
    this.words = words;
    int[] a = Arrays.copyOfRange(words.ids(0), window.oldStart(), window.oldEnd());
    int[] b = Arrays.copyOfRange(words.ids(1), window.newStart(), window.newEnd());
    Alignment alignment = Lcs.align(a, b, effort);
    withinBudget = alignment.withinBudget();
    List<Edit> found = Edit.between(alignment, a.length, b.length);
    for (Edit edit : settle(Regrouper.regroup(found, a, b, this), a.length)) {
      edits.add(edit.shifted(window.oldStart(), window.newStart()));
    }
  }

  @Override
  protected boolean same(boolean oldSide, int token, int other) {
    return sketch(oldSide, token) == sketch(oldSide, other);
  }

  @Override
  public int sketch(boolean oldSide, int token) {
    return words.ids(oldSide ? 0 : 1)[offset(oldSide) + token];
  }

  @Override
  protected int[] costs(boolean oldSide, int start, int end, int places) {
    Tokens tokens = words.tokens(oldSide ? 0 : 1);
    int[] costs = new int[places];
    for (int up = 0; up < places; up++) {
      int shift = offset(oldSide) - up;
      costs[up] = cutCost(tokens, start + shift) + cutCost(tokens, end + shift);
      costs[up] += closesBeforeOpening(tokens, start + shift, end + shift) ? UNBALANCED : 0;
    }
    return costs;
  }

  private int offset(boolean oldSide) {
    return oldSide ? window.oldStart() : window.newStart();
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

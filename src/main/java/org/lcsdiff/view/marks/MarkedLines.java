package org.lcsdiff.view.marks;

import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.view.pairing.Similarity;

/**
 * Decides which lines of a changed block get marks: those that kept enough of their words, and
 * those whose partner has the same shape or nearly the same spelling. On any other line nearly all
 * would be marked, which tells nothing.
 */
record MarkedLines(EditSide oldSide, EditSide newSide, WordMatcher matcher) {
  void choose() {
    chooseThoseThatKeepEnough(oldSide);
    chooseThoseThatKeepEnough(newSide);
    dropChanceMatches(oldSide, newSide);
    dropChanceMatches(newSide, oldSide);
    dropThoseWithoutMatches(oldSide);
    dropThoseWithoutMatches(newSide);
    for (int line = 0; line < oldSide.lineCount(); line++) {
      int partner = oldSide.partner(line);
      if (partner >= 0 && !oldSide.getsMarks[line] && !newSide.getsMarks[partner]) {
        chooseIfAlike(line, partner);
      }
    }
  }

  /** Enough is half of the line, or a quarter if that has a word and reaches one of its ends. */
  private static void chooseThoseThatKeepEnough(EditSide side) {
    for (int line = 0; line < side.lineCount(); line++) {
      long matched = side.matchedWeight(line);
      long weight = side.lineWeight(line);
      side.getsMarks[line] =
          2 * matched >= weight
              || (4 * matched >= weight && keepsAnEnd(side, line) && keepsAWord(side, line));
    }
  }

  private static boolean keepsAnEnd(EditSide side, int line) {
    return side.match[side.firstWord(line)] >= 0 || side.match[side.firstWord(line + 1) - 1] >= 0;
  }

  private static boolean keepsAWord(EditSide side, int line) {
    for (int word = side.firstWord(line); word < side.firstWord(line + 1); word++) {
      if (side.match[word] >= 0 && !side.isPunctuation(word)) {
        return true;
      }
    }
    return false;
  }

  /** The matches of a line that has little in common with the other side count for nothing. */
  private static void dropChanceMatches(EditSide side, EditSide other) {
    for (int line = 0; line < side.lineCount(); line++) {
      if (!side.getsMarks[line]) {
        side.unmatch(side.firstWord(line), side.firstWord(line + 1), other);
      }
    }
  }

  private static void dropThoseWithoutMatches(EditSide side) {
    for (int line = 0; line < side.lineCount(); line++) {
      side.getsMarks[line] = side.getsMarks[line] && side.matchedWeight(line) > 0;
    }
  }

  private void chooseIfAlike(int oldLine, int newLine) {
    Edit words = oldSide.wordsOf(oldLine, newSide, newLine);
    if (!words.replaces() || !matcher.isFree(words)) {
      return;
    }
    boolean hasSameShape =
        words.oldLength() == words.newLength()
            && (hasSameShape(words) || differInSymbolsOnly(words));
    List<Edit> fields = matcher.tables.fields(oldLine, newLine);
    List<Edit> edits =
        hasSameShape && fields.isEmpty()
            ? new WordAligner(oldSide, newSide, words).placeByPlace(words)
            : matcher.align(oldLine, newLine);
    if (hasSameShape || Tables.areMany(fields) || isCloseInSpelling(oldLine, newLine, edits)) {
      oldSide.matchAllBut(words, edits, newSide);
      oldSide.getsMarks[oldLine] = true;
      newSide.getsMarks[newLine] = true;
    }
  }

  /**
   * As in {@code .a = b,} and {@code .c = d,}, or {@code 1 2} and {@code 3 4}: a third of the
   * places or more hold the same sign, or a number on both sides.
   */
  private boolean hasSameShape(Edit words) {
    int alike = 0;
    for (int i = 0; i < words.oldLength(); i++) {
      int word = words.oldStart() + i;
      int other = words.newStart() + i;
      boolean hasSign = oldSide.isPunctuation(word) || newSide.isPunctuation(other);
      if (hasSign && oldSide.ids[word] != newSide.ids[other]) {
        return false;
      }
      alike += hasSign || (oldSide.isNumeral(word) && newSide.isNumeral(other)) ? 1 : 0;
    }
    return !oldSide.isCharacters && words.oldLength() > 1 && 3 * alike >= words.oldLength();
  }

  /** Symbols, such as emoji, are marked because a small change in them is easy to miss. */
  private boolean differInSymbolsOnly(Edit words) {
    for (int i = 0; i < words.oldLength(); i++) {
      int word = words.oldStart() + i;
      int other = words.newStart() + i;
      if (oldSide.ids[word] != newSide.ids[other]
          && !(oldSide.isSymbol(word) && newSide.isSymbol(other))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the lines are related, if an edited word counts for the share of it that stayed. */
  private boolean isCloseInSpelling(int oldLine, int newLine, List<Edit> edits) {
    long weight = oldSide.lineWeight(oldLine);
    long shared = weight;
    for (Edit edit : edits) {
      long lost = oldSide.weight(edit.oldStart(), edit.oldEnd());
      shared -= lost;
      if (edit.replaces()) {
        WordParts parts = new WordParts(oldSide, newSide);
        parts.narrow(edit, true);
        shared += lost * parts.oldKept.length() / oldSide.bytesOf(edit, newSide).oldLength();
      }
    }
    return Similarity.areRelated(shared, weight, newSide.lineWeight(newLine));
  }
}

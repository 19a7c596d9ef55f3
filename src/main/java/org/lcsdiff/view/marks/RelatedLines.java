package org.lcsdiff.view.marks;

import java.util.List;
import org.lcsdiff.diff.Edit;

/**
 * Decides which lines of a changed block get marks: those that kept enough of their words, and
 * those that face a line of the same shape or of nearly the same spelling.
 */
record RelatedLines(EditSide oldSide, EditSide newSide, WordMatcher matcher) {
  /** Two lines that share less of their weight, in percent, are unrelated. */
  private static final int LEAST_SHARED = 40;

  private static final int LONGEST_DECLARATION = 6;

  void find() {
    relateLinesThatKeepEnough(oldSide, newSide);
    relateLinesThatKeepEnough(newSide, oldSide);
    dropChanceMatches(oldSide, newSide);
    dropChanceMatches(newSide, oldSide);
    unrelateLinesWithoutMatches(oldSide);
    unrelateLinesWithoutMatches(newSide);
    pairByMatches();
    int oldLine = 0;
    int newLine = 0;
    for (int line = 0; line <= oldSide.lineCount(); line++) {
      int partner = line == oldSide.lineCount() ? newSide.lineCount() : oldSide.partner[line];
      if (partner >= 0) {
        boolean facesInOrder = line - oldLine == partner - newLine;
        for (; oldLine < line && newLine < partner; oldLine++, newLine++) {
          reconsider(oldLine, newLine, facesInOrder);
        }
        if (line < oldSide.lineCount()) {
          reconsider(line, partner, true);
        }
        oldLine = line + 1;
        newLine = partner + 1;
      }
    }
  }

  private static void relateLinesThatKeepEnough(EditSide side, EditSide other) {
    for (int line = 0; line < side.lineCount(); line++) {
      side.isRelated[line] = keepsEnough(side, line, other);
    }
  }

  private static boolean keepsEnough(EditSide side, int line, EditSide other) {
    long matched = side.matchedWeight(line);
    if (matched == 0) {
      return false;
    }
    long weight = side.lineWeight(line);
    int partner = side.partner[line];
    int first = side.firstWord(line);
    int last = side.firstWord(line + 1) - 1;
    // Half of the line, or a phrase of some length at one of its ends.
    return 2 * matched >= weight
        || (4 * matched >= weight
            && (side.match[first] >= 0 || side.match[last] >= 0)
            && side.keepsAWord(line))
        || (partner >= 0
            && isEnough(
                Math.min(matched, other.matchedWeight(partner)),
                weight,
                other.lineWeight(partner)));
  }

  /**
   * Whether two lines share enough weight to be related. A line that was only extended does, unless
   * it was very short.
   */
  private static boolean isEnough(long shared, long weight, long otherWeight) {
    return 200 * shared >= LEAST_SHARED * (weight + otherWeight)
        || (shared >= 8 && 5 * shared >= 4 * Math.min(weight, otherWeight));
  }

  /** The matches of a line that has little in common with the other side count for nothing. */
  private static void dropChanceMatches(EditSide side, EditSide other) {
    for (int line = 0; line < side.lineCount(); line++) {
      if (!side.isRelated[line]) {
        side.unmatch(side.firstWord(line), side.firstWord(line + 1), other);
      }
    }
  }

  /** A line whose matches were all with unrelated lines is unrelated too. */
  private static void unrelateLinesWithoutMatches(EditSide side) {
    for (int line = 0; line < side.lineCount(); line++) {
      side.isRelated[line] = side.isRelated[line] && side.matchedWeight(line) > 0;
    }
  }

  /**
   * Pairs two lines if all the matches of each lie in the other. An earlier pair that crosses the
   * new one is undone, unless both its lines are related.
   */
  private void pairByMatches() {
    int lastPartner = -1;
    int nextFirm = 0;
    for (int line = 0; line < oldSide.lineCount(); line++) {
      while (nextFirm < oldSide.lineCount() && (nextFirm < line || !isFirmlyPaired(nextFirm))) {
        nextFirm++;
      }
      int limit = nextFirm < oldSide.lineCount() ? oldSide.partner[nextFirm] : newSide.lineCount();
      int other = onlyLineMatched(oldSide, line, newSide);
      if (other > lastPartner
          && other < limit
          && onlyLineMatched(newSide, other, oldSide) == line
          && !isBeside(oldSide.partner[line], other)
          && !isBeside(newSide.partner[other], line)) {
        unpair(line);
        unpair(newSide.partner[other]);
        oldSide.relate(line, other);
        newSide.relate(other, line);
      }
      if (isFirmlyPaired(line)) {
        lastPartner = oldSide.partner[line];
      } else if (oldSide.partner[line] <= lastPartner) {
        unpair(line);
      }
    }
    // Undo the pairs that start above a new pair and end below it, since pairs must not cross.
    int nextPartner = newSide.lineCount();
    for (int line = oldSide.lineCount() - 1; line >= 0; line--) {
      if (oldSide.partner[line] >= nextPartner) {
        unpair(line);
      } else if (oldSide.partner[line] >= 0) {
        nextPartner = oldSide.partner[line];
      }
    }
  }

  /**
   * Whether a line is next to the partner. A line that was split has matches there, and must keep
   * its partner.
   */
  private static boolean isBeside(int partner, int line) {
    return partner >= 0 && Math.abs(partner - line) == 1;
  }

  private boolean isFirmlyPaired(int oldLine) {
    int partner = oldSide.partner[oldLine];
    return partner >= 0 && oldSide.isRelated[oldLine] && newSide.isRelated[partner];
  }

  private void unpair(int oldLine) {
    if (oldLine >= 0 && oldSide.partner[oldLine] >= 0) {
      newSide.partner[oldSide.partner[oldLine]] = -1;
      oldSide.partner[oldLine] = -1;
    }
  }

  /** The line of the other side that holds all of this line's matches, or -1. */
  private static int onlyLineMatched(EditSide side, int line, EditSide other) {
    int first = side.firstWord(line);
    int last = side.firstWord(line + 1) - 1;
    while (first <= last && side.match[first] < 0) {
      first++;
    }
    while (last > first && side.match[last] < 0) {
      last--;
    }
    return first > last || other.breaksWithin(side.match[first], side.match[last] + 1)
        ? -1
        : other.lineOf(side.match[first]);
  }

  /**
   * Relates two lines that face each other but have no matches, if their shape or spelling is
   * alike.
   *
   * @param facesInOrder whether they are partners, or lie in runs of unpaired lines that are
   *     equally long on both sides
   */
  private void reconsider(int oldLine, int newLine, boolean facesInOrder) {
    if (oldSide.matchedWeight(oldLine) > 0 || newSide.matchedWeight(newLine) > 0) {
      return;
    }
    Edit words = oldSide.wordsOf(oldLine, newSide, newLine);
    if (!words.replaces()
        || oldSide.ids[words.oldStart()] < 0
        || newSide.ids[words.newStart()] < 0
        || !matcher.isFree(words)) {
      return;
    }
    boolean hasSameShape =
        facesInOrder && (hasSameShape(words) || isOneSymbol(words) || isTwoWordPair(words));
    if (!hasSameShape && !facesInOrder && !startOrEndAlike(words)) {
      return;
    }
    List<Edit> fields =
        facesInOrder && !oldSide.isCharacters
            ? TableRows.fields(oldSide, oldLine, newSide, newLine)
            : List.of();
    List<Edit> edits =
        hasSameShape && fields.isEmpty()
            ? new WordAligner(oldSide, newSide, words).placeByPlace(words)
            : matcher.align(oldLine, newLine);
    if (hasSameShape
        || TableRows.areMany(fields)
        || (facesInOrder && declareSameName(words))
        || isCloseInSpelling(oldLine, newLine, edits)) {
      matcher.matchAllBut(words, edits);
      oldSide.relate(oldLine, newLine);
      newSide.relate(newLine, oldLine);
    }
  }

  /** As in {@code .a = b,} and {@code .c = d,}: the same signs, with other words between them. */
  private boolean hasSameShape(Edit words) {
    if (oldSide.isCharacters || !oldSide.hasSameShape(words, newSide)) {
      return false;
    }
    int signs = 0;
    for (int word = words.oldStart(); word < words.oldEnd(); word++) {
      signs += oldSide.isPunctuation(word) ? 1 : 0;
    }
    return signs > 0 && 3 * signs >= words.oldLength();
  }

  /**
   * Whether each line is one symbol, such as an emoji. Those are marked, since a small change in
   * them is easy to miss.
   */
  private boolean isOneSymbol(Edit words) {
    return words.oldLength() == 1
        && words.newLength() == 1
        && oldSide.firstByte(words.oldStart()) < 0
        && oldSide.isPunctuation(words.oldStart())
        && newSide.firstByte(words.newStart()) < 0
        && newSide.isPunctuation(words.newStart());
  }

  /**
   * Whether each line has two words, and either the first word is the same or all four are numbers.
   */
  private boolean isTwoWordPair(Edit words) {
    int old = words.oldStart();
    int other = words.newStart();
    if (oldSide.isCharacters || words.oldLength() != 2 || words.newLength() != 2) {
      return false;
    }
    return (oldSide.ids[old] == newSide.ids[other] && !oldSide.isPunctuation(old))
        || (oldSide.isNumeral(old)
            && oldSide.isNumeral(old + 1)
            && newSide.isNumeral(other)
            && newSide.isNumeral(other + 1));
  }

  /** Short declarations of one name, such as {@code unsigned long n;} and {@code size_t n;}. */
  private boolean declareSameName(Edit words) {
    int old = words.oldEnd() - 2;
    int other = words.newEnd() - 2;
    return !oldSide.isCharacters
        && Math.min(words.oldLength(), words.newLength()) > 2
        && Math.max(words.oldLength(), words.newLength()) <= LONGEST_DECLARATION
        && oldSide.firstByte(old + 1) == ';'
        && newSide.firstByte(other + 1) == ';'
        && oldSide.ids[old] == newSide.ids[other]
        && !oldSide.isPunctuation(old)
        && !oldSide.isNumeral(old);
  }

  private boolean startOrEndAlike(Edit words) {
    Edit bytes = oldSide.bytesOf(words, newSide);
    return new WordParts(oldSide, newSide).changedPart(bytes, true).oldLength() < bytes.oldLength();
  }

  /** Whether the lines share enough, if an edited word counts for the share of it that stayed. */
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
    return shared > 0 && isEnough(shared, weight, newSide.lineWeight(newLine));
  }
}

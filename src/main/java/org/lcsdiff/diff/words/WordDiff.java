package org.lcsdiff.diff.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/**
 * The words that changed between two texts, wherever their line breaks fall.
 *
 * @param edits ranges of bytes, from the first word of each edit to its last; an empty range lies
 *     where the next word starts, or at the end of the changed lines
 * @param spaceChanges lines of the new text where white space changed that no edit shows
 */
public record WordDiff(List<Edit> edits, BitSet spaceChanges, boolean withinBudget) {
  /** Fewer unchanged lines than this may match by chance, so words are aligned across them. */
  private static final int LINES_THAT_SEPARATE = 3;

  /** Aligns characters for that unit, and otherwise words. */
  public static WordDiff of(LineDiff diff, TokenUnit unit, Effort effort) {
    WordDiff result = new WordDiff(new ArrayList<>(), new BitSet(), true);
    boolean withinBudget = true;
    List<Edit> lineEdits = diff.edits();
    for (int first = 0, end; first < lineEdits.size(); first = end) {
      end = first + 1;
      while (end < lineEdits.size() && areClose(diff, lineEdits.get(end - 1), lineEdits.get(end))) {
        end++;
      }
      withinBudget &= result.addRegion(diff, lineEdits.subList(first, end), unit, effort);
    }
    return new WordDiff(result.edits, result.spaceChanges, withinBudget);
  }

  private static boolean areClose(LineDiff diff, Edit earlier, Edit later) {
    int count = later.oldStart() - earlier.oldEnd();
    if (count != later.newStart() - earlier.newEnd()) {
      return false;
    }
    int withText = 0;
    for (int i = 0; i < count; i++) {
      withText += diff.oldText().isBlank(earlier.oldEnd() + i) ? 0 : 1;
      // Lines differ here only where the rules ignore an edit, which must stay out of the region.
      if (withText == LINES_THAT_SEPARATE
          || !diff.oldKeys().same(earlier.oldEnd() + i, diff.newKeys(), earlier.newEnd() + i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the region kept to its share of the budget. */
  private boolean addRegion(LineDiff diff, List<Edit> lineEdits, TokenUnit unit, Effort effort) {
    Edit region = diff.bytesOf(lineEdits.get(0).through(lineEdits.get(lineEdits.size() - 1)));
    TokenSequences words = diff.wordsIn(region, unit);
    Tokens oldWords = words.tokens(0);
    Tokens newWords = words.tokens(1);
    Edit all = new Edit(0, oldWords.count(), 0, newWords.count());
    double size = (double) region.oldLength() + region.newLength();
    double total = 1.0 + diff.oldText().bytes().length + diff.newText().bytes().length;
    WordAligner aligned = new WordAligner(words, all, effort.share(size / total));
    List<Edit> wordEdits = aligned.edits;
    if (unit != TokenUnit.CHAR && !wordEdits.isEmpty()) {
      wordEdits = lineByLine(diff, wordEdits, oldWords, newWords);
      new SpaceChanges(diff, region, oldWords, newWords).findChanges(wordEdits, spaceChanges);
    }
    int first = edits.size();
    for (Edit edit : wordEdits) {
      int oldStart =
          edit.oldStart() < oldWords.count() ? oldWords.start(edit.oldStart()) : region.oldEnd();
      int newStart =
          edit.newStart() < newWords.count() ? newWords.start(edit.newStart()) : region.newEnd();
      edits.add(
          new Edit(
              oldStart, edit.oldLength() == 0 ? oldStart : oldWords.end(edit.oldEnd() - 1),
              newStart, edit.newLength() == 0 ? newStart : newWords.end(edit.newEnd() - 1)));
    }
    noteLinesWithoutEdits(diff, lineEdits, first);
    return aligned.withinBudget;
  }

  /** Where as many lines replace as many others, as in a table, each keeps its own words. */
  private static List<Edit> lineByLine(
      LineDiff diff, List<Edit> wordEdits, Tokens oldWords, Tokens newWords) {
    List<Edit> parts = new ArrayList<>();
    for (Edit edit : wordEdits) {
      IntList oldCuts = lineCuts(diff.oldText(), oldWords, edit.oldStart(), edit.oldEnd());
      IntList newCuts = lineCuts(diff.newText(), newWords, edit.newStart(), edit.newEnd());
      if (oldCuts.size() != newCuts.size()) {
        parts.add(edit);
        continue;
      }
      for (int i = 1; i < oldCuts.size(); i++) {
        parts.add(new Edit(oldCuts.get(i - 1), oldCuts.get(i), newCuts.get(i - 1), newCuts.get(i)));
      }
    }
    return parts;
  }

  /** The first of these words on each line, and then their end. */
  private static IntList lineCuts(Text text, Tokens words, int from, int to) {
    IntList cuts = new IntList();
    for (int word = from; word < to; ) {
      cuts.add(word);
      word = words.countBefore(text.start(text.lineAt(words.start(word)) + 1));
    }
    cuts.add(to);
    return cuts;
  }

  private void noteLinesWithoutEdits(LineDiff diff, List<Edit> lineEdits, int firstEdit) {
    int next = firstEdit;
    for (Edit lineEdit : lineEdits) {
      Edit bytes = diff.bytesOf(lineEdit);
      while (next < edits.size() && precedes(edits.get(next), bytes)) {
        next++;
      }
      if (next == edits.size() || precedes(bytes, edits.get(next))) {
        spaceChanges.set(lineEdit.newStart());
      }
    }
  }

  private static boolean precedes(Edit first, Edit second) {
    return first.oldEnd() <= second.oldStart() && first.newEnd() <= second.newStart();
  }
}

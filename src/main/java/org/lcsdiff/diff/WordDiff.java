package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Sequences;
import org.lcsdiff.text.Splitter;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TokenUnit;
import org.lcsdiff.text.Tokens;

/**
 * The words that changed between two texts, wherever their line breaks fall.
 *
 * @param edits ranges of bytes, from the first word of each edit to its last; an empty range lies
 *     where the next word starts, or at the end of the changed lines
 * @param spaceOnly the edits of lines in which nothing but white space changed
 */
public record WordDiff(List<Edit> edits, List<Edit> spaceOnly, boolean withinBudget) {
  /** Fewer unchanged lines than this may match by chance, so words are aligned across them. */
  private static final int LINES_THAT_SEPARATE = 3;

  /** Aligns characters for that unit, and otherwise words. */
  static WordDiff of(LineDiff diff, TokenUnit unit, Effort effort) {
    WordDiff result = new WordDiff(new ArrayList<>(), new ArrayList<>(), true);
    boolean withinBudget = true;
    List<Edit> lineEdits = diff.edits();
    for (int first = 0, end; first < lineEdits.size(); first = end) {
      end = first + 1;
      while (end < lineEdits.size() && areClose(diff, lineEdits.get(end - 1), lineEdits.get(end))) {
        end++;
      }
      withinBudget &= result.addRegion(diff, lineEdits.subList(first, end), unit, effort);
    }
    return new WordDiff(result.edits, result.spaceOnly, withinBudget);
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
    Edit lines = lineEdits.get(0).through(lineEdits.get(lineEdits.size() - 1));
    Text oldText = diff.oldText();
    Text newText = diff.newText();
    int oldTo = oldText.start(lines.oldEnd());
    int newTo = newText.start(lines.newEnd());
    Tokens oldWords =
        Splitter.split(oldText.bytes(), oldText.start(lines.oldStart()), oldTo, unit, diff.rules());
    Tokens newWords =
        Splitter.split(newText.bytes(), newText.start(lines.newStart()), newTo, unit, diff.rules());
    Sequences words = Sequences.ofTokens(List.of(oldWords, newWords), unit, diff.rules());
    Edit all = new Edit(0, oldWords.count(), 0, newWords.count());
    int next = edits.size();
    double size =
        (double) oldTo - oldText.start(lines.oldStart()) + newTo - newText.start(lines.newStart());
    WordSlider aligned =
        new WordSlider(
            words,
            all,
            effort.share(size / (1.0 + oldText.bytes().length + newText.bytes().length)));
    for (Edit edit : aligned.edits) {
      int oldStart = edit.oldStart() < oldWords.count() ? oldWords.start(edit.oldStart()) : oldTo;
      int newStart = edit.newStart() < newWords.count() ? newWords.start(edit.newStart()) : newTo;
      edits.add(
          new Edit(
              oldStart, edit.oldLength() == 0 ? oldStart : oldWords.end(edit.oldEnd() - 1),
              newStart, edit.newLength() == 0 ? newStart : newWords.end(edit.newEnd() - 1)));
    }
    for (Edit lineEdit : lineEdits) {
      Edit bytes =
          new Edit(
              oldText.start(lineEdit.oldStart()), oldText.start(lineEdit.oldEnd()),
              newText.start(lineEdit.newStart()), newText.start(lineEdit.newEnd()));
      while (next < edits.size() && precedes(edits.get(next), bytes)) {
        next++;
      }
      if (next == edits.size() || precedes(bytes, edits.get(next))) {
        spaceOnly.add(lineEdit);
      }
    }
    return aligned.withinBudget;
  }

  private static boolean precedes(Edit first, Edit second) {
    return first.oldEnd() <= second.oldStart() && first.newEnd() <= second.newStart();
  }
}

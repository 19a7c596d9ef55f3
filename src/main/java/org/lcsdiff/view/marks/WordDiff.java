package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.FacingLines;
import org.lcsdiff.view.pairing.Moves;

/** The words that changed between two texts, wherever their line breaks fall. */
public final class WordDiff {
  /** Fewer unchanged lines than this may match by chance, so words are aligned across them. */
  private static final int LINES_THAT_SEPARATE = 3;

  private final LineDiff diff;
  private final boolean hasMasks;
  private final TokenUnit unit;
  private final Effort effort;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Passages> excerpts = new ArrayList<>();
  private final BitSet spaceChanges = new BitSet();
  private Marks marks = new Marks(new Spans(), new Spans());
  private boolean withinBudget = true;

  private WordDiff(LineDiff diff, TokenUnit unit, Effort effort) {
    this.diff = diff.masked();
    hasMasks = diff.rules().coversParts();
    this.unit = unit;
    this.effort = effort;
  }

  /** Aligns single characters if the unit is {@code CHAR}, and otherwise words. */
  public static WordDiff of(LineDiff diff, TokenUnit unit, Effort effort) {
    WordDiff result = new WordDiff(diff, unit, effort);
    for (Excerpt excerpt : diff.excerpts().all()) {
      result.addExcerpt(excerpt);
    }
    if (result.edits.isEmpty() && result.spaceChanges.isEmpty() && diff.hasEdits()) {
      // The lines differ, but no word or space between words does: for example, only the last line
      // feed changed. Report that as a change of white space.
      result.spaceChanges.set(
          Math.max(0, Math.min(diff.edits().get(0).newStart(), diff.newText().lineCount() - 1)));
    }
    if (result.hasMasks) {
      result.unmask(new MaskedParts(diff));
    }
    return result;
  }

  private void unmask(MaskedParts parts) {
    for (int i = 0; i < edits.size(); i++) {
      edits.set(i, parts.trueBytes(edits.get(i)));
    }
    marks = parts.trueMarks(marks);
  }

  /**
   * Ranges of bytes, from the first word of each edit to its last; an empty range lies where the
   * next word starts, or at the end of the changed lines. A range takes in the space beside it if
   * the other text has none there.
   */
  public List<Edit> edits() {
    return edits;
  }

  /**
   * The edits grouped into hunks. Apart from its edits, a hunk's old and new lines hold the same
   * words.
   */
  public List<Hunk> hunks(int context) {
    List<Hunk> hunks = new ArrayList<>();
    for (Passages passages : excerpts) {
      hunks.addAll(passages.hunks(edits, context));
    }
    return hunks;
  }

  /** Lines of the new text where white space changed that no edit shows. */
  public BitSet spaceChanges() {
    return spaceChanges;
  }

  /**
   * Finer marks within the edits: the changed part of a slightly edited word, and changed joiners.
   */
  public Marks marks() {
    return marks;
  }

  public boolean withinBudget() {
    return withinBudget;
  }

  private void addExcerpt(Excerpt excerpt) {
    Passages passages = new Passages(excerpt.lines(), edits.size());
    excerpts.add(passages);
    List<Edit> lineEdits = excerpt.edits();
    for (int first = 0, end; first < lineEdits.size(); first = end) {
      end = first + 1;
      if (diff.isIgnored(lineEdits.get(first))) {
        passages.add(lineEdits.get(first), edits.size());
        continue;
      }
      while (end < lineEdits.size() && areClose(diff, lineEdits.get(end - 1), lineEdits.get(end))) {
        end++;
      }
      addRegion(lineEdits.subList(first, end), passages);
    }
  }

  private static boolean areClose(LineDiff diff, Edit earlier, Edit later) {
    int withText = 0;
    for (int line = earlier.oldEnd();
        line < later.oldStart() && withText < LINES_THAT_SEPARATE;
        line++) {
      withText += diff.oldText().isBlank(line) ? 0 : 1;
    }
    return withText < LINES_THAT_SEPARATE && !diff.isIgnored(later);
  }

  private void addRegion(List<Edit> lineEdits, Passages passages) {
    Edit lines = lineEdits.get(0).through(lineEdits.get(lineEdits.size() - 1));
    EditSide.Pair sides = EditSide.pair(diff, lines, unit, /* isRunningText= */ true);
    EditSide oldSide = sides.oldSide();
    EditSide newSide = sides.newSide();
    List<Edit> wordEdits = align(lineEdits, oldSide, newSide);
    if (unit != TokenUnit.CHAR && !wordEdits.isEmpty() && diff.isOnlyRewrapped()) {
      // The words only seem to differ, as where a sign of the text now starts a line.
      passages.add(lines, edits.size());
      spaceChanges.set(Math.max(0, Math.min(lines.newStart(), diff.newText().lineCount() - 1)));
      return;
    }
    if (hasMasks) {
      wordEdits = MaskedParts.splitAtMaskedParts(wordEdits, oldSide, newSide);
    }
    Hunk all = new Hunk(new Edit(0, oldSide.ids.length, 0, newSide.ids.length), wordEdits);
    SpaceChanges spaces = new SpaceChanges(oldSide, newSide, diff.rules(), spaceChanges);
    if (!diff.rules().has(IgnoreRules.Rule.PUNCTUATION)) {
      spaces.find(all);
    }
    for (Edit rewrapped : passages.addRegion(oldSide, newSide, all, edits.size())) {
      spaceChanges.set(rewrapped.newStart());
    }
    for (Edit edit : wordEdits) {
      Edit bytes = oldSide.bytesOf(edit, newSide);
      edits.add(unit == TokenUnit.CHAR ? bytes : spaces.withOneSidedSpace(edit));
      ChangedJoiners.find(oldSide, newSide, edit, marks);
      if (edit.oldLength() == 1 && edit.newLength() == 1 && unit != TokenUnit.CHAR) {
        Edit changed = new WordParts(oldSide, newSide).changedPart(bytes, false);
        if (changed.oldLength() < bytes.oldLength()) {
          marks.oldSpans().add(changed.oldStart(), changed.oldEnd());
          marks.newSpans().add(changed.newStart(), changed.newEnd());
        }
      }
    }
  }

  /** Rows of a table are aligned field by field, and all that lies between them as running text. */
  private List<Edit> align(List<Edit> lineEdits, EditSide oldSide, EditSide newSide) {
    List<Edit> found = new ArrayList<>();
    Tables tables = new Tables(oldSide, newSide);
    int oldAt = 0;
    int newAt = 0;
    for (Edit lines : unit == TokenUnit.CHAR ? List.<Edit>of() : lineEdits) {
      Edit inBlock = lines.shifted(-oldSide.firstLine, -newSide.firstLine);
      if (oldSide.hasSameWords(oldSide.wordsOf(inBlock, newSide), newSide)) {
        continue;
      }
      FacingLines facing = new FacingLines(diff, lines, Moves.NONE);
      for (int line = 0; line < lines.oldLength(); line++) {
        int partner = facing.partner(line);
        int oldLine = inBlock.oldStart() + line;
        int newLine = inBlock.newStart() + partner;
        List<Edit> fields = partner < 0 ? List.of() : tables.fields(oldLine, newLine);
        if (Tables.areMany(fields)) {
          Edit row = oldSide.wordsOf(oldLine, newSide, newLine);
          alignText(
              oldSide, newSide, new Edit(oldAt, row.oldStart(), newAt, row.newStart()), found);
          found.addAll(WordAligner.fieldByField(oldSide, newSide, fields, effort));
          oldAt = row.oldEnd();
          newAt = row.newEnd();
        }
      }
    }
    alignText(
        oldSide, newSide, new Edit(oldAt, oldSide.ids.length, newAt, newSide.ids.length), found);
    return found;
  }

  private void alignText(EditSide oldSide, EditSide newSide, Edit window, List<Edit> found) {
    Edit bytes = oldSide.bytesOf(window, newSide);
    double size = (double) bytes.oldLength() + bytes.newLength();
    double total = 1.0 + diff.oldText().bytes().length + diff.newText().bytes().length;
    WordAligner aligner = new WordAligner(oldSide, newSide, window);
    for (Edit edit : aligner.edits(effort.share(size / total))) {
      // Where as many lines replace as many others, each keeps its own words.
      IntList oldCuts = lineCuts(oldSide, edit.oldStart(), edit.oldEnd());
      IntList newCuts = lineCuts(newSide, edit.newStart(), edit.newEnd());
      if (oldCuts.size() != newCuts.size() || unit == TokenUnit.CHAR) {
        found.add(edit);
        continue;
      }
      for (int i = 1; i < oldCuts.size(); i++) {
        found.add(new Edit(oldCuts.get(i - 1), oldCuts.get(i), newCuts.get(i - 1), newCuts.get(i)));
      }
    }
    withinBudget &= aligner.withinBudget();
  }

  /** The first of these words on each line, and then their end. */
  private static IntList lineCuts(EditSide side, int from, int to) {
    IntList cuts = new IntList(2);
    for (int word = from; word < to; word = side.firstWord(side.lineOf(word) + 1)) {
      cuts.add(word);
    }
    cuts.add(to);
    return cuts;
  }
}

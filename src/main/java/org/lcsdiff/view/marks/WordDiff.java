package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.TokenUnit;

/** The alignments of a file's blocks, read as edits of running text. */
public final class WordDiff {
  private final LineDiff diff;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Passages> excerpts = new ArrayList<>();
  private final BitSet spaceChanges = new BitSet();
  private final long[] wordCounts = new long[2];
  private List<Spans> marks = List.of(new Spans(), new Spans());

  /** The last passage, and how many edits lie in it and before it. */
  private Ranges passage = new Ranges(0, 0, 0, 0);

  private int editsInPassages;

  /** Aligns single characters if the unit is {@code CHAR}, and otherwise words. */
  public WordDiff(LineDiff diff, TokenUnit unit) {
    this.diff = diff;
    for (Excerpt excerpt : diff.excerpts().all()) {
      Passages passages = new Passages(excerpt.lines());
      excerpts.add(passages);
      for (Edit block : excerpt.edits()) {
        if (diff.isIgnored(block)) {
          passages.add(block.ranges(), edits.size(), edits.size());
        } else {
          addBlock(
              new BlockAlignment(diff.masked(), block, new BitSet(), new BitSet(), unit), passages);
        }
      }
    }
    if (edits.isEmpty() && spaceChanges.isEmpty() && diff.hasEdits()) {
      // Something that no rule here looks at differs, such as the last line feed.
      noteSpace(diff.edits().get(0).newStart());
    }
    marks = Spans.unmasked(marks, diff);
  }

  /**
   * Hunks of lines, whose edits are ranges of bytes. An empty range lies where the next word
   * starts, or at the end of the changed lines.
   */
  public List<Hunk> hunks(int context) {
    List<Hunk> hunks = new ArrayList<>();
    for (Passages passages : excerpts) {
      hunks.addAll(passages.hunks(edits, context));
    }
    return hunks;
  }

  public boolean hasEdits() {
    return !edits.isEmpty();
  }

  /** Lines of the new text where white space changed that no edit shows. */
  public BitSet spaceChanges() {
    return spaceChanges;
  }

  /** Finer marks within the edits: the changed part of a long word, and changed joiners. */
  public Spans marks(boolean old) {
    return marks.get(old ? 0 : 1);
  }

  /** The words that were removed, or added. Signs count only where no word changed with them. */
  public long wordCount(boolean old) {
    return wordCounts[old ? 0 : 1];
  }

  /** A passage ends wherever both sides break the line at one kept word. */
  private void addBlock(BlockAlignment block, Passages passages) {
    Words a = block.a;
    Words b = block.b;
    List<Edit> changes = block.changes();
    passage = new Ranges(a.firstLine, a.firstLine, b.firstLine, b.firstLine);
    int done = 0;
    for (int word = 0; word <= a.count; word++) {
      boolean isEnd = word == a.count;
      if (isEnd || a.is(word, Words.KEPT)) {
        for (; done < changes.size() && changes.get(done).oldEnd() <= word; done++) {
          add(block, changes.get(done));
        }
        int other = isEnd ? b.count : a.partner[word];
        int oldLine = a.firstLine + a.lineOf(word);
        int newLine = b.firstLine + b.lineOf(other);
        if (a.is(word, Words.STARTS_LINE) && b.is(other, Words.STARTS_LINE)) {
          endPassage(oldLine, newLine, passages);
        }
        if (!isEnd && a.is(word + 1, Words.STARTS_LINE) && b.is(other + 1, Words.STARTS_LINE)) {
          endPassage(oldLine + 1, newLine + 1, passages);
        }
      }
    }
    for (Ranges space : Spacing.differences(block)) {
      noteSpace(b.text.lineAt(Math.min(space.newStart(), b.bytes.length - 1)));
    }
  }

  private void endPassage(int oldEnd, int newEnd, Passages passages) {
    passage = new Ranges(passage.oldEnd(), oldEnd, passage.newEnd(), newEnd);
    boolean hasEdits = editsInPassages < edits.size();
    passages.add(passage, editsInPassages, edits.size());
    editsInPassages = edits.size();
    List<String> oldBlanks = blankLines(diff.oldText(), passage.oldStart(), oldEnd);
    List<String> newBlanks = blankLines(diff.newText(), passage.newStart(), newEnd);
    int oldWorded = passage.oldLength() - oldBlanks.size();
    int newWorded = passage.newLength() - newBlanks.size();
    boolean isRewrapped = !hasEdits && oldWorded + newWorded > 2;
    // Blank lines that come or go with whole lines are part of that edit.
    boolean blanksCount =
        (oldWorded > 0) == (newWorded > 0) && !diff.rules().has(IgnoreRules.Rule.BLANK_LINES);
    if (isRewrapped || (blanksCount && !oldBlanks.equals(newBlanks))) {
      noteSpace(passage.newStart());
    }
  }

  private List<String> blankLines(Text text, int from, int to) {
    List<String> blanks = new ArrayList<>();
    for (int line = from; line < to; line++) {
      if (text.isBlank(line)) {
        int end = diff.rules().ignoresTrailingSpace() ? text.start(line) : text.end(line);
        blanks.add(Utf8.string(text.bytes(), text.start(line), end));
      }
    }
    return blanks;
  }

  private void noteSpace(int line) {
    spaceChanges.set(Math.max(0, Math.min(line, diff.newText().lineCount() - 1)));
  }

  private void add(BlockAlignment block, Edit change) {
    Edit bytes = block.isCharacters ? block.bytesOf(change) : withOneSidedSpace(block, change);
    if (diff.rules().coversParts()) {
      MaskedText old = diff.maskedText(true);
      MaskedText now = diff.maskedText(false);
      bytes =
          new Edit(
              old.trueOffset(bytes.oldStart()), old.trueOffset(bytes.oldEnd()),
              now.trueOffset(bytes.newStart()), now.trueOffset(bytes.newEnd()));
    }
    edits.add(bytes);
    wordCounts[0] += countWords(block.a, change.oldStart(), change.oldEnd());
    wordCounts[1] += countWords(block.b, change.newStart(), change.newEnd());
    ChangedJoiners.find(block.a, block.b, change, marks.get(0), marks.get(1));
    if (change.oldLength() == 1 && change.newLength() == 1) {
      for (Edit part : WordParts.changed(block.a, change.oldStart(), block.b, change.newStart())) {
        marks.get(0).add(part.oldStart(), part.oldEnd());
        marks.get(1).add(part.newStart(), part.newEnd());
      }
    }
  }

  private static int countWords(Words words, int from, int to) {
    int count = 0;
    boolean isCounted = false;
    for (int word = from; word < to; word++) {
      isCounted &= words.is(word, Words.GLUED);
      if (!isCounted && !words.is(word, Words.SIGN | Words.SPACE)) {
        isCounted = true;
        count++;
      }
    }
    return from == to ? 0 : Math.max(1, count);
  }

  /**
   * A change as ranges of bytes, widened to the space beside it if only one text has that space.
   * Otherwise the view would show the space as part of both texts.
   */
  private static Edit withOneSidedSpace(BlockAlignment block, Edit change) {
    Edit bytes = block.bytesOf(change);
    int oldLeft = spaceBefore(block.a, change.oldStart());
    int oldRight = spaceBefore(block.a, change.oldEnd());
    int newLeft = spaceBefore(block.b, change.newStart());
    int newRight = spaceBefore(block.b, change.newEnd());
    // A side without words has one space here, where the other side has two.
    boolean takesOld = change.oldLength() > 0 || newRight == 0;
    boolean takesNew = change.newLength() > 0 || oldRight == 0;
    return new Edit(
        bytes.oldStart() - (takesOld && newLeft == 0 ? Math.max(0, oldLeft) : 0),
        bytes.oldEnd() + (change.oldLength() > 0 && newRight == 0 ? Math.max(0, oldRight) : 0),
        bytes.newStart() - (takesNew && oldLeft == 0 ? Math.max(0, newLeft) : 0),
        bytes.newEnd() + (change.newLength() > 0 && oldRight == 0 ? Math.max(0, newRight) : 0));
  }

  /** The bytes between a word and the one before, or -1 if a line ends there. */
  private static int spaceBefore(Words words, int word) {
    return words.is(word, Words.STARTS_LINE) || words.is(word - 1, Words.WRAPPED)
        ? -1
        : words.start(word) - words.end(word - 1);
  }
}

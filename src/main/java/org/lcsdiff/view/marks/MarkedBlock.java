package org.lcsdiff.view.marks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.Realigner;

/** All that a view says of a changed block: its rows, its marks and the state of each line. */
public final class MarkedBlock {
  private static final BitSet NO_LINES = new BitSet();

  private final Edit block;
  private final boolean differsInNumbersOnly;
  private final LineState[] oldStates;
  private final LineState[] newStates;
  private final IntList rows = new IntList();
  private final List<Spans> spans;

  /** Marks single characters if the unit is {@code CHAR}, and otherwise words. */
  public static MarkedBlock of(LineDiff diff, Edit block, TokenUnit unit) {
    return of(diff, block, NO_LINES, NO_LINES, unit);
  }

  /** The lines that moved, counted from the start of the block, take no part. */
  public static MarkedBlock of(
      LineDiff diff, Edit block, BitSet oldMoved, BitSet newMoved, TokenUnit unit) {
    boolean isAligned =
        oldMoved.cardinality() < block.oldLength()
            && newMoved.cardinality() < block.newLength()
            && !Realigner.isTooLarge(diff, block.ranges());
    BlockAlignment words =
        isAligned ? new BlockAlignment(diff.masked(), block, oldMoved, newMoved, unit) : null;
    return new MarkedBlock(diff, block, words, oldMoved, newMoved);
  }

  /**
   * The marks of an old line of one diff and of the new line of another that it became, whatever
   * their indentation. If the two have little in common, all of both is marked.
   */
  public static List<Spans> ofMovedLine(LineDiff from, int oldLine, LineDiff to, int newLine) {
    Text[] texts = {from.oldText(), to.newText()};
    int[] starts = {texts[0].indentEnd(oldLine), texts[1].indentEnd(newLine)};
    int[] ends = {texts[0].end(oldLine), texts[1].end(newLine)};
    TextPair pair =
        TextPair.of(
            new Text(Arrays.copyOfRange(texts[0].bytes(), starts[0], ends[0])),
            new Text(Arrays.copyOfRange(texts[1].bytes(), starts[1], ends[1])));
    Edit both = new Edit(0, 1, 0, 1);
    Excerpt excerpt = new Excerpt(both.ranges(), List.of(both), 0, 0, "");
    MarkedBlock marked =
        of(LineDiff.asGiven(pair, List.of(excerpt), from.rules()), both, TokenUnit.WORD);
    List<Spans> spans = List.of(new Spans(), new Spans());
    for (int side = 0; side < 2; side++) {
      Spans own = marked.spans.get(side);
      for (int i = 0; i < own.count(); i++) {
        spans.get(side).add(starts[side] + own.start(i), starts[side] + own.end(i));
      }
      if (marked.state(side == 0, 0) == LineState.WHOLE) {
        spans.get(side).add(starts[side], ends[side]);
      }
    }
    return spans;
  }

  private MarkedBlock(
      LineDiff diff, Edit block, @Nullable BlockAlignment words, BitSet oldMoved, BitSet newMoved) {
    this.block = block;
    spans =
        words == null
            ? List.of(Spans.NONE, Spans.NONE)
            : Spans.unmasked(SpanFinder.spans(words), diff);
    differsInNumbersOnly = words != null && words.a.hasShapeOf(words.b);
    oldStates = states(diff.oldText(), block.oldStart(), block.oldLength(), words, true);
    newStates = states(diff.newText(), block.newStart(), block.newLength(), words, false);
    int[] facing = words == null ? new int[0] : words.facingLines();
    int oldLine = 0;
    int newLine = 0;
    for (int line = 0; line < facing.length; line++) {
      if (facing[line] >= 0) {
        addRows(new Ranges(oldLine, line, newLine, facing[line]), oldMoved, newMoved);
        oldLine = line;
        newLine = facing[line];
      }
    }
    addRows(new Ranges(oldLine, block.oldLength(), newLine, block.newLength()), oldMoved, newMoved);
  }

  /** Blank lines come and go with a whole line beside them. Anywhere else they are layout. */
  private static LineState[] states(
      Text text, int first, int count, @Nullable BlockAlignment words, boolean old) {
    LineState[] states = new LineState[count];
    int blanksFrom = 0;
    for (int line = 0; line <= count; line++) {
      if (line == count || !text.isBlank(first + line)) {
        boolean isWhole = blanksFrom > 0 && states[blanksFrom - 1] == LineState.WHOLE;
        if (line < count) {
          states[line] = words == null ? LineState.WHOLE : words.state(old, line);
          isWhole |= states[line] == LineState.WHOLE;
        }
        Arrays.fill(states, blanksFrom, line, isWhole ? LineState.WHOLE : LineState.KEPT);
        blanksFrom = line + 1;
      }
    }
    return states;
  }

  /** Fills rows from the top. A moved line has its row to itself. */
  private void addRows(Ranges lines, BitSet oldMoved, BitSet newMoved) {
    int oldLine = lines.oldStart();
    int newLine = lines.newStart();
    while (oldLine < lines.oldEnd() || newLine < lines.newEnd()) {
      boolean hasOld = oldLine < lines.oldEnd();
      boolean hasNew = newLine < lines.newEnd();
      if (hasOld && oldMoved.get(oldLine)) {
        hasNew = false;
      } else if (hasNew && newMoved.get(newLine)) {
        hasOld = false;
      }
      rows.add(hasOld ? block.oldStart() + oldLine++ : -1);
      rows.add(hasNew ? block.newStart() + newLine++ : -1);
    }
  }

  /** The marks of the old side or of the new, as offsets in its text. */
  public Spans spans(boolean old) {
    return spans.get(old ? 0 : 1);
  }

  /** The state of a line of the old text or of the new. */
  public LineState state(boolean old, int line) {
    return old ? oldStates[line - block.oldStart()] : newStates[line - block.newStart()];
  }

  /** Whether both sides are the same lines but for their numbers. */
  public boolean differsInNumbersOnly() {
    return differsInNumbersOnly;
  }

  /** Rows for two columns, as an old and a new line of the texts each; -1 is a gap. */
  public IntList rows() {
    return rows;
  }
}

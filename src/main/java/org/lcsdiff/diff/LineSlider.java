package org.lcsdiff.diff;

import java.util.Arrays;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;

/**
 * Judges a block of lines by its two cuts, as a person would: a block should be whole constructs,
 * with their trailing blank lines.
 */
final class LineSlider extends Slider {
  /** A blank line before the cut: it separates paragraphs. */
  private static final int AFTER_BLANK = 0;

  /** A blank line after the cut is as good a gap, but it belongs to the text above. */
  private static final int BEFORE_BLANK = 5;

  private static final int NO_BLANK = 8;

  /** The next line is deeper, or opens the body, so the cut parts a head from its body. */
  private static final int ENTERS_BODY = 6;

  /** The block starts with the end of a construct that is not part of it. */
  private static final int STARTS_WITH_CLOSER = 15;

  /** The line after the block closes a construct: perhaps its own, perhaps just its parent. */
  private static final int ENDS_BEFORE_CLOSER = 6;

  /** The cut parts an annotation or a comment from what it is about. */
  private static final int AFTER_PREFIX = 6;

  /**
   * For each level by which a place is deeper than the outermost one: a cut between outer
   * constructs breaks fewer of them. Levels are ranks, so that the width of an indent does not
   * matter.
   */
  private static final int PER_LEVEL = 24;

  private static final int MOST_BLANKS = 20;
  private static final int DEEPEST_INDENT = 200;

  private final TextPair texts;
  private final Tokens oldKeys;
  private final Tokens newKeys;

  LineSlider(TextPair texts, Tokens oldKeys, Tokens newKeys) {
    this.texts = texts;
    this.oldKeys = oldKeys;
    this.newKeys = newKeys;
  }

  @Override
  protected boolean same(boolean oldSide, int line, int other) {
    Tokens keys = oldSide ? oldKeys : newKeys;
    return keys.same(line, keys, other);
  }

  @Override
  protected int[] costs(boolean oldSide, int start, int end, int places) {
    Text text = oldSide ? texts.oldText() : texts.newText();
    int[] costs = new int[places];
    int[] indents = new int[places];
    for (int up = 0; up < places; up++) {
      costs[up] =
          cutCost(text, start - up, STARTS_WITH_CLOSER)
              + cutCost(text, end - up, ENDS_BEFORE_CLOSER);
      // The block's own first line says most; what follows the block is often just its parent's
      // end.
      indents[up] = indent(text, nearestText(text, start - up, 1));
    }
    int[] levels = indents.clone();
    Arrays.sort(levels);
    for (int i = 1; i < places; i++) {
      for (int up = 0; levels[i] > levels[i - 1] && up < places; up++) {
        costs[up] += indents[up] >= levels[i] ? PER_LEVEL : 0;
      }
    }
    return costs;
  }

  /** The cost of a cut just before this line. */
  private static int cutCost(Text text, int line, int beforeCloser) {
    if (line == 0 || line == text.lineCount()) {
      return AFTER_BLANK;
    }
    int above = nearestText(text, line - 1, -1);
    int below = nearestText(text, line, 1);
    int cost = below != line ? BEFORE_BLANK : above < line - 1 ? AFTER_BLANK : NO_BLANK;
    if (below < 0) {
      return cost;
    }
    LineShape next = LineShape.of(text, below);
    if (next == LineShape.CLOSER) {
      return cost + beforeCloser;
    } else if (above < 0) {
      return cost;
    }
    LineShape previous = LineShape.of(text, above);
    if (previous == LineShape.PREFIX && above == line - 1 && below == line) {
      return cost + AFTER_PREFIX;
    }
    boolean entersBody =
        indent(text, below) > indent(text, above)
            || (next == LineShape.OPENER && previous != LineShape.CLOSER);
    return cost + (entersBody ? ENTERS_BODY : 0);
  }

  /** The first line that is not blank, from this one on in one direction; or -1. */
  private static int nearestText(Text text, int from, int direction) {
    for (int i = 0, line = from; i < MOST_BLANKS && line >= 0 && line < text.lineCount(); i++) {
      if (!text.isBlank(line)) {
        return line;
      }
      line += direction;
    }
    return -1;
  }

  /** In columns; 0 for line -1. */
  private static int indent(Text text, int line) {
    if (line < 0) {
      return 0;
    }
    int columns = 0;
    for (int at = text.start(line), end = text.indentEnd(line);
        at < end && columns < DEEPEST_INDENT;
        at++) {
      columns += text.bytes()[at] == '\t' ? 8 - columns % 8 : 1;
    }
    return columns;
  }
}

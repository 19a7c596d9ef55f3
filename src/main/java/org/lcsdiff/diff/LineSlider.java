package org.lcsdiff.diff;

import java.util.Arrays;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;

/**
 * Judges a block of lines by its two cuts, as a person would: a block should be whole constructs,
 * with their trailing blank lines.
 */
final class LineSlider extends Slider {

  private static final int MOST_BLANKS = 20;
  private static final int DEEPEST_INDENT = 200;

  private final TextPair texts;
  private final Tokens oldKeys;
  private final Tokens newKeys;

  private final CutCosts cost;

  LineSlider(TextPair texts, Tokens oldKeys, Tokens newKeys, CutCosts cost) {
    this.cost = cost;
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
          cutCost(text, start - up, cost.startsWithCloser())
              + cutCost(text, end - up, cost.endsBeforeCloser())
              + (up > 0 ? cost.notLowest() : 0);
      indents[up] = indent(text, nearestNonBlank(text, start - up, 1));
      if (cost.refined()) {
        // A first line that is indented oddly does not make a place deep, if what follows is not.
        indents[up] = Math.min(indents[up], indent(text, nearestNonBlank(text, end - up, 1)));
      }
    }
    // Levels are ranks, so that the width of an indent does not matter.
    int[] levels = indents.clone();
    Arrays.sort(levels);
    for (int i = 1; i < places; i++) {
      for (int up = 0; levels[i] > levels[i - 1] && up < places; up++) {
        costs[up] += indents[up] >= levels[i] ? cost.deeper() : 0;
      }
      if (cost.refined() && levels[i] > levels[0]) {
        // Charge for depth only once. Every deeper place breaks a construct, so the deepest is no
        // worse than the others.
        break;
      }
    }
    return costs;
  }

  /** The cost of a cut just before this line. */
  private int cutCost(Text text, int line, int beforeCloser) {
    if (line == 0 || line == text.lineCount()) {
      return 0;
    }
    int above = nearestNonBlank(text, line - 1, -1);
    int below = nearestNonBlank(text, line, 1);
    int blanks = below != line ? cost.beforeBlank() : above < line - 1 ? 0 : cost.noBlank();
    if (below < 0) {
      return blanks;
    }
    LineShape next = shape(text, below);
    if (next == LineShape.CLOSER) {
      return blanks + beforeCloser;
    } else if (above < 0) {
      return blanks;
    }
    LineShape previous = shape(text, above);
    if (previous == LineShape.PREFIX && above == line - 1 && below == line) {
      return blanks + cost.afterPrefix();
    }
    boolean deepens = indent(text, below) > indent(text, above);
    boolean entersBody =
        previous == LineShape.CLOSER
            ? deepens && !cost.refined()
            : deepens || next == LineShape.OPENER;
    return blanks + (entersBody ? cost.entersBody() : 0);
  }

  private LineShape shape(Text text, int line) {
    return cost.refined() ? LineShape.refinedOf(text, line) : LineShape.of(text, line);
  }

  /** The first line that is not blank, from this one on in one direction; or -1. */
  private static int nearestNonBlank(Text text, int from, int direction) {
    for (int i = 0, line = from; i < MOST_BLANKS && line >= 0 && line < text.lineCount(); i++) {
      if (!text.isBlank(line)) {
        return line;
      }
      line += direction;
    }
    return -1;
  }

  /** The width of a line's indentation in columns, or 0 if the line is -1. */
  private static int indent(Text text, int line) {
    if (line < 0) {
      return 0;
    }
    int columns = 0;
    for (int at = text.start(line), end = text.indentEnd(line);
        at < end && columns < DEEPEST_INDENT;
        at++) {
      columns += text.bytes()[at] == '\t' ? Columns.ofTab(columns, 8) : 1;
    }
    return columns;
  }
}

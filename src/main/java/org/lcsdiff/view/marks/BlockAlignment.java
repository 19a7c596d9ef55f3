package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.pairing.HeaviestChain;
import org.lcsdiff.view.pairing.TwinFinder;

/** The one alignment of a changed block's words. All else in this package is read off it. */
final class BlockAlignment {
  // What it is worth that two lines face each other.
  private static final int SOME_WORDS = 10;
  private static final int SAME_START = 20;
  private static final int TWINS = 100;

  final Words a;
  final Words b;
  final IgnoreRules rules;
  final boolean isCharacters;
  private final int[][] places;

  /** For each old line, the new one that is beyond doubt its later version, or -1. */
  private final int[] twins;

  /** Takes a diff without masks. The skipped lines count from the start of the block. */
  BlockAlignment(LineDiff diff, Edit block, BitSet oldSkipped, BitSet newSkipped, TokenUnit unit) {
    List<Words> sides = WordSplitter.split(diff, block, oldSkipped, newSkipped, unit);
    a = sides.get(0);
    b = sides.get(1);
    rules = diff.rules();
    isCharacters = unit == TokenUnit.CHAR;
    boolean hasCells = rules.readsTables() && !isCharacters;
    if (isCharacters) {
      places = new int[][] {new int[a.count], new int[b.count]};
    } else {
      places = TableColumns.places(a, b);
    }
    int[] byKey = hasCells ? TableCells.rowsByKey(a, b, diff.data()) : null;
    if (byKey != null) {
      twins = byKey;
      TableCells.pair(a, b, byKey);
      return;
    } else if (!isCharacters && !hasCells) {
      LinePrefixes.find(a);
      LinePrefixes.find(b);
    }
    twins =
        block.oldLength() * (long) block.newLength() != 1
            ? TwinFinder.of(diff, block.ranges())
            : new int[] {-1};
    WordAligner.align(a, b, places, twins, isCharacters);
    new WordSlider(a, b, places).run();
    ChanceMatches chance = new ChanceMatches(a, b, places);
    chance.giveUp();
    LinePrefixes.settle(a, b);
    chance.widenToGluedWords();
    if (hasCells) {
      TableCells.pair(a, b, facingLines());
    }
  }

  /** The words that are not kept, in order. */
  List<Edit> changes() {
    List<Edit> changes = new ArrayList<>();
    List<Edit> gaps = a.gaps(b, true);
    for (Edit gap : rules.readsTables() ? TableCells.cutAtRows(gaps, a, b) : gaps) {
      IntList oldCuts = cuts(a, places[0], gap.oldStart(), gap.oldEnd());
      IntList newCuts = cuts(b, places[1], gap.newStart(), gap.newEnd());
      int last = oldCuts.size() - 1;
      int newLast = newCuts.size() - 1;
      // Where as many lines, fields or numbers replace as many others, each is a change of its own.
      int step = last == newLast && !isCharacters ? 2 : Math.max(last, newLast) + 1;
      for (int i = 0; i < Math.max(last, newLast); i += step) {
        changes.add(
            new Edit(
                last < 0 ? gap.oldEnd() : oldCuts.get(i),
                last < 0 ? gap.oldEnd() : oldCuts.get(Math.min(last, i + step - 1)),
                newLast < 0 ? gap.newEnd() : newCuts.get(i),
                newLast < 0 ? gap.newEnd() : newCuts.get(Math.min(newLast, i + step - 1))));
      }
    }
    return changes;
  }

  /** The start and the end of each piece of these words, less the prefixes of wrapped lines. */
  private static IntList cuts(Words words, int[] places, int from, int to) {
    IntList cuts = new IntList(2);
    for (int word = from; word < to; word++) {
      if (words.is(word, Words.WRAPPED)) {
        continue;
      }
      boolean goesOn =
          cuts.size() > 0
              && words.lineOf(word) == words.lineOf(cuts.get(cuts.size() - 2))
              && (words.end(word - 1) == words.start(word)
                  || (places[word] == places[word - 1]
                      && !(words.is(word, Words.NUMBER) && words.is(word - 1, Words.NUMBER))));
      if (goesOn) {
        cuts.set(cuts.size() - 1, word + 1);
      } else {
        cuts.add(word);
        cuts.add(word + 1);
      }
    }
    return cuts;
  }

  /** Turns words into bytes. An empty range lies where the next word starts. */
  Edit bytesOf(Edit words) {
    int oldStart = a.start(words.oldStart());
    int newStart = b.start(words.newStart());
    return new Edit(
        oldStart, words.oldLength() == 0 ? oldStart : a.end(words.oldEnd() - 1),
        newStart, words.newLength() == 0 ? newStart : b.end(words.newEnd() - 1));
  }

  /**
   * The line of the other side that starts where this one does, or with a step of -1 that ends
   * there; -1 if there is none, as in re-wrapped text.
   */
  static int counterpart(Words side, int line, Words other, int step) {
    int word = side.pairedWord(line, step);
    int otherLine = word < 0 ? -1 : other.lineOf(side.partner[word]);
    return word >= 0 && other.pairedWord(otherLine, step) == side.partner[word] ? otherLine : -1;
  }

  /**
   * For each old line, the new line that it faces, or -1. That is the one that holds its first kept
   * words, unless it has a twin.
   */
  int[] facingLines() {
    HeaviestChain chain = new HeaviestChain(a.lineCount(), b.lineCount());
    for (int line = 0; line < a.lineCount(); line++) {
      int start = counterpart(a, line, b, 1);
      for (int word = a.firstWord(line), last = -1; word < a.firstWord(line + 1); word++) {
        if (a.partner[word] >= 0 && !a.is(word, Words.SPACE) && b.lineOf(a.partner[word]) > last) {
          last = b.lineOf(a.partner[word]);
          chain.offer(
              line, last, last == twins[line] ? TWINS : last == start ? SAME_START : SOME_WORDS);
        }
      }
      chain.endOldLine();
    }
    return chain.partners();
  }

  /** The state of an old or a new line. One without words is whole. */
  LineState state(boolean old, int line) {
    Words side = old ? a : b;
    if (side.pairedWord(line, 1) < 0) {
      return LineState.WHOLE;
    }
    for (int word = side.firstWord(line); word < side.firstWord(line + 1); word++) {
      if (!side.is(word, Words.KEPT | Words.WRAPPED | Words.ONLY_GREW | Words.SPACE)) {
        return LineState.EDITED;
      }
    }
    return LineState.KEPT;
  }
}

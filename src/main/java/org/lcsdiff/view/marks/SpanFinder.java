package org.lcsdiff.view.marks;

import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Ranges;

/** Turns what an alignment does not keep on one side into ranges of bytes. */
final class SpanFinder {
  private final Words side;
  private final Words other;
  private final int offset;
  private final BitSet marked = new BitSet();

  private SpanFinder(Words side, Words other) {
    this.side = side;
    this.other = other;
    offset = side.text.start(side.firstLine);
  }

  /** The spans of the old side and of the new. */
  static List<Spans> spans(BlockAlignment block) {
    SpanFinder old = new SpanFinder(block.a, block.b);
    SpanFinder now = new SpanFinder(block.b, block.a);
    Spans oldSpans = new Spans();
    Spans newSpans = new Spans();
    for (Edit change : block.changes()) {
      old.markWords(change.oldStart(), change.oldEnd());
      now.markWords(change.newStart(), change.newEnd());
      ChangedJoiners.find(block.a, block.b, change, oldSpans, newSpans);
      for (int word = change.oldStart(); word < change.oldEnd(); word++) {
        int other = counterpart(block, change, word);
        List<Edit> parts = WordParts.changed(block.a, word, block.b, other);
        if (!parts.isEmpty()) {
          old.narrow(word, parts, true);
          now.narrow(other, parts, false);
        }
      }
    }
    for (Ranges space : Spacing.differences(block)) {
      old.mark(space.oldStart(), space.oldEnd());
      now.mark(space.newStart(), space.newEnd());
    }
    oldSpans.add(old.marked, old.offset);
    newSpans.add(now.marked, now.offset);
    return List.of(oldSpans, newSpans);
  }

  /** The word that replaces this one: its partner, or the one in its place on an edited line. */
  private static int counterpart(BlockAlignment block, Edit change, int word) {
    int other = change.newStart();
    return change.oldLength() == 1
            && change.newLength() == 1
            && block.a.pairedWord(block.a.lineOf(word), 1) >= 0
            && block.b.pairedWord(block.b.lineOf(other), 1) >= 0
        ? other
        : block.a.partner[word];
  }

  /** A whole line gets no mark, since its colour says it all, unless it could pass for layout. */
  private void markWords(int from, int to) {
    if (from == to) {
      return;
    }
    boolean isWithinRewrap = isPiece(from - 1) && isPiece(to);
    for (int word = from, end; word < to; word = end) {
      int line = side.lineOf(word);
      end = Math.min(to, side.firstWord(line + 1));
      while (side.is(word, Words.WRAPPED)) {
        word++;
      }
      boolean fillsLine = word == side.firstWord(line) && end == side.firstWord(line + 1);
      boolean isWhole = side.pairedWord(line, 1) < 0;
      if (word < end && (!isWhole || (fillsLine && isWithinRewrap))) {
        mark(side.start(word), Math.min(side.end(end - 1), side.text.end(side.firstLine + line)));
      }
    }
  }

  /** Whether a word's line starts or ends at another place than on the other side. */
  private boolean isPiece(int word) {
    int line = word < 0 || word == side.count ? -1 : side.lineOf(word);
    return line >= 0
        && side.pairedWord(line, 1) >= 0
        && (BlockAlignment.counterpart(side, line, other, 1) < 0
            || BlockAlignment.counterpart(side, line, other, -1) < 0);
  }

  private void mark(int from, int to) {
    marked.set(from - offset, to - offset);
  }

  /** Leaves only the changed parts of a word marked. If only the other side has any, it is kept. */
  private void narrow(int word, List<Edit> parts, boolean old) {
    int from = word == 0 ? offset : side.end(word - 1);
    marked.clear(from - offset, side.start(word + 1) - offset);
    for (Edit part : parts) {
      mark(old ? part.oldStart() : part.newStart(), old ? part.oldEnd() : part.newEnd());
    }
    if (marked.get(from - offset, side.end(word) - offset).isEmpty()) {
      side.set(word, Words.ONLY_GREW);
    }
  }
}

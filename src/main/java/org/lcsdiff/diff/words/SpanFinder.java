package org.lcsdiff.diff.words;

import java.util.Arrays;
import java.util.BitSet;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.IgnoreRules;

/** Turns the unmatched words of one side of a block, and its changed white space, into spans. */
final class SpanFinder {
  private final EditSide side;
  private final EditSide other;
  private final IgnoreRules rules;
  private final BitSet related = new BitSet();

  SpanFinder(EditSide side, EditSide other, IgnoreRules rules) {
    this.side = side;
    this.other = other;
    this.rules = rules;
    for (int line = 0; line < side.lineCount(); line++) {
      related.set(line, keepsEnough(line));
    }
  }

  private boolean keepsEnough(int line) {
    long matched = side.matchedWeight(line);
    long weight = side.lineWeight(line);
    int partner = side.partner[line];
    if (partner >= 0) {
      long shared = Math.min(matched, other.matchedWeight(partner));
      if (LinePairing.resemblance(shared, weight, other.lineWeight(partner))
          >= LinePairing.RELATED) {
        return true;
      }
    }
    // Half of the line, or a phrase of some length at one of its ends.
    int first = side.firstWord(line);
    int last = side.firstWord(line + 1) - 1;
    return matched > 0
        && (2 * matched >= weight
            || (4 * matched >= weight && (side.match[first] >= 0 || side.match[last] >= 0)));
  }

  /** Lines with little in common get no spans, and their matches count for nothing. */
  void dropChanceMatches() {
    for (int line = related.nextClearBit(0);
        line < side.lineCount();
        line = related.nextClearBit(line + 1)) {
      for (int word = side.firstWord(line); word < side.firstWord(line + 1); word++) {
        if (side.match[word] >= 0) {
          other.match[side.match[word]] = -1;
          side.match[word] = -1;
        }
      }
    }
  }

  Spans spans() {
    Spans spans = new Spans();
    for (int line = related.nextSetBit(0); line >= 0; line = related.nextSetBit(line + 1)) {
      if (side.matchedWeight(line) > 0) {
        addLine(line, spans);
      }
    }
    return spans;
  }

  private void addLine(int line, Spans spans) {
    Tokens words = side.words;
    int first = side.firstWord(line);
    int end = side.firstWord(line + 1);
    int lineEnd = side.text.end(side.firstLine + line);
    addIndent(line, spans);
    for (int word = first; word < end; word++) {
      int match = side.match[word];
      if (match < 0) {
        boolean continues = word > first && side.match[word - 1] < 0;
        spans.add(
            continues ? words.end(word - 1) : words.start(word),
            Math.min(words.end(word), lineEnd));
      } else if (word > first
          && match > 0
          && side.match[word - 1] == match - 1
          && !other.startsLine(match)
          && !rules.ignoresAmountOfSpace()) {
        addIfDifferent(
            words.end(word - 1),
            words.start(word),
            other.words.end(match - 1),
            other.words.start(match),
            spans);
      }
    }
    int partner = side.partner[line];
    if (partner >= 0 && !rules.ignoresTrailingSpace()) {
      int otherEnd = other.text.end(other.firstLine + partner);
      int otherLast = other.words.end(other.firstWord(partner + 1) - 1);
      addIfDifferent(words.end(end - 1), lineEnd, Math.min(otherLast, otherEnd), otherEnd, spans);
    }
  }

  private void addIndent(int line, Spans spans) {
    int partner = side.partner[line];
    if (partner >= 0 && !rules.ignoresAmountOfSpace()) {
      addIfDifferent(
          side.text.start(side.firstLine + line),
          side.words.start(side.firstWord(line)),
          other.text.start(other.firstLine + partner),
          other.words.start(other.firstWord(partner)),
          spans);
    }
  }

  /** Marks white space from where it stops being the same as on the other side. */
  private void addIfDifferent(int from, int to, int otherFrom, int otherTo, Spans spans) {
    if (from < to) {
      byte[] bytes = side.text.bytes();
      int same = Arrays.mismatch(bytes, from, to, other.text.bytes(), otherFrom, otherTo);
      if (same >= 0) {
        spans.add(from + same, to);
      }
    }
  }
}

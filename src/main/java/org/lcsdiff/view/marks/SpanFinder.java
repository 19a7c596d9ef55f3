package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.IgnoreRules;

/** Turns the unmatched words of a block, and its changed white space, into spans. */
final class SpanFinder {
  /**
   * Between two rewritten phrases, matched words of at most this weight are taken to match by
   * chance.
   */
  private static final int HEAVIEST_CHANCE_MATCH = 3;

  private final EditSide oldSide;
  private final EditSide newSide;
  private final IgnoreRules rules;

  SpanFinder(EditSide oldSide, EditSide newSide, IgnoreRules rules) {
    this.oldSide = oldSide;
    this.newSide = newSide;
    this.rules = rules;
  }

  Marks marks() {
    Marks marks = new Marks(new Spans(), new Spans());
    WordParts parts = new WordParts(oldSide, newSide);
    List<Edit> gaps = gaps();
    for (Edit gap : gaps) {
      ChangedJoiners.find(oldSide, newSide, gap, marks);
      if (gap.replaces()) {
        narrow(gap, parts);
      }
    }
    addLines(oldSide, newSide, parts.oldKept, marks.oldSpans());
    addLines(newSide, oldSide, parts.newKept, marks.newSpans());
    return marks;
  }

  /** The runs of unmatched words. Those that only a chance match keeps apart are joined. */
  private List<Edit> gaps() {
    List<Edit> gaps = new ArrayList<>();
    Edit previous = null;
    for (int word = 0; word <= oldSide.ids.length; word++) {
      if (!oldSide.startsGap(word, newSide)) {
        continue;
      }
      Edit gap = oldSide.gapFrom(word, newSide);
      if (previous != null && isChanceMatch(gaps.get(gaps.size() - 1), previous, gap)) {
        oldSide.unmatch(previous.oldEnd(), gap.oldStart(), newSide);
        gaps.set(gaps.size() - 1, gaps.get(gaps.size() - 1).through(gap));
      } else {
        gaps.add(gap);
      }
      previous = gap;
      word = gap.oldEnd();
    }
    return gaps;
  }

  /**
   * Whether the words between two gaps match only by chance, so that one mark should cover all.
   *
   * @param mark the mark so far, which ends with the gap {@code before}
   */
  private boolean isChanceMatch(Edit mark, Edit before, Edit after) {
    int island = before.oldEnd();
    if (oldSide.isCharacters || after.oldStart() - island > 2 || !before.replaces()) {
      return false;
    }
    boolean closesChangedBracket =
        after.oldStart() - island == 1
            && ")]}".indexOf(oldSide.firstByte(island)) >= 0
            && leavesOpen(oldSide, mark.oldStart(), island)
            && leavesOpen(newSide, mark.newStart(), before.newEnd());
    boolean separatesItems = oldSide.isNumeral(island - 1);
    for (int word = island; word < after.oldStart(); word++) {
      separatesItems |=
          ",;|=".indexOf(oldSide.firstByte(word)) >= 0 || oldSide.isWordOfOneSign(word);
    }
    boolean isSlight =
        after.replaces()
            && !separatesItems
            && !isOneLongWord(before)
            && !isOneLongWord(after)
            && (before.oldLength() != before.newLength() || after.oldLength() != after.newLength())
            && oldSide.weight(island, after.oldStart()) <= HEAVIEST_CHANCE_MATCH;
    return (closesChangedBracket || isSlight)
        && !oldSide.breaksWithin(island - 1, Math.min(after.oldEnd(), after.oldStart() + 1))
        && !newSide.breaksWithin(
            before.newEnd() - 1, Math.min(after.newEnd(), after.newStart() + 1));
  }

  /**
   * {@link WordParts} can mark just the changed part of such a word, but not if it is joined to a
   * longer mark.
   */
  private boolean isOneLongWord(Edit gap) {
    return gap.oldLength() == 1
        && gap.newLength() == 1
        && oldSide.weight(gap.oldStart()) >= WordParts.SHORTEST_WORD;
  }

  private static boolean leavesOpen(EditSide side, int from, int to) {
    int depth = 0;
    for (int word = Math.max(from, to - WordAligner.MOST_WORDS_BALANCED); word < to; word++) {
      depth += WordAligner.depthChange(side.firstByte(word));
    }
    return depth > 0;
  }

  /**
   * Whether a line starts with an unmatched comment sign, and the line that its words came from
   * starts with the same sign. Re-wrapping a comment adds such signs, and they get no mark.
   */
  private static boolean keepsCommentSign(EditSide side, int line, EditSide other) {
    int first = side.firstWord(line);
    if (side.match[first] >= 0 || "*/#;%>-".indexOf(side.firstByte(first)) < 0) {
      return false;
    }
    for (int word = first; word < side.firstWord(line + 1); word++) {
      if (side.match[word] >= 0) {
        int otherFirst = other.firstWord(other.lineOf(side.match[word]));
        return other.ids[otherFirst] == side.ids[first]
            && (side.lineCount() > 1 || other.lineCount() > 1);
      }
    }
    return false;
  }

  /** Looks inside the words of the gap that lie on lines that face each other. */
  private void narrow(Edit gap, WordParts parts) {
    int lastLine = oldSide.lineOf(gap.oldEnd() - 1);
    for (int line = oldSide.lineOf(gap.oldStart()); line <= lastLine; line++) {
      int partner = oldSide.partner[line];
      if (partner >= 0 && oldSide.isRelated[line] && newSide.isRelated[partner]) {
        Edit pair = oldSide.wordsOf(line, newSide, partner);
        Edit words =
            new Edit(
                Math.max(gap.oldStart(), pair.oldStart()), Math.min(gap.oldEnd(), pair.oldEnd()),
                Math.max(gap.newStart(), pair.newStart()), Math.min(gap.newEnd(), pair.newEnd()));
        if (words.replaces()) {
          parts.narrow(words, pair.oldLength() == 1 || pair.newLength() == 1);
        }
      }
    }
  }

  private void addLines(EditSide side, EditSide other, Spans kept, Spans spans) {
    for (int line = 0; line < side.lineCount(); line++) {
      if (side.isRelated[line]) {
        addLine(side, line, other, kept, spans);
      }
    }
  }

  private void addLine(EditSide side, int line, EditSide other, Spans kept, Spans spans) {
    Tokens words = side.words;
    int first = side.firstWord(line);
    int end = side.firstWord(line + 1);
    int lineEnd = side.text.end(side.firstLine + line);
    boolean marksSpace = !rules.ignoresAmountOfSpace();
    addIndent(side, line, other, spans);
    for (int word = keepsCommentSign(side, line, other) ? first + 1 : first; word < end; word++) {
      int match = side.match[word];
      if (match < 0) {
        int start = words.start(word);
        while (word + 1 < end && side.match[word + 1] < 0 && !side.startsMark.get(word + 1)) {
          word++;
        }
        spans.addExcept(start, Math.min(words.end(word), lineEnd), kept, side.text.bytes());
      } else if (word > first
          && match > 0
          && side.match[word - 1] == match - 1
          && words.end(word - 1) < words.start(word)
          && marksSpace
          && !(isOneSpace(side, word) && isOneSpace(other, match))
          && !other.startsLine(match)) {
        addIfDifferent(
            side,
            words.end(word - 1),
            words.start(word),
            other,
            other.words.end(match - 1),
            other.words.start(match),
            spans);
      }
    }
    int partner = side.partner[line];
    if (partner >= 0 && other.isRelated[partner] && !rules.ignoresTrailingSpace()) {
      int otherEnd = other.text.end(other.firstLine + partner);
      int otherLast = other.words.end(other.firstWord(partner + 1) - 1);
      addIfDifferent(
          side, words.end(end - 1), lineEnd, other, Math.min(otherLast, otherEnd), otherEnd, spans);
    }
  }

  private static boolean isOneSpace(EditSide side, int beforeWord) {
    int at = side.words.end(beforeWord - 1);
    return at + 1 == side.words.start(beforeWord) && side.text.bytes()[at] == ' ';
  }

  private void addIndent(EditSide side, int line, EditSide other, Spans spans) {
    int partner = side.partner[line];
    if (partner >= 0 && other.isRelated[partner] && !rules.ignoresAmountOfSpace()) {
      addIfDifferent(
          side,
          side.text.start(side.firstLine + line),
          side.words.start(side.firstWord(line)),
          other,
          other.text.start(other.firstLine + partner),
          other.words.start(other.firstWord(partner)),
          spans);
    }
  }

  /** Marks white space from where it stops being the same as on the other side. */
  private static void addIfDifferent(
      EditSide side, int from, int to, EditSide other, int otherFrom, int otherTo, Spans spans) {
    if (from < to) {
      byte[] bytes = side.text.bytes();
      int same = Arrays.mismatch(bytes, from, to, other.text.bytes(), otherFrom, otherTo);
      while (same > 0 && from + same < to && (bytes[from + same] & 0xC0) == 0x80) {
        same--;
      }
      if (same >= 0) {
        spans.add(from + same, to);
      }
    }
  }
}

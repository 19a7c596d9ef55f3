package org.lcsdiff.view.pairing;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.Numerals;

/**
 * Sets line against line where two stretches are the same text with other numbers, as in two runs
 * of one computation. A line there may equal a nearby one by chance, and the diff then matches the
 * two.
 */
record NumberRuns(LineDiff diff) {
  /** A diff that stays out of step for more edits than this has found a real shift. */
  private static final int MOST_EDITS = 20;

  List<Edit> lineByLine(List<Edit> edits) {
    List<Edit> result = new ArrayList<>(edits.size());
    for (int first = 0, end; first < edits.size(); first = end) {
      end = endOfShift(edits, first);
      Ranges lines = Ranges.covering(edits.get(first), edits.get(end - 1));
      if (end - first > 1
          && differInNumbersOnly(lines)
          && addIfFewLost(edits.subList(first, end), lines, result)) {
        continue;
      }
      result.add(edits.get(first));
      end = first + 1;
    }
    return result;
  }

  /** The end of the edits after which the sides are in step again; else of just the first. */
  private static int endOfShift(List<Edit> edits, int first) {
    int shift = 0;
    for (int i = first; i < Math.min(edits.size(), first + MOST_EDITS); i++) {
      shift += edits.get(i).newLength() - edits.get(i).oldLength();
      if (shift == 0) {
        return i + 1;
      }
    }
    return first + 1;
  }

  /** Adds the edits of line against line, unless the shift keeps most lines, and so is real. */
  private boolean addIfFewLost(List<Edit> shifted, Ranges lines, List<Edit> result) {
    int changed = 0;
    for (Edit edit : shifted) {
      changed += edit.oldLength();
    }
    List<Edit> straight = new ArrayList<>();
    int lost = -changed;
    for (int i = 0, start = 0; i <= lines.oldLength(); i++) {
      if (i == lines.oldLength()
          || diff.oldKeys().same(lines.oldStart() + i, diff.newKeys(), lines.newStart() + i)) {
        if (start < i) {
          straight.add(new Edit(start, i, start, i).shifted(lines.oldStart(), lines.newStart()));
          lost += i - start;
        }
        start = i + 1;
      }
    }
    return lost <= changed && result.addAll(straight);
  }

  private boolean differInNumbersOnly(Ranges lines) {
    Ranges bytes = diff.bytesOf(lines);
    Text a = diff.oldText();
    Text b = diff.newText();
    int at = bytes.oldStart();
    int other = bytes.newStart();
    while (true) {
      at = afterNumbers(a.bytes(), at, bytes.oldEnd());
      other = afterNumbers(b.bytes(), other, bytes.newEnd());
      if (at == bytes.oldEnd() || other == bytes.newEnd()) {
        return at == bytes.oldEnd() && other == bytes.newEnd();
      } else if (a.bytes()[at++] != b.bytes()[other++]) {
        return false;
      }
    }
  }

  /** Also passes the signs and the padding that come and go with numbers. */
  private static int afterNumbers(byte[] bytes, int from, int to) {
    int at = from;
    for (int end = -1; at < to && end != at; ) {
      end = at;
      at = bytes[at] == '-' || Characters.isBlank(bytes[at]) ? at + 1 : Numerals.end(bytes, at, to);
    }
    return at;
  }
}

package org.lcsdiff.view;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.Spans;

/**
 * Chooses the long stretches of a very long line that a view leaves out. Each fold is three
 * numbers: its start, its end, and 1 if it holds changes.
 */
public final class LongLineFolds {
  public static final int NUMBERS = 3;
  static final int[] NONE = {};

  /** In bytes. A paragraph of prose on one line is shorter, and is shown whole. */
  static final int LONGEST_WHOLE_LINE = 2000;

  /** What stays on each side of a change, and at each end of the line. */
  private static final int KEPT = 100;

  private static final int SHORTEST_FOLD = 400;

  /** Changes are folded past so many bytes in a row, which no paragraph has, or so many places. */
  private static final int LONGEST_CHANGE = 5000;

  private static final int MOST_PLACES = 12;

  private LongLineFolds() {}

  /** The other line is the one that this line faces. */
  static int[] of(ShownLine line, @Nullable ShownLine other, boolean alsoChanges) {
    IntList unchanged = unchangedFolds(line, other);
    IntList folds = new IntList();
    int shownFrom = line.from();
    for (int i = 0; i <= unchanged.size(); i += 2) {
      boolean isLast =
          i == unchanged.size()
              || (alsoChanges && i / 2 == MOST_PLACES && i + 2 < unchanged.size());
      int shownTo = isLast ? line.to() : unchanged.get(i);
      if (alsoChanges
          && (shownTo - shownFrom > LONGEST_CHANGE || (isLast && i < unchanged.size()))) {
        add(
            boundary(line, shownFrom + 2 * KEPT),
            boundary(line, shownTo - (isLast ? KEPT : 2 * KEPT)),
            true,
            folds);
      }
      if (isLast) {
        break;
      }
      shownFrom = unchanged.get(i + 1);
      add(shownTo, shownFrom, false, folds);
    }
    return folds.toArray();
  }

  private static void add(int start, int end, boolean hasChanges, IntList folds) {
    folds.add(start);
    folds.add(end);
    folds.add(hasChanges ? 1 : 0);
  }

  private static IntList unchangedFolds(ShownLine line, @Nullable ShownLine other) {
    long[] changes = line.changed() ? changes(line, other) : new long[0];
    IntList folds = new IntList();
    int unchangedFrom = line.from();
    for (int i = 0; i <= changes.length; i++) {
      int unchangedTo = i < changes.length ? (int) (changes[i] >> 32) : line.to();
      if (unchangedTo - unchangedFrom >= 2 * KEPT + SHORTEST_FOLD) {
        folds.add(boundary(line, unchangedFrom + KEPT));
        folds.add(boundary(line, unchangedTo - KEPT));
      }
      unchangedFrom = i < changes.length ? Math.max(unchangedFrom, (int) changes[i]) : 0;
    }
    return folds;
  }

  /**
   * The ranges that must stay visible, in order. Each is packed in a long, with its start in the
   * high half.
   */
  private static long[] changes(ShownLine line, @Nullable ShownLine other) {
    IntList own = marksOf(line);
    IntList others = other == null ? new IntList() : marksOf(other);
    int unmarked = unmarkedLength(line, own);
    boolean sharesTheRest =
        other != null && Math.abs(unmarkedLength(other, others) - unmarked) <= KEPT;
    if (own.size() == 0 && (others.size() == 0 || !sharesTheRest)) {
      return new long[] {betweenCommonEnds(line, other)};
    }
    long[] ranges = new long[(own.size() + (sharesTheRest ? others.size() : 0)) / 2];
    int count = 0;
    for (int i = 0; i < own.size(); i += 2) {
      ranges[count++] = range(own.get(i), own.get(i + 1));
    }
    // Keep the places where the other line has marks in view too. Such a place lies after as many
    // unmarked bytes in this line as in the other.
    int shift = other == null ? 0 : line.from() - other.from();
    for (int i = 0, passed = 0; count < ranges.length; i += 2) {
      for (; passed < own.size() && own.get(passed) < others.get(i) + shift; passed += 2) {
        shift += own.get(passed + 1) - own.get(passed);
      }
      int place = Math.min(line.to(), others.get(i) + shift);
      ranges[count++] = range(place, place);
      shift -= others.get(i + 1) - others.get(i);
    }
    Arrays.sort(ranges);
    return ranges;
  }

  private static long range(int start, int end) {
    return (long) start << 32 | end;
  }

  /** Without marks, only what the lines have in common at their ends is known to be unchanged. */
  private static long betweenCommonEnds(ShownLine line, @Nullable ShownLine other) {
    int start = line.from();
    int end = line.to();
    if (other != null) {
      byte[] bytes = line.text().bytes();
      byte[] others = other.text().bytes();
      int shorter = Math.min(end - start, other.to() - other.from());
      int head = Arrays.mismatch(bytes, start, end, others, other.from(), other.to());
      head = head < 0 ? shorter : head;
      int tail = 0;
      while (head + tail < shorter && bytes[end - 1 - tail] == others[other.to() - 1 - tail]) {
        tail++;
      }
      start += head;
      end -= tail;
    }
    return range(start, end);
  }

  private static IntList marksOf(ShownLine line) {
    IntList marks = new IntList();
    Spans spans = line.spans();
    for (int i = spans.firstAfter(line.from());
        i < spans.count() && spans.start(i) < line.to();
        i++) {
      marks.add(Math.max(line.from(), spans.start(i)));
      marks.add(Math.min(line.to(), spans.end(i)));
    }
    return marks;
  }

  private static int unmarkedLength(ShownLine line, IntList marks) {
    int length = line.to() - line.from();
    for (int i = 0; i < marks.size(); i += 2) {
      length -= marks.get(i + 1) - marks.get(i);
    }
    return length;
  }

  /** The start of a word if one is just ahead, and otherwise the start of a character. */
  private static int boundary(ShownLine line, int near) {
    byte[] bytes = line.text().bytes();
    for (int at = near; at < near + KEPT / 4; at++) {
      if (bytes[at - 1] == ' ' || bytes[at - 1] == ',') {
        return at;
      }
    }
    int at = near;
    while (at < near + KEPT / 2
        && ((bytes[at] & 0xC0) == 0x80 || Characters.isMark(Utf8.codePointAt(bytes, at)))) {
      at++;
    }
    while ((bytes[at] & 0xC0) == 0x80) {
      at++;
    }
    return at;
  }
}

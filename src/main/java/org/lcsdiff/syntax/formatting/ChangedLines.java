package org.lcsdiff.syntax.formatting;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.token.IgnoreRules;

/** Finds the stretches of a diff of lines in which tokens changed. */
final class ChangedLines {
  /** Edits this near may hold the same tokens, and be apart only by a chance match of lines. */
  private static final int NEAR_LINES = 8;

  private final LineDiff diff;
  private final IgnoreRules rules;
  private final Program a;
  private final Program b;
  private final TokenAligner aligner;

  /** Stretches whose tokens differ. */
  private final List<Edit> suspects = new ArrayList<>();

  /** The rules are those that the user asked for, which the diff may go beyond. */
  ChangedLines(LineDiff diff, IgnoreRules rules, Program a, Program b, TokenAligner aligner) {
    this.diff = diff;
    this.rules = rules;
    this.a = a;
    this.b = b;
    this.aligner = aligner;
  }

  /** In order. One without changes says that the edits within it cancel out. */
  List<Stretch> find() {
    Hunk whole = diff.whole();
    for (int place = 0; place <= whole.edits().size(); place++) {
      checkMatched(whole.contextBefore(place));
      if (place < whole.edits().size() && !haveSameTokens(whole.edits().get(place).ranges())) {
        suspect(whole.edits().get(place));
      }
    }
    List<Stretch> found = new ArrayList<>();
    for (int first = 0, end; first < suspects.size(); first = end) {
      end = first + 1;
      while (end < suspects.size() && areNear(suspects.get(end - 1), suspects.get(end))) {
        end++;
      }
      found.addAll(aligned(suspects.subList(first, end)));
    }
    return found;
  }

  private static boolean areNear(Edit edit, Edit next) {
    return Math.min(edit.matchesUntil(next), next.newStart() - edit.newEnd()) <= NEAR_LINES;
  }

  /** Each by itself, or all as one if that leaves fewer lines. */
  private List<Stretch> aligned(List<Edit> near) {
    List<Stretch> apart = new ArrayList<>();
    int lines = 0;
    for (Edit edit : near) {
      apart.add(aligner.align(edit));
      lines += apart.get(apart.size() - 1).changedLineCount();
    }
    if (near.size() == 1) {
      return apart;
    }
    Stretch joined = aligner.align(near.get(0).through(near.get(near.size() - 1)));
    return joined.changedLineCount() < lines ? List.of(joined) : apart;
  }

  private boolean haveSameTokens(Ranges lines) {
    int from = a.firstOf(lines.oldStart());
    int count = a.firstOf(lines.oldEnd()) - from;
    int other = b.firstOf(lines.newStart());
    return count == b.firstOf(lines.newEnd()) - other
        && a.keys().sameRun(from, b.keys(), other, count) == count;
  }

  /** A line that looks the same may now lie in a comment, a string or another block. */
  private void checkMatched(Ranges lines) {
    if (haveSameTokens(lines)) {
      return;
    }
    for (int old = lines.oldStart(), line = lines.newStart(); old < lines.oldEnd(); old++, line++) {
      boolean isMatchedByRule =
          !rules.isEmpty() && !diff.oldText().lines().same(old, diff.newText().lines(), line);
      if (!isMatchedByRule && !areAlike(old, line)) {
        suspect(new Edit(old, old + 1, line, line + 1));
      }
    }
  }

  /** Whether a comma or a line's end counts depends on other tokens, which show the change. */
  private boolean areAlike(int oldLine, int newLine) {
    int i = a.firstOf(oldLine);
    int j = b.firstOf(newLine);
    for (int oldEnd = a.firstOf(oldLine + 1), newEnd = b.firstOf(newLine + 1); ; ) {
      if (i < oldEnd && j < newEnd && a.keys().same(i, b.keys(), j)) {
        i++;
        j++;
      } else if (i < oldEnd && a.isOneOf(",;", i) && (i + 1 == oldEnd || a.isOneOf(",", i))) {
        i++;
      } else if (j < newEnd && b.isOneOf(",;", j) && (j + 1 == newEnd || b.isOneOf(",", j))) {
        j++;
      } else {
        return i == oldEnd && j == newEnd;
      }
    }
  }

  private void suspect(Edit edit) {
    int last = suspects.size() - 1;
    if (last >= 0 && Stretch.touch(suspects.get(last), edit)) {
      suspects.set(last, suspects.get(last).through(edit));
    } else {
      suspects.add(edit);
    }
  }
}

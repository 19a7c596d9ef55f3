package org.lcsdiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.apply.HunkApplier;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ViewHunk;

/** What a failed assertion says: the score, and as much of the diff as a test report can show. */
final class FailureMessage {
  private static final int MOST_LINES = 80;
  private static final int MOST_LINES_OF_A_SIDE = 15;
  private static final int LONGEST_LINE = 160;

  private final LineDiff diff;
  private final List<String> lines = new ArrayList<>();

  private FailureMessage(LineDiff diff) {
    this.diff = diff;
  }

  static String of(String verdict, LineDiff diff) {
    FailureMessage message = new FailureMessage(diff);
    String worst = diff.worstNumber();
    List<String> lines = message.lines;
    lines.add(
        verdict + (worst == null ? "" : "; the number furthest out of tolerance is in " + worst));
    lines.addAll(List.of("--- expected", "+++ actual"));
    for (var hunk : diff.hunks(2)) {
      lines.add(ViewHunk.rangeLine(hunk.range()));
      for (int place = 0; place <= hunk.edits().size() && lines.size() <= MOST_LINES; place++) {
        message.add(' ', hunk.contextBefore(place), true);
        if (place < hunk.edits().size()) {
          message.add('-', hunk.edits().get(place), true);
          message.add('+', hunk.edits().get(place), false);
        }
      }
      if (lines.size() > MOST_LINES) {
        return String.join("\n", lines.subList(0, MOST_LINES))
            + "\n... the rest is left out; in all, "
            + diff.removedLines()
            + " removed and "
            + diff.addedLines()
            + " added";
      }
    }
    return String.join("\n", lines);
  }

  private void add(char sign, org.lcsdiff.diff.Edit range, boolean old) {
    var own = old ? range : range.reversed();
    for (int i = 0; i < Math.min(own.oldLength(), MOST_LINES_OF_A_SIDE); i++) {
      int[] line = line(old, own.oldStart() + i);
      // A long line is shown from just before where it differs.
      int differs = i < own.newLength() ? Arrays.mismatch(line, line(!old, own.newStart() + i)) : 0;
      int from =
          differs < LONGEST_LINE / 2 || line.length <= LONGEST_LINE
              ? 0
              : differs - LONGEST_LINE / 4;
      int to = Math.min(line.length, from + LONGEST_LINE);
      lines.add(
          sign
              + (from > 0 ? "..." : "")
              + HunkApplier.printable(new String(line, from, to - from))
              + (to < line.length ? "..." : ""));
      if (sign != ' ' && !(old ? diff.oldText() : diff.newText()).hasLineFeed(own.oldStart() + i)) {
        lines.add(Text.NO_NEWLINE);
      }
    }
    if (own.oldLength() > MOST_LINES_OF_A_SIDE) {
      lines.add("... " + (own.oldLength() - MOST_LINES_OF_A_SIDE) + " more lines");
    }
  }

  private int[] line(boolean old, int line) {
    Text text = old ? diff.oldText() : diff.newText();
    return Utf8.string(text.bytes(), text.start(line), text.end(line)).codePoints().toArray();
  }
}

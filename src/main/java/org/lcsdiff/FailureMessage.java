package org.lcsdiff;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.ToleranceNote;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.apply.HunkApplier;
import org.lcsdiff.render.report.BoundedDiff;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ShownLine;

/** What a failed assertion says: the score, and as much of the diff as a test report can show. */
final class FailureMessage extends BoundedDiff {
  private static final int MOST_LINES = 80;
  private static final int MOST_LINES_OF_A_SIDE = 15;
  private static final int LONGEST_LINE = 160;

  private FailureMessage() {
    super(MOST_LINES, Integer.MAX_VALUE);
  }

  static String of(String verdict, LineDiff diff) {
    FailureMessage message = new FailureMessage();
    String worst = ToleranceNote.of("", diff);
    message.add(verdict + (worst == null ? "" : "; " + worst));
    message.add("--- expected");
    message.add("+++ actual");
    FileView view = new FileView(FileChange.between("", ""), diff, Layout.plain(2));
    String text = message.draw(view, "...");
    return text.substring(0, text.length() - 1);
  }

  @Override
  protected @Nullable String restOfSide(Block edit, boolean old, int shown, int characters) {
    return shown < MOST_LINES_OF_A_SIDE
        ? null
        : "... " + (edit.lineCount(old) - shown) + " more lines";
  }

  @Override
  protected void addLine(char sign, Block block, boolean old, int index) {
    int[] line = codePoints(block, old, index);
    // A long line is shown from just before where it differs.
    int differs =
        index < block.lineCount(!old) ? Arrays.mismatch(line, codePoints(block, !old, index)) : 0;
    int from =
        differs < LONGEST_LINE / 2 || line.length <= LONGEST_LINE ? 0 : differs - LONGEST_LINE / 4;
    int to = Math.min(line.length, from + LONGEST_LINE);
    add(
        sign
            + (from > 0 ? "..." : "")
            + HunkApplier.printable(new String(line, from, to - from))
            + (to < line.length ? "..." : ""));
    if (block.isEdit() && block.line(old, index).lacksLineFeed()) {
      add(Text.NO_NEWLINE);
    }
  }

  private static int[] codePoints(Block block, boolean old, int index) {
    ShownLine line = block.line(old, index).content();
    return Utf8.string(line.text().bytes(), line.from(), line.to()).codePoints().toArray();
  }
}

package org.lcsdiff.render.report;

import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewHunk;
import org.lcsdiff.view.ViewLine;

/**
 * The start of a unified diff as plain text for people, short enough for a page of test results. It
 * says where it leaves something out.
 */
final class BoundedDiff implements FileView.Drawer {
  private static final int MOST_LINES = 200;
  private static final int MOST_CHARACTERS = 16_000;

  /**
   * The most lines shown for each side of one edit. Otherwise a long removal would hide what
   * replaced it.
   */
  private static final int MOST_LINES_OF_A_SIDE = 50;

  private static final int LONGEST_LINE = 2000;

  private final ScreenSettings screen;
  private final StringBuilder text = new StringBuilder();
  private boolean namesPaths;
  private int lines;
  private boolean isCut;

  private BoundedDiff(ScreenSettings screen) {
    this.screen = screen;
  }

  static String of(FileView view, int tabSize) {
    BoundedDiff bounded = new BoundedDiff(ScreenSettings.ofReport(tabSize));
    bounded.namesPaths = view.diff().rules().has(IgnoreRules.Rule.KEY_ORDER);
    view.walk(bounded);
    LineDiff diff = view.diff();
    if (bounded.isCut) {
      bounded.text.append("… the rest is left out; in all, ");
      bounded.text.append(diff.removedLines() + " removed and " + diff.addedLines() + " added\n");
    }
    return bounded.text.toString();
  }

  /** Whether another line fits. */
  private boolean hasRoom() {
    isCut |= lines >= MOST_LINES || text.length() >= MOST_CHARACTERS;
    return !isCut;
  }

  @Override
  public void hunk(ViewHunk hunk) {
    if (!hasRoom()) {
      return;
    }
    text.append(ViewHunk.rangeLine(hunk.range()))
        .append(namesPaths ? Glyphs.visible(hunk.heading()) : "")
        .append('\n');
    lines++;
    for (Block block : hunk.blocks()) {
      if (block.isEdit()) {
        addSide(block, true);
        addSide(block, false);
      } else {
        for (int i = 0; i < block.lineCount(true) && hasRoom(); i++) {
          addLine(' ', block.line(true, i).folded(null, false));
        }
      }
    }
  }

  private void addSide(Block edit, boolean old) {
    int length = edit.lineCount(old);
    // Limit the characters of a side too, so that there is room left for the other side.
    int full = text.length() + MOST_CHARACTERS / 4;
    for (int i = 0; i < length && hasRoom(); i++) {
      if (i < length - 1 && (i >= MOST_LINES_OF_A_SIDE || text.length() >= full)) {
        text.append("… " + (length - i) + " more lines " + (old ? "removed" : "added") + "\n");
        lines++;
        return;
      }
      addLine(
          old ? '-' : '+',
          edit.line(old, i)
              .folded(i < edit.lineCount(!old) ? edit.line(!old, i).content() : null, false));
    }
  }

  private void addLine(char sign, ViewLine numbered) {
    ShownLine line = numbered.content();
    int full = text.append(sign).length() + LONGEST_LINE;
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.next(); ) {
      String standIn = glyphs.standIn;
      String glyph =
          standIn != null ? standIn : Utf8.string(line.text().bytes(), glyphs.start, glyphs.end);
      if (text.length() + glyph.length() > full) {
        text.append('…');
        break;
      }
      text.append(glyph);
    }
    text.append(!numbered.lacksLineFeed() ? "\n" : "\n" + Text.NO_NEWLINE + "\n");
    lines++;
  }
}

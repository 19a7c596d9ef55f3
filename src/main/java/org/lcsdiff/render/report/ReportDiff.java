package org.lcsdiff.render.report;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewHunk;
import org.lcsdiff.view.ViewLine;

/** A file's diff in a JUnit or Markdown report, short enough for a page of test results. */
final class ReportDiff extends BoundedDiff {
  private static final int MOST_LINES = 200;
  private static final int MOST_CHARACTERS = 16_000;
  private static final int MOST_LINES_OF_A_SIDE = 50;
  private static final int LONGEST_LINE = 2000;

  private final ScreenSettings screen;
  private final boolean namesPaths;

  private ReportDiff(FileView view, int tabSize) {
    super(MOST_LINES, MOST_CHARACTERS);
    screen = ScreenSettings.ofReport(tabSize);
    namesPaths = view.diff().rules().readsData();
  }

  static String of(FileView view, int tabSize) {
    return new ReportDiff(view, tabSize).draw(view, "…");
  }

  @Override
  protected String heading(ViewHunk hunk) {
    return namesPaths ? Glyphs.visible(hunk.heading()) : "";
  }

  @Override
  protected @Nullable String restOfSide(Block edit, boolean old, int shown, int characters) {
    int left = edit.lineCount(old) - shown;
    return left > 1 && (shown >= MOST_LINES_OF_A_SIDE || characters >= MOST_CHARACTERS / 4)
        ? "… " + left + " more lines " + (old ? "removed" : "added")
        : null;
  }

  @Override
  protected void addLine(char sign, Block block, boolean old, int index) {
    boolean isFaced = block.isEdit() && index < block.lineCount(!old);
    ViewLine numbered =
        block.line(old, index).folded(isFaced ? block.line(!old, index).content() : null, false);
    ShownLine line = numbered.content();
    StringBuilder text = new StringBuilder();
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.next(); ) {
      String standIn = glyphs.standIn;
      String glyph =
          standIn != null ? standIn : Utf8.string(line.text().bytes(), glyphs.start, glyphs.end);
      if (text.length() + glyph.length() > LONGEST_LINE) {
        text.append('…');
        break;
      }
      text.append(glyph);
    }
    add(sign + text.toString() + (numbered.lacksLineFeed() ? "\n" + Text.NO_NEWLINE : ""));
  }
}

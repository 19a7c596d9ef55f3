package org.lcsdiff.render.printed;

import java.util.List;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.Paragraph;
import org.lcsdiff.view.RunningText;
import org.lcsdiff.view.ShownLine;

/** The new text, with the words that were removed from it and added to it marked in place. */
public final class WordFormat extends TextFormat {
  public WordFormat(Sink out, ScreenSettings screen, Layout layout) {
    super(out, screen, layout);
  }

  @Override
  void show(ComparedFile file, FileView view) {
    introduce(file);
    nameFiles(file, "--- ", "+++ ");
    stateDifferences(file);
    RunningText text = view.runningText();
    List<RunningText.Section> hunks = text.hunks();
    for (int i = 0; i < hunks.size(); i++) {
      RunningText.Section section = hunks.get(i);
      boolean isLast = i == hunks.size() - 1;
      if (deferred == null) {
        draw(text, section, isLast);
        continue;
      }
      deferred.add(
          new Step(text.linesOf(section), true, section.lineCount()) {
            @Override
            public void draw() {
              WordFormat.this.draw(text, section, isLast);
            }
          });
    }
    if (hunks.isEmpty()) {
      addRemarks(text);
    }
  }

  private void draw(RunningText text, RunningText.Section hunk, boolean isLast) {
    for (String move : text.movesIn(hunk)) {
      painter.line(theme.faint(), move);
    }
    rangeLine(text.linesOf(hunk), hunk.heading());
    for (Paragraph paragraph : text.paragraphsOf(hunk)) {
      for (Paragraph.Line line : paragraph.lines()) {
        draw(line);
      }
    }
    if (isLast) {
      addRemarks(text);
    }
  }

  private void addRemarks(RunningText text) {
    for (String remark : text.remarks()) {
      painter.line(theme.hunk(), remark);
    }
  }

  private void draw(Paragraph.Line line) {
    for (Paragraph.Piece piece : line.pieces()) {
      if (piece.kind() == Paragraph.Kind.KEPT) {
        draw(piece.text(), Style.NONE, Style.NONE);
        draw(piece.space(), Style.NONE, Style.NONE);
      } else {
        drawChange(piece, piece.kind() == Paragraph.Kind.REMOVED);
      }
    }
    painter.endLine();
  }

  private void drawChange(Paragraph.Piece piece, boolean old) {
    boolean characters = layout.unit() == TokenUnit.CHAR;
    Theme.Side colours = theme.side(old);
    Style struck = old ? theme.struck() : Style.NONE;
    boolean isStrong = (theme.fillsLines() || characters) && !piece.hasFinerMarks();
    Style style = (isStrong ? colours.span() : colours.line()).with(struck);
    ShownLine text = piece.text();
    // Brackets show white space by themselves, but a colour needs a stand-in.
    boolean showsSpace = theme.hasColour() || piece.takesLineBreak() || !characters;
    painter.style(style).put(theme.hasColour() ? "" : old ? "[-" : "{+");
    draw(text.asChanged(showsSpace), style, colours.span().with(struck));
    draw(piece.space().asChanged(theme.hasColour() && text.from() == text.to()), style, style);
    painter.style(style);
    out.put(!piece.takesLineBreak() ? "" : painter.screen.unicode() ? "↵" : "\\n");
    out.put(theme.hasColour() ? "" : old ? "-]" : "+}");
  }

  private void draw(ShownLine text, Style style, Style marked) {
    painter.show(text, style, marked, layout.has(Layout.Choice.EXPAND_TABS));
  }
}

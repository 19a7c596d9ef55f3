package org.lcsdiff.render.printed;

import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.RunningText;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewLine;
import org.lcsdiff.view.marks.Spans;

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
    new Writer(view).write();
  }

  private final class Writer extends RunningText {
    private final boolean expandsTabs = layout.has(Layout.Choice.EXPAND_TABS);

    Writer(FileView view) {
      super(view, layout.unit());
    }

    void write() {
      for (Hunk hunk : words.hunks(layout.context())) {
        Edit range = hunk.range();
        String heading = headingOf(hunk);
        stateMoves(true, range.oldStart(), range.oldEnd());
        stateMoves(false, range.newStart(), range.newEnd());
        rangeLine(diff.excerpts().inFiles(range), heading);
        walk(hunk);
      }
      for (String remark : remarks()) {
        painter.line(theme.hunk(), remark);
      }
    }

    /**
     * Notes above the hunk each block that moved to or from another file. Running text has no place
     * for such a note.
     */
    private void stateMoves(boolean old, int from, int to) {
      for (int at = from; at < to; at++) {
        ViewLine line = view.changedLine(old, at, Spans.NONE);
        if (line.startsMoveBetweenFiles()) {
          painter.line(theme.faint(), "The block at line " + line.number() + " " + line.moveHint());
        }
      }
    }

    @Override
    protected void same(ShownLine part) {
      painter.show(part, Style.NONE, Style.NONE, expandsTabs);
    }

    @Override
    protected void changed(boolean old, int from, int to, int start, int end) {
      Text text = old ? diff.oldText() : diff.newText();
      boolean characters = layout.unit() == TokenUnit.CHAR;
      Theme.Side colours = theme.side(old);
      Style struck = old ? theme.struck() : Style.NONE;
      Spans spans = words.marks().spans(old);
      int span = spans.firstAfter(start);
      boolean hasFinerMarks = span < spans.count() && spans.start(span) < end;
      Style style =
          ((theme.fillsLines() || characters) && !hasFinerMarks ? colours.span() : colours.line())
              .with(struck);
      painter.style(style).put(theme.hasColour() ? "" : old ? "[-" : "{+");
      boolean showsSpace = theme.hasColour() || to < end || !characters;
      // Space that only leads to the next word is not trailing.
      int shown = Characters.trimmedEnd(text.bytes(), from, to);
      shown = characters || to < end || (shown == from && theme.hasColour()) ? to : shown;
      painter.show(
          view.foldedPart(new ShownLine(text, from, shown, showsSpace, spans), true),
          style,
          colours.span().with(struck),
          expandsTabs);
      painter.show(new ShownLine(text, shown, to, false, Spans.NONE), style, style, expandsTabs);
      painter.style(style);
      out.put(!characters || to == end ? "" : painter.screen.unicode() ? "↵" : "\\n");
      out.put(theme.hasColour() ? "" : old ? "-]" : "+}");
    }

    @Override
    protected void lineEnd(int newLine) {
      painter.endLine();
    }
  }
}

package org.lcsdiff.render.printed;

import static java.util.Objects.requireNonNull;

import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.VerbatimPatch;
import org.lcsdiff.view.ViewLine;

/** A patch line for line as it came, with colour and marks added. */
public final class ColourOnlyFormat implements Renderer, VerbatimPatch.Drawer {
  private final Painter painter;
  private final Theme theme;

  public ColourOnlyFormat(Sink out, ScreenSettings screen) {
    painter = new Painter(out, screen);
    theme = screen.theme();
  }

  @Override
  public void interlude(Interlude interlude) {
    new InterludeWriter(painter).verbatim(interlude.bytes());
  }

  @Override
  public void file(ComparedFile file) {
    VerbatimPatch patch = requireNonNull(file.verbatim());
    patch.walkHeader(this);
    patch.walkHunks(this);
  }

  @Override
  public void header(String line) {
    put(theme.header(), line);
    painter.endLine();
  }

  @Override
  public void hunk(String ranges, String rest) {
    put(theme.hunk(), ranges);
    put(Style.NONE, rest);
    painter.endLine();
  }

  @Override
  public void line(String signs, ViewLine line, String ending) {
    Theme.Side colours = theme.side(line.old());
    // In a merge, a line that the first parent has may still be new to another.
    boolean isNewToOthers = !line.isChanged() && !signs.isBlank();
    painter.style(isNewToOthers ? colours.line() : colours.ofSign(line)).put(signs);
    Style style = isNewToOthers ? colours.line() : colours.ofText(line);
    painter.showVerbatim(line.content(), style, colours.ofMarks(line));
    painter.plain().put(ending);
    painter.endLine();
  }

  @Override
  public void otherLine(String signs, String rest) {
    put(signs.isBlank() ? Style.NONE : theme.removed().line(), signs + rest);
    painter.endLine();
  }

  private void put(Style style, String words) {
    painter.showVerbatim(ShownLine.of(words), style, style);
  }
}

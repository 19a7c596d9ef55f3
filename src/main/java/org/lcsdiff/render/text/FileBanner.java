package org.lcsdiff.render.text;

import java.util.List;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.Headline;
import org.lcsdiff.view.Layout;

/** The line that opens a file in every view: its path, what happened to it, and its counts. */
final class FileBanner {
  private static final int SHORTEST_RULE = 2;

  private final Painter painter;
  private final String rule;
  private final boolean wraps;
  private int column;

  private FileBanner(Painter painter, boolean wraps) {
    this.painter = painter;
    this.wraps = wraps;
    rule = painter.screen.unicode() ? "━" : "=";
  }

  /** Unless it wraps, the banner is one line however long, so that a search finds the path. */
  static void draw(ComparedFile file, Layout layout, Painter painter, boolean wraps) {
    new FileBanner(painter, wraps)
        .draw(Headline.of(file, layout, painter.screen.unicode() ? " → " : " -> "));
  }

  private void draw(Headline headline) {
    Theme theme = painter.theme;
    put(theme.hunk(), rule + rule);
    put(theme.header(), headline.title());
    put(theme.hunk(), rule + rule);
    List<String> events = headline.events();
    for (int i = 0; i < events.size(); i++) {
      put(Style.NONE, events.get(i) + (i + 1 < events.size() ? "," : ""));
    }
    if (headline.added() + headline.removed() > 0) {
      put(theme.added().sign(), "+" + headline.added());
      put(theme.removed().sign(), "-" + headline.removed());
    }
    int room = painter.screen.width() - column - 1;
    if (room >= SHORTEST_RULE) {
      painter.plain().put(' ');
      painter.style(theme.hunk()).repeat(Utf8.toRaw(rule), room);
    }
    painter.endLine();
  }

  /** Adds a space and some words, on further rows if they do not fit. */
  private void put(Style style, String words) {
    int width = painter.screen.width();
    String visible = Glyphs.visible(words);
    int needed = Glyphs.width(visible);
    int indent = SHORTEST_RULE + 1;
    if (wraps && column > indent && column + 1 + needed > width) {
      painter.endLine();
      painter.out.spaces(SHORTEST_RULE);
      column = SHORTEST_RULE;
    }
    if (column > 0) {
      painter.plain().put(' ');
      column++;
    }
    if (!wraps || column + needed <= width || width <= 2 * indent) {
      painter.style(style).put(visible);
      column += needed;
      return;
    }
    Cell cell = Cell.of(words, painter.screen, style);
    for (int used = cell.writeText(painter, width - column);
        ;
        used = cell.writeText(painter, width - indent)) {
      column = indent + used;
      if (!cell.hasRow()) {
        return;
      }
      painter.endLine();
      painter.out.spaces(indent);
    }
  }
}

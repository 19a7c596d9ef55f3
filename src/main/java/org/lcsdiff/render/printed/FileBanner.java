package org.lcsdiff.render.printed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.screen.Cell;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Links;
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
  private @Nullable String link;

  private FileBanner(Painter painter, boolean wraps) {
    this.painter = painter;
    this.wraps = wraps;
    rule = painter.screen.unicode() ? "━" : "=";
  }

  /** Unless it wraps, the banner is one line however long, so that a search finds the path. */
  static void draw(ComparedFile file, Layout layout, Painter painter, boolean wraps) {
    new FileBanner(painter, wraps)
        .draw(
            Headline.of(file, layout, painter.screen.unicode() ? " → " : " -> "),
            address(file, painter.screen.links()));
  }

  /** For a file of which there is only a sentence. */
  static void draw(String sentence, Painter painter, boolean wraps) {
    new FileBanner(painter, wraps).draw(new Headline(sentence, List.of(), 0, 0), null);
  }

  /** A path leads to the file's first change. */
  private static @Nullable String address(ComparedFile file, Links links) {
    boolean old = !file.change().newFile().exists();
    String address = links.toFile(file.change(), old);
    LineDiff diff = address == null || file.view() == null ? null : file.view().diff();
    boolean hasPlace = diff != null && diff.hasEdits() && !old;
    return Links.toLine(
        address,
        diff != null && hasPlace
            ? diff.excerpts().inFiles(diff.edits().get(0).ranges()).newStart() + 1
            : 1);
  }

  private void draw(Headline headline, @Nullable String address) {
    Theme theme = painter.theme;
    put(theme.hunk(), rule + rule);
    link = address;
    put(theme.header(), headline.title());
    link = null;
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
      painter.style(style);
      painter.openLink(link).put(visible);
      painter.closeLink();
      column += needed;
      return;
    }
    Cell cell = Cell.of(words, painter.screen, style);
    for (; ; column = indent) {
      painter.openLink(link);
      column += cell.writeText(painter, width - column);
      painter.closeLink();
      if (!cell.hasRow()) {
        return;
      }
      painter.endLine();
      painter.out.spaces(indent);
    }
  }
}

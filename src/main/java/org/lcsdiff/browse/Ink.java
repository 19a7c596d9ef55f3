package org.lcsdiff.browse;

import java.io.ByteArrayOutputStream;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.text.Utf8;

/** Fits and colours the reader's own words: the list of files, the status line and the help. */
final class Ink {
  private final ScreenSettings screen;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Painter painter;
  final Theme theme;

  Ink(ScreenSettings screen) {
    this.screen = screen;
    theme = screen.theme();
    painter = new Painter(new Sink(printed), screen);
  }

  /** What a match is drawn in. Reverse video is taken where it marks changed words. */
  static String light(Theme theme) {
    return theme.hasColour() ? "\033[30;103m" : "\033[7m";
  }

  /** Reverse video is no colour, so it serves under NO_COLOR too. */
  static String reversed(String text) {
    return "\033[7m" + text + "\033[0m";
  }

  String styled(Style style, String text) {
    painter.style(style).put(text);
    painter.plain().flush();
    String styled = Utf8.fromRaw(printed.toByteArray());
    printed.reset();
    return styled;
  }

  String sign(String unicode, String ascii) {
    return screen.unicode() ? unicode : ascii;
  }

  /** Any words, made safe, and cut or filled up at their end to take just so many columns. */
  String fit(String words, int columns) {
    return fit(words, columns, false);
  }

  /** The same, but cut at their start, since the end of a path says most. */
  String fitEnd(String words, int columns) {
    return fit(words, columns, true);
  }

  private String fit(String words, int columns, boolean keepsEnd) {
    String text = Glyphs.visible(words);
    int width = Glyphs.width(text);
    if (width <= columns || columns <= 0) {
      return columns <= 0 ? "" : text + " ".repeat(columns - width);
    }
    // No character that takes room is so long, with all its marks, that this would cut too much.
    int most = Math.min(text.length(), 4 * columns);
    text = keepsEnd ? text.substring(text.length() - most) : text.substring(0, most);
    while (Glyphs.width(text) >= columns) {
      text =
          keepsEnd
              ? text.substring(text.offsetByCodePoints(0, 1))
              : text.substring(0, text.offsetByCodePoints(text.length(), -1));
    }
    String cut = sign("…", "~");
    text = Glyphs.visible(text);
    return (keepsEnd ? cut + text : text + cut) + " ".repeat(columns - 1 - Glyphs.width(text));
  }
}

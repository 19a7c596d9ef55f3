package org.lcsdiff.render.screen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.lcsdiff.render.Sink;

/** Writes text in styles. No style outlasts its line, since pagers reset them there. */
public final class Painter {
  private static final byte[] RESET = "\033[0m".getBytes(US_ASCII);

  public final Sink out;
  public final ScreenSettings screen;
  public final Theme theme;
  private Style current = Style.NONE;

  public Painter(Sink out, ScreenSettings screen) {
    this.out = out;
    this.screen = screen;
    theme = screen.theme();
  }

  public Sink style(Style style) {
    if (!style.looksLike(current)) {
      if (current != Style.NONE) {
        out.put(RESET, 0, RESET.length);
      }
      out.put(style.escape, 0, style.escape.length);
      current = style;
    }
    return out;
  }

  /** Ends any style. */
  public Sink plain() {
    return style(Style.NONE);
  }

  public void endLine() {
    plain().put('\n');
  }

  /** Words that may hold a file's name. */
  public String safe(String words) {
    return screen.forPeople() ? Glyphs.visible(words) : words;
  }

  public void line(Style style, String words) {
    style(style).put(safe(words));
    endLine();
  }

  /** Shows a line for people, on as many columns as it takes. */
  public void show(ShownLine line, Style style, Style spanStyle, boolean expandsTabs) {
    // A terminal's tab stops are 8 apart, and it paints no background where a tab passes.
    boolean keepsTabs = !expandsTabs && screen.tabSize() == 8 && !theme.fillsLines();
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.nextRun(Integer.MAX_VALUE); ) {
      style(glyphs.highlighted ? spanStyle : style);
      if (glyphs.isTab() && glyphs.standIn == null && keepsTabs) {
        out.put('\t');
      } else {
        glyphs.writeTo(out, glyphs.width);
      }
    }
  }
}

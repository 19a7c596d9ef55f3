package org.lcsdiff.render.screen;

import org.lcsdiff.render.Sink;

/** Writes text in styles. No style outlasts its line, since pagers reset them there. */
public final class Painter {
  public final Sink out;
  public final ScreenSettings look;
  public final Theme theme;
  private String current = "";

  public Painter(Sink out, ScreenSettings look) {
    this.out = out;
    this.look = look;
    theme = look.theme();
  }

  public Sink style(String style) {
    if (!style.equals(current)) {
      if (!current.isEmpty()) {
        out.put("\033[0m");
      }
      if (!style.isEmpty()) {
        out.put("\033[").put(style).put('m');
      }
      current = style;
    }
    return out;
  }

  public void endLine() {
    style("").put('\n');
  }

  /** Words that may hold a file's name. */
  public String safe(String words) {
    return look.forPeople() ? Glyphs.visible(words) : words;
  }

  public void line(String style, String words) {
    style(style).put(safe(words));
    endLine();
  }

  /** Shows a line for people, on as many columns as it takes. */
  public void show(ShownLine line, String style, String spanStyle, boolean expandsTabs) {
    // A terminal's tab stops are 8 apart, and it paints no background where a tab passes.
    boolean keepsTabs = !expandsTabs && look.tabSize() == 8 && !theme.fillsLines();
    for (Glyphs glyphs = new Glyphs(line, look); glyphs.nextRun(Integer.MAX_VALUE); ) {
      style(glyphs.highlighted ? spanStyle : style);
      if (glyphs.isTab() && glyphs.standIn == null && keepsTabs) {
        out.put('\t');
      } else {
        glyphs.writeTo(out, glyphs.width);
      }
    }
  }
}

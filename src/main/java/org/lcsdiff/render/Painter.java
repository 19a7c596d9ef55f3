package org.lcsdiff.render;

/** Writes text in styles. No style outlasts its line, since pagers reset them there. */
final class Painter {
  final Sink out;
  final Look look;
  final Theme theme;
  private String current = "";

  Painter(Sink out, Look look) {
    this.out = out;
    this.look = look;
    theme = look.theme();
  }

  Sink style(String style) {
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

  void endLine() {
    style("").put('\n');
  }

  /** Words that may hold a file's name. */
  String safe(String words) {
    return look.forPeople() ? Glyphs.visible(words) : words;
  }

  void line(String style, String words) {
    style(style).put(safe(words));
    endLine();
  }

  /** Shows a line for people, on as many columns as it takes. */
  void show(Line line, String style, String spanStyle, boolean expandsTabs) {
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

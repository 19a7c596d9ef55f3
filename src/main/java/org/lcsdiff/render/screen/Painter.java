package org.lcsdiff.render.screen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.render.Sink;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.ShownLine;

/** Writes text in styles. No style outlasts its line, since pagers reset them there. */
public final class Painter {
  private static final byte[] RESET = "\033[0m".getBytes(US_ASCII);

  /** Is told of each stretch of a line just after it was written, and of each empty line. */
  public interface Tracer {
    void drawn(Glyphs glyphs);
  }

  public @Nullable Tracer tracer;

  public final Sink out;
  public final ScreenSettings screen;
  public final Theme theme;
  private Style current = Style.NONE;
  private boolean isInLink;

  /** The syntax colour that is set on top of the current style. */
  private Style ink = Style.NONE;

  public Painter(Sink out, ScreenSettings screen) {
    this.out = out;
    this.screen = screen;
    theme = screen.theme();
  }

  public Sink style(Style style) {
    if (ink != Style.NONE || !style.looksLike(current)) {
      if (current != Style.NONE || ink != Style.NONE) {
        out.put(RESET, 0, RESET.length);
      }
      out.put(style.escape, 0, style.escape.length);
      current = style;
      ink = Style.NONE;
    }
    return out;
  }

  /**
   * Sets a style for writing spaces. Any syntax colour stays set, since it does not show on them.
   */
  Sink background(Style style) {
    return style == current ? out : style(style);
  }

  private void style(Style style, Style newInk) {
    if (style != current || newInk != ink) {
      // One colour replaces another, but a weight has to be switched off.
      if (style != current || newInk == Style.NONE || !ink.isColour() || !newInk.isColour()) {
        style(style);
      }
      out.put(newInk.escape, 0, newInk.escape.length);
      ink = newInk;
    }
  }

  /** Writes a glyph or a run of them, in at most so many columns. */
  void put(Glyphs glyphs, Style style, Style spanStyle, int columns) {
    ShownLine line = glyphs.line;
    byte[] kinds = line.kinds();
    if (glyphs.highlighted || kinds == null || glyphs.standIn != null) {
      Style foldStyle = line.changed() ? style : theme.faint();
      glyphs.writeTo(
          style(glyphs.highlighted ? spanStyle : glyphs.isFold ? foldStyle : style), columns);
    } else if (glyphs.isTab()) {
      glyphs.writeTo(background(style), columns);
    } else {
      putWithSyntax(line, kinds, glyphs.start, glyphs.end, style);
    }
    trace(glyphs);
  }

  void trace(Glyphs glyphs) {
    if (tracer != null) {
      tracer.drawn(glyphs);
    }
  }

  private void putWithSyntax(ShownLine line, byte[] kinds, int from, int to, Style style) {
    byte[] bytes = line.text().bytes();
    List<Style> inks = style == Style.NONE ? theme.syntax() : theme.changedSyntax();
    int shift = line.from();
    for (int start = from, end; start < to; start = end) {
      byte kind = kinds[start - shift];
      end = start + 1;
      // Spaces take any ink, and the bytes of one character must stay together.
      while (end < to
          && (kinds[end - shift] == kind
              || bytes[end] == ' '
              || bytes[end] < 0
              || bytes[start] < 0)) {
        end++;
      }
      style(style, inks.get(kind));
      out.put(bytes, start, end);
    }
  }

  /** Starts a link (OSC 8), unless the address is null. */
  public Sink openLink(@Nullable String address) {
    isInLink = address != null;
    return isInLink ? out.put("\033]8;;" + address + "\033\\") : out;
  }

  public Sink closeLink() {
    if (isInLink) {
      out.put("\033]8;;\033\\");
    }
    isInLink = false;
    return out;
  }

  /** Ends any style. */
  public Sink plain() {
    return style(Style.NONE);
  }

  /** Ends a style that was set by text passed through from the input. */
  public void reset() {
    out.put(RESET, 0, RESET.length);
  }

  public void endLine() {
    plain().put('\n');
  }

  /**
   * Makes text that may hold a file's name safe for a terminal. Output for programs keeps it as it
   * is.
   */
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
      if (glyphs.isTab() && glyphs.standIn == null && keepsTabs) {
        background(glyphs.highlighted ? spanStyle : style).put('\t');
      } else {
        put(glyphs, style, spanStyle, glyphs.width);
      }
    }
  }

  /** Adds styles to a line and keeps its bytes, but for those that would act on a terminal. */
  public void showVerbatim(ShownLine line, Style style, Style spanStyle) {
    byte[] bytes = line.text().bytes();
    for (Glyphs glyphs = new Glyphs(line, screen); glyphs.nextRun(Integer.MAX_VALUE); ) {
      int first = Utf8.codePointAt(bytes, glyphs.start);
      boolean isHarmless =
          glyphs.isSpace()
              || Utf8.isStray(first)
              || (first >= 0xA0 && Characters.isSpace(first))
              || (first == '\r' && glyphs.end == line.to());
      if (isHarmless && (glyphs.standIn != null || glyphs.isTab())) {
        style(glyphs.highlighted ? spanStyle : style)
            .put(Utf8.string(bytes, glyphs.start, glyphs.end));
      } else {
        put(glyphs, style, spanStyle, glyphs.width);
      }
    }
  }
}

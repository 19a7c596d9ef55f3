package org.lcsdiff.render.screen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.fusesource.jansi.Ansi.Attribute;
import org.fusesource.jansi.Ansi.Color;

/** How text is drawn: its colours and attributes, as the escape sequence that sets them. */
public final class Style {
  /** The terminal's own look. */
  public static final Style NONE = new Style("", false, false);

  // The codes that start a colour of the text and of the background.
  private static final int INK = 38;
  private static final int TINT = 48;

  final byte[] escape;
  private final String codes;
  private final boolean isInk;
  private final boolean hasTint;

  private Style(String codes, boolean isInk, boolean hasTint) {
    this.codes = codes;
    this.isInk = isInk;
    this.hasTint = hasTint;
    escape = (codes.isEmpty() ? "" : "\033[" + codes + "m").getBytes(US_ASCII);
  }

  // These take Jansi's constants but not its builder, whose class is slow to start.

  static Style of(Attribute attribute) {
    return new Style(Integer.toString(attribute.value()), false, false);
  }

  static Style of(Color colour, boolean isBright, boolean isTint) {
    int code =
        isTint
            ? (isBright ? colour.bgBright() : colour.bg())
            : isBright ? colour.fgBright() : colour.fg();
    return new Style(Integer.toString(code), false, isTint);
  }

  static Style ofIndex(int index, boolean isTint) {
    return new Style((isTint ? TINT : INK) + ";5;" + index, !isTint, isTint);
  }

  static Style ofRgb(int rgb, boolean isTint) {
    return new Style(
        (isTint ? TINT : INK) + ";2;" + (rgb >> 16) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF),
        !isTint,
        isTint);
  }

  /** This style with another on top, as one escape sequence. */
  public Style with(Style other) {
    if (this == NONE || other == NONE) {
      return this == NONE ? other : this;
    }
    return new Style(codes + ";" + other.codes, false, hasTint || other.hasTint);
  }

  /** Whether it only sets the colour of the text. */
  boolean isColour() {
    return isInk;
  }

  boolean hasTint() {
    return hasTint;
  }

  boolean looksLike(Style other) {
    return this == other || Arrays.equals(escape, other.escape);
  }
}

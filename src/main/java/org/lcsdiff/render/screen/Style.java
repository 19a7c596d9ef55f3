package org.lcsdiff.render.screen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.fusesource.jansi.Ansi;

/** How text is drawn: its colours and attributes, as the escape sequence that sets them. */
public final class Style {
  /** The terminal's own look. */
  public static final Style NONE = new Style("");

  final byte[] escape;

  private Style(String escape) {
    this.escape = escape.getBytes(US_ASCII);
  }

  static Style of(Ansi ansi) {
    return new Style(ansi.toString());
  }

  /** This style with another on top, as one escape sequence. */
  public Style with(Style other) {
    if (this == NONE || other == NONE) {
      return this == NONE ? other : this;
    }
    return new Style(
        new String(escape, 0, escape.length - 1, US_ASCII)
            + ";"
            + new String(other.escape, 2, other.escape.length - 2, US_ASCII));
  }

  /** Whether it only sets the colour of the text. */
  boolean isColour() {
    return escape.length > 4 && escape[2] == '3' && escape[3] == '8';
  }

  boolean looksLike(Style other) {
    return this == other || Arrays.equals(escape, other.escape);
  }
}

package org.lcsdiff.render.screen;

import org.jspecify.annotations.Nullable;

/**
 * Colours, as the parameters of ANSI "select graphic rendition" sequences.
 *
 * @param fillsLines whether lines have a background, which should then reach the edge
 */
public record Theme(
    String header, String hunk, String faint, Side removed, Side added, boolean fillsLines) {

  /** The colours of one side: its gutter, a changed line, a changed word and a moved line. */
  public record Side(String sign, String line, String span, String moved) {}

  private static final Side NO_COLOUR = new Side("", "", "", "");
  public static final Theme PLAIN = new Theme("", "", "", NO_COLOUR, NO_COLOUR, false);

  /** The theme of this name, or null. */
  public static @Nullable Theme named(String name, boolean trueColour) {
    return switch (name) {
      // The terminal's own palette and reverse video suit whatever background it has.
      case "default" -> coloured(inked("31", "35"), inked("32", "36"), false);
      case "dark" ->
          trueColour
              ? coloured(
                  washed("91", "2;70;24;28", "2;140;38;46", "2;66;36;88"),
                  washed("92", "2;18;54;32", "2;28;108;54", "2;16;54;82"),
                  true)
              : coloured(
                  washed("91", "5;52", "5;124", "5;53"),
                  washed("92", "5;22", "5;28", "5;24"),
                  true);
      case "light" ->
          trueColour
              ? coloured(
                  washed("31", "2;255;232;230", "2;255;178;174", "2;240;226;255"),
                  washed("32", "2;224;250;229", "2;152;228;168", "2;218;238;255"),
                  true)
              : coloured(
                  washed("31", "5;224", "5;217", "5;225"),
                  washed("32", "5;194", "5;157", "5;195"),
                  true);
      // Orange against blue, in middle tones for any background. Moves differ by italics too.
      case "colorblind", "color-blind", "colourblind", "colour-blind" ->
          trueColour
              ? coloured(
                  inked("38;2;205;100;0", "3;38;2;190;100;150"),
                  inked("38;2;40;130;230", "3;38;2;0;150;140"),
                  false)
              : coloured(inked("38;5;166", "3;38;5;168"), inked("38;5;33", "3;38;5;30"), false);
      default -> null;
    };
  }

  private static Theme coloured(Side removed, Side added, boolean fillsLines) {
    return new Theme("1", "36", "2", removed, added, fillsLines);
  }

  private static Side inked(String ink, String moved) {
    return new Side(ink, ink, "7;" + ink, moved);
  }

  private static Side washed(String sign, String line, String span, String moved) {
    return new Side(sign, "48;" + line, "48;" + span, "48;" + moved);
  }

  public boolean hasColour() {
    return !header.isEmpty();
  }

  public Side side(boolean old) {
    return old ? removed : added;
  }
}

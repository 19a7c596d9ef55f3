package org.lcsdiff.render.screen;

import org.fusesource.jansi.Ansi;
import org.fusesource.jansi.Ansi.Attribute;
import org.fusesource.jansi.Ansi.Color;

/** The colours of each theme. Only a call with colour loads this class, and with it Jansi. */
public final class Themes {
  /** A colour as red, green and blue, and its stand-in among the 256 that more terminals have. */
  private record Colour(int rgb, int index) {}

  private final boolean trueColour;

  private Themes(boolean trueColour) {
    this.trueColour = trueColour;
  }

  /** The theme of one of the names that {@code --theme} lists. */
  public static Theme named(String name, boolean trueColour) {
    Themes themes = new Themes(trueColour);
    return switch (name) {
      case "dark" -> themes.dark();
      case "light" -> themes.light();
      case "colorblind" -> themes.colourBlind();
      default -> terminalsOwn();
    };
  }

  /** The terminal's own palette and reverse video suit whatever background it has. */
  private static Theme terminalsOwn() {
    return theme(
        inked(ink(Color.RED), ink(Color.MAGENTA)), inked(ink(Color.GREEN), ink(Color.CYAN)), false);
  }

  private Theme dark() {
    Colour darkRed = new Colour(0x46181C, 52);
    Colour red = new Colour(0x8C262E, 124);
    Colour purple = new Colour(0x422458, 53);
    Colour darkGreen = new Colour(0x123620, 22);
    Colour green = new Colour(0x1C6C36, 28);
    Colour blue = new Colour(0x103652, 24);
    return theme(
        tinted(Style.of(new Ansi().fgBright(Color.RED)), darkRed, red, purple),
        tinted(Style.of(new Ansi().fgBright(Color.GREEN)), darkGreen, green, blue),
        true);
  }

  private Theme light() {
    Colour paleRed = new Colour(0xFFE8E6, 224);
    Colour red = new Colour(0xFFB2AE, 217);
    Colour lilac = new Colour(0xF0E2FF, 225);
    Colour paleGreen = new Colour(0xE0FAE5, 194);
    Colour green = new Colour(0x98E4A8, 157);
    Colour blue = new Colour(0xDAEEFF, 195);
    return theme(
        tinted(ink(Color.RED), paleRed, red, lilac),
        tinted(ink(Color.GREEN), paleGreen, green, blue),
        true);
  }

  /** Orange against blue, in middle tones for any background. Moves differ by italics too. */
  private Theme colourBlind() {
    Style orange = ink(new Colour(0xCD6400, 166));
    Style pink = ink(new Colour(0xBE6496, 168));
    Style blue = ink(new Colour(0x2882E6, 33));
    Style teal = ink(new Colour(0x00968C, 30));
    Style italic = attribute(Attribute.ITALIC);
    return theme(inked(orange, italic.with(pink)), inked(blue, italic.with(teal)), false);
  }

  private static Theme theme(Theme.Side removed, Theme.Side added, boolean fillsLines) {
    return new Theme(
        attribute(Attribute.INTENSITY_BOLD),
        ink(Color.CYAN),
        attribute(Attribute.INTENSITY_FAINT),
        attribute(Attribute.STRIKETHROUGH_ON),
        removed,
        added,
        fillsLines);
  }

  /** A side that shows changes by the colour of the text. */
  private static Theme.Side inked(Style ink, Style moved) {
    return new Theme.Side(ink, ink, attribute(Attribute.NEGATIVE_ON).with(ink), moved);
  }

  /** A side that shows changes by the colour of the background. */
  private Theme.Side tinted(Style sign, Colour line, Colour span, Colour moved) {
    return new Theme.Side(sign, tint(line), tint(span), tint(moved));
  }

  private static Style attribute(Attribute attribute) {
    return Style.of(new Ansi().a(attribute));
  }

  private static Style ink(Color colour) {
    return Style.of(new Ansi().fg(colour));
  }

  private Style ink(Colour colour) {
    return Style.of(trueColour ? new Ansi().fgRgb(colour.rgb()) : new Ansi().fg(colour.index()));
  }

  private Style tint(Colour colour) {
    return Style.of(trueColour ? new Ansi().bgRgb(colour.rgb()) : new Ansi().bg(colour.index()));
  }
}

package org.lcsdiff.render.screen;

import java.util.ArrayList;
import java.util.List;
import org.fusesource.jansi.Ansi.Attribute;
import org.fusesource.jansi.Ansi.Color;
import org.lcsdiff.render.screen.Theme.Side;

/**
 * The colours of each theme. An <b>ink</b> is a colour of text, and a <b>tint</b> one of the
 * background. No ink of syntax is red or green, which are kept for changes.
 *
 * <p>Only a call with colour loads this class, and with it Jansi.
 */
public final class Themes {
  /** A colour as red, green and blue, and its stand-in among the 256 that more terminals have. */
  private record Colour(int rgb, int index) {}

  /**
   * The inks that suit one kind of background.
   *
   * @param text of a changed line, since the terminal's own may not stand out from a tint
   * @param strong of a changed word
   * @param syntax of keywords, types, names, strings, numbers and comments
   */
  private record Inks(
      Colour text, Colour strong, Colour hunk, Colour commit, Colour faint, List<Colour> syntax) {}

  /** The colours of one side: the ink of its sign, and the tints of a line, a word and a move. */
  private record Tints(Colour sign, Colour line, Colour span, Colour moved) {}

  private final boolean trueColour;

  private Themes(boolean trueColour) {
    this.trueColour = trueColour;
  }

  /**
   * The theme of one of the names that {@code --theme} lists.
   *
   * @param background "dark" or "light" if the terminal's is known
   */
  public static Theme named(String name, String background, boolean trueColour) {
    Themes themes = new Themes(trueColour);
    return switch (name) {
      case "dark" -> themes.dark();
      case "light" -> themes.light();
      case "colorblind" ->
          background.equals("light")
              ? themes.lightColourBlind()
              : themes.darkColourBlind(background.equals("dark"));
      default -> terminalsOwn();
    };
  }

  /** The terminal's own palette and reverse video suit whatever background it has. */
  private static Theme terminalsOwn() {
    Side removed = inked(ink(Color.RED), ink(Color.MAGENTA));
    Side added = inked(ink(Color.GREEN), ink(Color.CYAN));
    return onAnyBackground(removed, added, weights(Style.NONE), false);
  }

  private Theme dark() {
    Colour salmon = new Colour(0xFF9A96, 217);
    Colour darkRed = new Colour(0x40181C, 52);
    Colour red = new Colour(0x962830, 124);
    Colour mint = new Colour(0x72DC90, 120);
    Colour darkGreen = new Colour(0x12321E, 22);
    Colour green = new Colour(0x1A7038, 28);
    Colour purple = new Colour(0x3A2150, 53);
    Colour navy = new Colour(0x10304A, 18);
    return tinted(
        inksOnDark(),
        new Tints(salmon, darkRed, red, purple),
        new Tints(mint, darkGreen, green, navy));
  }

  private Theme light() {
    Colour crimson = new Colour(0xB81C28, 124);
    Colour paleRed = new Colour(0xFFE8E6, 224);
    Colour red = new Colour(0xFFB2AE, 217);
    Colour forest = new Colour(0x146C2E, 22);
    Colour paleGreen = new Colour(0xE0FAE5, 194);
    Colour green = new Colour(0x98E4A8, 120);
    Colour lilac = new Colour(0xF0E2FF, 225);
    Colour paleBlue = new Colour(0xDAEEFF, 195);
    return tinted(
        inksOnLight(),
        new Tints(crimson, paleRed, red, lilac),
        new Tints(forest, paleGreen, green, paleBlue));
  }

  /** Orange against blue. Changed lines bring their own ink, so they can be read anywhere. */
  private Theme darkColourBlind(boolean isKnownToBeDark) {
    Colour peach = new Colour(0xFFB070, 222);
    Colour brown = new Colour(0x44280C, 52);
    Colour orange = new Colour(0x9A4E00, 130);
    Colour sky = new Colour(0x8CC4FF, 117);
    Colour navy = new Colour(0x102C54, 17);
    Colour blue = new Colour(0x1C5CB8, 26);
    Colour grey = new Colour(0x343438, 237);
    Theme dark =
        tinted(
            inksOnDark(), new Tints(peach, brown, orange, grey), new Tints(sky, navy, blue, grey));
    return isKnownToBeDark
        ? dark
        : onAnyBackground(
            withPlainSign(dark.removed()), withPlainSign(dark.added()), dark.changedSyntax(), true);
  }

  private Theme lightColourBlind() {
    Colour brown = new Colour(0x8A4600, 94);
    Colour cream = new Colour(0xFFEED4, 230);
    Colour orange = new Colour(0xFFC470, 215);
    Colour navy = new Colour(0x0A50B4, 25);
    Colour paleBlue = new Colour(0xDEEEFF, 195);
    Colour blue = new Colour(0x9CCAFF, 117);
    Colour grey = new Colour(0xE8E8EC, 254);
    return tinted(
        inksOnLight(),
        new Tints(brown, cream, orange, grey),
        new Tints(navy, paleBlue, blue, grey));
  }

  private static Inks inksOnDark() {
    Colour silver = new Colour(0xE2E2E2, 254);
    Colour white = new Colour(0xFFFFFF, 231);
    Colour steel = new Colour(0x6EA8E6, 75);
    Colour gold = new Colour(0xE6B450, 179);
    Colour grey = new Colour(0x9096A0, 247);
    Colour violet = new Colour(0xCBA6F7, 219);
    Colour aqua = new Colour(0x7CCFD8, 116);
    Colour blue = new Colour(0x94B9F8, 153);
    Colour sand = new Colour(0xD9C48E, 187);
    Colour apricot = new Colour(0xEFB285, 222);
    Colour slate = new Colour(0x9CA6B4, 251);
    return new Inks(
        silver, white, steel, gold, grey, List.of(violet, aqua, blue, sand, apricot, slate));
  }

  private static Inks inksOnLight() {
    Colour charcoal = new Colour(0x24282E, 235);
    Colour black = new Colour(0x000000, 16);
    Colour steel = new Colour(0x2460A8, 25);
    Colour bronze = new Colour(0x8A5A00, 94);
    Colour grey = new Colour(0x686E78, 242);
    Colour violet = new Colour(0x7A30B8, 91);
    Colour teal = new Colour(0x00667A, 24);
    Colour blue = new Colour(0x1C4FC4, 20);
    Colour umber = new Colour(0x7A5200, 58);
    Colour plum = new Colour(0x8C3A78, 89);
    Colour slate = new Colour(0x5A626E, 240);
    return new Inks(
        charcoal, black, steel, bronze, grey, List.of(violet, teal, blue, umber, plum, slate));
  }

  private Theme tinted(Inks inks, Tints removed, Tints added) {
    List<Style> syntax = new ArrayList<>(List.of(Style.NONE));
    for (Colour colour : inks.syntax()) {
      syntax.add(ink(colour));
    }
    return new Theme(
        Style.of(Attribute.INTENSITY_BOLD),
        ink(inks.hunk()),
        ink(inks.commit()),
        ink(inks.faint()),
        Style.of(Attribute.STRIKETHROUGH_ON),
        tinted(inks, removed),
        tinted(inks, added),
        syntax,
        syntax,
        true);
  }

  /** A side that shows changes by the colour of the background. */
  private Side tinted(Inks inks, Tints tints) {
    return new Side(
        ink(tints.sign()),
        ink(tints.sign()).with(tint(tints.line())),
        ink(inks.text()).with(tint(tints.line())),
        ink(inks.strong()).with(tint(tints.span())),
        ink(inks.text()).with(tint(tints.moved())),
        Style.NONE);
  }

  private static Theme onAnyBackground(
      Side removed, Side added, List<Style> changedSyntax, boolean fillsLines) {
    Style faint = Style.of(Attribute.INTENSITY_FAINT);
    return new Theme(
        Style.of(Attribute.INTENSITY_BOLD),
        ink(Color.CYAN),
        ink(Color.YELLOW),
        faint,
        Style.of(Attribute.STRIKETHROUGH_ON),
        removed,
        added,
        weights(faint),
        changedSyntax,
        fillsLines);
  }

  /** No ink can be read on every background, so there syntax shows by weight alone. */
  private static List<Style> weights(Style comment) {
    Style none = Style.NONE;
    return List.of(none, Style.of(Attribute.INTENSITY_BOLD), none, none, none, none, comment);
  }

  private static Side withPlainSign(Side side) {
    return new Side(Style.NONE, side.gutter(), side.line(), side.span(), side.moved(), side.kept());
  }

  /** A side that shows changes by the colour of the text. */
  private static Side inked(Style ink, Style moved) {
    return new Side(ink, ink, ink, Style.of(Attribute.NEGATIVE_ON).with(ink), moved, Style.NONE);
  }

  private static Style ink(Color colour) {
    return Style.of(colour, false, false);
  }

  private Style ink(Colour colour) {
    return trueColour ? Style.ofRgb(colour.rgb(), false) : Style.ofIndex(colour.index(), false);
  }

  private Style tint(Colour colour) {
    return trueColour ? Style.ofRgb(colour.rgb(), true) : Style.ofIndex(colour.index(), true);
  }
}

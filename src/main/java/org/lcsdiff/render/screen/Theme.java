package org.lcsdiff.render.screen;

/**
 * The style of each part of a view. {@link Themes} lists their colours.
 *
 * @param struck is added to a removed word, so that it does not run into the one that replaces it
 * @param fillsLines whether lines have a background, which should then reach the edge
 */
public record Theme(
    Style header,
    Style hunk,
    Style faint,
    Style struck,
    Side removed,
    Side added,
    boolean fillsLines) {
  /** The styles of one side: its gutter, a changed line, a changed word and a moved line. */
  public record Side(Style sign, Style line, Style span, Style moved) {}

  private static final Side NO_COLOUR = new Side(Style.NONE, Style.NONE, Style.NONE, Style.NONE);

  public static final Theme PLAIN =
      new Theme(Style.NONE, Style.NONE, Style.NONE, Style.NONE, NO_COLOUR, NO_COLOUR, false);

  public boolean hasColour() {
    return header != Style.NONE;
  }

  public Side side(boolean old) {
    return old ? removed : added;
  }
}

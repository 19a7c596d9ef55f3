package org.lcsdiff.render.screen;

import java.util.List;
import org.lcsdiff.view.ViewLine;

/**
 * The style of each part of a view. {@link Themes} lists their colours.
 *
 * @param commit the rule above a commit
 * @param struck is added to a removed word, so that it does not run into the one that replaces it
 * @param syntax the ink of each {@link TokenKind} on an unchanged line
 * @param changedSyntax the same on a line that has a style of its own
 * @param fillsLines whether lines have a background, which should then reach the edge
 */
public record Theme(
    Style header,
    Style hunk,
    Style commit,
    Style faint,
    Style struck,
    Side removed,
    Side added,
    List<Style> syntax,
    List<Style> changedSyntax,
    boolean fillsLines) {

  /**
   * The styles of one side.
   *
   * @param sign for its counts, on the terminal's own background
   * @param gutter the number and the sign before a changed line
   * @param span a changed word
   * @param kept a changed line whose words all stand on the other side too
   */
  public record Side(Style sign, Style gutter, Style line, Style span, Style moved, Style kept) {
    public Style ofText(ViewLine shown) {
      return !shown.isChanged()
          ? Style.NONE
          : shown.hasMoved() ? moved : shown.isKept() ? kept : line;
    }

    /** New indentation or padding must not outshine a new statement. */
    public Style ofMarks(ViewLine shown) {
      return shown.isKept() ? line : span;
    }

    /** For the sign of a format that has no gutter. */
    public Style ofSign(ViewLine shown) {
      return shown.isKept() ? line : ofText(shown);
    }
  }

  private static final Side NO_COLOUR =
      new Side(Style.NONE, Style.NONE, Style.NONE, Style.NONE, Style.NONE, Style.NONE);

  public static final Theme PLAIN =
      new Theme(
          Style.NONE,
          Style.NONE,
          Style.NONE,
          Style.NONE,
          Style.NONE,
          NO_COLOUR,
          NO_COLOUR,
          List.of(),
          List.of(),
          false);

  public boolean hasColour() {
    return header != Style.NONE;
  }

  public Side side(boolean old) {
    return old ? removed : added;
  }
}

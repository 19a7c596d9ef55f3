package org.lcsdiff.view;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.view.marks.LineState;
import org.lcsdiff.view.moves.Moves;

/**
 * One line of the old or the new file in a view.
 *
 * @param number in the real file, counted from 1
 * @param move where it went to or came from; null if it did not move
 * @param startsMove whether it is the first line of a moved block
 */
public record ViewLine(
    ShownLine content,
    boolean old,
    int number,
    LineState state,
    boolean lacksLineFeed,
    Moves.@Nullable Place move,
    boolean startsMove) {

  public boolean isChanged() {
    return content.changed();
  }

  /** Whether it changed, but all of its words stand on the other side too. */
  public boolean isKept() {
    return isChanged() && state == LineState.KEPT && move == null;
  }

  public boolean hasMoved() {
    return move != null;
  }

  public boolean startsMoveBetweenFiles() {
    return startsMove && move != null && move.path() != null;
  }

  /** Whether {@link #moveHint} has anything to say. */
  public boolean hasMoveHint() {
    return move != null && (startsMove || move.isEdited());
  }

  /**
   * Where the block that starts with this line moved to or from. It also tells of an edit on the
   * way, which would not show without colour.
   */
  public String moveHint() {
    if (move == null || !startsMove) {
      return hasMoveHint() ? "edited" : "";
    }
    String path = move.path();
    return (move.isEdited() ? "edited, " : "")
        + (old ? "moved to " : "moved from ")
        + (path == null ? "line " : path + ":")
        + move.number();
  }

  /** Without its long stretches, if it is very long. The other line is that facing it. */
  public ViewLine folded(@Nullable ShownLine other, boolean alsoChanges) {
    return new ViewLine(
        content.folded(other, alsoChanges), old, number, state, lacksLineFeed, move, startsMove);
  }
}

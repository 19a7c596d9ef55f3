package org.lcsdiff.view.moves;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.view.marks.Spans;

/**
 * The removed lines of one file that were added elsewhere, perhaps with other indentation, and the
 * added lines that were removed elsewhere. {@link MoveFinder} finds them.
 */
public final class Moves {
  public static final Moves NONE = new Moves(null, null);

  /**
   * A file whose lines may have moved.
   *
   * @param place its position among the files that are shown, so that a page can link to it
   */
  public record File(LineDiff diff, String oldPath, String newPath, int place) {}

  /**
   * Where a line went to, or came from.
   *
   * @param path the other file, or null within one file
   * @param filesAhead how many files later that one is shown; negative if it is shown earlier
   * @param number the line's number in that file, counted from 1
   * @param isEdited whether the line differs there in more than its indentation
   */
  public record Place(@Nullable String path, int filesAhead, int number, boolean isEdited) {}

  private final @Nullable MovedLines removed;
  private final @Nullable MovedLines added;

  Moves(@Nullable MovedLines removed, @Nullable MovedLines added) {
    this.removed = removed;
    this.added = added;
  }

  /** The moves within a file that stands alone. */
  public static Moves find(LineDiff diff) {
    return find(List.of(new File(diff, "", "", 0))).get(0);
  }

  /** The moves of each file, within it and to or from the others. */
  public static List<Moves> find(List<File> files) {
    return new MoveFinder(files).find();
  }

  /** Which of the old or new lines [from, to) moved, counted from the first. */
  public BitSet movedLines(boolean old, int from, int to) {
    MovedLines side = old ? removed : added;
    BitSet moved = new BitSet();
    for (int line = from; side != null && line < to; line++) {
      moved.set(line - from, side.hasMoved(line));
    }
    return moved;
  }

  /** Where an old line went to or a new line came from; null if it did not move. */
  public @Nullable Place place(boolean old, int line) {
    MovedLines side = old ? removed : added;
    return side == null ? null : side.place(line);
  }

  /** What was edited in a line that moved, against its other end; else the marks given. */
  public Spans marksOr(Spans others, boolean old, int line) {
    MovedLines side = old ? removed : added;
    return side == null || !side.hasMoved(line) ? others : side.marks(line);
  }

  /** Like {@link #place}, but only for the first line of a moved block; null for the others. */
  public @Nullable Place placeOfBlock(boolean old, int line) {
    MovedLines side = old ? removed : added;
    return side == null || side.movedWithLineBefore(line) ? null : side.place(line);
  }
}

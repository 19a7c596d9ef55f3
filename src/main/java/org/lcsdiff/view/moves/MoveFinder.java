package org.lcsdiff.view.moves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;

/**
 * Finds the blocks that moved within and between some files. It indexes the added lines by their
 * text. Then each removed line in turn claims the longest run of added lines that repeats it and
 * the lines after it. Last, each {@link EditedMove} takes in the lines that were edited on the way.
 */
final class MoveFinder {
  /** A block with fewer letters and digits than this may recur by chance, and is not a move. */
  static final int FEWEST_LETTERS = 20;

  /**
   * The minimum for a single line that moves between files. It is higher because files share many
   * lines, such as imports.
   */
  private static final int FEWEST_LETTERS_OF_LONE_LINE = 50;

  /** Bounds the work where one line was added many times. */
  private static final int MOST_CANDIDATES = 50;

  private final List<ChangedFile> files = new ArrayList<>();

  private final LineIndex added;

  /** Only moves between files and edited ones need it. */
  private @Nullable LineIndex removed;

  /** How many lines were compared. Tests hold it to a bound. */
  long steps;

  MoveFinder(List<Moves.File> shown) {
    for (Moves.File file : shown) {
      files.add(new ChangedFile(file));
    }
    added = index(false);
  }

  List<Moves> find() {
    for (ChangedFile file : files) {
      int line = 0;
      for (Edit edit : file.edits) {
        line = Math.max(line, edit.oldStart());
        while (line < edit.oldEnd()) {
          line += file.removed.isLoose(line) ? claimBlock(file, line) : 1;
        }
      }
    }
    List<Moves> moves = new ArrayList<>();
    for (ChangedFile file : files) {
      for (Edit edit : file.edits) {
        for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
          addEditedLines(file, line);
        }
      }
      moves.add(new Moves(file.removed, file.added));
    }
    return moves;
  }

  /** Comes second, so that an edited line takes nothing from a block that moved as it was. */
  private void addEditedLines(ChangedFile from, int oldLine) {
    MovedLines target = from.removed.otherSide(oldLine);
    if (target != null) {
      new EditedMove(from, oldLine, target.owner, from.removed.otherLine(oldLine)).link();
      return;
    }
    // Without a block to start from, only a line that was removed once and added once will do.
    int entry = from.removed.isLoose(oldLine) ? added.first(from.removed, oldLine) : 0;
    if (entry == 0 || added.next(entry) != 0) {
      return;
    }
    ChangedFile to = files.get(added.file(entry));
    int newLine = added.line(entry);
    if (from.hasSameText(oldLine, to, newLine)
        && from.mayMove(oldLine, to, newLine)
        && removed().next(removed().first(to.added, newLine)) == 0) {
      EditedMove move = new EditedMove(from, oldLine, to, newLine);
      if (move.isEditedBlock(FEWEST_LETTERS) && from.repeats(oldLine, to, newLine)) {
        move.link();
      }
    }
  }

  private LineIndex removed() {
    removed = removed == null ? index(true) : removed;
    return removed;
  }

  private LineIndex index(boolean old) {
    List<MovedLines> sides = new ArrayList<>();
    for (ChangedFile file : files) {
      sides.add(old ? file.removed : file.added);
    }
    return new LineIndex(sides);
  }

  /** Links the best block that starts at this line, if any. Returns how many lines that settles. */
  private int claimBlock(ChangedFile from, int oldLine) {
    int entry = added.first(from.removed, oldLine);
    if (entry == 0) {
      return 1;
    }
    while (added.next(entry) != 0 && isTaken(entry)) {
      entry = added.dropFirst(from.removed, oldLine);
    }
    int best = 0;
    int bestScore = 0;
    boolean isTied = false;
    for (int tried = 0; entry != 0 && tried < MOST_CANDIDATES; tried++) {
      ChangedFile to = files.get(added.file(entry));
      int length = blockLength(from, oldLine, to, added.line(entry));
      // Of two blocks that are equally long, the one in the same file wins.
      int score = length == 0 ? 0 : 2 * length + (to == from ? 1 : 0);
      if (score > bestScore) {
        best = entry;
        bestScore = score;
        isTied = false;
      } else if (score == bestScore) {
        isTied |= added.file(entry) != added.file(best);
      }
      entry = added.next(entry);
    }
    if (best == 0) {
      return 1;
    }
    ChangedFile to = files.get(added.file(best));
    int newLine = added.line(best);
    int length = bestScore / 2;
    // What several files lose or gain is boilerplate. To call it moved would disguise a removal.
    if (to == from || !(isTied || hasOtherSource(from, to, newLine, length))) {
      for (int i = -runLength(from, oldLine - 1, to, newLine - 1, -1); i < length; i++) {
        from.link(oldLine + i, to, newLine + i);
      }
    }
    return length;
  }

  /** Whether another file lost all of this added block too. */
  private boolean hasOtherSource(ChangedFile from, ChangedFile to, int newLine, int length) {
    LineIndex removed = removed();
    int entry = removed.first(to.added, newLine);
    for (int tried = 0; entry != 0 && tried < MOST_CANDIDATES; tried++) {
      ChangedFile other = files.get(removed.file(entry));
      if (other != from && blockLength(other, removed.line(entry), to, newLine) >= length) {
        return true;
      }
      entry = removed.next(entry);
    }
    return false;
  }

  /** The length of the block that starts with these lines, or 0 if it is not a move. */
  private int blockLength(ChangedFile from, int oldLine, ChangedFile to, int newLine) {
    // Telling whether a line stays takes an alignment, so the text alone is tried first.
    if (!from.mayMove(oldLine, to, newLine)
        || !hasEnoughText(from, oldLine, to, newLine, Integer.MAX_VALUE)) {
      return 0;
    }
    int length = runLength(from, oldLine, to, newLine, 1);
    return hasEnoughText(from, oldLine, to, newLine, length) ? length : 0;
  }

  /** Whether so many lines at most, as far as they are equal, say more than may recur by chance. */
  private boolean hasEnoughText(
      ChangedFile from, int oldLine, ChangedFile to, int newLine, int most) {
    int first = from.removed.letters(oldLine);
    int letters = 0;
    for (int i = 0; i < most && from.hasSameText(oldLine + i, to, newLine + i); i++) {
      steps++;
      letters += from.removed.letters(oldLine + i);
      if (letters
          >= (to != from && letters == first ? FEWEST_LETTERS_OF_LONE_LINE : FEWEST_LETTERS)) {
        return true;
      }
    }
    return false;
  }

  private int runLength(ChangedFile from, int oldLine, ChangedFile to, int newLine, int step) {
    int length = 0;
    for (int here = oldLine, there = newLine;
        from.repeats(here, to, there);
        here += step, there += step) {
      length++;
    }
    steps += length + 1;
    return length;
  }

  private boolean isTaken(int entry) {
    ChangedFile file = files.get(added.file(entry));
    return file.added.hasMoved(added.line(entry)) || file.isKnownToStay(added.line(entry));
  }
}

package org.lcsdiff.view.moves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.marks.MarkedBlock;

/**
 * Finds the blocks that moved within and between some files. It indexes the added lines by their
 * text. Then each removed line in turn claims the longest run of added lines that repeats it and
 * the lines after it.
 */
final class MoveFinder {
  /** A block with fewer letters and digits than this may recur by chance, and is not a move. */
  private static final int FEWEST_LETTERS = 20;

  /**
   * The minimum for a single line that moves between files. It is higher because files share many
   * lines, such as imports.
   */
  private static final int FEWEST_LETTERS_OF_LONE_LINE = 50;

  /** Bounds the work where one line was added many times. */
  private static final int MOST_CANDIDATES = 50;

  private final List<ChangedFile> files = new ArrayList<>();

  private final LineIndex added;

  /** Only moves between files need it. */
  private @Nullable LineIndex removed;

  /** How many lines were compared. Tests hold it to a bound. */
  long steps;

  /** The two sides of a file, and which of its lines were edited where they stand. */
  private static final class ChangedFile {
    final LineDiff diff;
    final List<Edit> edits;
    final MovedLines removed;
    final MovedLines added;

    /**
     * For each edit, the number of its zone. Edits share a zone if the lines between them have no
     * letter or digit.
     */
    final int[] zone;

    /** The alignment of each edit, if it was needed. Few are. */
    final MarkedBlock[] aligned;

    ChangedFile(Moves.File file) {
      diff = file.diff();
      edits = diff.edits();
      removed = new MovedLines(file, edits, true);
      added = new MovedLines(file, edits, false);
      aligned = new MarkedBlock[edits.size()];
      zone = new int[edits.size()];
      for (int i = 1; i < zone.length; i++) {
        int line = edits.get(i - 1).oldEnd();
        while (line < edits.get(i).oldStart() && removed.letters(line, 1) == 0) {
          line++;
        }
        zone[i] = zone[i - 1] + (line < edits.get(i).oldStart() ? 1 : 0);
      }
    }

    /** Whether a line with words is kept where it stands, as after re-indenting or re-wrapping. */
    boolean stays(boolean old, int line) {
      int index = (old ? removed : added).editOf(line);
      if (index < 0 || !edits.get(index).replaces()) {
        return false;
      }
      if (aligned[index] == null) {
        aligned[index] = MarkedBlock.of(diff, edits.get(index), TokenUnit.WORD);
      }
      return aligned[index].staysInPlace(old, line) && (old ? removed : added).letters(line, 1) > 0;
    }

    /**
     * Whether these are one line whose indentation changed. The shortest diff can put its old and
     * new form in different edits, with only a brace between them.
     */
    boolean isReindentedNearby(int oldLine, int newLine) {
      return !diff.isForPeople()
          && zone[removed.editOf(oldLine)] == zone[added.editOf(newLine)]
          && !diff.oldKeys().same(oldLine, diff.newKeys(), newLine);
    }
  }

  MoveFinder(List<Moves.File> shown) {
    for (Moves.File file : shown) {
      files.add(new ChangedFile(file));
    }
    added = index(false);
  }

  List<Moves> find() {
    List<Moves> moves = new ArrayList<>();
    for (ChangedFile file : files) {
      int line = 0;
      for (Edit edit : file.edits) {
        line = Math.max(line, edit.oldStart());
        while (line < edit.oldEnd()) {
          boolean mayStart = file.removed.isFree(line) && file.removed.letters(line, 1) > 0;
          line += mayStart ? claimBlock(file, line) : 1;
        }
      }
      moves.add(new Moves(file.removed, file.added));
    }
    return moves;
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
    if (entry == 0 || from.stays(true, oldLine)) {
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
        from.removed.link(oldLine + i, to.added, newLine + i);
        to.added.link(newLine + i, from.removed, oldLine + i);
      }
    }
    return length;
  }

  /** Whether another file lost all of this added block too. */
  private boolean hasOtherSource(ChangedFile from, ChangedFile to, int newLine, int length) {
    removed = removed == null ? index(true) : removed;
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
    // The same path in two places means two commits of a log, and nothing moves between commits.
    if (to == from
        ? from.isReindentedNearby(oldLine, newLine)
        : to.added.file.newPath().equals(from.removed.file.newPath())) {
      return 0;
    }
    int length = runLength(from, oldLine, to, newLine, 1);
    int first = from.removed.letters(oldLine, FEWEST_LETTERS_OF_LONE_LINE);
    int letters = 0;
    for (int i = 0; i < length && letters < FEWEST_LETTERS_OF_LONE_LINE; i++) {
      letters += from.removed.letters(oldLine + i, FEWEST_LETTERS_OF_LONE_LINE);
    }
    boolean isLone = to != from && letters == first;
    return letters >= (isLone ? FEWEST_LETTERS_OF_LONE_LINE : FEWEST_LETTERS) ? length : 0;
  }

  private int runLength(ChangedFile from, int oldLine, ChangedFile to, int newLine, int step) {
    int length = 0;
    for (int here = oldLine, there = newLine;
        from.removed.isFree(here)
            && to.added.isFree(there)
            && from.removed.hasSameText(here, to.added, there)
            && !from.stays(true, here)
            && !to.stays(false, there);
        here += step, there += step) {
      length++;
    }
    steps += length + 1;
    return length;
  }

  private boolean isTaken(int entry) {
    ChangedFile file = files.get(added.file(entry));
    return file.added.hasMoved(added.line(entry)) || file.stays(false, added.line(entry));
  }
}

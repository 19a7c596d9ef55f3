package org.lcsdiff.diff.reading;

import java.util.Arrays;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.TokenIndex;

/** Finds the removed lines that were added elsewhere, perhaps with other indentation. */
public final class Moves {
  public static final Moves NONE = new Moves(0, 0);

  /** Less than this many letters and digits recur by chance. */
  private static final int FEWEST_LETTERS = 20;

  /** Bounds the work where one line was added many times. */
  private static final int MOST_CANDIDATES = 50;

  /** For each line, its counterpart plus one; zero if it did not move. */
  private final int[] wentTo;

  private final int[] cameFrom;

  private Moves(int oldCount, int newCount) {
    wentTo = new int[oldCount];
    cameFrom = new int[newCount];
  }

  public static Moves find(LineDiff diff) {
    Moves moves = new Moves(diff.oldText().lineCount(), diff.newText().lineCount());
    new Search(diff, moves).run();
    return moves;
  }

  /** The line on the other side that an old line went to or a new line came from, or -1. */
  public int counterpart(boolean old, int line) {
    int[] counterparts = old ? wentTo : cameFrom;
    return line >= 0 && line < counterparts.length ? counterparts[line] - 1 : -1;
  }

  public boolean hasMoved(boolean old, int line) {
    return counterpart(old, line) >= 0;
  }

  /** Whether the line moved, and the line before it did not move along. */
  public boolean startsBlock(boolean old, int line) {
    int counterpart = counterpart(old, line);
    return counterpart == 0 || (counterpart > 0 && counterpart(old, line - 1) != counterpart - 1);
  }

  /** The changed lines of one side. */
  private static final class Side {
    final Text keys;
    final IntList changed = new IntList();

    /** For a changed line, a number that grows wherever unchanged text intervenes; else 0. */
    final int[] zone;

    final int[] counterpart;

    Side(Text text, Tokens keys, int[] counterpart) {
      this.keys = keys.bytes() == text.bytes() ? text : new Text(keys.bytes());
      this.counterpart = counterpart;
      zone = new int[counterpart.length];
    }

    void add(int from, int to, int zoneNumber) {
      for (int line = from; line < to; line++) {
        changed.add(line);
        zone[line] = zoneNumber;
      }
    }

    int letters(int line) {
      return Characters.lettersAndDigits(
          keys.bytes(), keys.start(line), keys.end(line), FEWEST_LETTERS);
    }

    /** A brace or blank line that the diff happened to match does not end a block. */
    boolean canJoin(int line) {
      return line >= 0
          && line < zone.length
          && counterpart[line] == 0
          && (zone[line] != 0 || letters(line) == 0);
    }

    Tokens changedWithoutIndent() {
      IntList starts = new IntList();
      IntList ends = new IntList();
      for (int i = 0; i < changed.size(); i++) {
        starts.add(keys.indentEnd(changed.get(i)));
        ends.add(keys.end(changed.get(i)));
      }
      return Tokens.of(keys.bytes(), starts, ends);
    }
  }

  private static final class Search {
    private final LineDiff diff;
    private final Side removed;
    private final Side added;

    Search(LineDiff diff, Moves moves) {
      this.diff = diff;
      removed = new Side(diff.oldText(), diff.oldKeys(), moves.wentTo);
      added = new Side(diff.newText(), diff.newKeys(), moves.cameFrom);
      int zone = 1;
      int line = 0;
      for (Edit edit : diff.edits()) {
        while (line < edit.oldStart() && removed.letters(line) == 0) {
          line++;
        }
        zone += line < edit.oldStart() ? 1 : 0;
        removed.add(edit.oldStart(), edit.oldEnd(), zone);
        added.add(edit.newStart(), edit.newEnd(), zone);
        line = edit.oldEnd();
      }
    }

    void run() {
      TokenIndex index = new TokenIndex(added.changedWithoutIndent(), 0, added.changed.size());
      int[] addedIds = index.ids();
      int[] removedIds = index.idsOf(removed.changedWithoutIndent(), 0, removed.changed.size());
      int[] firstWithId = new int[addedIds.length + 1];
      int[] nextWithSameId = new int[addedIds.length];
      Arrays.fill(firstWithId, -1);
      for (int i = addedIds.length - 1; i >= 0; i--) {
        nextWithSameId[i] = firstWithId[addedIds[i]];
        firstWithId[addedIds[i]] = i;
      }
      for (int i = 0; i < removedIds.length; i++) {
        int line = removed.changed.get(i);
        int first = firstWithId[removedIds[i]];
        while (first >= 0 && !added.canJoin(added.changed.get(first))) {
          first = nextWithSameId[first];
        }
        firstWithId[removedIds[i]] = first;
        if (first >= 0 && removed.canJoin(line) && removed.letters(line) > 0) {
          claimLongest(line, first, nextWithSameId);
        }
      }
    }

    private void claimLongest(int oldLine, int firstCandidate, int[] nextCandidate) {
      int bestLine = -1;
      int bestLength = 0;
      int candidate = firstCandidate;
      for (int tried = 0; candidate >= 0 && tried < MOST_CANDIDATES; tried++) {
        int newLine = added.changed.get(candidate);
        int length = isReindentedInPlace(oldLine, newLine) ? 0 : runLength(oldLine, newLine, 1);
        if (length > bestLength) {
          bestLine = newLine;
          bestLength = length;
        }
        candidate = nextCandidate[candidate];
      }
      int letters = 0;
      for (int i = 0; i < bestLength && letters < FEWEST_LETTERS; i++) {
        letters += removed.letters(oldLine + i);
      }
      if (letters >= FEWEST_LETTERS) {
        for (int i = -runLength(oldLine - 1, bestLine - 1, -1); i < bestLength; i++) {
          if (removed.zone[oldLine + i] != 0) {
            removed.counterpart[oldLine + i] = bestLine + i + 1;
          }
          if (added.zone[bestLine + i] != 0) {
            added.counterpart[bestLine + i] = oldLine + i + 1;
          }
        }
      }
    }

    private boolean isReindentedInPlace(int oldLine, int newLine) {
      return removed.zone[oldLine] == added.zone[newLine]
          && !diff.oldKeys().same(oldLine, diff.newKeys(), newLine);
    }

    private int runLength(int oldLine, int newLine, int direction) {
      int length = 0;
      for (int from = oldLine, to = newLine;
          removed.canJoin(from) && added.canJoin(to) && sameText(from, to);
          from += direction, to += direction) {
        length++;
      }
      return length;
    }

    private boolean sameText(int oldLine, int newLine) {
      Text from = removed.keys;
      Text to = added.keys;
      return Arrays.equals(
          from.bytes(),
          from.indentEnd(oldLine),
          from.end(oldLine),
          to.bytes(),
          to.indentEnd(newLine),
          to.end(newLine));
    }
  }
}

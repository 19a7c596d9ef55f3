package org.lcsdiff.view.moves;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.view.marks.MarkedBlock;
import org.lcsdiff.view.marks.Spans;

/** One side of one file, with what {@link MoveFinder} needs to know of its lines and has found. */
final class MovedLines {
  /** No rule needs to know of more. */
  private static final int MOST_LETTERS = 50;

  /** Spreads lines over a table. No result depends on it, so it may differ between runs. */
  private static final int HASH_SEED = (int) ((System.nanoTime() * 0x9E3779B97F4A7C15L) >>> 32) | 1;

  final ChangedFile owner;
  final Moves.File file;
  private final boolean old;

  /** The lines as the ignore rules see them. */
  private final Text keys;

  /** For a changed line, the index of its edit plus one; else 0. */
  private final int[] editOf;

  // For each line, 0 until it is asked for.
  private final byte[] letters;
  private final int[] hashes;

  /** For each line that moved, the side that it moved to or from, and its line there. */
  private @Nullable MovedLines[] otherSide = {};

  private int[] otherLine = {};

  /** The marks of the moved lines that were edited on the way. */
  private final Map<Integer, Spans> marks = new HashMap<>();

  MovedLines(ChangedFile owner, Moves.File file, List<Edit> edits, boolean old) {
    this.owner = owner;
    this.file = file;
    this.old = old;
    Text text = old ? file.diff().oldText() : file.diff().newText();
    Tokens tokens = old ? file.diff().oldKeys() : file.diff().newKeys();
    keys = tokens.bytes() == text.bytes() ? text : new Text(tokens.bytes());
    editOf = new int[text.lineCount()];
    letters = new byte[editOf.length];
    hashes = new int[editOf.length];
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      Arrays.fill(
          editOf,
          old ? edit.oldStart() : edit.newStart(),
          old ? edit.oldEnd() : edit.newEnd(),
          i + 1);
    }
  }

  int lineCount() {
    return editOf.length;
  }

  /** The index of the edit that has this line, or -1 if it is unchanged. */
  int editOf(int line) {
    return editOf[line] - 1;
  }

  /** The line's letters and digits, up to {@link #MOST_LETTERS}. */
  int letters(int line) {
    if (letters[line] == 0) {
      letters[line] =
          (byte)
              (1
                  + Characters.lettersAndDigits(
                      keys.bytes(), keys.start(line), keys.end(line), MOST_LETTERS));
    }
    return letters[line] - 1;
  }

  /**
   * Whether a moved block may include the line: it is not in a block yet, and is either changed or
   * has no letter or digit. So a brace or blank line that the diff matched does not end a block.
   */
  boolean isFree(int line) {
    return line >= 0
        && line < editOf.length
        && !hasMoved(line)
        && (editOf[line] != 0 || letters(line) == 0);
  }

  /** Whether the line is changed, has a letter or digit, and is not in a block yet. */
  boolean isLoose(int line) {
    return isFree(line) && letters(line) > 0;
  }

  /** How much of the longer of two lines is the same at their starts and their ends. */
  int percentKept(int line, MovedLines other, int lineThere) {
    byte[] own = keys.bytes();
    byte[] others = other.keys.bytes();
    int from = keys.indentEnd(line);
    int to = keys.end(line);
    int otherFrom = other.keys.indentEnd(lineThere);
    int otherTo = other.keys.end(lineThere);
    int shorter = Math.min(to - from, otherTo - otherFrom);
    int head = Math.max(0, Arrays.mismatch(own, from, to, others, otherFrom, otherTo));
    int tail = 0;
    while (head + tail < shorter && own[to - 1 - tail] == others[otherTo - 1 - tail]) {
      tail++;
    }
    return (int) (100L * (head + tail) / Math.max(to - from, otherTo - otherFrom));
  }

  /** Marks what differs between a removed line and the added one that it became. */
  void markAgainst(int line, MovedLines added, int newLine) {
    List<Spans> both = MarkedBlock.ofMovedLine(file.diff(), line, added.file.diff(), newLine);
    marks.put(line, both.get(0));
    added.marks.put(newLine, both.get(1));
  }

  Spans marks(int line) {
    return marks.getOrDefault(line, Spans.NONE);
  }

  /** A hash of the line that ignores its indentation. */
  int hash(int line) {
    if (hashes[line] == 0) {
      byte[] bytes = keys.bytes();
      int hash = 0;
      for (int at = keys.indentEnd(line), end = keys.end(line); at < end; at++) {
        hash = (Integer.rotateLeft(hash, 5) ^ bytes[at]) * HASH_SEED;
      }
      hashes[line] = hash | 1;
    }
    return hashes[line];
  }

  /** Whether two lines differ in indentation at most. */
  boolean hasSameText(int line, MovedLines other, int lineThere) {
    Text there = other.keys;
    return hash(line) == other.hash(lineThere)
        && Arrays.equals(
            keys.bytes(),
            keys.indentEnd(line),
            keys.end(line),
            there.bytes(),
            there.indentEnd(lineThere),
            there.end(lineThere));
  }

  /** Notes that a line moved, unless it is unchanged. */
  void link(int line, MovedLines other, int lineThere) {
    if (editOf[line] == 0) {
      return;
    }
    if (otherLine.length == 0) {
      otherSide = new MovedLines[editOf.length];
      otherLine = new int[editOf.length];
    }
    otherSide[line] = other;
    otherLine[line] = lineThere;
  }

  boolean hasMoved(int line) {
    return line >= 0 && line < otherSide.length && otherSide[line] != null;
  }

  @Nullable MovedLines otherSide(int line) {
    return hasMoved(line) ? otherSide[line] : null;
  }

  int otherLine(int line) {
    return otherLine[line];
  }

  Moves.@Nullable Place place(int line) {
    MovedLines other = otherSide(line);
    if (other == null) {
      return null;
    }
    int filesAhead = other.file.place() - file.place();
    String path = old ? other.file.newPath() : other.file.oldPath();
    return new Moves.Place(
        filesAhead == 0 ? null : path,
        filesAhead,
        other.number(otherLine[line]),
        !marks.isEmpty() && marks.containsKey(line));
  }

  boolean movedWithLineBefore(int line) {
    Moves.Place place = place(line);
    Moves.Place before = place(line - 1);
    // Lines that follow each other in a patch's hunks may be far apart in the file.
    return place != null
        && before != null
        && before.filesAhead() == place.filesAhead()
        && before.number() + 1 == place.number()
        && number(line - 1) + 1 == number(line);
  }

  private int number(int line) {
    return file.diff().excerpts().number(old, line);
  }
}

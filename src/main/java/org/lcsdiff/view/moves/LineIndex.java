package org.lcsdiff.view.moves;

import java.util.List;
import org.lcsdiff.support.IntList;

/**
 * Finds the removed or the added lines of some files by their text. An <b>entry</b> is such a line
 * that has a letter or digit. Entries count from 1, so that 0 can mean none.
 */
final class LineIndex {
  private final List<MovedLines> files;
  private final IntList fileOf = new IntList();
  private final IntList lineOf = new IntList();

  /** A hash table that has for each text its first entry. */
  private final int[] firstWithText;

  private final int[] nextWithText;

  LineIndex(List<MovedLines> files) {
    this.files = files;
    fileOf.add(0);
    lineOf.add(0);
    for (int file = 0; file < files.size(); file++) {
      MovedLines side = files.get(file);
      for (int line = 0; line < side.lineCount(); line++) {
        if (side.editOf(line) >= 0 && side.letters(line) > 0) {
          fileOf.add(file);
          lineOf.add(line);
        }
      }
    }
    nextWithText = new int[lineOf.size()];
    firstWithText = new int[2 * lineOf.size()];
    for (int entry = lineOf.size() - 1; entry > 0; entry--) {
      int slot = slotOf(files.get(file(entry)), line(entry));
      nextWithText[entry] = firstWithText[slot];
      firstWithText[slot] = entry;
    }
  }

  /** The first entry with the text of this line. */
  int first(MovedLines side, int line) {
    return firstWithText[slotOf(side, line)];
  }

  /** Forgets that entry, and returns the next. There must be one, to keep the slot. */
  int dropFirst(MovedLines side, int line) {
    int slot = slotOf(side, line);
    firstWithText[slot] = next(firstWithText[slot]);
    return firstWithText[slot];
  }

  int next(int entry) {
    return nextWithText[entry];
  }

  int file(int entry) {
    return fileOf.get(entry);
  }

  int line(int entry) {
    return lineOf.get(entry);
  }

  /** The slot that holds the line's text, or else the free slot where it belongs. */
  private int slotOf(MovedLines side, int line) {
    int slot = (int) ((Integer.toUnsignedLong(side.hash(line)) * firstWithText.length) >>> 32);
    for (int entry; (entry = firstWithText[slot]) != 0; slot = (slot + 1) % firstWithText.length) {
      if (side.hasSameText(line, files.get(file(entry)), line(entry))) {
        break;
      }
    }
    return slot;
  }
}

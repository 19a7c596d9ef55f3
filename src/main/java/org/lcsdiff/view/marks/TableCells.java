package org.lcsdiff.view.marks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.text.DataLines;

/**
 * Aligns the rows of a table that was read by value. Nothing need be guessed there: each word is a
 * cell or a bar, and a cell faces the one in its column.
 */
final class TableCells {
  private TableCells() {}

  /** For each old row, the new one that has its key, or -1. Null if the rows have no keys. */
  static int @Nullable [] rowsByKey(Words a, Words b, List<DataLines> tables) {
    if (tables.get(0).keyOfRow(a.firstLine + a.lineCount() - 1).isEmpty()) {
      return null;
    }
    Map<String, Deque<Integer>> newRows = new HashMap<>();
    for (int row = 0; row < b.lineCount(); row++) {
      String key = tables.get(1).keyOfRow(b.firstLine + row);
      newRows.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(row);
    }
    int[] facing = new int[a.lineCount()];
    for (int row = 0, last = -1; row < facing.length; row++) {
      Deque<Integer> rows = newRows.get(tables.get(0).keyOfRow(a.firstLine + row));
      facing[row] = rows == null || rows.isEmpty() || rows.element() < last ? -1 : rows.remove();
      last = Math.max(last, facing[row]);
    }
    return facing;
  }

  /** Pairs the cells of the rows that face each other, and nothing else. */
  static void pair(Words a, Words b, int[] facing) {
    for (int word = 0; word < a.count; word++) {
      a.giveUp(word, b);
    }
    for (int row = 0; row < facing.length; row++) {
      if (facing[row] >= 0) {
        pairRows(a, row, b, facing[row]);
      }
    }
  }

  /** Cuts the gaps between kept words where a row ends, so that no cell seems to be in the next. */
  static List<Edit> cutAtRows(List<Edit> gaps, Words a, Words b) {
    List<Edit> pieces = new ArrayList<>();
    for (Edit gap : gaps) {
      int oldCut = rowEnd(a, gap.oldStart(), gap.oldEnd());
      int newCut = rowEnd(b, gap.newStart(), gap.newEnd());
      for (Edit piece :
          List.of(
              new Edit(gap.oldStart(), oldCut, gap.newStart(), newCut),
              new Edit(oldCut, gap.oldEnd(), newCut, gap.newEnd()))) {
        if (piece.oldLength() + piece.newLength() > 0) {
          pieces.add(piece);
        }
      }
    }
    return pieces;
  }

  private static int rowEnd(Words words, int from, int to) {
    return from == 0 ? 0 : Math.min(to, words.firstWord(words.lineOf(from - 1) + 1));
  }

  private static void pairRows(Words a, int row, Words b, int newRow) {
    int word = a.firstWord(row);
    int other = b.firstWord(newRow);
    while (word < a.firstWord(row + 1) && other < b.firstWord(newRow + 1)) {
      // An empty cell has no word, so one side may reach its bar first.
      boolean isBar = a.is(word, Words.SIGN);
      if (isBar == b.is(other, Words.SIGN)) {
        a.pair(word++, b, other++);
      } else if (isBar) {
        other++;
      } else {
        word++;
      }
    }
  }
}

package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.support.IntList;

/** Recognises two lines as rows of one table, whose fields are to be compared one against one. */
final class Tables {
  /** So many rows to each side of one tell which columns came or went. */
  private static final int MOST_ROWS_READ = 25;

  private final EditSide oldSide;
  private final EditSide newSide;

  /** The last table whose columns changed: its delimiter and counts, and the last row asked for. */
  private int[] shape = {};

  private int lastRow;

  /** For each field of that table's narrower rows, how many extra columns come before it. */
  private int[] shifts = {};

  Tables(EditSide oldSide, EditSide newSide) {
    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  /**
   * The words of each field and of what lies between, in order; none if these are not such rows.
   */
  List<Edit> fields(int oldLine, int newLine) {
    TableRow oldRow = new TableRow(oldSide, oldLine);
    TableRow newRow = new TableRow(newSide, newLine);
    for (int tried = 0; tried < TableRow.DELIMITERS.length() && !oldSide.isCharacters; tried++) {
      char delimiter = TableRow.DELIMITERS.charAt(tried);
      int oldCount = oldRow.count(delimiter);
      int newCount = oldCount == 0 ? 0 : newRow.count(delimiter);
      // Where words may have gone to another line, one line alone is no table.
      boolean isAlone = oldSide.lineCount() == 1 && newSide.lineCount() == 1;
      if (newCount > 0
          && (isAlone
              ? oldCount == newCount
              : oldRow.hasNeighbour(delimiter, oldCount)
                  && newRow.hasNeighbour(delimiter, newCount))) {
        int[] shifts =
            oldCount == newCount
                ? new int[oldCount + 1]
                : shifts(oldLine, newLine, delimiter, oldCount, newCount);
        return fields(oldRow.cuts(delimiter), newRow.cuts(delimiter), shifts);
      }
    }
    return List.of();
  }

  /**
   * Whether there are three fields or more, which seldom happens by chance. The list holds the
   * delimiters too, so three fields make five entries.
   */
  static boolean areMany(List<Edit> fields) {
    return fields.size() >= 5;
  }

  private static List<Edit> fields(IntList oldCuts, IntList newCuts, int[] shifts) {
    List<Edit> fields = new ArrayList<>();
    int oldAt = oldCuts.get(0);
    int newAt = newCuts.get(0);
    for (int column = 0; column < shifts.length; column++) {
      Edit field = field(oldCuts, newCuts, column, shifts[column]);
      if (column > 0 || shifts[0] > 0) {
        fields.add(new Edit(oldAt, field.oldStart(), newAt, field.newStart()));
      }
      fields.add(field);
      oldAt = field.oldEnd();
      newAt = field.newEnd();
    }
    Edit rest =
        new Edit(oldAt, oldCuts.get(oldCuts.size() - 1), newAt, newCuts.get(newCuts.size() - 1));
    if (rest.oldLength() + rest.newLength() > 0) {
      fields.add(rest);
    }
    return fields;
  }

  /** A field of the narrower row, and the one so many columns further on in the wider. */
  private static Edit field(IntList oldCuts, IntList newCuts, int column, int shift) {
    int oldAt = 2 * (column + (oldCuts.size() > newCuts.size() ? shift : 0));
    int newAt = 2 * (column + (newCuts.size() > oldCuts.size() ? shift : 0));
    return new Edit(
        oldCuts.get(oldAt), oldCuts.get(oldAt + 1), newCuts.get(newAt), newCuts.get(newAt + 1));
  }

  /** Puts the extra columns where they leave most fields equal, in this row and those around it. */
  private int[] shifts(int oldLine, int newLine, char delimiter, int oldCount, int newCount) {
    int[] wanted = {delimiter, oldCount, newCount};
    if (!Arrays.equals(shape, wanted) || Math.abs(oldLine - lastRow) > MOST_ROWS_READ) {
      shape = wanted;
      int[][] equal = new int[Math.min(oldCount, newCount) + 1][Math.abs(oldCount - newCount) + 1];
      int above = Math.min(MOST_ROWS_READ, Math.min(oldLine, newLine));
      int below =
          Math.min(
              MOST_ROWS_READ,
              Math.min(oldSide.lineCount() - oldLine, newSide.lineCount() - newLine));
      for (int row = -above; row < below; row++) {
        IntList oldCuts = new TableRow(oldSide, oldLine + row).cuts(delimiter);
        IntList newCuts = new TableRow(newSide, newLine + row).cuts(delimiter);
        if (oldCuts.size() == 2 * (oldCount + 1) && newCuts.size() == 2 * (newCount + 1)) {
          countEqualFields(oldCuts, newCuts, equal);
        }
      }
      shifts = bestShifts(equal);
    }
    lastRow = oldLine;
    return shifts;
  }

  private void countEqualFields(IntList oldCuts, IntList newCuts, int[][] equal) {
    for (int column = 0; column < equal.length; column++) {
      for (int shift = 0; shift < equal[column].length; shift++) {
        equal[column][shift] +=
            oldSide.hasSameWords(field(oldCuts, newCuts, column, shift), newSide) ? 1 : 0;
      }
    }
  }

  /** The shifts with the greatest sum that never fall from a column to the next. */
  private static int[] bestShifts(int[][] sums) {
    for (int column = 1; column < sums.length; column++) {
      for (int shift = 0, best = 0; shift < sums[column].length; shift++) {
        best = Math.max(best, sums[column - 1][shift]);
        sums[column][shift] += best;
      }
    }
    int[] shifts = new int[sums.length];
    for (int column = sums.length - 1, most = sums[0].length - 1; column >= 0; column--) {
      for (int shift = 1; shift <= most; shift++) {
        shifts[column] =
            sums[column][shift] > sums[column][shifts[column]] ? shift : shifts[column];
      }
      most = shifts[column];
    }
    return shifts;
  }
}

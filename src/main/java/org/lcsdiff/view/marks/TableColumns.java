package org.lcsdiff.view.marks;

import java.util.Arrays;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.pairing.HeaviestChain;

/**
 * Tells the column of each word in the lines that look like rows of a table. Two rows have the same
 * <b>form</b> if they have as many fields and the same delimiter. A delimiter belongs to the field
 * before it.
 */
final class TableColumns {
  /**
   * In the order in which they are tried. A space stands for padding, or for any between numbers.
   */
  private static final String DELIMITERS = "\t|│,;:， ";

  /** For each of those, the fewest that make a row. Code and prose have some too. */
  private static final int[] FEWEST = {1, 2, 2, 1, 2, 3, 3, 2};

  /** A line with more fields is a list or minified code, in which items do shift. */
  private static final int MOST_FIELDS = 200;

  /** So many rows tell which columns came or went. */
  private static final int MOST_ROWS_READ = 25;

  private final Words words;

  /** For each word, its line's form times {@link #MOST_FIELDS} plus its column; 0 outside rows. */
  private final int[] places;

  private TableColumns(Words words) {
    this.words = words;
    places = new int[words.count];
    int rows = 0;
    for (int line = 0; line < words.lineCount(); line++) {
      int from = words.firstWord(line);
      int to = words.firstWord(line + 1);
      int present = delimitersIn(from, to);
      for (int kind = 0; kind < DELIMITERS.length(); kind++) {
        if ((present >> kind & 1) != 0 && numberFields(from, to, kind)) {
          rows += words.lineCount() <= 2 || (line > 0 && formOf(line) == formOf(line - 1)) ? 1 : 0;
          break;
        }
      }
    }
    // In running text, a line here and there looks like a row by chance.
    if (3 * rows < words.lineCount()) {
      Arrays.fill(places, 0);
    }
  }

  /** The places of the old and of the new words. */
  static int[][] places(Words oldWords, Words newWords) {
    TableColumns old = new TableColumns(oldWords);
    TableColumns other = new TableColumns(newWords);
    other.adoptColumnsOf(old);
    return new int[][] {old.places, other.places};
  }

  /** Whether two words stand in one column of rows that have the same form. */
  static boolean agree(int place, int otherPlace) {
    return place == otherPlace && place != 0;
  }

  /** Whether two words stand in rows of one form, but in different columns. */
  static boolean clash(int place, int otherPlace) {
    return place != otherPlace && place / MOST_FIELDS == otherPlace / MOST_FIELDS;
  }

  /** A bit for each delimiter that is worth a closer look. */
  private int delimitersIn(int from, int to) {
    int present = 0;
    for (int word = from + 1; word < to; word++) {
      int space = words.start(word) - words.end(word - 1);
      present |= space > 0 && words.bytes[words.start(word) - 1] == '\t' ? 1 : 0;
      present |= space > 1 || words.is(word, Words.NUMBER) ? 1 << DELIMITERS.indexOf(' ') : 0;
      int kind = words.is(word, Words.SIGN) ? DELIMITERS.indexOf(signAt(word)) : -1;
      present |= kind < 0 ? 0 : 1 << kind;
    }
    return present;
  }

  /** Gives a line's words their places, and returns whether this delimiter makes it a row. */
  private boolean numberFields(int from, int to, int kind) {
    char delimiter = DELIMITERS.charAt(kind);
    int widestSpace = delimiter == ' ' && isMostlyNumbers(from, to) ? 0 : 1;
    int column = 0;
    int depth = 0;
    boolean isQuoted = false;
    for (int word = from; word < to; word++) {
      int gap = word == from ? words.start(word) : words.end(word - 1);
      boolean isOutside = depth == 0 && !isQuoted;
      column += delimiter == ' ' && isOutside && words.start(word) - gap > widestSpace ? 1 : 0;
      for (int at = gap; delimiter == '\t' && at < words.start(word); at++) {
        column += words.bytes[at] == '\t' ? 1 : 0;
      }
      places[word] = column;
      int sign = words.is(word, Words.SIGN) ? signAt(word) : 0;
      isQuoted ^= sign == '"';
      depth += isQuoted ? 0 : "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
      // Prose and code put a space after a comma, a semicolon or a colon.
      boolean isSpaced = word + 1 == to || Characters.isBlank(words.bytes[words.end(word)]);
      column += sign == delimiter && isOutside && !(isSpaced && ",;:".indexOf(sign) >= 0) ? 1 : 0;
    }
    boolean isRow = column >= FEWEST[kind] && column < MOST_FIELDS;
    int form = (column + 1) * DELIMITERS.length() + kind;
    for (int word = from; word < to; word++) {
      places[word] = isRow ? form * MOST_FIELDS + places[word] : 0;
    }
    return isRow;
  }

  /** The sign that is all of this word, or 0. A comma within an amount is none. */
  private int signAt(int word) {
    boolean isOne = words.end(word) == Utf8.next(words.bytes, words.start(word));
    return isOne && !words.is(word, Words.GLUED)
        ? Utf8.codePointAt(words.bytes, words.start(word))
        : 0;
  }

  /** A last comma marks a list, in which numbers do shift from line to line. */
  private boolean isMostlyNumbers(int from, int to) {
    int lead = 0;
    for (int word = from; word < to; word++) {
      if (word == from || words.end(word - 1) < words.start(word)) {
        lead += words.is(words.is(word, Words.SIGN) ? word + 1 : word, Words.NUMBER) ? 1 : -1;
      }
    }
    return lead > 0 && words.firstByte(to - 1) != ',';
  }

  /** Where a table gained or lost columns, gives those that stayed their places in the old one. */
  private void adoptColumnsOf(TableColumns old) {
    int oldForm = old.formOf(0);
    int form = formOf(0);
    int rows = 0;
    while (rows < MOST_ROWS_READ && old.formOf(rows) == oldForm && formOf(rows) == form) {
      rows++;
    }
    if (rows < 2 || form == oldForm || form == 0 || oldForm == 0) {
      return;
    }
    int[][] oldCells = old.cells(rows, oldForm);
    int[][] cells = cells(rows, form);
    HeaviestChain chain = new HeaviestChain(cells.length, oldCells.length);
    for (int column = 0; column < cells.length; column++) {
      for (int oldColumn = 0; oldColumn < oldCells.length; oldColumn++) {
        int equal = 0;
        for (int row = 0; row < rows; row++) {
          equal += cells[column][row] == oldCells[oldColumn][row] ? 1 : 0;
        }
        chain.offer(column, oldColumn, 1 + equal * MOST_FIELDS);
      }
      chain.endOldLine();
    }
    int[] oldColumns = chain.partners();
    for (int word = 0; word < places.length; word++) {
      if (places[word] / MOST_FIELDS == form) {
        int oldColumn = oldColumns[places[word] % MOST_FIELDS];
        places[word] = oldForm * MOST_FIELDS + Math.floorMod(oldColumn, MOST_FIELDS);
      }
    }
  }

  private int formOf(int line) {
    boolean hasWords =
        line < words.lineCount() && words.firstWord(line) < words.firstWord(line + 1);
    return hasWords ? places[words.firstWord(line)] / MOST_FIELDS : 0;
  }

  /** A hash of each cell in the first rows, by column and row. */
  private int[][] cells(int rows, int form) {
    int[][] cells = new int[form / DELIMITERS.length()][rows];
    for (int word = 0; word < words.firstWord(rows); word++) {
      int[] column = cells[places[word] % MOST_FIELDS];
      if (!words.is(word, Words.SIGN)) {
        column[words.lineOf(word)] = 31 * column[words.lineOf(word)] + words.ids[word] + 1;
      }
    }
    return cells;
  }
}

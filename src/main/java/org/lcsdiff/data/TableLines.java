package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.DataLines;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Writes a table with one row a line and bars between the cells. A line for each column that only
 * this table has comes first, and then the header.
 */
final class TableLines implements DataLines {
  /** A wider cell sticks out, so that it does not push all other rows apart. */
  private static final int WIDEST = 40;

  private static final String GROUPING = "(?<=\\d)[. \\u00A0\\u202F](?=\\d{3})";
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\D*+\\d++(" + GROUPING + "\\d{3})*+,\\d++([eE][-+]?\\d++)?\\D*+");

  /** The columns that are compared, in order. */
  final IntList columns = new IntList();

  final IntList keyColumns = new IntList();

  private final Table table;
  private final IgnoreRules rules;
  private final boolean hasDecimalCommas;
  private final List<String> remarks = new ArrayList<>();
  private final int[] rows;

  /** The width of each compared column; empty if the cells are not lined up. */
  private int[] widths = {};

  TableLines(Table table, IgnoreRules rules, boolean hasDecimalCommas) {
    this.table = table;
    this.rules = rules;
    this.hasDecimalCommas = hasDecimalCommas;
    rows = new int[Math.max(0, table.rowCount() - 1)];
    Arrays.setAll(rows, i -> i + 1);
  }

  /** Tells once that a column was "added" or "removed"; without such a word, shows its cells. */
  void addLoneColumn(int column, @Nullable String event) {
    if (event == null) {
      columns.add(column);
    } else {
      remarks.add(event + " column " + Spelling.quoted(table.cell(0, column)) + "\n");
    }
  }

  Items items() {
    return new Items(rows, rules) {
      @Override
      void writeLabel(int row, ByteList out) {
        for (int i = 0; i < keyColumns.size(); i++) {
          out.addChars(i == 0 ? "" : " | ");
          writeCell(row, keyColumns.get(i), out);
        }
      }

      @Override
      void write(int row, ByteList out) {
        writeRow(row, out);
      }
    };
  }

  /** Gives both tables the same widths, which at most treble the size of a large one. */
  static void lineUp(TableLines one, TableLines other) {
    int[] widths = new int[Math.max(one.columns.size(), other.columns.size())];
    long room = 3 * (one.widen(widths) + other.widen(widths)) + (1 << 20);
    long rows = one.table.rowCount() + (long) other.table.rowCount();
    for (int most = WIDEST; rows * Arrays.stream(widths).sum() > room; most--) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.min(widths[i], most);
      }
    }
    one.widths = widths;
    other.widths = widths;
  }

  /** Makes room for each cell that is not too wide, and returns the size of all. */
  private long widen(int[] shared) {
    ByteList cell = new ByteList(WIDEST);
    long size = 0;
    for (int row = 0; row < table.rowCount(); row++) {
      for (int i = 0; i < columns.size(); i++) {
        cell.cutTo(0);
        int width = writeCell(row, columns.get(i), cell);
        shared[i] = width > WIDEST ? shared[i] : Math.max(shared[i], width);
        size += cell.size() + 1;
      }
    }
    return size;
  }

  Text write(int likelySize) {
    ByteList out = new ByteList(likelySize);
    out.addChars(String.join("", remarks));
    if (table.rowCount() > 0) {
      writeRow(0, out);
    }
    for (int row : rows) {
      writeRow(row, out);
    }
    return new Text(out.toArray());
  }

  /** The cells that a row has beyond the header stay at its end. */
  private void writeRow(int row, ByteList out) {
    int named = table.width(0);
    int count = columns.size() + Math.max(0, table.filledWidth(row) - named);
    for (int i = 0, padding = 0; i < count; i++) {
      int column = i < columns.size() ? columns.get(i) : named + i - columns.size();
      if (i > 0) {
        do {
          out.add(' ');
        } while (padding-- > 0);
        out.add('|');
        out.add(' ');
      }
      int width = writeCell(row, column, out);
      padding = i < widths.length ? widths[i] - width : 0;
      if (i > 0 && i == count - 1 && out.array()[out.size() - 1] == ' ') {
        out.cutTo(out.size() - 1);
      }
    }
    out.add('\n');
  }

  /** Returns its width. It gets quotes if it could pass for padding, or for several cells. */
  private int writeCell(int row, int column, ByteList out) {
    byte[] bytes = table.bytes();
    int start = table.start(row, column);
    int end = table.start(row, column + 1);
    while (end > start
        && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')
        && rules.ignoresTrailingSpace()) {
      end--;
    }
    boolean needsQuotes = end > start && (bytes[start] == '"' || bytes[end - 1] == ' ');
    boolean isAscii = true;
    boolean hasComma = false;
    for (int at = start; at < end; at++) {
      needsQuotes |= bytes[at] == '|' || (bytes[at] >= 0 && bytes[at] < ' ');
      isAscii &= bytes[at] >= 0;
      hasComma |= bytes[at] == ',';
    }
    if (isAscii && !needsQuotes && !(hasComma && hasDecimalCommas)) {
      out.add(bytes, start, end);
      return end - start;
    }
    String cell = Utf8.string(bytes, start, end);
    cell =
        hasDecimalCommas && DECIMAL_COMMA.matcher(cell).matches()
            ? cell.replaceAll(GROUPING, "").replaceFirst("(?<=\\d),", ".")
            : cell;
    cell = needsQuotes ? Spelling.quoted(cell).replace("|", "\\|") : cell;
    out.addChars(cell);
    long width = 0;
    for (int at = 0; at < cell.length(); at = cell.offsetByCodePoints(at, 1)) {
      width = Columns.after(width, cell.codePointAt(at), 1);
    }
    return (int) width;
  }

  @Override
  public int headerLine() {
    return remarks.size();
  }

  @Override
  public String keyOfRow(int line) {
    int index = line - headerLine() - 1;
    List<String> parts = new ArrayList<>();
    for (int i = 0; index >= 0 && i < keyColumns.size(); i++) {
      parts.add(spelled(0, keyColumns.get(i)) + "=" + spelled(rows[index], keyColumns.get(i)));
    }
    return String.join(",", parts);
  }

  /** A row without a key has the place that it has in its own file. */
  @Override
  public String path(int line) {
    int index = line - headerLine() - 1;
    if (index < 0) {
      return ".";
    }
    return ".[" + (keyColumns.size() > 0 ? keyOfRow(line) : rows[index] - 1) + "]";
  }

  @Override
  public String columnNames() {
    List<String> names = new ArrayList<>();
    for (int column : columns.toArray()) {
      names.add(spelled(0, column));
    }
    return names.isEmpty() ? "" : "  " + String.join(" | ", names);
  }

  private String spelled(int row, int column) {
    ByteList cell = new ByteList(0);
    writeCell(row, column, cell);
    return Utf8.string(cell.array(), 0, cell.size());
  }
}

package org.lcsdiff.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Iterator;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/** The cells of a CSV text under one separator. Row 0 is the header. */
final class Table extends AbstractBaseCsvCallbackHandler<Table> {
  final char separator;

  private final ByteList bytes = new ByteList(0);
  private final IntList cellBounds = new IntList();
  private final IntList firstCells = new IntList();
  private boolean endsInBlankLine;
  private int emptyCells;

  /** Why the text could not be read to its end; empty if it could. */
  String fault = "";

  // The lines on which the header and the last row start.
  long firstLine = 1;
  long lastLine = 1;

  /** The source must end in a blank line, since only its loss tells of an open quote. */
  Table(String source, char separator, int mostRows) {
    this.separator = separator;
    cellBounds.add(0);
    firstCells.add(0);
    // People type a space after a comma, even before a quote. Allowing for that is slower.
    boolean hasSpacedQuotes = separator != '\t' && source.contains(separator + " \"");
    Iterator<Table> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(hasSpacedQuotes)
            .maxBufferSize(Integer.MAX_VALUE - 8)
            .build(this, source)
            .iterator();
    try {
      while (rowCount() < mostRows && rows.hasNext()) {
        rows.next();
      }
      fault = rowCount() < mostRows && !endsInBlankLine ? "a quote is never closed" : "";
    } catch (CsvParseException e) {
      lastLine = getStartingLineNumber();
      fault = "text follows a closing quote; within quotes, write a quote twice";
    }
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    for (int at = offset, next; at < offset + length; at += Character.charCount(next)) {
      next = Character.codePointAt(buffer, at, offset + length);
      bytes.addCodePoint(next);
    }
    cellBounds.add(bytes.size());
  }

  @Override
  protected Table buildRecord() {
    int firstCell = firstCells.get(rowCount());
    int start = cellBounds.get(firstCell);
    endsInBlankLine = getRecordType() == RecordType.EMPTY;
    lastLine = endsInBlankLine ? lastLine : getStartingLineNumber();
    boolean isBlank = Characters.trimmedStart(bytes(), start, bytes.size()) == bytes.size();
    // In a table of one column, an empty row is an empty cell, unless no other row follows it.
    // Elsewhere it is layout.
    if (endsInBlankLine || (isBlank && width(0) > 1)) {
      bytes.cutTo(start);
      cellBounds.cutTo(firstCell + 1);
      emptyCells += width(0) == 1 ? 1 : 0;
      return this;
    }
    for (; emptyCells > 0; emptyCells--) {
      firstCells.add(firstCell);
    }
    firstLine = rowCount() == 0 ? lastLine : firstLine;
    firstCells.add(cellBounds.size() - 1);
    return this;
  }

  int rowCount() {
    return firstCells.size() - 1;
  }

  /** How many cells a row has. Any row past the last has none. */
  int width(int row) {
    return row < rowCount() ? firstCells.get(row + 1) - firstCells.get(row) : 0;
  }

  /** The width of a row without its empty cells at the end. */
  int filledWidth(int row) {
    int width = width(row);
    while (width > 0 && start(row, width - 1) == start(row, width)) {
      width--;
    }
    return width;
  }

  /** Whether a column has neither a name nor a value, as after a separator that ends each row. */
  boolean isBlank(int column) {
    int row = 0;
    while (row < rowCount() && start(row, column) == start(row, column + 1)) {
      row++;
    }
    return row == rowCount();
  }

  byte[] bytes() {
    return bytes.array();
  }

  /** Where a cell starts, and the one before it ends. What a short row lacks is empty. */
  int start(int row, int column) {
    return cellBounds.get(Math.min(firstCells.get(row) + column, firstCells.get(row + 1)));
  }

  String cell(int row, int column) {
    return Utf8.string(bytes(), start(row, column), start(row, column + 1));
  }
}

package org.lcsdiff.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.DataRules.Format;
import org.lcsdiff.text.token.InvalidDataException;

/** Finds the separator of a CSV file, and checks that its first row is the header. */
final class TableReader {
  private static final int ROWS_SAMPLED = 100;
  private static final String ADVICE = "a first line such as sep=; names the separator";

  private final String fileName;

  TableReader(String fileName) {
    this.fileName = fileName;
  }

  Table read(Text given) {
    byte[] bytes = LineEnding.allAsLf(given).bytes();
    String source = Utf8.string(bytes, 0, bytes.length).concat("\n\n");
    // Excel's first line, which some programs put in quotes.
    String first = source.substring(0, source.indexOf('\n'));
    String named = first.replace("\"", "");
    boolean namesSeparator = named.length() == 5 && named.regionMatches(true, 0, "sep=", 0, 4);
    Table table =
        namesSeparator
            ? new Table(source.substring(first.length()), named.charAt(4), Integer.MAX_VALUE)
            : new Table(source, separatorOf(source), Integer.MAX_VALUE);
    if (!table.fault.isEmpty()) {
      throw new InvalidDataException(fileName, table.lastLine, Format.CSV, table.fault);
    }
    refuseTitle(table);
    return table;
  }

  /** The separator under which most rows are as wide as the header, and then the widest. */
  private char separatorOf(String source) {
    boolean isTsv = fileName.toLowerCase(Locale.ROOT).endsWith(".tsv");
    List<Table> samples = new ArrayList<>();
    for (char separator : (isTsv ? "\t,;|" : ",;\t|").toCharArray()) {
      samples.add(new Table(source, separator, ROWS_SAMPLED));
    }
    Table usual = samples.get(0);
    Comparator<Table> byFit =
        Comparator.comparingInt(TableReader::fittingRows).thenComparingInt(table -> table.width(0));
    samples.sort(byFit.reversed());
    Table best = samples.get(0);
    if (isTsv && (usual.width(0) > 1 || fittingRows(best) == 0)) {
      return '\t';
    } else if (fittingRows(best) <= 1) {
      // No row fits the first, so that may be a title which holds another separator, or none.
      samples.forEach(this::refuseTitle);
    }
    if (best.width(0) > 1 && byFit.compare(best, samples.get(1)) == 0) {
      String both =
          Spelling.quoted("" + best.separator)
              + " and "
              + Spelling.quoted("" + samples.get(1).separator);
      throw new InvalidDataException(
          fileName,
          best.firstLine,
          Format.CSV,
          "the separator is unclear, since " + both + " fit equally; " + ADVICE);
    }
    return best.width(0) > 1 ? best.separator : usual.separator;
  }

  private static int fittingRows(Table table) {
    int count = 0;
    for (int row = 0; table.width(0) > 1 && row < table.rowCount(); row++) {
      count += table.width(row) == table.width(0) ? 1 : 0;
    }
    return count;
  }

  private void refuseTitle(Table table) {
    int rows = Math.min(ROWS_SAMPLED, table.rowCount());
    int wider = 0;
    int second = 0;
    for (int row = rows - 1; row > 0; row--) {
      wider += table.filledWidth(row) > table.width(0) ? 1 : 0;
      second = table.filledWidth(row) > 1 ? row : second;
    }
    // A spreadsheet fills the row of a title with empty cells.
    boolean isPaddedPhrase =
        second > 0
            && table.filledWidth(0) == 1
            && table.cell(0, 0).contains(" ")
            && table.filledWidth(second) > 2
            && table.width(0) > 2;
    if (isPaddedPhrase || (wider > 0 && 2 * wider > rows - 1)) {
      throw new InvalidDataException(
          fileName,
          table.firstLine,
          Format.CSV,
          "the first row names fewer columns than the rows below have; remove any title above"
              + " the header, or if there is none, "
              + ADVICE);
    }
  }
}

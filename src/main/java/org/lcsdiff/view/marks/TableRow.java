package org.lcsdiff.view.marks;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** A line that may be a row of a table: whether it looks like one, and where its fields are. */
final class TableRow {
  /**
   * As a delimiter, this stands for any run of spaces, as in a table of numbers or of padded
   * columns.
   */
  private static final char SPACES = ' ';

  /** In the order in which they are tried. */
  static final String DELIMITERS = "\t|│┃,，;:" + SPACES;

  /** A line with more is a list or minified code, in which items do shift. */
  private static final int MOST_FIELDS = 200;

  private final EditSide side;
  private final int line;
  private final byte[] bytes;

  /** The line counts from the start of the side. */
  TableRow(EditSide side, int line) {
    this.side = side;
    this.line = side.firstLine + line;
    bytes = side.text.bytes();
  }

  /** Whether the line above or the one below has this many delimiters too. */
  boolean hasNeighbour(char delimiter, int count) {
    return scan(line - 1, delimiter, null) == count || scan(line + 1, delimiter, null) == count;
  }

  /** How often the delimiter parts fields, or 0 if this does not look like a row. */
  int count(char delimiter) {
    boolean isAbsent = delimiter >= 0x80 && side.text.end(line) <= side.text.asciiEnd();
    int count = isAbsent ? 0 : scan(line, delimiter, null);
    if (count == 0 || count >= MOST_FIELDS) {
      return 0;
    }
    Text text = side.text;
    byte last = bytes[Math.max(text.start(line), text.trimmedEnd(line) - 1)];
    boolean isRow;
    if (delimiter == SPACES) {
      isRow = count >= 2 && (mostlyNumbers(count + 1) || linesUp(line - 1) || linesUp(line + 1));
    } else if (delimiter == ':' || delimiter == '，') {
      // These are also punctuation, in "a::b" and in Chinese prose.
      isRow = count >= 3 && hasOnlyShortFields(delimiter);
    } else if (delimiter == ',' || delimiter == ';') {
      // Prose and code put a space after these.
      isRow = (delimiter == ',' || count >= 2) && !hasSpaceAfter(delimiter);
    } else {
      isRow = true;
    }
    return isRow && last != '{' ? count : 0;
  }

  /** Counts the delimiters outside quotes and brackets, and notes where they are. */
  private int scan(int anyLine, char delimiter, @Nullable IntList places) {
    if (anyLine < 0 || anyLine >= side.text.lineCount()) {
      return 0;
    }
    byte[] text = bytes;
    int count = 0;
    int depth = 0;
    boolean quoted = false;
    int from = side.text.indentEnd(anyLine);
    int end = delimiter == SPACES ? side.text.trimmedEnd(anyLine) : side.text.end(anyLine);
    for (int at = from; at < end; at++) {
      int next = delimiter < 0x80 || text[at] >= 0 ? text[at] : Utf8.codePointAt(text, at);
      if (next == delimiter) {
        boolean isNested = delimiter != '\t' && (quoted || depth > 0);
        if (!isNested && separatesFields(at, end) && count++ < MOST_FIELDS && places != null) {
          places.add(at);
        }
      } else if (next == '"') {
        quoted = !quoted;
      } else if (!quoted && (next == '(' || next == '[' || next == '{')) {
        depth++;
      } else if (!quoted && (next == ')' || next == ']' || next == '}')) {
        depth = Math.max(0, depth - 1);
      }
    }
    return count;
  }

  private boolean separatesFields(int at, int end) {
    return switch (bytes[at]) {
      case SPACES -> bytes[at - 1] != ' ';
      case '|' ->
          (at == 0 || bytes[at - 1] != '\\')
              && (at + 1 == end || bytes[at + 1] != '=')
              && !isOr(at, end);
      case ',' -> !Numerals.isCommaOfAmount(bytes, at);
      default -> true;
    };
  }

  /** Two bars between spaces are an operator. Elsewhere they enclose an empty field. */
  private boolean isOr(int at, int end) {
    int first = at > 0 && bytes[at - 1] == '|' ? at - 1 : at;
    return first > 0
        && first + 1 < end
        && bytes[first + 1] == '|'
        && Characters.isSpace(bytes[first - 1]);
  }

  private boolean hasSpaceAfter(char delimiter) {
    IntList places = new IntList();
    scan(line, delimiter, places);
    int spaced = 0;
    for (int i = 0; i < places.size(); i++) {
      int after = places.get(i) + 1;
      spaced += after == side.text.end(line) || Characters.isBlank(bytes[after]) ? 1 : 0;
    }
    return 2 * spaced >= places.size();
  }

  /** Whether fields have three words or fewer on average, and few of them are empty. */
  private boolean hasOnlyShortFields(char delimiter) {
    IntList cuts = cuts(delimiter);
    int fields = cuts.size() / 2;
    int empty = 0;
    for (int field = 0; field < fields; field++) {
      empty += cuts.get(2 * field) == cuts.get(2 * field + 1) ? 1 : 0;
    }
    return 3 * empty < fields && cuts.get(cuts.size() - 1) - cuts.get(0) < 4 * fields;
  }

  private boolean mostlyNumbers(int fields) {
    int numbers = 0;
    for (int at = side.text.start(line), end = side.text.end(line); at < end; at++) {
      if (at == side.text.start(line) || bytes[at] == ' ') {
        int first = at + (bytes[at] == ' ' ? 1 : 0);
        first += first < end && "+-$".indexOf(bytes[first]) >= 0 ? 1 : 0;
        numbers += first < end && bytes[first] >= '0' && bytes[first] <= '9' ? 1 : 0;
      }
    }
    return 2 * numbers > fields;
  }

  /** Whether another line has as many fields, and both are padded into columns. */
  private boolean linesUp(int otherLine) {
    return padding(line) >= 2
        && scan(otherLine, SPACES, null) == scan(line, SPACES, null)
        && padding(otherLine) >= 1;
  }

  /** How many runs of two spaces or more a line has. */
  private int padding(int anyLine) {
    int runs = 0;
    for (int at = side.text.indentEnd(anyLine) + 2, end = side.text.end(anyLine); at < end; at++) {
      runs += bytes[at] != ' ' && bytes[at - 1] == ' ' && bytes[at - 2] == ' ' ? 1 : 0;
    }
    return runs;
  }

  /** The first word of each field and of each delimiter, and then the end of the line's words. */
  IntList cuts(char delimiter) {
    IntList places = new IntList();
    scan(line, delimiter, places);
    IntList cuts = new IntList();
    cuts.add(side.firstWord(line - side.firstLine));
    for (int i = 0; i < places.size(); i++) {
      cuts.add(side.words.countBefore(places.get(i)));
      cuts.add(side.words.countBefore(places.get(i) + 1));
    }
    cuts.add(side.firstWord(line - side.firstLine + 1));
    return cuts;
  }
}

package org.lcsdiff.text;

/** What is known of the lines of a text that was written from JSON, YAML or a table. */
public interface DataLines {
  /** The path that heads a hunk whose first change is this line. */
  String path(int line);

  /** What follows the path in a heading: two spaces and a table's columns, or nothing. */
  default String columnNames() {
    return "";
  }

  /** The language that it is coloured as; empty for none. */
  default String language() {
    return "";
  }

  /** The line that names a table's columns; -1 if the text is no table. */
  default int headerLine() {
    return -1;
  }

  /** What a row is matched by, such as {@code id=7}; empty if it has no key, or is no row. */
  default String keyOfRow(int line) {
    return "";
  }
}

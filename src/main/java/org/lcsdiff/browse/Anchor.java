package org.lcsdiff.browse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.browse.Document.Position;
import org.lcsdiff.browse.parts.NotReady;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.view.FileView;

/**
 * A place that can be found again at any width and in any view.
 *
 * @param file which of the part's files it is in, or -1 in other text
 * @param line in the old or the new file; 0 for the start of the file or the text
 * @param rowsAbove how many rows without a line, such as a hunk's rule, lie between it and that
 *     line
 */
record Anchor(int part, int file, boolean old, int line, int rowsAbove) {
  private static final int MOST_ROWS_ABOVE = 4;

  static Anchor atStartOf(int part, int file) {
    return new Anchor(part, file, false, 0, 0);
  }

  static Anchor of(Position start, Document document) throws NotReady {
    int file = document.row(start).file;
    Position at = start;
    for (int above = 0; at != null && above <= MOST_ROWS_ABOVE; above++) {
      Row row = document.row(at);
      if (row.file != file || row.startsFile) {
        break;
      } else if (row.oldLine + row.newLine > 0) {
        return at(row, start.part(), above);
      }
      at = document.withinPart(at, 1, false);
    }
    // Below a file's last line, the nearest one is above.
    for (at = start; at != null && !document.row(at).startsFile; ) {
      Row row = document.row(at);
      if (row.oldLine + row.newLine > 0) {
        return at(row, start.part(), 0);
      }
      at = document.withinPart(at, -1, false);
    }
    return atStartOf(start.part(), file);
  }

  private static Anchor at(Row row, int part, int above) {
    boolean old = row.newLine == 0;
    return new Anchor(part, row.file, old, old ? row.oldLine : row.newLine, above);
  }

  /** Its row, or the nearest one if its line is not shown now. Null if there are no rows at all. */
  @Nullable Position find(Document document) throws NotReady {
    Sheet sheet = document.sheet(part);
    int shown = Math.min(file, sheet.files.size() - 1);
    FileView view = shown < 0 ? null : sheet.files.get(shown).view();
    Ranges facing = old && view != null ? facing(view) : new Ranges(0, 0, line - 1, line - 1);
    int head = sheet.headOf(shown);
    int end = sheet.headOf(shown + 1);
    // The word diff has no row for an old line whose words were all kept. Its edit's start will do.
    Position ofEdit = null;
    Position found = null;
    for (int piece = firstPiece(sheet, head, end, facing.newStart()); piece < end; piece++) {
      List<Row> rows = sheet.rows(piece);
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        Position here = new Position(part, piece, i);
        found = found == null || row.oldLine + row.newLine > 0 ? here : found;
        ofEdit = ofEdit == null && row.newLine > facing.newStart() ? here : ofEdit;
        if (old && row.oldLine == line) {
          return backUp(here, document);
        } else if (row.newLine > facing.newEnd() || (old && row.oldLine > line)) {
          return backUp(ofEdit == null ? here : ofEdit, document);
        }
      }
    }
    found = ofEdit != null ? ofEdit : found;
    found = found != null ? found : document.from(part, 1);
    return found != null ? found : document.from(part, -1);
  }

  /** The new lines that stand where its old line did: those of its edit, or an empty range. */
  private Ranges facing(FileView view) {
    int shift = 0;
    for (Edit edit : view.diff().whole().edits()) {
      Ranges lines = view.diff().excerpts().inFiles(edit.ranges());
      if (line <= lines.oldStart()) {
        break;
      } else if (line <= lines.oldEnd()) {
        return lines;
      }
      shift = lines.newEnd() - lines.oldEnd();
    }
    return new Ranges(0, 0, line - 1 + shift, line - 1 + shift);
  }

  /** A piece above which no row has a later new line than this. It draws few pieces to find it. */
  private static int firstPiece(Sheet sheet, int head, int end, int newLine) {
    int low = head;
    for (int high = end - 1; low < high && newLine > 0; ) {
      int middle = (low + high + 1) >>> 1;
      if (firstNewLine(sheet, middle, high) <= newLine) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static int firstNewLine(Sheet sheet, int first, int last) {
    for (int piece = first; piece <= last; piece++) {
      for (Row row : sheet.rows(piece)) {
        if (row.newLine > 0) {
          return row.newLine;
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  private Position backUp(Position found, Document document) throws NotReady {
    Position at = found;
    for (int i = 0; i < rowsAbove; i++) {
      Position above = document.withinPart(at, -1, false);
      if (above == null || document.row(above).oldLine + document.row(above).newLine > 0) {
        break;
      }
      at = above;
    }
    return at;
  }
}

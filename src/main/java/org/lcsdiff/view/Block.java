package org.lcsdiff.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.marks.MarkedBlock;
import org.lcsdiff.view.marks.Spans;

/**
 * A run of unchanged lines, or one edit. A format with one column takes its lines side by side, and
 * one with two takes its rows. Ask for the lines of each side in order, since syntax is read on.
 */
public final class Block {
  private final FileView file;
  private final Ranges range;
  private final boolean isEdit;

  /** The edits within unchanged lines that the rules ignore. */
  private final List<Edit> ignored;

  private @Nullable MarkedBlock marked;
  private @Nullable IntList rows;

  private Block(FileView file, Ranges range, boolean isEdit, List<Edit> ignored) {
    this.file = file;
    this.range = range;
    this.isEdit = isEdit;
    this.ignored = ignored;
  }

  static Block ofEdit(FileView file, Edit edit) {
    return new Block(file, edit.ranges(), true, List.of());
  }

  static Block unchanged(FileView file, Ranges range, List<Edit> ignored) {
    return new Block(file, range, false, ignored);
  }

  public boolean isEdit() {
    return isEdit;
  }

  /** Whether it is an edit of ignored lines only, which is shown for being near one that counts. */
  public boolean isIgnored() {
    return isEdit && file.diff().isIgnored(edit());
  }

  /** Which side a format with one column shows of unchanged lines. */
  public boolean showsOldContext() {
    return !file.diff().followsNewLayout();
  }

  /** The same lines as if they were unchanged. */
  public Block asUnchanged() {
    return unchanged(file, range, List.of());
  }

  /** Its lines in the texts of the diff. */
  public Ranges range() {
    return range;
  }

  /** The same, of a block that is an edit. */
  public Edit edit() {
    return new Edit(range.oldStart(), range.oldEnd(), range.newStart(), range.newEnd());
  }

  public Text text(boolean old) {
    return old ? file.diff().oldText() : file.diff().newText();
  }

  public int lineCount(boolean old) {
    return old ? range.oldLength() : range.newLength();
  }

  /** One of its old or new lines, counted from 0. */
  public ViewLine line(boolean old, int index) {
    return lineAt(old, (old ? range.oldStart() : range.newStart()) + index);
  }

  private ViewLine lineAt(boolean old, int line) {
    if (!isEdit) {
      return file.unchangedLine(old, line);
    }
    return file.changedLine(old, line, file.hasMarks() ? marked() : null);
  }

  public int rowCount() {
    return rows().size() / 2;
  }

  /** Its very long lines are folded, unless whole files are asked for. */
  public Row row(int index) {
    return new Row(lineOfRow(true, index), lineOfRow(false, index));
  }

  /** One half of a {@linkplain #row row}; null for a gap. */
  public @Nullable ViewLine lineOfRow(boolean old, int index) {
    int at = rows().get(2 * index + (old ? 0 : 1));
    ViewLine line = at < 0 ? null : lineAt(old, at);
    if (line == null || !line.content().isVeryLong()) {
      return line;
    }
    int facing = rows().get(2 * index + (old ? 1 : 0));
    Text other = text(!old);
    Spans spans = isEdit && file.hasMarks() ? marked().spans(!old) : Spans.NONE;
    return file.folded(
        line,
        facing < 0
            ? null
            : new ShownLine(other, other.start(facing), other.end(facing), isEdit, spans));
  }

  private IntList rows() {
    if (rows == null) {
      rows = isEdit ? marked().rows() : new Hunk(range, ignored).plainRows();
    }
    return rows;
  }

  /**
   * Pairs and marks the lines of an edit. This is the costly part, which any thread may do ahead.
   */
  MarkedBlock marked() {
    if (marked == null) {
      marked = file.marked(edit());
    }
    return marked;
  }
}

package org.lcsdiff.patch.apply;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Text;

/** A hunk with the items of its old range and of its new one. */
public record FilledHunk<T>(Hunk hunk, List<T> oldItems, List<T> newItems) {
  /** Takes its items from those of the whole files. */
  public static <T> FilledHunk<T> from(Hunk hunk, List<T> allOld, List<T> allNew) {
    Ranges range = hunk.range();
    return new FilledHunk<>(
        hunk,
        allOld.subList(range.oldStart(), range.oldEnd()),
        allNew.subList(range.newStart(), range.newEnd()));
  }

  int oldStart() {
    return hunk.range().oldStart();
  }

  int newStart() {
    return hunk.range().newStart();
  }

  FilledHunk<T> reversed() {
    List<Edit> edits = hunk.edits().stream().map(Edit::reversed).toList();
    return new FilledHunk<>(new Hunk(hunk.range().reversed(), edits), newItems, oldItems);
  }

  FilledHunk<T> withEach(UnaryOperator<T> change) {
    return new FilledHunk<>(
        hunk, oldItems.stream().map(change).toList(), newItems.stream().map(change).toList());
  }

  /** How many unchanged items come before the first edit. */
  int leadingContext() {
    return hunk.edits().get(0).oldStart() - oldStart();
  }

  int trailingContext() {
    return hunk.range().oldEnd() - hunk.edits().get(hunk.edits().size() - 1).oldEnd();
  }

  /** Old items by their places in the whole file. */
  List<T> oldItems(int start, int end) {
    return oldItems.subList(start - oldStart(), end - oldStart());
  }

  List<T> newItems(int start, int end) {
    return newItems.subList(start - newStart(), end - newStart());
  }

  PatchFault misfit(String subject, int number, String reason) {
    return new PatchFault(
        subject + "hunk " + number + " (" + rangeLine() + ") does not fit: " + reason,
        hunk,
        number);
  }

  /** The line that opens it in a unified diff. */
  private String rangeLine() {
    return "@@ -"
        + range(oldStart(), oldItems.size())
        + " +"
        + range(newStart(), newItems.size())
        + " @@";
  }

  /** Writes it as a unified diff does. Each item is a line with its terminator. */
  void writeTo(StringBuilder text) {
    text.append(rangeLine()).append('\n');
    int at = oldStart();
    for (Edit edit : hunk.edits()) {
      write(' ', oldItems(at, edit.oldStart()), text);
      write('-', oldItems(edit.oldStart(), edit.oldEnd()), text);
      write('+', newItems(edit.newStart(), edit.newEnd()), text);
      at = edit.oldEnd();
    }
    write(' ', oldItems(at, hunk.range().oldEnd()), text);
  }

  private void write(char sign, List<T> lines, StringBuilder text) {
    for (T item : lines) {
      String line = String.valueOf(item);
      text.append(sign)
          .append(line)
          .append(line.endsWith("\n") ? "" : "\n" + Text.NO_NEWLINE + "\n");
    }
  }

  private static String range(int start, int count) {
    // An empty range names the line before it.
    return (count == 0 ? start : start + 1) + (count == 1 ? "" : "," + count);
  }
}

package org.lcsdiff;

import java.util.List;
import java.util.function.UnaryOperator;

/** A hunk with the items of its old range and of its new one. */
record FilledHunk<T>(Hunk hunk, List<T> oldItems, List<T> newItems) {
  FilledHunk<T> reversed() {
    List<Edit> edits =
        hunk.edits().stream()
            .map(edit -> new Edit(edit.newStart(), edit.newEnd(), edit.oldStart(), edit.oldEnd()))
            .toList();
    return new FilledHunk<>(
        new Hunk(hunk.newStart(), hunk.newEnd(), hunk.oldStart(), hunk.oldEnd(), edits),
        newItems,
        oldItems);
  }

  FilledHunk<T> withEach(UnaryOperator<T> change) {
    return new FilledHunk<>(
        hunk, oldItems.stream().map(change).toList(), newItems.stream().map(change).toList());
  }

  /** How many unchanged items come before the first edit. */
  int leadingContext() {
    return hunk.edits().get(0).oldStart() - hunk.oldStart();
  }

  int trailingContext() {
    return hunk.oldEnd() - hunk.edits().get(hunk.edits().size() - 1).oldEnd();
  }

  /** Old items by their places in the whole file. */
  List<T> oldItems(int start, int end) {
    return oldItems.subList(start - hunk.oldStart(), end - hunk.oldStart());
  }

  List<T> newItems(int start, int end) {
    return newItems.subList(start - hunk.newStart(), end - hunk.newStart());
  }

  PatchException misfit(String subject, int number, String reason) {
    return new PatchException(
        subject + "hunk " + number + " (" + rangeLine() + ") does not fit: " + reason,
        hunk,
        number);
  }

  /** The line that opens it in a unified diff. */
  String rangeLine() {
    return "@@ -"
        + range(hunk.oldStart(), oldItems.size())
        + " +"
        + range(hunk.newStart(), newItems.size())
        + " @@";
  }

  private static String range(int start, int count) {
    // An empty range names the line before it.
    return (count == 0 ? start : start + 1) + (count == 1 ? "" : "," + count);
  }
}

package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.List;

/** Tells where the lines of a diff's texts are in the real files. */
public final class ExcerptMap {
  private final List<Excerpt> all;
  private final boolean isWhole;

  private ExcerptMap(List<Excerpt> all, boolean isWhole) {
    this.all = all;
    this.isWhole = isWhole;
  }

  /** The single excerpt of texts that are whole files. */
  static ExcerptMap whole(Edit lines, List<Edit> edits) {
    return new ExcerptMap(List.of(new Excerpt(lines, edits, 0, 0, "")), true);
  }

  static ExcerptMap of(List<Excerpt> excerpts) {
    return new ExcerptMap(excerpts, false);
  }

  /** Whether the texts are the files themselves, and not hunks of a patch. */
  public boolean isWhole() {
    return isWhole;
  }

  public List<Excerpt> all() {
    return all;
  }

  List<Edit> edits() {
    if (all.size() == 1) {
      return all.get(0).edits();
    }
    List<Edit> edits = new ArrayList<>();
    for (Excerpt excerpt : all) {
      edits.addAll(excerpt.edits());
    }
    return edits;
  }

  /** The excerpt that a range starts in. The range must have a line on at least one side. */
  public Excerpt around(Edit range) {
    return lastFrom(range.oldStart(), range.newStart());
  }

  /** The excerpt that holds a line of the old text or of the new. */
  public Excerpt around(boolean old, int line) {
    return lastFrom(old ? line : Integer.MAX_VALUE, old ? Integer.MAX_VALUE : line);
  }

  private Excerpt lastFrom(int oldLine, int newLine) {
    int low = 0;
    int high = all.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      Edit lines = all.get(middle).lines();
      if (lines.oldStart() <= oldLine && lines.newStart() <= newLine) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return all.get(low);
  }

  /** A range of the texts as a range of the real files. */
  public Edit inFiles(Edit range) {
    return around(range).inFiles(range);
  }

  /** The number that a line has in its real file, counted from 1. */
  public int number(boolean old, int line) {
    Excerpt excerpt = around(old, line);
    Edit lines = excerpt.lines();
    return line
        + 1
        + (old ? excerpt.oldFirst() - lines.oldStart() : excerpt.newFirst() - lines.newStart());
  }
}

package org.lcsdiff.diff;

import java.util.ArrayList;
import java.util.List;

/** Tells where the lines of a diff's texts are in the real files. */
public final class ExcerptMap {
  private final List<Excerpt> all;
  private final boolean isWhole;

  /**
   * The number of each old and each new line, where those of an excerpt are not in a row; else
   * empty.
   */
  private final List<int[]> numbers;

  private ExcerptMap(List<Excerpt> all, boolean isWhole, List<int[]> numbers) {
    this.numbers = numbers;
    this.all = all;
    this.isWhole = isWhole;
  }

  /** The single excerpt of texts that are whole files. */
  static ExcerptMap whole(Ranges lines, List<Edit> edits) {
    return new ExcerptMap(List.of(new Excerpt(lines, edits, 0, 0, "")), true, List.of());
  }

  static ExcerptMap of(List<Excerpt> excerpts) {
    return new ExcerptMap(excerpts, false, List.of());
  }

  /** The same stretches with other edits. */
  ExcerptMap with(List<Excerpt> edited) {
    return new ExcerptMap(edited, isWhole, numbers);
  }

  ExcerptMap numbered(int[] oldNumbers, int[] newNumbers) {
    return new ExcerptMap(all, isWhole, List.of(oldNumbers, newNumbers));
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
  public Excerpt around(Ranges range) {
    return all.get(lastFrom(range.oldStart(), range.newStart()));
  }

  /** The place in the list of the excerpt that holds a line of the old text or of the new. */
  public int placeOf(boolean old, int line) {
    return lastFrom(old ? line : Integer.MAX_VALUE, old ? Integer.MAX_VALUE : line);
  }

  private int lastFrom(int oldLine, int newLine) {
    int low = 0;
    int high = all.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      Ranges lines = all.get(middle).lines();
      if (lines.oldStart() <= oldLine && lines.newStart() <= newLine) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** A range of the texts as a range of the real files. */
  public Ranges inFiles(Ranges range) {
    if (numbers.isEmpty()) {
      return around(range).inFiles(range);
    }
    return range.shifted(
        number(true, range.oldStart()) - 1 - range.oldStart(),
        number(false, range.newStart()) - 1 - range.newStart());
  }

  /** The number that a line has in its real file, counted from 1. */
  public int number(boolean old, int line) {
    if (!numbers.isEmpty()) {
      int[] side = numbers.get(old ? 0 : 1);
      return side.length == 0 ? 1 : side[Math.min(line, side.length - 1)];
    }
    Excerpt excerpt = all.get(placeOf(old, line));
    Ranges lines = excerpt.lines();
    return line
        + 1
        + (old ? excerpt.oldFirst() - lines.oldStart() : excerpt.newFirst() - lines.newStart());
  }
}

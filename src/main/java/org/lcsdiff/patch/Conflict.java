package org.lcsdiff.patch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a merge has stopped.
 *
 * @param firstLine with {@code lastLine}, the numbers of its outer markers in the file
 * @param base null unless the style of the markers shows it
 */
public record Conflict(
    int firstLine, int lastLine, Version ours, @Nullable Version base, Version theirs) {
  /**
   * One side's lines, between a few of those around the conflict.
   *
   * @param name its role and its label, such as "ours (HEAD)"
   * @param numbers those that the lines have in the file
   */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Version(String name, byte[] bytes, int[] numbers) {}

  /** What to compare, the older version first. */
  public List<List<Version>> pairs() {
    return base == null
        ? List.of(List.of(ours, theirs))
        : List.of(List.of(base, ours), List.of(base, theirs));
  }
}

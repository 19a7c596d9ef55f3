package org.lcsdiff.patch;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a merge has stopped.
 *
 * @param firstLine with {@code lastLine}, the numbers of its outer markers in the file
 * @param linesAbove how many lines of the {@linkplain ConflictFinder#settled settled file} lie
 *     above its versions
 * @param base null unless the style of the markers shows it
 */
public record Conflict(
    int firstLine,
    int lastLine,
    int linesAbove,
    Version ours,
    @Nullable Version base,
    Version theirs) {
  /**
   * One side's lines, between a few of those around the conflict.
   *
   * @param name its role and its label, such as "ours (HEAD)"
   * @param numbers those that the lines have in the file
   */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Version(String name, byte[] bytes, int[] numbers) {
    boolean hasLinesOf(@Nullable Version other) {
      return other != null && Arrays.equals(bytes, other.bytes);
    }

    Version withoutLastEnding() {
      int end = bytes.length - (bytes.length > 0 ? 1 : 0);
      end -= end > 0 && bytes[end - 1] == '\r' ? 1 : 0;
      return new Version(name, Arrays.copyOf(bytes, end), numbers);
    }
  }

  /** What to compare, the older version first. */
  public List<List<Version>> pairs() {
    return base == null
        ? List.of(List.of(ours, theirs))
        : List.of(List.of(base, ours), List.of(base, theirs));
  }
}

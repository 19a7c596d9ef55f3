package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line such as {@code @@ -3,7 +3,8 @@ heading}. That of a merge has a range for each parent, and
 * an {@code @} more for each.
 *
 * @param ranges those of the old files, and last that of the new file
 */
public record HunkHeader(List<Range> ranges, String heading) {
  /** Nine digits cannot overflow, even with the count added. */
  private static final int MOST_DIGITS = 9;

  /** A range of {@code count} lines from {@code start}, which counts from 0. */
  public record Range(int start, int count) {
    /** No lines, just after these. */
    Range after() {
      return new Range(start + count, 0);
    }
  }

  /** Null if the line is not a hunk's header. */
  static @Nullable HunkHeader parse(String line) {
    int sides = 0;
    while (sides < line.length() && line.charAt(sides) == '@') {
      sides++;
    }
    List<Range> ranges = new ArrayList<>();
    int at = sides;
    while (ranges.size() < sides) {
      int end = line.indexOf(' ', at + 1);
      boolean isSigned = line.startsWith(ranges.size() == sides - 1 ? " +" : " -", at);
      Range range = isSigned && end > 0 ? range(line.substring(at + 2, end)) : null;
      if (range == null) {
        return null;
      }
      ranges.add(range);
      at = end;
    }
    return sides >= 2 && line.regionMatches(at + 1, line, 0, sides)
        ? new HunkHeader(ranges, line.substring(at + 1 + sides).strip())
        : null;
  }

  private static @Nullable Range range(String text) {
    int comma = text.indexOf(',');
    int first = number(comma < 0 ? text : text.substring(0, comma));
    int count = comma < 0 ? 1 : number(text.substring(comma + 1));
    // An empty range names the line before it.
    return first < 0 || count < 0
        ? null
        : new Range(count == 0 ? first : Math.max(0, first - 1), count);
  }

  private static int number(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return -1;
      }
    }
    return digits.isEmpty() || digits.length() > MOST_DIGITS ? -1 : Integer.parseInt(digits);
  }

  /** How many old files there are, and so how many signs each line starts with. */
  public int parents() {
    return ranges.size() - 1;
  }

  static HunkHeader of(Range oldRange, Range newRange, String heading) {
    return new HunkHeader(List.of(oldRange, newRange), heading);
  }

  /** The lines of "3" or "3,5", as normal and context diffs name them; or null. */
  static @Nullable Range firstToLast(String text) {
    int comma = text.indexOf(',');
    int first = number(comma < 0 ? text : text.substring(0, comma));
    int last = comma < 0 ? first : number(text.substring(comma + 1));
    return first < 0 || last < first ? null : new Range(first - 1, last - first + 1);
  }
}

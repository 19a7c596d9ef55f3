package org.lcsdiff.diff.tolerance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Numbers;

/**
 * Finds the number that is furthest out of tolerance, among the changed lines that differ in
 * numbers only.
 */
public final class WorstNumber {
  /** Where rows are missing, a changed row is looked for this far from its place. */
  private static final int MOST_SHIFT = 100;

  /** Two numbers, the new one's line, and how many times the tolerance lies between them. */
  private record Candidate(int oldNumber, int newNumber, int newLine, double times) {}

  /**
   * The number as each file has it. A value is null if it is infinite or not a number.
   *
   * @param line in the new file, counted from 1
   * @param mustBeEqual whether they are integers, and the tolerance spares those
   */
  public record Miss(
      int line,
      String oldSpelling,
      String newSpelling,
      @Nullable BigDecimal oldValue,
      @Nullable BigDecimal newValue,
      boolean mustBeEqual) {}

  private final CloseTokens lines;
  private @Nullable Candidate worst;

  public WorstNumber(CloseTokens lines) {
    this.lines = lines;
  }

  /**
   * Each line of an edit's shorter side is held against the nearest of those that it could face.
   */
  public void lookAt(int oldStart, int oldCount, int newStart, int newCount) {
    int spare = Math.abs(oldCount - newCount);
    for (int i = 0; i < Math.min(oldCount, newCount); i++) {
      Candidate nearest = null;
      for (int shift = 0; shift <= Math.min(spare, MOST_SHIFT); shift++) {
        Candidate miss =
            worstOf(
                oldStart + i + (oldCount > newCount ? shift : 0),
                newStart + i + (oldCount > newCount ? 0 : shift));
        nearest =
            miss != null && (nearest == null || miss.times() < nearest.times()) ? miss : nearest;
      }
      worst =
          nearest != null && (worst == null || nearest.times() > worst.times()) ? nearest : worst;
    }
  }

  private @Nullable Candidate worstOf(int oldLine, int newLine) {
    NumberedTokens before = lines.side(true);
    NumberedTokens after = lines.side(false);
    Candidate found = null;
    int count =
        before.count(oldLine) > 0 && lines.haveSameShape(oldLine, newLine)
            ? before.count(oldLine)
            : 0;
    for (int place = 0; place < count; place++) {
      int oldNumber = before.first()[oldLine] + place;
      int newNumber = after.first()[newLine] + place;
      if (!lines.tolerance().holds(before.numbers(), oldNumber, after.numbers(), newNumber)) {
        double a = before.value(oldLine, place);
        double b = after.value(newLine, place);
        double size = Math.max(Math.abs(a), Math.abs(b));
        double allowed = lines.tolerance().allowed(size);
        double times = Math.abs(a - b) / (allowed > 0 ? allowed : size);
        found =
            found == null || times > found.times()
                ? new Candidate(oldNumber, newNumber, newLine, times)
                : found;
      }
    }
    return found;
  }

  /** The new line that has it, or -1 if there is none. */
  public int line() {
    return worst == null ? -1 : worst.newLine();
  }

  /** There must be one. The caller knows which number its {@link #line} has in the real file. */
  public Miss miss(int lineNumber) {
    Candidate miss = requireNonNull(worst);
    Numbers before = lines.side(true).numbers();
    Numbers after = lines.side(false).numbers();
    return new Miss(
        lineNumber,
        before.spelling(miss.oldNumber()),
        after.spelling(miss.newNumber()),
        before.exact(miss.oldNumber()),
        after.exact(miss.newNumber()),
        lines.tolerance().isExact(before, miss.oldNumber())
            && lines.tolerance().isExact(after, miss.newNumber()));
  }
}

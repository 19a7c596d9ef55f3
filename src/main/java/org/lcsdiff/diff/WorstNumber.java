package org.lcsdiff.diff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.token.NumberedTokens;
import org.lcsdiff.text.token.Numbers;

/**
 * Finds the numbers that are furthest out of tolerance: one by its distance, and one by that
 * distance relative to its size. Only lines that face each other count, and which do is decided by
 * how near their numbers are, since a lost row shifts all that follow.
 */
public final class WorstNumber {
  /** Edits are aligned together across so many kept lines, which may have matched by chance. */
  private static final int FEW_LINES = 32;

  /** So many rows may be lost, and as many gained further on; in a shorter file, more. */
  private static final int LEAST_SHIFT = 8;

  private static final int SHIFTED_PAIRS = 1_000_000;

  /** A little over half of the greatest distance, so that any two lines of one shape may face. */
  private static final double LONE_LINE = 0.51;

  /** A stretch is aligned if its sides differ by so many lines at most, or it has few pairs. */
  public static final int MOST_LOST_ROWS = 128;

  private static final long MOST_PAIRS = 20_000_000;

  // The last step of the best path to each pair of lines.
  private static final byte BOTH = 0;
  private static final byte OLD_ONLY = 1;
  private static final byte NEW_ONLY = 2;

  /**
   * The number as each file has it. A value is null if it is infinite or not a number.
   *
   * @param line in the new text, counted from 0
   * @param mustBeEqual whether they are integers, and the tolerance spares those
   */
  public record Miss(
      int line,
      String oldSpelling,
      String newSpelling,
      @Nullable BigDecimal oldValue,
      @Nullable BigDecimal newValue,
      boolean mustBeEqual) {}

  private record Candidate(
      int oldNumber, int newNumber, int newLine, double absolute, double relative) {}

  private final CloseTokens lines;
  private final NumberedTokens before;
  private final NumberedTokens after;
  private @Nullable Candidate byAbsolute;
  private @Nullable Candidate byRelative;

  private WorstNumber(CloseTokens lines) {
    this.lines = lines;
    before = lines.side(true);
    after = lines.side(false);
  }

  /** None; or the worst by distance, and then the worst relative to its size if that is another. */
  static List<Miss> among(List<Edit> edits, CloseTokens lines) {
    WorstNumber worst = new WorstNumber(lines);
    for (int from = 0, to = 1; to <= edits.size(); to++) {
      if (to == edits.size() || edits.get(to).oldStart() - edits.get(to - 1).oldEnd() > FEW_LINES) {
        if (!worst.align(Ranges.covering(edits.get(from), edits.get(to - 1)))) {
          for (Edit edit : edits.subList(from, to)) {
            worst.align(Ranges.covering(edit, edit));
          }
        }
        from = to;
      }
    }
    return worst.misses();
  }

  /**
   * Finds the path with the least sum of distances, within a band around the diagonal. False if the
   * sides differ so much in length that this would be slow.
   */
  private boolean align(Ranges stretch) {
    int oldFrom = stretch.oldStart();
    int newFrom = stretch.newStart();
    int oldCount = stretch.oldLength();
    int newCount = stretch.newLength();
    int spare = Math.abs(oldCount - newCount);
    if (oldCount == 0 || newCount == 0 || (long) (spare - MOST_LOST_ROWS) * oldCount > MOST_PAIRS) {
      return false;
    }
    int shift = Math.min(oldCount, Math.max(LEAST_SHIFT, SHIFTED_PAIRS / before.first().length));
    int band = spare + 2 * shift + 1;
    // Place k of the band for i old lines stands for i + k - lag new lines.
    int lag = shift + Math.max(0, oldCount - newCount);
    byte[][] steps = new byte[oldCount + 1][band];
    double[] sums = new double[band];
    // The longer the stretch, the likelier that noise fits a shift, so the more it costs to start.
    double first = LONE_LINE + Math.log10(oldCount) / 2;
    for (int i = 0; i <= oldCount; i++) {
      Parallel.stopIfInterrupted();
      for (int k = Math.max(0, lag - i); k < band && i + k - lag <= newCount; k++) {
        int j = i + k - lag;
        double oldOnly =
            i > 0 && k + 1 < band
                ? sums[k + 1] + (steps[i - 1][k + 1] == OLD_ONLY ? LONE_LINE : first)
                : Double.MAX_VALUE;
        double newOnly =
            j > 0 && k > 0
                ? sums[k - 1] + (steps[i][k - 1] == NEW_ONLY ? LONE_LINE : first)
                : Double.MAX_VALUE;
        double lone = Math.min(oldOnly, newOnly);
        boolean mayFace = i > 0 && j > 0 && sums[k] < lone;
        double both = mayFace ? sums[k] + distance(oldFrom + i - 1, newFrom + j - 1) : lone;
        steps[i][k] = both < lone ? BOTH : oldOnly < newOnly ? OLD_ONLY : NEW_ONLY;
        sums[k] = i + j == 0 ? 0 : Math.min(both, lone);
      }
    }
    for (int i = oldCount, j = newCount; i > 0 && j > 0; ) {
      byte step = steps[i][j - i + lag];
      i -= step == NEW_ONLY ? 0 : 1;
      j -= step == OLD_ONLY ? 0 : 1;
      if (step == BOTH) {
        noteMisses(oldFrom + i, newFrom + j);
      }
    }
    return true;
  }

  /**
   * From 0 to 1 for lines of one shape. The fourth root lets small distances tell rows apart, and
   * adding the tolerance keeps mere noise from doing so.
   */
  private double distance(int oldLine, int newLine) {
    if (!lines.haveSameShape(oldLine, newLine)) {
      return Double.POSITIVE_INFINITY;
    }
    int count = before.count(oldLine);
    double sum = 0;
    for (int place = 0; place < count; place++) {
      double a = before.value(oldLine, place);
      double b = after.value(newLine, place);
      double size = Math.abs(a) + Math.abs(b);
      double noise = lines.tolerance().allowed(size);
      sum += size == 0 ? 0 : Math.sqrt(Math.sqrt((Math.abs(a - b) + noise) / (size + noise)));
    }
    return sum / Math.max(1, count);
  }

  private void noteMisses(int oldLine, int newLine) {
    for (int place = 0; place < before.count(oldLine); place++) {
      int oldNumber = before.first()[oldLine] + place;
      int newNumber = after.first()[newLine] + place;
      if (!lines.tolerance().holds(before.numbers(), oldNumber, after.numbers(), newNumber)) {
        double a = before.value(oldLine, place);
        double b = after.value(newLine, place);
        double apart = Math.abs(a - b);
        Candidate miss =
            new Candidate(
                oldNumber, newNumber, newLine, apart, apart / Math.max(Math.abs(a), Math.abs(b)));
        byAbsolute = byAbsolute == null || apart >= byAbsolute.absolute() ? miss : byAbsolute;
        byRelative =
            byRelative == null || miss.relative() >= byRelative.relative() ? miss : byRelative;
      }
    }
  }

  private List<Miss> misses() {
    List<Miss> misses = new ArrayList<>();
    if (byAbsolute != null && byRelative != null) {
      misses.add(spelled(byAbsolute));
      if (byRelative.relative() > byAbsolute.relative()) {
        misses.add(spelled(byRelative));
      }
    }
    return misses;
  }

  private Miss spelled(Candidate miss) {
    Numbers oldNumbers = before.numbers();
    Numbers newNumbers = after.numbers();
    return new Miss(
        miss.newLine(),
        oldNumbers.spelling(miss.oldNumber()),
        newNumbers.spelling(miss.newNumber()),
        oldNumbers.exact(miss.oldNumber()),
        newNumbers.exact(miss.newNumber()),
        lines.tolerance().isExact(oldNumbers, miss.oldNumber())
            && lines.tolerance().isExact(newNumbers, miss.newNumber()));
  }
}

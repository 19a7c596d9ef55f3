package org.lcsdiff.text.token;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Two numbers are equal if |a − b| ≤ max(relative × max(|a|, |b|), absolute), reckoned in exact
 * decimals. Two integers may be excepted.
 */
public final class Tolerance {
  /** Within this share of the numbers' size, rounding could decide. */
  private static final double DOUBT = 1e-14;

  private final BigDecimal relative;
  private final BigDecimal absolute;
  private final boolean exactIntegers;
  private final double roughRelative;
  private final double roughAbsolute;

  /** Neither may be negative. */
  public Tolerance(BigDecimal relative, BigDecimal absolute, boolean exactIntegers) {
    if (relative.signum() < 0 || absolute.signum() < 0) {
      throw new IllegalArgumentException("a tolerance cannot be negative");
    }
    this.relative = relative;
    this.absolute = absolute;
    this.exactIntegers = exactIntegers;
    roughRelative = relative.doubleValue();
    roughAbsolute = absolute.doubleValue();
  }

  public Tolerance withExactIntegers() {
    return new Tolerance(relative, absolute, true);
  }

  /** The options that ask for it. Even a tolerance of 0 is a rule: it makes 1.0 equal 1. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    if (relative.signum() > 0 || absolute.signum() == 0) {
      options.add("--rel-tolerance=" + relative.toString().replace('E', 'e'));
    }
    if (absolute.signum() > 0) {
      options.add("--abs-tolerance=" + absolute.toString().replace('E', 'e'));
    }
    if (exactIntegers) {
      options.add("--exact-integers");
    }
    return options;
  }

  /** Whether this number equals another of its kind only if their values are the same. */
  public boolean isExact(Numbers numbers, int number) {
    return exactIntegers && numbers.isInteger(number);
  }

  public boolean holds(Numbers oldNumbers, int oldNumber, Numbers newNumbers, int newNumber) {
    double a = oldNumbers.value(oldNumber);
    double b = newNumbers.value(newNumber);
    if (isExact(oldNumbers, oldNumber) && isExact(newNumbers, newNumber)) {
      // Long integers may share a double.
      return a == b
          && (oldNumbers.isSpelledAs(oldNumber, newNumbers, newNumber)
              || new BigInteger(oldNumbers.spelling(oldNumber))
                  .equals(new BigInteger(newNumbers.spelling(newNumber))));
    }
    double size = larger(Math.abs(a), Math.abs(b));
    double excess = excess(a, b);
    if (size < Numbers.LARGEST && Math.abs(excess) > DOUBT * size + 2 / Numbers.LARGEST) {
      return excess < 0;
    } else if (size == 0 || oldNumbers.isSpelledAs(oldNumber, newNumbers, newNumber)) {
      return true;
    }
    BigDecimal exactA = oldNumbers.exact(oldNumber);
    BigDecimal exactB = newNumbers.exact(newNumber);
    if (exactA == null || exactB == null) {
      return exactA == null
          && exactB == null
          && a == b
          && oldNumbers.isNan(oldNumber) == newNumbers.isNan(newNumber);
    }
    BigDecimal limit = relative.multiply(exactA.abs().max(exactB.abs())).max(absolute);
    // Rounded away from zero, to the limit's digits, it passes the limit just if the exact one
    // does.
    return exactA
            .subtract(exactB, new MathContext(limit.precision(), RoundingMode.UP))
            .abs()
            .compareTo(limit)
        <= 0;
  }

  /** Whether a value is close to all from one to another, whatever rounding has done to them. */
  public boolean coversAll(double value, double least, double greatest) {
    double size = larger(Math.abs(value), larger(-least, greatest));
    double doubt = DOUBT * size + 2 / Numbers.LARGEST;
    return size == 0
        || (size < Numbers.LARGEST
            && roughRelative < 1
            && excess(value, least) < -doubt
            && excess(value, greatest) < -doubt);
  }

  private double excess(double a, double b) {
    return Math.abs(a - b) - allowed(larger(Math.abs(a), Math.abs(b)));
  }

  /** Without the optimising compiler, {@code Math.max} is a slow call. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  /** About how far apart two numbers may be, if the larger has this size. */
  public double allowed(double size) {
    return larger(roughRelative * size, roughAbsolute);
  }

  /** No number further than this from a value is equal to it. */
  public double reach(double value) {
    double largest = Math.abs(value) / (1 - roughRelative);
    return roughRelative > 0.99
        ? Double.POSITIVE_INFINITY
        : (1 + 1e-9) * allowed(largest) + DOUBT * largest + 2 / Numbers.LARGEST;
  }
}

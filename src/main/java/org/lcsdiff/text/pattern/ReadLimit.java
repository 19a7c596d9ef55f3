package org.lcsdiff.text.pattern;

/**
 * Counts the characters that a search of one line reads, and stops it past a limit. Backtracking
 * can take exponential time, and looking for the longest of many matches quadratic time.
 */
final class ReadLimit {
  private static final long READS_PER_LINE = 100_000_000;
  private static final long READS_PER_CHARACTER = 50;

  private final String pattern;
  private long readsLeft;

  ReadLimit(String pattern, int lineLength) {
    this.pattern = pattern;
    startLine(lineLength);
  }

  void startLine(int lineLength) {
    readsLeft = READS_PER_LINE + READS_PER_CHARACTER * lineLength;
  }

  void spend(int reads) {
    readsLeft -= reads;
    if (readsLeft < 0) {
      throw new PatternException(pattern, "takes too long to match; simplify it or anchor it");
    }
  }

  /** The line for Java's matcher, whose reads then count. */
  CharSequence counting(String line) {
    return new CharSequence() {
      @Override
      public char charAt(int index) {
        spend(1);
        return line.charAt(index);
      }

      @Override
      public int length() {
        return line.length();
      }

      @Override
      public CharSequence subSequence(int start, int end) {
        return line.subSequence(start, end);
      }

      @Override
      public String toString() {
        return line;
      }
    };
  }
}

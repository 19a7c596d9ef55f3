package org.lcsdiff.view.pairing;

/**
 * The one measure of how alike two lines are: the share of their words that they have in common
 * (Dice's coefficient). A caller weighs the words, and gives the total of the shared ones and of
 * each line.
 */
final class Similarity {
  /** Lines that are less alike, in percent, are unrelated. */
  static final int RELATED = 40;

  /** Shared words of less weight, about eight letters, may turn up in any longer line. */
  private static final int LIGHTEST_EXTENDED = 8;

  private Similarity() {}

  /** From 0 to 100. A line that was only extended is at least 50% like its old self. */
  static int percent(long shared, long oldWeight, long newWeight) {
    if (shared == 0) {
      return 0;
    }
    long ofBoth = 200 * shared / (oldWeight + newWeight);
    long ofShorter = shared >= LIGHTEST_EXTENDED ? 50 * shared / Math.min(oldWeight, newWeight) : 0;
    return (int) Math.max(ofBoth, ofShorter);
  }
}

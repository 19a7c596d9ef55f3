package org.lcsdiff.diff.words;

/** When two lines count as related. */
final class LinePairing {
  /** Lines with a lower resemblance, in percent, are unrelated. */
  static final int RELATED = 40;

  private LinePairing() {}

  /** The share of two lines' weight that they have in common, in percent. */
  static int resemblance(long shared, long oldWeight, long newWeight) {
    if (shared == 0) {
      return 0;
    }
    long both = 200 * shared / (oldWeight + newWeight);
    // A line that was only added to is still that line, if there is enough of it.
    long shorter = shared >= 8 ? 50 * shared / Math.min(oldWeight, newWeight) : 0;
    return (int) Math.max(both, shorter);
  }
}

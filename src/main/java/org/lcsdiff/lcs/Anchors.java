package org.lcsdiff.lcs;

import org.lcsdiff.support.Progress;

/**
 * Finds anchors: matches that are very likely on a good path, because their tokens match nowhere
 * else.
 */
final class Anchors {
  /** One run of tokens in this many is looked at. The same runs are picked on both sides. */
  private static final int SAMPLING = 16;

  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;

  private Anchors() {}

  /** The longest chain of tokens that occur exactly once on each side. */
  static MatchChain uniqueTokens(int[] a, int[] b, int alphabetSize) {
    int[] inA = ReducedPair.counts(a, 0, a.length, alphabetSize);
    int[] inB = ReducedPair.counts(b, 0, b.length, alphabetSize);
    int[] unique = new int[b.length];
    for (int row = 0; row < b.length; row++) {
      int token = b[row];
      unique[row] = token >= 0 && inA[token] == 1 && inB[token] == 1 ? token : -1;
    }
    return HuntSzymanski.chain(a, unique, alphabetSize, new Progress());
  }

  /**
   * The longest chain of places where a unique run of tokens ends, for input such as DNA that has
   * no unique tokens. Runs are told apart by hash alone. A collision is harmless, since these
   * anchors only shape a guessed path and never become matches.
   */
  static MatchChain uniqueRuns(ReducedPair reduced) {
    int bitsPerToken = Math.max(1, 31 - Integer.numberOfLeadingZeros(reduced.alphabetSize));
    int runLength = Math.max(6, 48 / bitsPerToken);
    DenseNumbering runs = new DenseNumbering();
    int[] a = sampleRuns(reduced.a, runLength, runs);
    int[] b = sampleRuns(reduced.b, runLength, runs);
    return uniqueTokens(a, b, runs.size());
  }

  /**
   * For each place, the number of the run that ends there, or -1 if that run is not in the sample.
   */
  private static int[] sampleRuns(int[] tokens, int runLength, DenseNumbering runs) {
    long weightOfOldest = 1;
    for (int i = 0; i < runLength; i++) {
      weightOfOldest *= HASH_BASE;
    }
    int[] sampled = new int[tokens.length];
    long hash = 0;
    for (int i = 0; i < tokens.length; i++) {
      if (i >= runLength) {
        hash -= tokens[i - runLength] * weightOfOldest;
      }
      hash = (hash + tokens[i]) * HASH_BASE;
      sampled[i] = (hash >>> 40) % SAMPLING == 0 ? runs.number(hash) : -1;
    }
    return sampled;
  }
}

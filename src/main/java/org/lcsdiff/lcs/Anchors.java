package org.lcsdiff.lcs;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Progress;

/**
 * Finds anchors: matches that are very likely on a good path, because their tokens match in few
 * other places, or in none.
 */
final class Anchors {
  /** One run of tokens in this many is looked at. The same runs are picked on both sides. */
  private static final int SAMPLING = 16;

  /** A token is rare if {@code b} has at most this many copies. */
  private static final int MOST_COPIES = 64;

  /** The search among rare tokens may visit one matching pair for every so many input tokens. */
  private static final int TOKENS_PER_PAIR = 3;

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
    DenseNumbering runs = new DenseNumbering();
    int[] a = sampleRuns(reduced.a, reduced.alphabetSize, runs);
    int[] b = sampleRuns(reduced.b, reduced.alphabetSize, runs);
    return uniqueTokens(a, b, runs.size());
  }

  /**
   * A chain that follows a longest path closely even if the input repeats itself. It is made of
   * rare tokens, or of rare runs if those give too few anchors. Returns null if there is less than
   * one anchor for every two strips.
   */
  static @Nullable MatchChain dense(ReducedPair reduced) {
    int strips = reduced.a.length / BitParallelStrip.WIDTH;
    MatchChain chain = rareTokens(reduced.a, reduced.b, reduced.alphabetSize);
    if (chain.size() < strips) {
      DenseNumbering runs = new DenseNumbering();
      int[] a = sampleRuns(reduced.a, reduced.alphabetSize, runs);
      int[] b = sampleRuns(reduced.b, reduced.alphabetSize, runs);
      chain = rareTokens(a, b, runs.size());
    }
    return 2 * chain.size() < strips ? null : chain;
  }

  /** The longest chain of rare tokens. Only a sample of them is used, to keep the cost linear. */
  private static MatchChain rareTokens(int[] a, int[] b, int alphabetSize) {
    int[] inB = ReducedPair.counts(b, 0, b.length, alphabetSize);
    long pairs = 0;
    for (int token : a) {
      pairs += token >= 0 && inB[token] <= MOST_COPIES ? inB[token] : 0;
    }
    if (pairs == 0) {
      return new MatchChain(0);
    }
    // All copies of a token are taken or none, or the chain would often pair the wrong ones.
    int sampling = (int) (1 + pairs * TOKENS_PER_PAIR / ((long) a.length + b.length));
    boolean[] isTaken = new boolean[alphabetSize];
    for (int token = 0; token < alphabetSize; token += sampling) {
      isTaken[token] = inB[token] <= MOST_COPIES;
    }
    int[] sampled = new int[b.length];
    for (int row = 0; row < b.length; row++) {
      sampled[row] = b[row] >= 0 && isTaken[b[row]] ? b[row] : -1;
    }
    return HuntSzymanski.chain(a, sampled, alphabetSize, new Progress());
  }

  /**
   * For each place, the number of the run that ends there, or -1 if that run is not in the sample.
   */
  private static int[] sampleRuns(int[] tokens, int alphabetSize, DenseNumbering runs) {
    int bitsPerToken = Math.max(1, 31 - Integer.numberOfLeadingZeros(alphabetSize));
    int runLength = Math.max(6, 48 / bitsPerToken);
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
      sampled[i] = (int) (hash >>> 40) % SAMPLING == 0 ? runs.number(hash) : -1;
    }
    return sampled;
  }
}

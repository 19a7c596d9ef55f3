package org.lcsdiff.text.token;

import java.util.Arrays;

/**
 * The numbers in each of a text's lines, words or characters.
 *
 * @param first for each token its first number, and then the count of all
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record NumberedTokens(Numbers numbers, int[] first) {
  public int count(int token) {
    return first[token + 1] - first[token];
  }

  /** The rough value of one of a token's numbers; 0 if it has no such. */
  public double value(int token, int place) {
    return place < count(token) ? numbers.value(first[token] + place) : 0;
  }

  /** Longer tokens, each from one of these places up to the next. */
  public NumberedTokens joined(int[] starts) {
    int[] each = new int[starts.length];
    Arrays.setAll(each, token -> first[starts[token]]);
    return new NumberedTokens(numbers, each);
  }

  /** The numbers [from, to), each as a token of its own. */
  public NumberedTokens oneByOne(int from, int to) {
    int[] each = new int[to - from + 1];
    Arrays.setAll(each, place -> from + place);
    return new NumberedTokens(numbers, each);
  }
}

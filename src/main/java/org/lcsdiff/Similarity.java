package org.lcsdiff;

import java.math.BigDecimal;
import org.lcsdiff.compare.NumberedItems;
import org.lcsdiff.compare.Score;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Twice the tokens in common, over all tokens. Two empty inputs are wholly alike.
 *
 * @param oldCount the tokens of the old input
 * @param newCount the tokens of the new input
 * @param common the length of their longest common subsequence
 */
public record Similarity(long oldCount, long newCount, long common) {
  static Similarity of(NumberedItems<?> items) {
    int[][] ids = items.ids();
    return new Similarity(ids[0].length, ids[1].length, Lcs.length(ids[0], ids[1], new Progress()));
  }

  /**
   * Gives the score as the command prints it.
   *
   * @return 0.00 to 100.00, rounded down
   */
  public BigDecimal percent() {
    return new BigDecimal(score().percent());
  }

  /**
   * Gives the score unrounded.
   *
   * @return 0 to 1
   */
  public double ratio() {
    return (double) score().numerator() / score().denominator();
  }

  Score score() {
    return new Score(TokenUnit.LINE, oldCount, newCount, common, false);
  }
}

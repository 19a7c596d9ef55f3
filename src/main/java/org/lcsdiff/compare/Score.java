package org.lcsdiff.compare;

import java.util.List;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.Progress;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenUnit;

/**
 * The similarity of two texts: twice the tokens that they have in common, divided by the tokens of
 * both together.
 *
 * @param oneSided whether a file is on one side only, which scores 0 even if it is empty
 */
public record Score(TokenUnit unit, long oldCount, long newCount, long common, boolean oneSided) {

  /** Scores texts from {@link TextPolicy#forScore}. The result is always exact. */
  public static Score of(
      Text oldText, Text newText, TokenUnit unit, IgnoreRules rules, Progress progress) {
    TokenSequences tokens = TokenSequences.ofTexts(List.of(oldText, newText), unit, rules);
    int[][] ids = CloseTokens.idsOf(tokens, rules.tolerance(), progress);
    int[] a = ids[0];
    int[] b = ids[1];
    return new Score(unit, a.length, b.length, Lcs.length(a, b, progress), false);
  }

  public Score plus(Score other) {
    return new Score(
        unit,
        oldCount + other.oldCount,
        newCount + other.newCount,
        common + other.common,
        oneSided || other.oneSided);
  }

  Score asOneSided() {
    return new Score(unit, oldCount, newCount, 0, true);
  }

  public long numerator() {
    return oldCount + newCount > 0 ? 2 * common : oneSided ? 0 : 1;
  }

  public long denominator() {
    return Math.max(1, oldCount + newCount);
  }

  /**
   * The score with two decimals. It is rounded down, so 100.00 means that all tokens are common.
   */
  public String percent() {
    long hundredths = 10_000 * numerator() / denominator();
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }
}

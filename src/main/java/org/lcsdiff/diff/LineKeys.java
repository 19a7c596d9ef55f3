package org.lcsdiff.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.tolerance.CloseTokens;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.Tolerance;

/**
 * The keys by which the lines of two texts are compared. A key is a line with the ignore rules and
 * masks applied.
 *
 * @param source the texts without masks
 * @param masked the old and the new text under the masks; empty if the rules have none
 * @param close null unless the rules have a tolerance
 * @param withinBudget false if more lines may be close than got equal keys
 */
record LineKeys(
    Tokens oldKeys,
    Tokens newKeys,
    TextPair source,
    List<MaskedText> masked,
    @Nullable CloseTokens close,
    boolean withinBudget) {
  static LineKeys of(TextPair texts, IgnoreRules rules, Effort effort) {
    List<MaskedText> masked = rules.hasMasks() ? MaskedText.ofBoth(texts, rules) : List.of();
    List<Tokens> keys = ComparisonKeys.ofLines(under(masked, texts), rules.withoutMasks());
    Tolerance tolerance = rules.tolerance();
    if (tolerance == null) {
      return new LineKeys(keys.get(0), keys.get(1), texts, masked, null, true);
    }
    CloseTokens close = CloseTokens.ofLines(under(masked, texts), rules.withoutMasks(), tolerance);
    CloseTokens.Matches matches = close.match(effort);
    return new LineKeys(
        keys.get(0),
        withKeysOfPartners(keys.get(0), keys.get(1), matches.partners()),
        texts,
        masked,
        close,
        matches.withinBudget());
  }

  private static Tokens withKeysOfPartners(Tokens oldKeys, Tokens newKeys, int[] partners) {
    ByteList bytes = new ByteList(newKeys.bytes().length);
    int[] bounds = new int[partners.length + 1];
    for (int line = 0; line < partners.length; line++) {
      Tokens source = partners[line] < 0 ? newKeys : oldKeys;
      int key = partners[line] < 0 ? line : partners[line];
      bytes.add(source.bytes(), source.start(key), source.end(key));
      bounds[line + 1] = bytes.size();
    }
    return Tokens.between(bytes.toArray(), bounds, partners.length);
  }

  /** For texts whose lines are equal where these ids are. */
  static LineKeys ofIds(TextPair texts, int[] oldIds, int[] newIds) {
    return new LineKeys(
        ComparisonKeys.ofIds(oldIds), ComparisonKeys.ofIds(newIds), texts, List.of(), null, true);
  }

  TextPair maskedTexts() {
    return under(masked, source);
  }

  private static TextPair under(List<MaskedText> masked, TextPair texts) {
    return masked.isEmpty() ? texts : TextPair.of(masked.get(0).text(), masked.get(1).text());
  }

  /** All lines but the equal ones at the start and at the end. */
  Edit withoutCommonEnds() {
    int shorter = Math.min(oldKeys.count(), newKeys.count());
    int head = oldKeys.sameRun(0, newKeys, 0, shorter);
    int oldEnd = oldKeys.count();
    int newEnd = newKeys.count();
    while (oldEnd > head && newEnd > head && oldKeys.same(oldEnd - 1, newKeys, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Edit(head, oldEnd, head, newEnd);
  }
}

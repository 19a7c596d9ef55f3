package org.lcsdiff.diff;

import java.util.List;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;

/**
 * The keys by which the lines of two texts are compared. A key is a line with the ignore rules and
 * masks applied.
 *
 * @param source the texts without masks
 * @param masked the old and the new text under the masks; empty if the rules have none
 */
record LineKeys(Tokens oldKeys, Tokens newKeys, TextPair source, List<MaskedText> masked) {
  static LineKeys of(TextPair texts, IgnoreRules rules) {
    List<MaskedText> masked = rules.hasMasks() ? MaskedText.ofBoth(texts, rules) : List.of();
    List<Tokens> keys = ComparisonKeys.ofLines(under(masked, texts), rules.withoutMasks());
    return new LineKeys(keys.get(0), keys.get(1), texts, masked);
  }

  /** For texts whose lines are equal where these ids are. */
  static LineKeys ofIds(TextPair texts, int[] oldIds, int[] newIds) {
    return new LineKeys(
        ComparisonKeys.ofIds(oldIds), ComparisonKeys.ofIds(newIds), texts, List.of());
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

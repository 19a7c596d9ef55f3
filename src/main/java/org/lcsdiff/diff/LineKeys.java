package org.lcsdiff.diff;

import java.util.BitSet;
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
 * masks applied. Under a tolerance, a new line has the key of the old one that it matches.
 */
final class LineKeys {
  final Tokens oldKeys;
  final Tokens newKeys;

  /** The texts without masks. */
  final TextPair source;

  /** Null unless the rules have a tolerance. */
  final @Nullable CloseTokens close;

  private final CloseTokens.@Nullable Matches matches;

  /**
   * The old and the new text under the masks; empty if the rules have neither masks nor a
   * tolerance.
   */
  private List<MaskedText> masked = List.of();

  private boolean coversNumbers;

  LineKeys(TextPair texts, IgnoreRules rules, Effort effort) {
    source = texts;
    masked = rules.coversParts() ? MaskedText.ofBoth(texts, rules) : masked;
    TextPair compared = under(masked, texts);

    Tolerance tolerance = rules.tolerance();
    close =
        tolerance == null ? null : CloseTokens.ofLines(compared, rules.withoutMasks(), tolerance);
    matches = close == null ? null : close.match(effort);
    boolean couldJoinDigits =
        rules.has(IgnoreRules.Rule.PUNCTUATION) || rules.has(IgnoreRules.Rule.ALL_SPACE);
    List<Tokens> keys =
        close != null && couldJoinDigits
            ? List.of(
                close.keysWithNumbers(true, rules.withoutMasks()),
                close.keysWithNumbers(false, rules.withoutMasks()))
            : ComparisonKeys.ofLines(compared, rules.withoutMasks());
    oldKeys = keys.get(0);
    newKeys =
        matches == null
            ? keys.get(1)
            : withKeysOfPartners(oldKeys, keys.get(1), matches.partners());
  }

  /** For texts whose lines are equal where these ids are. */
  LineKeys(TextPair texts, int[] oldIds, int[] newIds) {
    source = texts;
    oldKeys = ComparisonKeys.ofIds(oldIds);
    newKeys = ComparisonKeys.ofIds(newIds);
    close = null;
    matches = null;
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

  /** False if more lines may be close than got equal keys. */
  boolean withinBudget() {
    return matches == null || matches.withinBudget();
  }

  /**
   * The texts in which words are compared. Only views need them, so close numbers are covered late.
   */
  synchronized List<MaskedText> masked() {
    if (close != null && matches != null && !coversNumbers) {
      List<BitSet> chosen = close.closeNumbers(matches.partners());
      masked =
          List.of(
              masked.get(0).alsoCovering(close.side(true).numbers(), chosen.get(0)),
              masked.get(1).alsoCovering(close.side(false).numbers(), chosen.get(1)));
      coversNumbers = true;
    }
    return masked;
  }

  TextPair maskedTexts() {
    return under(masked(), source);
  }

  private static TextPair under(List<MaskedText> masked, TextPair texts) {
    return masked.isEmpty() ? texts : TextPair.of(masked.get(0).text(), masked.get(1).text());
  }

  /** All lines but the equal ones at the start and at the end. */
  Ranges withoutCommonEnds() {
    int shorter = Math.min(oldKeys.count(), newKeys.count());
    int head = oldKeys.sameRun(0, newKeys, 0, shorter);
    int oldEnd = oldKeys.count();
    int newEnd = newKeys.count();
    while (oldEnd > head && newEnd > head && oldKeys.same(oldEnd - 1, newKeys, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Ranges(head, oldEnd, head, newEnd);
  }
}

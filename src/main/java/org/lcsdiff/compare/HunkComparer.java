package org.lcsdiff.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.marks.WordDiff;
import org.lcsdiff.view.pairing.Realigner;

/**
 * Compares the two sides of a patch's hunks, as its {@link Comparer} would compare two files.
 *
 * @param keepsLines whether the patch's own edits and bytes stay, so that it can be shown as it
 *     came
 */
public record HunkComparer(Comparer comparer, boolean keepsLines) {
  /** The new file against one parent. Null if the hunks would lose something by being compared. */
  public @Nullable Comparison compare(FilePatch patch, int parent, String name) {
    if (patch.hunks().isEmpty()) {
      boolean binary = patch.header().isBinary();
      return new Comparison(binary, binary, null, null, null, List.of(), List.of());
    }
    HunkTexts sides = sides(patch, parent, name);
    if (!sides.keepsItsLines()) {
      return null;
    }
    TextPair texts = sides.texts();
    List<Excerpt> hunks = sides.hunks();
    List<DecodedFile> decoded = sides.decoded();
    IgnoreRules rules = comparer.policy().rules();
    LineDiff diff =
        keepsLines
            ? new LineDiff(texts, hunks, rules)
            : Realigner.realign(
                LineDiff.realigned(texts, hunks, rules, comparer.matching(), comparer.effort()));
    boolean differs = diff.hasEdits() || !diff.differences().isEmpty();
    if (!differs && rules.isEmpty() && patch.parents() == 1) {
      // The change was in what had to be removed to read the patch: a colour or a line's ending.
      return null;
    }
    WordDiff words =
        comparer.purpose() == Comparer.Purpose.WORDS
            ? WordDiff.of(diff, comparer.unit(), comparer.effort())
            : null;
    return new Comparison(
        differs, false, diff, words, null, decoded, HiddenDifferences.guesses(decoded));
  }

  private HunkTexts sides(FilePatch patch, int parent, String name) {
    if (keepsLines) {
      return HunkTexts.verbatim(
          patch.linesOf(parent), patch.linesOf(patch.parents()), patch.excerpts(parent));
    }
    return comparer.purpose() == Comparer.Purpose.PATCH
        ? HunkTexts.ofBytes(patch, parent, comparer.policy())
        : HunkTexts.ofText(patch, parent, name, comparer.policy());
  }
}

package org.lcsdiff.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.RawFile;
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
    RawFile oldFile = new RawFile(name, patch.linesOf(parent));
    RawFile newFile = new RawFile(name, patch.linesOf(patch.parents()));
    List<DecodedFile> decoded = List.of();
    TextPair texts;
    if (keepsLines) {
      texts = TextPair.of(withStrays(oldFile.text()), withStrays(newFile.text()));
    } else if (comparer.purpose() == Comparer.Purpose.PATCH) {
      texts = comparer.policy().forHunks(oldFile.text(), newFile.text(), false);
    } else {
      decoded = comparer.policy().decoder().withoutWide().decode(List.of(oldFile, newFile));
      texts =
          comparer
              .policy()
              .forHunks(decoded.get(0).text(), decoded.get(1).text(), true)
              .explained(
                  HiddenDifferences.encodingDifferences(decoded.get(0), decoded.get(1)), null);
    }
    List<Excerpt> hunks = patch.excerpts(parent);
    for (DecodedFile file : decoded) {
      if (!file.encoding().charset().equals(UTF_8)) {
        hunks = withHeadingsIn(file.encoding().charset(), hunks);
        break;
      }
    }
    Edit last = hunks.get(hunks.size() - 1).lines();
    if (last.oldEnd() != texts.oldText().lineCount()
        || last.newEnd() != texts.newText().lineCount()) {
      return null;
    }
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

  /** A heading is a line of the file, and so in its encoding. */
  private static List<Excerpt> withHeadingsIn(Charset charset, List<Excerpt> hunks) {
    List<Excerpt> decoded = new ArrayList<>();
    for (Excerpt hunk : hunks) {
      String heading = new String(Utf8.toRaw(hunk.heading()), charset);
      decoded.add(
          new Excerpt(hunk.lines(), hunk.edits(), hunk.oldFirst(), hunk.newFirst(), heading));
    }
    return decoded;
  }

  private static Text withStrays(Text raw) {
    return raw.isAscii() ? raw : raw.with(Utf8.spellOutStrays(raw.bytes(), 0));
  }
}

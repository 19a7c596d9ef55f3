package org.lcsdiff.compare;

import java.util.List;
import java.util.Locale;
import org.lcsdiff.data.DataTexts;
import org.lcsdiff.data.Sorting;
import org.lcsdiff.syntax.Language;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.NormalFormC;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.ComparisonKeys;
import org.lcsdiff.text.token.DataRules;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Prepares files for comparison, according to what will be printed. The manual describes the same
 * in docs/encodings.md.
 *
 * <ul>
 *   <li>A patch compares bytes, so that it applies.
 *   <li>A view compares decoded text. What differs throughout, such as the encoding, is stated
 *       once.
 *   <li>A score compares decoded text, with line endings and normalisation made alike.
 * </ul>
 */
public record TextPolicy(Decoder decoder, IgnoreRules rules) {

  /** The policy for a file of a tree, which is read as text unless its name allows for data. */
  TextPolicy inTree(String path) {
    DataRules data = rules.data();
    DataRules.Format named = DataRules.Format.ofPath(path);
    if (data == null) {
      // --sort-keys reads no comments.
      boolean isJson =
          named == DataRules.Format.JSON && !path.toLowerCase(Locale.ROOT).endsWith(".jsonc");
      return isJson ? this : forText();
    }
    // A format that was given is for names such as run.out, and not for README.md.
    boolean isData =
        named == null
            ? data.format() != null && Language.ofPath(path) == null
            : named == data.formatOf(path);
    return isData ? forFiles(List.of(path)) : forText();
  }

  /** The policy for two files, whose format is that of the first of these names that tells one. */
  TextPolicy forFiles(List<String> names) {
    DataRules data = rules.data();
    for (String name : names) {
      if (data != null && DataRules.Format.ofPath(name) != null) {
        return new TextPolicy(decoder, rules.withData(data.at(name)));
      }
    }
    return this;
  }

  TextPolicy forText() {
    return new TextPolicy(decoder, rules.forText());
  }

  public TextPair forPatch(RawFile oldFile, RawFile newFile) {
    if (decoder.decodesPatchOf(oldFile, newFile)) {
      return widePatch(decoder.decode(List.of(oldFile, newFile)));
    }
    TextPair pair = TextPair.of(withoutIgnoredCr(oldFile.text()), withoutIgnoredCr(newFile.text()));
    return pair.explained(List.of(), hiddenDifferences().hiddenCause(oldFile, newFile, pair));
  }

  private TextPair widePatch(List<DecodedFile> files) {
    DecodedFile oldFile = files.get(0);
    DecodedFile newFile = files.get(1);
    TextPair pair =
        new TextPair(
            withoutIgnoredCr(oldFile.text()),
            withoutIgnoredCr(newFile.text()),
            List.of(),
            null,
            true,
            List.of());
    String hint = hiddenDifferences().wideHint(oldFile, newFile, pair);
    return pair.explained(HiddenDifferences.encodingDifferences(oldFile, newFile), hint);
  }

  public TextPair forView(DecodedFile oldFile, DecodedFile newFile) {
    if (rules.readsData()) {
      return forData(oldFile, newFile, true);
    }
    List<String> differences = HiddenDifferences.encodingDifferences(oldFile, newFile);
    if (hiddenDifferences().differThroughout(oldFile.lineEnding(), newFile.lineEnding())) {
      differences.add("line endings: " + oldFile.lineEnding() + " -> " + newFile.lineEnding());
    }
    boolean mixed =
        oldFile.lineEnding() == LineEnding.MIXED || newFile.lineEnding() == LineEnding.MIXED;
    return matched(viewText(oldFile, mixed), viewText(newFile, mixed))
        .explained(differences, HiddenDifferences.compositionHint(oldFile, newFile));
  }

  /** Only a table that someone will see has its cells lined up. */
  TextPair forData(DecodedFile oldFile, DecodedFile newFile, boolean isShown) {
    List<String> names = List.of(oldFile.name(), newFile.name());
    String hint = rules.data() == null ? null : HiddenDifferences.compositionHint(oldFile, newFile);
    return new DataTexts(TextPair.of(oldFile.text(), newFile.text()), names, rules)
        .rewritten(isShown)
        .explained(List.of(), hint);
  }

  private TextPair matched(Text oldText, Text newText) {
    TextPair pair = TextPair.of(oldText, newText);
    return rules.sorts() ? Sorting.matched(pair, rules) : pair;
  }

  /**
   * If either file mixes line endings, carriage returns are kept, so that the view can show them.
   */
  private Text viewText(DecodedFile file, boolean mixed) {
    Text text =
        mixed && file.lineEnding() != LineEnding.CR
            ? withoutIgnoredCr(file.text())
            : LineEnding.allAsLf(file.text());
    return rules.sorts() ? Sorting.sortedLines(text, rules) : text;
  }

  /**
   * The two sides of a patch's hunks. A change of line endings stays on its lines, since the hunks
   * cannot tell whether it runs throughout. A view hides the endings only if all are CRLF.
   */
  TextPair forHunks(Text oldText, Text newText, boolean isView) {
    return isView && endsAllInCrlf(oldText) && endsAllInCrlf(newText)
        ? TextPair.of(LineEnding.withoutTrailingCr(oldText), LineEnding.withoutTrailingCr(newText))
        : TextPair.of(withoutIgnoredCr(oldText), withoutIgnoredCr(newText));
  }

  private static boolean endsAllInCrlf(Text text) {
    LineEnding ending = LineEnding.of(text);
    return ending == LineEnding.CRLF || ending == LineEnding.NONE;
  }

  TextPair forScore(DecodedFile oldFile, DecodedFile newFile) {
    if (!rules.readsData()) {
      return matched(forScore(oldFile), forScore(newFile));
    }
    TextPair files = TextPair.of(forScore(oldFile.text()), forScore(newFile.text()));
    return forScore(
        new DataTexts(files, List.of(oldFile.name(), newFile.name()), rules).rewritten(false));
  }

  /** Takes rewritten data, in which an escape may have hidden an accent. */
  TextPair forScore(TextPair data) {
    return TextPair.of(forScore(unpadded(data.oldText())), forScore(unpadded(data.newText())));
  }

  private Text unpadded(Text data) {
    return rules.readsTables() ? ComparisonKeys.withoutPadding(data) : data;
  }

  /** A text whose lines all end in a line feed, in normalisation form C. */
  public Text forScore(DecodedFile file) {
    if (rules.readsData()) {
      return forScore(file, file).oldText();
    }
    Text text = forScore(file.text());
    return rules.sorts() ? Sorting.sortedLines(text, rules) : text;
  }

  /** Prepares a string for a score, as {@link #forScore(DecodedFile)} does a file. */
  public static Text forScore(String text) {
    return forScore(new Text(Utf8.text(text.startsWith("\uFEFF") ? text.substring(1) : text)));
  }

  private static Text forScore(Text decoded) {
    Text text = LineEnding.allAsLf(decoded);
    return text.with(NormalFormC.composed(text)).withLastLineFeed();
  }

  private Text withoutIgnoredCr(Text text) {
    return rules.has(IgnoreRules.Rule.TRAILING_CR) ? LineEnding.withoutTrailingCr(text) : text;
  }

  private HiddenDifferences hiddenDifferences() {
    return new HiddenDifferences(decoder, rules);
  }
}

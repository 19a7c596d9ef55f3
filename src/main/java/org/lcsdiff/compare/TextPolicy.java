package org.lcsdiff.compare;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.NormalFormC;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.text.encoding.Decoder;
import org.lcsdiff.text.encoding.RawFile;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * What is compared, for each purpose. The page on encodings in the manual follows this class.
 *
 * <ul>
 *   <li>A patch compares bytes, so that it applies.
 *   <li>A view compares decoded text, and states once what differs throughout.
 *   <li>A score compares decoded text, with line endings and normalisation made alike.
 * </ul>
 */
public record TextPolicy(Decoder decoder, IgnoreRules rules) {

  public TextPair forPatch(RawFile oldFile, RawFile newFile) {
    if (!decoder.forceText() && (decoder.isWide(oldFile, 0) || decoder.isWide(newFile, 1))) {
      return widePatch(decoder.decode(List.of(oldFile, newFile)));
    }
    TextPair pair = TextPair.of(withoutIgnoredCr(oldFile.text()), withoutIgnoredCr(newFile.text()));
    return pair.explained(List.of(), causes().hiddenCause(oldFile, newFile, pair));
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
            true);
    String hint = causes().wideHint(oldFile, newFile, pair);
    return pair.explained(HiddenDifferences.encodingDifferences(oldFile, newFile), hint);
  }

  public TextPair forView(DecodedFile oldFile, DecodedFile newFile) {
    List<String> differences = HiddenDifferences.encodingDifferences(oldFile, newFile);
    if (causes().differThroughout(oldFile.lineEnding(), newFile.lineEnding())) {
      differences.add("line endings: " + oldFile.lineEnding() + " -> " + newFile.lineEnding());
    }
    boolean mixed =
        oldFile.lineEnding() == LineEnding.MIXED || newFile.lineEnding() == LineEnding.MIXED;
    return TextPair.of(viewText(oldFile, mixed), viewText(newFile, mixed))
        .explained(differences, HiddenDifferences.compositionHint(oldFile, newFile));
  }

  /** Where endings are mixed, carriage returns stay on their lines to be seen. */
  private Text viewText(DecodedFile file, boolean mixed) {
    return mixed && file.lineEnding() != LineEnding.CR
        ? withoutIgnoredCr(file.text())
        : LineEnding.allAsLf(file.text());
  }

  /** A text whose lines all end in a line feed, in normalisation form C. */
  public static Text forScore(DecodedFile file) {
    return forScore(file.text());
  }

  /** The same for a text that needs no decoding. */
  public static Text forScore(String text) {
    return forScore(new Text(Utf8.text(text.startsWith("\uFEFF") ? text.substring(1) : text)));
  }

  private static Text forScore(Text decoded) {
    Text text = LineEnding.allAsLf(decoded);
    byte[] bytes = NormalFormC.composed(text);
    if (bytes.length > 0 && bytes[bytes.length - 1] != '\n') {
      bytes = Arrays.copyOf(bytes, bytes.length + 1);
      bytes[bytes.length - 1] = '\n';
    }
    return text.with(bytes);
  }

  private Text withoutIgnoredCr(Text text) {
    return rules.has(IgnoreRules.Rule.TRAILING_CR) ? LineEnding.withoutTrailingCr(text) : text;
  }

  private HiddenDifferences causes() {
    return new HiddenDifferences(decoder, rules);
  }
}

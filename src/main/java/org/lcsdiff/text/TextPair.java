package org.lcsdiff.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two texts, ready to compare by lines.
 *
 * @param differences what differs throughout the files and was taken out of the texts
 * @param hint why the files differ, where that is hard to see in a patch
 * @param isDecodedPatch whether the texts were decoded, though a patch prints its texts as they are
 */
public record TextPair(
    Text oldText,
    Text newText,
    List<String> differences,
    @Nullable String hint,
    boolean isDecodedPatch) {

  /** Texts that are compared just as they are. */
  public static TextPair of(Text oldText, Text newText) {
    return new TextPair(oldText, newText, List.of(), null, false);
  }

  public TextPair explained(List<String> differences, @Nullable String hint) {
    return new TextPair(oldText, newText, differences, hint, isDecodedPatch);
  }

  /** For printing only: a stand-in would compare equal to text that spells it. */
  public TextPair withStandIns() {
    return new TextPair(
        oldText.with(Utf8.withStandIns(oldText.bytes())),
        newText.with(Utf8.withStandIns(newText.bytes())),
        differences,
        hint,
        isDecodedPatch);
  }

  /** Copies of a range of lines of each text. */
  public TextPair slice(int oldFrom, int oldTo, int newFrom, int newTo) {
    return of(oldText.slice(oldFrom, oldTo), newText.slice(newFrom, newTo));
  }
}

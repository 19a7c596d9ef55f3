package org.lcsdiff.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two texts, ready to compare by lines.
 *
 * @param differences what differs throughout the files, such as their encodings, a line each; the
 *     texts themselves do not show it
 * @param hint why the files differ, where that is hard to see in a patch
 * @param isDecodedPatch whether these are decoded texts for a patch, which otherwise has the raw
 *     bytes; this is so for UTF-16 and UTF-32
 * @param data for the old and the new text, if they were written from data; otherwise empty
 */
public record TextPair(
    Text oldText,
    Text newText,
    List<String> differences,
    @Nullable String hint,
    boolean isDecodedPatch,
    List<DataLines> data) {

  /** Texts that are compared just as they are. */
  public static TextPair of(Text oldText, Text newText) {
    return new TextPair(oldText, newText, List.of(), null, false, List.of());
  }

  public TextPair explained(List<String> differences, @Nullable String hint) {
    return new TextPair(oldText, newText, differences, hint, isDecodedPatch, data);
  }

  public TextPair ofData(List<DataLines> lines) {
    return new TextPair(oldText, newText, differences, hint, isDecodedPatch, lines);
  }

  /**
   * The texts with each invalid byte written as {@code <E9>}. This is for printing only, since it
   * would compare equal to a text that really says {@code <E9>}.
   */
  public TextPair withStandIns() {
    return new TextPair(
        oldText.with(Utf8.withStandIns(oldText.bytes())),
        newText.with(Utf8.withStandIns(newText.bytes())),
        differences,
        hint,
        isDecodedPatch,
        data);
  }

  /** Copies of a range of lines of each text. */
  public TextPair slice(int oldFrom, int oldTo, int newFrom, int newTo) {
    return of(oldText.slice(oldFrom, oldTo), newText.slice(newFrom, newTo));
  }
}

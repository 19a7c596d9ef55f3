package org.lcsdiff.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two texts, ready to compare by lines.
 *
 * @param differences what differs throughout the files and was taken out of the texts
 * @param hint why the files differ, where that is hard to see in a patch
 */
public record TextPair(
    Text oldText, Text newText, List<String> differences, @Nullable String hint) {

  /** Texts that are compared just as they are. */
  public static TextPair of(Text oldText, Text newText) {
    return new TextPair(oldText, newText, List.of(), null);
  }

  TextPair explained(List<String> differences, @Nullable String hint) {
    return new TextPair(oldText, newText, differences, hint);
  }
}

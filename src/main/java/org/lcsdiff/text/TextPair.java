package org.lcsdiff.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.Parallel;

/**
 * Two texts, ready to compare by lines.
 *
 * @param differences what differs throughout the files and was taken out of the texts
 * @param hint why the files differ, where that is hard to see in a patch
 */
public record TextPair(
    Text oldText, Text newText, List<String> differences, @Nullable String hint) {

  /** Texts that are compared just as they are. */
  public static TextPair of(byte[] oldBytes, byte[] newBytes) {
    Text[] texts = new Text[2];
    new Parallel() {
      @Override
      protected void first() {
        texts[0] = new Text(oldBytes);
      }

      @Override
      protected void second() {
        texts[1] = new Text(newBytes);
      }
    }.run(Math.min(oldBytes.length, newBytes.length) > 1 << 20);
    return new TextPair(texts[0], texts[1], List.of(), null);
  }

  TextPair explained(List<String> differences, @Nullable String hint) {
    return new TextPair(oldText, newText, differences, hint);
  }
}

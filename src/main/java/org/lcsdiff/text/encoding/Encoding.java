package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/**
 * How a file spells its characters.
 *
 * @param markLength the bytes of its byte-order mark, or 0
 * @param guessed whether the charset was inferred from the statistics of the bytes
 */
public record Encoding(Charset charset, int markLength, boolean guessed) {
  static final Encoding PLAIN_UTF_8 = new Encoding(UTF_8, 0, false);

  public String name() {
    return charset.name();
  }

  public boolean hasMark() {
    return markLength > 0;
  }

  /** UTF-16 or UTF-32, in which not even a line feed is the byte that it is in ASCII. */
  boolean isWide() {
    return name().contains("UTF-16") || name().contains("UTF-32");
  }
}

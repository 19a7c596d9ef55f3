package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/**
 * How a file stores its characters as bytes.
 *
 * @param markLength the length of its byte-order mark in bytes, or 0 if it has none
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

  /** Whether it is UTF-16 or UTF-32, in which even ASCII characters take several bytes. */
  public boolean isWide() {
    return name().contains("UTF-16") || name().contains("UTF-32");
  }
}

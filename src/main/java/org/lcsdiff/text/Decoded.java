package org.lcsdiff.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file after decoding, before its line endings are touched. */
public final class Decoded {
  private final Source source;
  private final Encoding encoding;
  private final Text text;
  private @Nullable LineEnding lineEnding;

  Decoded(Source source, Encoding encoding) {
    this.source = source;
    this.encoding = encoding;
    text = source.text().with(Transcoder.decode(source.text(), encoding));
  }

  String name() {
    return source.name();
  }

  public Encoding encoding() {
    return encoding;
  }

  Text text() {
    return text;
  }

  public LineEnding lineEnding() {
    if (lineEnding == null) {
      lineEnding = LineEnding.of(text);
    }
    return lineEnding;
  }

  boolean isRespellingOf(Decoded other) {
    return Arrays.equals(text.bytes(), other.text.bytes())
        && !Arrays.equals(source.bytes(), other.source.bytes());
  }

  /** Whether the two need different charsets. ASCII is at home in all but the wide ones. */
  boolean differsInCharset(Decoded other) {
    if (encoding.charset().equals(other.encoding.charset())) {
      return false;
    }
    return encoding.isWide()
        || other.encoding.isWide()
        || !(text.isAscii() || other.text.isAscii());
  }
}

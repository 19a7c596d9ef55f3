package org.lcsdiff.text.encoding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.LineEnding;
import org.lcsdiff.text.Text;

/** A file after decoding, before its line endings are touched. */
public final class DecodedFile {
  private final RawFile source;
  private final Encoding encoding;
  private final Text text;
  private @Nullable LineEnding lineEnding;

  DecodedFile(RawFile source, Encoding encoding) {
    this.source = source;
    this.encoding = encoding;
    text = source.text().with(Transcoder.decode(source.text(), encoding));
  }

  public String name() {
    return source.name();
  }

  public Encoding encoding() {
    return encoding;
  }

  public Text text() {
    return text;
  }

  public LineEnding lineEnding() {
    if (lineEnding == null) {
      lineEnding = LineEnding.of(text);
    }
    return lineEnding;
  }

  /** Whether the two files hold the same text in different bytes. */
  public boolean isRespellingOf(DecodedFile other) {
    return Arrays.equals(text.bytes(), other.text.bytes())
        && !Arrays.equals(source.bytes(), other.source.bytes());
  }

  /**
   * Whether the two need different charsets. A file of plain ASCII fits any charset other than
   * UTF-16 and UTF-32.
   */
  public boolean differsInCharset(DecodedFile other) {
    if (encoding.charset().equals(other.encoding.charset())) {
      return false;
    }
    return encoding.isWide()
        || other.encoding.isWide()
        || !(text.isAscii() || other.text.isAscii());
  }
}

package org.lcsdiff.text;

/** How a text ends its lines. */
public enum LineEnding {
  /** The text has no line break. */
  NONE,
  LF,
  CRLF,
  CR,
  MIXED;

  static LineEnding of(byte[] bytes) {
    Bytes search = new Bytes(bytes);
    int feed = search.indexOf('\n', 0);
    int carriageReturn = search.indexOf('\r', 0);
    if (carriageReturn < 0 || feed < 0) {
      return carriageReturn >= 0 ? CR : feed >= 0 ? LF : NONE;
    }
    while (feed >= 0 && carriageReturn >= 0 && feed == carriageReturn + 1) {
      carriageReturn = search.indexOf('\r', feed);
      feed = search.indexOf('\n', feed + 1);
    }
    return feed < 0 && carriageReturn < 0 ? CRLF : MIXED;
  }

  /** The ending of the first line alone, which is quick to find. */
  static LineEnding ofFirstLine(Text text) {
    if (text.lineCount() == 0) {
      return NONE;
    }
    int end = text.start(1);
    if (text.hasLineFeed(0)) {
      return end > 1 && text.bytes()[end - 2] == '\r' ? CRLF : LF;
    }
    return of(text.bytes());
  }

  /** The bytes with each CRLF as LF. */
  static byte[] withoutTrailingCr(byte[] bytes) {
    return rewrite(bytes, '\r');
  }

  /** The bytes with each CRLF and each lone CR as LF. */
  static byte[] allAsLf(byte[] bytes) {
    return rewrite(bytes, '\n');
  }

  private static byte[] rewrite(byte[] bytes, char loneCr) {
    Bytes search = new Bytes(bytes);
    int at = search.indexOf('\r', 0);
    if (at < 0) {
      return bytes;
    }
    ByteList result = new ByteList(bytes.length);
    int copied = 0;
    for (; at >= 0; at = search.indexOf('\r', copied)) {
      result.add(bytes, copied, at);
      copied = at + 1;
      if (copied == bytes.length || bytes[copied] != '\n') {
        result.add(loneCr);
      }
    }
    result.add(bytes, copied, bytes.length);
    return result.toArray();
  }
}

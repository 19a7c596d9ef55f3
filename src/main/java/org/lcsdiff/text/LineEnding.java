package org.lcsdiff.text;

import org.lcsdiff.support.ByteList;

/** How a text ends its lines. */
public enum LineEnding {
  /** The text has no line break. */
  NONE,
  LF,
  CRLF,
  CR,
  MIXED;

  public static LineEnding of(Text text) {
    if (!text.hasCarriageReturn()) {
      return text.lineCount() > 0 && text.hasLineFeed(0) ? LF : NONE;
    }
    ByteScanner scanner = new ByteScanner(text.bytes());
    int feed = scanner.indexOf('\n', 0);
    int carriageReturn = scanner.indexOf('\r', 0);
    if (feed < 0) {
      return CR;
    }
    while (feed >= 0 && carriageReturn >= 0 && feed == carriageReturn + 1) {
      carriageReturn = scanner.indexOf('\r', feed);
      feed = scanner.indexOf('\n', feed + 1);
    }
    return feed < 0 && carriageReturn < 0 ? CRLF : MIXED;
  }

  /** The ending of the first line alone, which is quicker to find than that of the whole text. */
  public static LineEnding ofFirstLine(Text text) {
    if (text.lineCount() == 0) {
      return NONE;
    }
    int end = text.start(1);
    if (text.hasLineFeed(0)) {
      return end > 1 && text.bytes()[end - 2] == '\r' ? CRLF : LF;
    }
    return of(text);
  }

  /** The text with each CRLF turned into LF. */
  public static Text withoutTrailingCr(Text text) {
    return rewrite(text, '\r');
  }

  /** The text with each CRLF and each lone CR turned into LF. */
  public static Text allAsLf(Text text) {
    return rewrite(text, '\n');
  }

  private static Text rewrite(Text text, char loneCrBecomes) {
    if (!text.hasCarriageReturn()) {
      return text;
    }
    byte[] bytes = text.bytes();
    ByteScanner scanner = new ByteScanner(bytes);
    ByteList result = new ByteList(bytes.length);
    int copied = 0;
    for (int at = scanner.indexOf('\r', 0); at >= 0; at = scanner.indexOf('\r', copied)) {
      result.add(bytes, copied, at);
      copied = at + 1;
      if (copied == bytes.length || bytes[copied] != '\n') {
        result.add(loneCrBecomes);
      }
    }
    result.add(bytes, copied, bytes.length);
    return new Text(result.toArray());
  }
}

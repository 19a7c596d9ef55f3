package org.lcsdiff.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.lcsdiff.support.ByteList;

/**
 * Reads and writes UTF-8 without losing invalid bytes.
 *
 * <p>A byte that is not valid UTF-8 is called a <em>stray</em>, and is read as the lone surrogate
 * U+DC00 plus its value. <em>Raw</em> bytes hold a stray as the one byte that it was. <em>Decoded
 * text</em> holds it as the three bytes of that surrogate, so that two strays can never join into a
 * character.
 */
public final class Utf8 {
  private static final int FIRST_STRAY = 0xDC00;

  private Utf8() {}

  /** The code point that stands for this invalid byte. */
  public static int stray(int value) {
    return FIRST_STRAY + (value & 0xFF);
  }

  public static boolean isStray(int codePoint) {
    return codePoint >>> 8 == FIRST_STRAY >>> 8;
  }

  /** The code point of two to four bytes that starts here, or -1. Surrogates are allowed. */
  private static int decodeMultiByte(byte[] bytes, int at) {
    int lead = bytes[at];
    int length = lead < (byte) 0xC0 ? 1 : lead < (byte) 0xE0 ? 2 : lead < (byte) 0xF0 ? 3 : 4;
    if (length < 2 || lead >= (byte) 0xF8 || length > bytes.length - at) {
      return -1;
    }
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return -1;
      }
      codePoint = codePoint << 6 | (bytes[at + i] & 0x3F);
    }
    return ByteList.utf8Length(codePoint) == length && codePoint <= Character.MAX_CODE_POINT
        ? codePoint
        : -1;
  }

  /** The code point at this place of raw bytes, or -1 if strict UTF-8 does not allow it. */
  public static int validAt(byte[] bytes, int at) {
    int codePoint = bytes[at] >= 0 ? bytes[at] : decodeMultiByte(bytes, at);
    return codePoint >= 0xD800 && codePoint <= 0xDFFF ? -1 : codePoint;
  }

  /** The code point at this place of a text. */
  public static int codePointAt(byte[] bytes, int at) {
    int codePoint = bytes[at] >= 0 ? bytes[at] : decodeMultiByte(bytes, at);
    return codePoint < 0 ? stray(bytes[at]) : codePoint;
  }

  /** Where the next code point of a text starts. */
  public static int next(byte[] bytes, int at) {
    return at + (bytes[at] >= 0 ? 1 : ByteList.utf8Length(decodeMultiByte(bytes, at)));
  }

  /** Where the code point of a text starts that ends at this place. */
  public static int previous(byte[] bytes, int end) {
    int start = end - 1;
    while (start > 0 && end - start < 4 && (bytes[start] & 0xC0) == 0x80) {
      start--;
    }
    return next(bytes, start) == end ? start : end - 1;
  }

  /** A part of a text as a string. */
  public static String string(byte[] bytes, int from, int to) {
    String plain = new String(bytes, from, to - from, UTF_8);
    if (plain.indexOf('\uFFFD') < 0) {
      return plain;
    }
    StringBuilder exact = new StringBuilder(to - from);
    for (int at = from; at < to; at = next(bytes, at)) {
      exact.appendCodePoint(codePointAt(bytes, at));
    }
    return exact.toString();
  }

  /** A string as decoded text: the inverse of {@link #string}. */
  public static byte[] text(String string) {
    ByteList bytes = new ByteList(string.length());
    bytes.addChars(string);
    return bytes.toArray();
  }

  /** The bytes of a file name or an argument as a string, which may hold strays. */
  public static String fromRaw(byte[] bytes) {
    byte[] text = spellOutStrays(bytes, 0);
    return string(text, 0, text.length);
  }

  /** The inverse of {@link #fromRaw}. */
  public static byte[] toRaw(String string) {
    byte[] plain = string.getBytes(UTF_8);
    // Java encodes a stray as a question mark, so a string that survives the round trip has none.
    if (new String(plain, UTF_8).equals(string)) {
      return plain;
    }
    ByteList bytes = new ByteList(string.length());
    for (int i = 0; i < string.length(); ) {
      int codePoint = string.codePointAt(i);
      if (isStray(codePoint)) {
        bytes.add(codePoint);
      } else {
        bytes.addCodePoint(codePoint);
      }
      i += Character.charCount(codePoint);
    }
    return bytes.toArray();
  }

  /** How a stray is shown, such as {@code <E9>}. */
  public static String standIn(int stray) {
    return "<" + HexFormat.of().withUpperCase().toHexDigits((byte) stray) + ">";
  }

  /**
   * Makes decoded text valid UTF-8, by replacing each stray with its stand-in. Returns the same
   * array if there is no stray.
   */
  static byte[] withStandIns(byte[] text) {
    ByteScanner scanner = new ByteScanner(text);
    ByteList shown = new ByteList(0);
    int copied = 0;
    for (int at = scanner.skipAscii(0); at < text.length; at = scanner.skipAscii(next(text, at))) {
      int codePoint = codePointAt(text, at);
      if (isStray(codePoint)) {
        shown.add(text, copied, at);
        shown.addChars(standIn(codePoint));
        copied = next(text, at);
      }
    }
    if (copied == 0) {
      return text;
    }
    shown.add(text, copied, text.length);
    return shown.toArray();
  }

  /**
   * Turns the raw bytes after {@code from} into decoded text, in which each stray takes three
   * bytes. Returns the same array if there is nothing to change.
   */
  public static byte[] spellOutStrays(byte[] bytes, int from) {
    ByteScanner scanner = new ByteScanner(bytes);
    ByteList text = new ByteList(0);
    int copied = from;
    for (int at = scanner.skipAscii(from); at < bytes.length; at = scanner.skipAscii(at)) {
      int codePoint = validAt(bytes, at);
      if (codePoint < 0) {
        text.add(bytes, copied, at);
        text.addCodePoint(stray(bytes[at]));
        copied = at + 1;
      }
      at += ByteList.utf8Length(codePoint);
    }
    if (copied == 0) {
      return bytes;
    }
    text.add(bytes, copied, bytes.length);
    return text.toArray();
  }
}

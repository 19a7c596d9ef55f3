package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** Tells from a file's bytes whether it is Unicode, and whether it is text at all. */
public final class UnicodeSniffer {
  /** How much of a file is looked at. GNU diff looks as far for a zero byte. */
  private static final int SAMPLE_BYTES = 4096;

  /** How far git looks for a zero byte. */
  private static final int GIT_SAMPLE_BYTES = 8000;

  /** Binary data has this many control characters in a block; compressed data has a hundred. */
  private static final int CONTROLS_IN_BINARY_BLOCK = 16;

  private static final int BLOCK_BYTES = 1024;

  /** How far into plain ASCII binary data is looked for, so that large texts need no extra pass. */
  private static final int MOST_ASCII_BYTES = 1 << 20;

  private UnicodeSniffer() {}

  /** The encoding that a byte-order mark declares, or null. */
  public static @Nullable Encoding byMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3, false);
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4, false);
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4, false);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2, false);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2, false);
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * UTF-16 or UTF-32 if a byte-order mark says so, or UTF-16 if the bytes read as such. Otherwise
   * null.
   */
  static @Nullable Encoding wide(byte[] bytes) {
    Encoding marked = byMark(bytes);
    if (marked != null) {
      return marked.isWide() && sample(bytes, marked.charset()).indexOf(0) < 0 ? marked : null;
    }
    if (bytes.length % 2 != 0 || !hasZeroByte(bytes)) {
      return null;
    }
    int little = textEvidence(sample(bytes, UTF_16LE));
    int big = textEvidence(sample(bytes, UTF_16BE));
    return little == big ? null : new Encoding(little > big ? UTF_16LE : UTF_16BE, 0, true);
  }

  private static String sample(byte[] bytes, Charset charset) {
    return new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
  }

  /**
   * How strongly a decoded sample looks like text: its number of ASCII characters, or 0 if it does
   * not look like text at all.
   */
  private static int textEvidence(String sample) {
    int ascii = 0;
    for (int i = 0; i < sample.length(); i++) {
      char unit = sample.charAt(i);
      int type = Character.getType(unit);
      boolean cutOff = i == SAMPLE_BYTES / 2 - 1;
      if ((type == Character.CONTROL && !Characters.isSpace(unit) && unit != 0x1B)
          || type == Character.UNASSIGNED
          || type == Character.PRIVATE_USE
          || (unit == '\uFFFD' && !cutOff)) {
        return 0;
      }
      ascii += unit < 0x80 ? 1 : 0;
    }
    // ASCII text with a stray zero byte decodes as Chinese in UTF-16. So text that is not mostly
    // ASCII must have a line feed, and bytes that plain ASCII text would not have.
    boolean hasLines = sample.indexOf('\n') >= 0 && !readsAsAscii(sample);
    boolean mostlyAscii = 2 * ascii > sample.length() && (ascii >= 4 || sample.endsWith("\n"));
    return mostlyAscii || (hasLines && sample.length() >= 4) ? ascii : 0;
  }

  private static boolean readsAsAscii(String sample) {
    for (byte value : sample.getBytes(UTF_16LE)) {
      if (value != 0 && value < ' ' && !Characters.isSpace(value & 0xFF)) {
        return false;
      }
    }
    return true;
  }

  static boolean hasZeroByte(byte[] bytes) {
    return new ByteScanner(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES)).indexOf(0, 0) >= 0;
  }

  /**
   * Whether the file has binary data, even after much text. Past the bytes that git looks at, a
   * zero byte here and there is not enough.
   */
  static boolean hasBinaryData(Text raw) {
    byte[] bytes = raw.bytes();
    int limit = raw.isAscii() ? Math.min(bytes.length, MOST_ASCII_BYTES) : bytes.length;
    ByteScanner scanner = new ByteScanner(bytes, 0, limit);
    for (int at = scanner.indexOf(0, 0), end; at >= 0; at = scanner.indexOf(0, end)) {
      end = at + Math.min(BLOCK_BYTES, bytes.length - at);
      if (at < GIT_SAMPLE_BYTES || controls(bytes, at, end) >= CONTROLS_IN_BINARY_BLOCK) {
        return true;
      }
    }
    return false;
  }

  /**
   * Counts control characters, except white space and the escapes and backspaces that logs have.
   */
  private static int controls(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      int value = bytes[at] & 0xFF;
      count += value < '\b' || (value > '\r' && value < ' ' && value != 0x1B) ? 1 : 0;
    }
    return count;
  }

  /**
   * Whether the file has at least as many valid multi-byte sequences as invalid bytes. Files in
   * other encodings rarely do.
   */
  static boolean isMostlyUtf8(Text raw) {
    return isMostlyUtf8(raw, raw.bytes().length);
  }

  /**
   * A quick form of {@link #isMostlyUtf8}, which looks only at the 64 KB after the leading ASCII.
   */
  public static boolean startsAsUtf8(Text raw) {
    return isMostlyUtf8(
        raw, (int) Math.min(raw.bytes().length, raw.asciiEnd() + 16L * SAMPLE_BYTES));
  }

  private static boolean isMostlyUtf8(Text raw, int limit) {
    byte[] bytes = raw.bytes();
    ByteScanner scanner = new ByteScanner(bytes, raw.asciiEnd(), limit);
    long balance = 0;
    for (int at = scanner.skipAscii(raw.asciiEnd()); at < limit; at = scanner.skipAscii(at)) {
      int codePoint = Utf8.validAt(bytes, at);
      balance += codePoint < 0 ? -1 : 1;
      at += ByteList.utf8Length(codePoint);
    }
    return balance >= 0;
  }
}

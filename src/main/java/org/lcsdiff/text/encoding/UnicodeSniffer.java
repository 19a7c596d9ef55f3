package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.ByteScanner;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** Tells from a file's bytes whether it is Unicode, and whether it is text at all. */
public final class UnicodeSniffer {
  /** GNU diff looks this far for a zero byte. */
  private static final int SAMPLE = 4096;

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

  /** UTF-16 or UTF-32, by a mark or by evidence; or null. */
  static @Nullable Encoding wide(byte[] bytes) {
    Encoding marked = byMark(bytes);
    if (marked != null) {
      return marked.isWide() && sample(bytes, marked.charset()).indexOf(0) < 0 ? marked : null;
    }
    if (bytes.length % 2 != 0 || !hasZeroByte(bytes)) {
      return null;
    }
    int little = evidence(sample(bytes, UTF_16LE));
    int big = evidence(sample(bytes, UTF_16BE));
    return little == big ? null : new Encoding(little > big ? UTF_16LE : UTF_16BE, 0, true);
  }

  private static String sample(byte[] bytes, Charset charset) {
    return new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset);
  }

  /** The number of ASCII characters if the sample reads as text, and otherwise 0. */
  private static int evidence(String sample) {
    int ascii = 0;
    for (int i = 0; i < sample.length(); i++) {
      char unit = sample.charAt(i);
      int type = Character.getType(unit);
      boolean cutOff = i == SAMPLE / 2 - 1;
      if ((type == Character.CONTROL && !Characters.isSpace(unit) && unit != 0x1B)
          || type == Character.UNASSIGNED
          || type == Character.PRIVATE_USE
          || (unit == '\uFFFD' && !cutOff)) {
        return 0;
      }
      ascii += unit < 0x80 ? 1 : 0;
    }
    // ASCII text with a zero byte here and there also reads as Chinese. Real text has lines.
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
    return new ByteScanner(bytes, 0, Math.min(bytes.length, SAMPLE)).indexOf(0, 0) >= 0;
  }

  /** Whether valid sequences are at least as many as stray bytes, as they rarely are by chance. */
  static boolean isMostlyUtf8(Text raw) {
    return isMostlyUtf8(raw, raw.bytes().length);
  }

  /** The same, judged quickly by the stretch where ASCII first ends. */
  public static boolean startsAsUtf8(Text raw) {
    return isMostlyUtf8(raw, (int) Math.min(raw.bytes().length, raw.asciiEnd() + 16L * SAMPLE));
  }

  private static boolean isMostlyUtf8(Text raw, int limit) {
    byte[] bytes = raw.bytes();
    ByteScanner search = new ByteScanner(bytes, raw.asciiEnd(), limit);
    long balance = 0;
    for (int at = search.skipAscii(raw.asciiEnd()); at < limit; at = search.skipAscii(at)) {
      int codePoint = Utf8.validAt(bytes, at);
      balance += codePoint < 0 ? -1 : 1;
      at += Utf8.length(codePoint);
    }
    return balance >= 0;
  }
}

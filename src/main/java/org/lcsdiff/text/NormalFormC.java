package org.lcsdiff.text;

import java.text.Normalizer;
import org.lcsdiff.support.ByteList;

/**
 * Puts text into Unicode's normalisation form C (NFC), in which a letter and its accent are one
 * code point wherever Unicode has one for them.
 */
public final class NormalFormC {
  /**
   * A run is ended after this many combining marks in a row, since sorting them takes quadratic
   * time. No script puts this many on one letter.
   */
  private static final int MOST_MARKS = 64;

  /**
   * The first and last code point of each range of common letters and signs that no normalising
   * changes or moves. Text of these alone need not wait for Java to load its tables.
   */
  private static final String STABLE =
      "\u0080\u02FF"
          + "\u0388\u0482"
          + "\u2010\u20CF"
          + "\u2500\u27FF"
          + "\u3001\u3029"
          + "\u3041\u3096"
          + "\u30A0\uA66E"
          + "\uAC00\uD7A3"
          + "\uFF00\uFFEF";

  private NormalFormC() {}

  public static boolean isComposed(Text text) {
    return composed(text) == text.bytes();
  }

  /**
   * The text in form C; the same array if it is so already. Only runs of non-ASCII characters are
   * normalised, each with the character before it, which may be the letter under an accent.
   */
  public static byte[] composed(Text text) {
    byte[] bytes = text.bytes();
    ByteScanner scanner = new ByteScanner(bytes);
    ByteList result = new ByteList(0);
    int copied = 0;
    for (int at = scanner.skipAscii(text.asciiEnd()), end;
        at < bytes.length;
        at = scanner.skipAscii(end)) {
      end = stableEnd(bytes, at);
      if (end == bytes.length || bytes[end] >= 0) {
        continue;
      }
      end = runEnd(bytes, at);
      int start = at > 0 && bytes[at - 1] >= 0 ? at - 1 : at;
      String run = Utf8.string(bytes, start, end);
      if (!Normalizer.isNormalized(run, Normalizer.Form.NFC)) {
        result.add(bytes, copied, start);
        result.addChars(Normalizer.normalize(run, Normalizer.Form.NFC));
        copied = end;
      }
    }
    if (copied == 0) {
      return bytes;
    }
    result.add(bytes, copied, bytes.length);
    return result.toArray();
  }

  private static int runEnd(byte[] bytes, int from) {
    int end = from;
    for (int marks = 0;
        end < bytes.length && bytes[end] < 0 && marks < MOST_MARKS;
        end = Utf8.next(bytes, end)) {
      marks = Characters.isMark(Utf8.codePointAt(bytes, end)) ? marks + 1 : 0;
    }
    return end;
  }

  private static int stableEnd(byte[] bytes, int from) {
    int end = from;
    while (end < bytes.length && bytes[end] < 0) {
      int codePoint = Utf8.codePointAt(bytes, end);
      int range = 0;
      while (range < STABLE.length() && codePoint > STABLE.charAt(range + 1)) {
        range += 2;
      }
      if (range == STABLE.length() || codePoint < STABLE.charAt(range)) {
        break;
      }
      end += ByteList.utf8Length(codePoint);
    }
    return end;
  }
}

package org.lcsdiff.text;

import java.text.Normalizer;
import org.lcsdiff.support.ByteList;

/** Puts text into Unicode's normalisation form C, in which an accent is one with its letter. */
public final class NormalFormC {
  /** Sorting the marks on one letter takes quadratic time. No script has this many. */
  private static final int MOST_MARKS = 64;

  private NormalFormC() {}

  public static boolean isComposed(Text text) {
    return composed(text) == text.bytes();
  }

  /** Normalises each run beyond ASCII, with the letter before it that its marks may belong to. */
  public static byte[] composed(Text text) {
    byte[] bytes = text.bytes();
    ByteScanner search = new ByteScanner(bytes);
    ByteList result = new ByteList(0);
    int copied = 0;
    for (int at = search.skipAscii(text.asciiEnd()), end;
        at < bytes.length;
        at = search.skipAscii(end)) {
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
}

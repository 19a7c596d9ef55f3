package org.lcsdiff.text;

import java.util.Arrays;
import org.lcsdiff.lcs.IntList;

/** Bytes cut into lines at each line feed. Lines are counted from 0. */
public final class Text {
  private static final int SCAN_CHUNK = 4096;

  private final byte[] bytes;
  private final int[] bounds;
  private final boolean ascii;

  public Text(byte[] bytes) {
    this.bytes = bytes;
    Bytes words = new Bytes(bytes);
    IntList found = new IntList(bytes.length / 32 + 16);
    found.add(0);
    long seen = 0;
    // Short calls let the JVM switch to compiled code as soon as it is ready.
    for (int from = 0, to; from < bytes.length; from = to) {
      to = from + Math.min(SCAN_CHUNK, bytes.length - from);
      seen |= findLineEnds(words, from, to, found);
    }
    if (found.get(found.size() - 1) < bytes.length) {
      found.add(bytes.length);
    }
    bounds = found.toArray();
    ascii = (seen & Bytes.HIGH_BITS) == 0;
  }

  /** Returns all of the words that it read, joined by a bitwise or. */
  private static long findLineEnds(Bytes words, int from, int to, IntList ends) {
    long seen = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = words.word(at);
      seen |= word;
      for (long found = Bytes.matches(word, '\n'); found != 0; found &= found - 1) {
        ends.add(at + (Long.numberOfTrailingZeros(found) >>> 3) + 1);
      }
    }
    return seen;
  }

  public byte[] bytes() {
    return bytes;
  }

  boolean isAscii() {
    return ascii;
  }

  public int lineCount() {
    return bounds.length - 1;
  }

  /** Where a line starts. The line after the last starts at the end of the bytes. */
  public int start(int line) {
    return bounds[line];
  }

  /** Where a line ends, before its line feed. */
  public int end(int line) {
    return bounds[line + 1] - (hasLineFeed(line) ? 1 : 0);
  }

  public boolean hasLineFeed(int line) {
    return bytes[bounds[line + 1] - 1] == '\n';
  }

  /** Where a line's first character that is not blank is, or its end. */
  public int indentEnd(int line) {
    int at = start(line);
    int end = end(line);
    while (at < end && Characters.isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Where a line ends, before its trailing blanks. */
  public int trimmedEnd(int line) {
    int at = end(line);
    while (at > start(line) && Characters.isBlank(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  public boolean isBlank(int line) {
    return indentEnd(line) == end(line);
  }

  /** The line that holds this offset. The end of the bytes is in the line after the last. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(bounds, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The lines with their line feeds. */
  public Tokens lines() {
    return Tokens.between(bytes, bounds);
  }
}

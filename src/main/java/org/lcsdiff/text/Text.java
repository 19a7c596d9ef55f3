package org.lcsdiff.text;

import java.util.Arrays;

/** Bytes split into lines at each line feed. Lines are counted from 0. */
public final class Text {
  /** What a diff says after a last line that has no line feed. */
  public static final String NO_NEWLINE = "\\ No newline at end of file";

  private final byte[] bytes;
  private final int[] bounds;
  private final int lineCount;
  private final int beyondAscii;
  private final boolean hasCarriageReturn;

  public Text(byte[] bytes) {
    this.bytes = bytes;
    ByteScanner scanner = new ByteScanner(bytes);
    ByteScanner.Survey survey = new ByteScanner.Survey();
    for (int from = 0, size; from < bytes.length; from += size) {
      size = Math.min(ByteScanner.WINDOW, bytes.length - from);
      if (survey.bounds.length - survey.count <= size) {
        survey.bounds = Arrays.copyOf(survey.bounds, capacity(survey.count, from, size));
      }
      scanner.survey(from, survey);
    }
    bounds = survey.bounds;
    lineCount = survey.count - (bounds[survey.count - 1] < bytes.length ? 0 : 1);
    bounds[lineCount] = bytes.length;
    beyondAscii = survey.beyondAscii;
    hasCarriageReturn = survey.hasCarriageReturn;
  }

  /**
   * How many line starts to make room for. It is estimated from the bytes scanned so far, so that
   * the array is seldom copied, and allows for a line at each of the {@code next} bytes.
   */
  private int capacity(int lines, int scanned, int next) {
    long likely = (long) lines * bytes.length / Math.max(1, scanned);
    long wanted =
        scanned == 0
            ? 0
            : Math.max(lines + lines / 4L, Math.min(likely + likely / 32, 32L * lines));
    return (int) Math.min(bytes.length + 3L, wanted + next + 2);
  }

  public byte[] bytes() {
    return bytes;
  }

  public boolean isAscii() {
    return beyondAscii < 0;
  }

  /** An offset that has only ASCII before it. It may lie up to 4 KB before the first other byte. */
  public int asciiEnd() {
    return isAscii() ? bytes.length : beyondAscii;
  }

  boolean hasCarriageReturn() {
    return hasCarriageReturn;
  }

  /** A text of these bytes. That is this very text if they are the same array. */
  public Text with(byte[] rewritten) {
    return rewritten == bytes ? this : new Text(rewritten);
  }

  public int lineCount() {
    return lineCount;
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

  public boolean lacksLastLineFeed() {
    return lineCount > 0 && !hasLineFeed(lineCount - 1);
  }

  public Text withLastLineFeed() {
    if (!lacksLastLineFeed()) {
      return this;
    }
    byte[] ended = Arrays.copyOf(bytes, bytes.length + 1);
    ended[bytes.length] = '\n';
    return new Text(ended);
  }

  /** Where a line's first non-blank character is, or its end if it has none. */
  public int indentEnd(int line) {
    return Characters.trimmedStart(bytes, start(line), end(line));
  }

  /** Where a line ends, before its trailing blanks. */
  public int trimmedEnd(int line) {
    return Characters.trimmedEnd(bytes, start(line), end(line));
  }

  public boolean isBlank(int line) {
    return indentEnd(line) == end(line);
  }

  /** The line that holds this offset. The end of the bytes is in the line after the last. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(bounds, 0, lineCount + 1, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The lines with their line feeds. */
  public Tokens lines() {
    return Tokens.between(bytes, bounds, lineCount);
  }

  /** A copy of the lines [from, to). */
  public Text slice(int from, int to) {
    return new Text(Arrays.copyOfRange(bytes, start(from), start(to)));
  }
}

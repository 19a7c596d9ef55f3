package org.lcsdiff.patch;

import org.lcsdiff.text.Utf8;

/**
 * Lines of a patch that are not a diff, such as a commit message or a damaged hunk.
 *
 * @param bytes the lines as they came, colours included
 * @param startsCommit whether the first line opens a commit, in a log that has diffs
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record Prose(byte[] bytes, boolean startsCommit) {
  /** The text without its colours. */
  public String text() {
    return Utf8.fromRaw(ColourCodes.removeAll(bytes, 0, bytes.length));
  }
}

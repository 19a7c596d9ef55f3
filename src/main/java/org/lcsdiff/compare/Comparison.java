package org.lcsdiff.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.encoding.DecodedFile;
import org.lcsdiff.view.marks.WordDiff;

/**
 * What came of comparing two files.
 *
 * @param diff null if it was not asked for, or the files are binary
 * @param words null unless a word diff was asked for
 * @param decoded the old and the new file; empty unless they were decoded
 * @param notes what the user should know, a line each
 */
public record Comparison(
    boolean differs,
    boolean binary,
    @Nullable LineDiff diff,
    @Nullable WordDiff words,
    @Nullable Score score,
    List<DecodedFile> decoded,
    List<String> notes) {

  /** The result where it only matters whether the bytes differ. */
  public static Comparison brief(boolean differs) {
    return new Comparison(differs, false, null, null, null, List.of(), List.of());
  }
}

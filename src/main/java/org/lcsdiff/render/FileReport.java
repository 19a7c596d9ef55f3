package org.lcsdiff.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.view.pairing.Moves;

/**
 * One compared pair of files.
 *
 * @param passed the gate's verdict on this file, if there is one
 * @param binaryPatch what a patch for git holds in the place of hunks, if the files are not text
 * @param patch the part of a patch that the pair was read from, if it was
 * @param moves its moves, if they were looked for together with those of other files
 */
public record FileReport(
    Caption caption,
    Comparison comparison,
    @Nullable Boolean passed,
    @Nullable BinaryPatch binaryPatch,
    @Nullable FilePatch patch,
    @Nullable Moves moves) {

  public FileReport(
      Caption caption,
      Comparison comparison,
      @Nullable Boolean passed,
      @Nullable BinaryPatch binaryPatch,
      @Nullable FilePatch patch) {
    this(caption, comparison, passed, binaryPatch, patch, null);
  }

  public FileReport(Caption caption, Comparison comparison) {
    this(caption, comparison, null, null, null);
  }

  public FileReport judged(boolean hasPassed) {
    return new FileReport(caption, comparison, hasPassed, binaryPatch, patch, moves);
  }

  /** The same verdict, score and notes, in little memory. */
  public FileReport withoutTexts() {
    Comparison verdict =
        new Comparison(
            comparison.differs(),
            comparison.binary(),
            null,
            null,
            comparison.score(),
            List.of(),
            comparison.notes());
    return new FileReport(caption, verdict, passed, null, patch, null);
  }

  public FileReport withMoves(Moves found) {
    return new FileReport(caption, comparison, passed, binaryPatch, patch, found);
  }

  /** The status in words for people, which also tell of a rename, a mode or a link. */
  public String event() {
    String event = status();
    if (hasFact("rename from ") || hasFact("copy from ")) {
      event = hasFact("rename from ") ? "renamed" : "copied";
    } else if (!comparison.differs() && hasFact("old mode ")) {
      event = "mode changed";
    }
    return (caption.isLink() ? "link " : "") + event;
  }

  private boolean hasFact(String start) {
    for (String fact : caption.facts()) {
      if (fact.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  public String status() {
    if (caption.isOneSided()) {
      return caption.oldFile().exists() ? "removed" : "added";
    }
    return !comparison.differs() ? "identical" : comparison.binary() ? "binary" : "modified";
  }

  /** All that a report has to say of the pair beside its lines. */
  public List<String> notes() {
    LineDiff diff = comparison.diff();
    List<String> notes = new ArrayList<>(caption.facts());
    notes.addAll(diff == null ? List.of() : diff.differences());
    notes.addAll(comparison.notes());
    return notes;
  }
}

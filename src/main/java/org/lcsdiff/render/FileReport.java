package org.lcsdiff.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.LineDiff;

/**
 * One compared pair of files.
 *
 * @param passed the gate's verdict on this file, if there is one
 * @param binaryPatch what a patch for git holds in the place of hunks, if the files are not text
 */
public record FileReport(
    Caption caption,
    Comparison comparison,
    @Nullable Boolean passed,
    @Nullable BinaryPatch binaryPatch) {
  public FileReport(Caption caption, Comparison comparison, @Nullable Boolean passed) {
    this(caption, comparison, passed, null);
  }

  /** The status in words for people, which also tell of a rename or a link. */
  public String event() {
    return (caption.isLink() ? "link " : "") + (caption.rename() != null ? "renamed" : status());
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
    if (caption.isLink()) {
      notes.add("symbolic link");
    }
    notes.addAll(diff == null ? List.of() : diff.differences());
    notes.addAll(comparison.notes());
    return notes;
  }
}

package org.lcsdiff.render;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.view.ComparedFile;

/** An output format. It gets the results in order, on one thread, and then {@link #finish}. */
public interface Renderer {
  void file(ComparedFile file);

  /** A line about the trees themselves, such as "Only in". */
  default void remark(String line) {}

  /** Lines of a patch that are not a diff. */
  default void interlude(Interlude interlude) {}

  /** A pair that could not be compared. The user has already been told on standard error. */
  default void trouble(@Nullable String oldName, @Nullable String newName, String message) {}

  /**
   * Ends the output.
   *
   * @param total the score of all files together, if they were scored
   * @param passed the gate's verdict, if there is a gate
   */
  default void finish(@Nullable Score total, @Nullable Boolean passed) {}
}

package org.lcsdiff.cli;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.render.Caption;

/** One thing to report. */
sealed interface Outcome {
  record Compared(Caption caption, Comparison comparison) implements Outcome {}

  /** A line about the trees themselves, such as "Only in". */
  record Remark(String line, boolean isDifference) implements Outcome {}

  record Trouble(@Nullable String oldName, @Nullable String newName, String message)
      implements Outcome {}
}

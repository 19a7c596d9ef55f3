package org.lcsdiff.cli;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.render.BinaryPatch;
import org.lcsdiff.render.Caption;

/** One thing to report. */
sealed interface Outcome {
  Outcome PASSED_OVER = new PassedOver();

  record Compared(Caption caption, Comparison comparison, @Nullable BinaryPatch binaryPatch)
      implements Outcome {
    Compared(Caption caption, Comparison comparison) {
      this(caption, comparison, null);
    }
  }

  /** Two equal files of a tree, of which the output says nothing. */
  record PassedOver() implements Outcome {}

  /** A line about the trees themselves, such as "Only in". */
  record Remark(String line, boolean isDifference) implements Outcome {}

  record Trouble(@Nullable String oldName, @Nullable String newName, String message)
      implements Outcome {}
}

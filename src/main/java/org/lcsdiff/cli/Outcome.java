package org.lcsdiff.cli;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.patch.Prose;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Sink;

/** One thing to report. */
sealed interface Outcome {
  Outcome EQUAL_FILES = new EqualFiles();

  /** A pair of files, and its view if a worker has drawn that already. */
  record Compared(FileReport report, @Nullable Sink drawn) implements Outcome {
    Compared(Caption caption, Comparison comparison) {
      this(new FileReport(caption, comparison), null);
    }
  }

  /** Lines of a patch that are not a diff. */
  record PatchProse(Prose prose) implements Outcome {}

  /** Two equal files of a tree, of which the output says nothing. */
  record EqualFiles() implements Outcome {}

  /** A line about the trees themselves, such as "Only in". */
  record Remark(String line, boolean isDifference) implements Outcome {}

  /** Advice for standard error, which changes no status. */
  record Note(String message) implements Outcome {}

  record Trouble(@Nullable String oldName, @Nullable String newName, String message)
      implements Outcome {}
}

package org.lcsdiff.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.Sink;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.view.ComparedFile;

/** One thing to report. */
sealed interface Outcome {
  Outcome EQUAL_FILES = new EqualFiles();

  /**
   * A pair of files.
   *
   * @param sharesMoves whether it is part of one change with its neighbours. Pairs that were named
   *     one by one are unrelated, and a merge has a change for each parent.
   * @param margin what the graph of a log puts before each of its lines
   * @param drawn its view, if a worker has drawn that already
   */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  record Compared(ComparedFile file, boolean sharesMoves, byte[] margin, @Nullable Sink drawn)
      implements Outcome {
    static Compared ofPair(ComparedFile file) {
      return new Compared(file, file.change().hasPlace(), new byte[0], null);
    }

    static Compared ofPatch(ComparedFile file, FilePatch patch) {
      return new Compared(file, patch.parents() == 1, patch.graph(), null);
    }

    /** The same verdict, score and notes, in little memory. */
    Compared withoutTexts() {
      return new Compared(
          ComparedFile.withoutLines(file.change(), file.comparison().withoutTexts()),
          false,
          margin,
          null);
    }

    /** Draws it into memory, with room left for the margin. Any thread may call this. */
    Compared draw(Settings settings) {
      Sink out = new Sink();
      settings
          .mode()
          .renderer(settings, settings.screen().narrowerBy(LogGraph.width(margin)), out)
          .file(file);
      return new Compared(file, sharesMoves, margin, out);
    }

    /** The bytes of its texts. */
    long size() {
      LineDiff diff = file.comparison().diff();
      return diff == null
          ? 0
          : (long) diff.oldText().bytes().length + diff.newText().bytes().length;
    }
  }

  /**
   * What one job gave, as for a merge with two parents. {@link OrderedJobs} hands them on one by
   * one.
   */
  record Several(List<Outcome> all) implements Outcome {}

  /** A pair for a {@link Diversion}. */
  record Kept(Compared compared, PairSource source) implements Outcome {}

  /** Lines of a patch that are not a diff. */
  record PatchInterlude(Interlude interlude) implements Outcome {}

  /** Two equal files of a tree, of which the output says nothing. */
  record EqualFiles() implements Outcome {}

  /** A line about the trees themselves, such as "Only in". */
  record Remark(String line, boolean isDifference) implements Outcome {}

  /** Advice for standard error, which changes no status. */
  record Note(String message) implements Outcome {}

  record Trouble(@Nullable String oldName, @Nullable String newName, String message)
      implements Outcome {}
}

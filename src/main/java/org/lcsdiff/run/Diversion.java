package org.lcsdiff.run;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.patch.FilePatch;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.run.naming.PairSource;
import org.lcsdiff.view.ComparedFile;

/**
 * Takes the parts of a call in place of its output, to show them as a person asks for them. It gets
 * each file in a form that a {@link Recomparer} takes.
 */
public interface Diversion extends Renderer {
  void pair(ComparedFile file, PairSource source);

  /** A file of a patch, which has not been compared. */
  void patch(FilePatch patch);

  @Override
  default void file(ComparedFile file) {
    throw new IllegalStateException("a file must come with its source");
  }

  /** An error has been reported, which will be seen only after the end. */
  void noteError();

  boolean hasQuit();

  /** Waits until the user quits, or prints what is short. Returns what went wrong, if anything. */
  @Nullable String end(Sink out);
}

package org.lcsdiff.diff;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link LineDiff} has to know if formatting does not count in it. */
public interface Reformatted {
  /** All edits, in order. Some may touch. */
  List<Edit> edits();

  /** Whether one of those, or a part of one, only reformats. */
  boolean excuses(Edit edit);

  /** Whether such an edit is context, in the new layout. In a patch it stays an edit. */
  boolean isContext();

  /** The ignored edits are given by their places in the list. */
  List<Hunk> hunks(BitSet ignored, int context);

  /** The bytes of the old text's changed tokens, or of the new one's. Null if not known. */
  @Nullable BitSet changedBytes(boolean old);
}

package org.lcsdiff.run.naming;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.Entry;
import org.lcsdiff.files.FileContents;

/** A pair that can be read again. If either side is a pipe, it keeps the contents. */
public final class PairSource {
  public final FilePair pair;
  private @Nullable List<byte[]> kept;

  public PairSource(FilePair pair) {
    this.pair = pair;
  }

  public List<byte[]> read() {
    List<byte[]> contents =
        kept != null ? kept : FileContents.readBoth(pair.oldFile(), pair.newFile());
    if (pair.oldFile().kind() == Entry.Kind.OTHER || pair.newFile().kind() == Entry.Kind.OTHER) {
      kept = contents;
    }
    return contents;
  }
}

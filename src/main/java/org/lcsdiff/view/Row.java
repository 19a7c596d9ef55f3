package org.lcsdiff.view;

import org.jspecify.annotations.Nullable;

/** An old and a new line that face each other. Either may be null, which is a gap. */
public record Row(@Nullable ViewLine oldLine, @Nullable ViewLine newLine) {
  public @Nullable ViewLine line(boolean old) {
    return old ? oldLine : newLine;
  }

  /** What the gap says of the line opposite it: where that moved, or nothing. */
  public String gapText() {
    if (oldLine == null) {
      return newLine == null ? "" : newLine.moveHint();
    }
    return newLine == null ? oldLine.moveHint() : "";
  }
}

package org.lcsdiff.patch.apply;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Hunk;

/** A patch cannot be read, or one of its hunks does not fit. The message says where and why. */
public final class PatchFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Hunk hunk;
  private final int hunkNumber;

  PatchFault(String message) {
    this(message, null, 0);
  }

  PatchFault(String message, @Nullable Hunk hunk, int hunkNumber) {
    super(message);
    this.hunk = hunk;
    this.hunkNumber = hunkNumber;
  }

  /** The hunk that does not fit, or null if the fault lies elsewhere. */
  public @Nullable Hunk hunk() {
    return hunk;
  }

  /** Counted from 1, or 0 for none. */
  public int hunkNumber() {
    return hunkNumber;
  }
}

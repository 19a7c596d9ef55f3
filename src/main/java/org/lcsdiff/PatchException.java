package org.lcsdiff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A patch cannot be read, or one of its hunks does not fit. The message says where and why. */
public final class PatchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Hunk hunk;

  /** Counted from 1, or 0 for none. */
  private final int hunkNumber;

  PatchException(String message) {
    this(message, null, 0);
  }

  PatchException(String message, @Nullable Hunk hunk, int hunkNumber) {
    super(message);
    this.hunk = hunk;
    this.hunkNumber = hunkNumber;
  }

  /**
   * Gives the first hunk that does not fit.
   *
   * @return the hunk; empty if the fault lies elsewhere, as in a patch that cannot be read
   */
  public Optional<Hunk> hunk() {
    return Optional.ofNullable(hunk);
  }

  /**
   * Gives the number of that hunk, as {@code patch} reports it.
   *
   * @return its place in the file's hunks, counted from 1; 0 if the fault lies elsewhere
   */
  public int hunkNumber() {
    return hunkNumber;
  }
}

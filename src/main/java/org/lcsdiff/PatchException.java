package org.lcsdiff;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.patch.apply.PatchFault;

/** A patch cannot be read, or one of its hunks does not fit. The message says where and why. */
public final class PatchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Hunk hunk;

  /** Counted from 1, or 0 for none. */
  private final int hunkNumber;

  private PatchException(PatchFault fault) {
    super(fault.getMessage());
    var misfit = fault.hunk();
    hunk = misfit == null ? null : Diff.exported(misfit);
    hunkNumber = fault.hunkNumber();
  }

  /** Does the work, and throws its fault as the exported type. */
  static <R> R exporting(Supplier<R> work) {
    try {
      return work.get();
    } catch (PatchFault fault) {
      throw new PatchException(fault);
    }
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

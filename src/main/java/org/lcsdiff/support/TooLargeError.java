package org.lcsdiff.support;

/** The input needs a longer array than Java has, so more memory would not help. */
public final class TooLargeError extends OutOfMemoryError {
  private static final long serialVersionUID = 1;

  public TooLargeError(String reason) {
    super("too large: " + reason);
  }
}

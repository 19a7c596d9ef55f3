package org.lcsdiff;

/** An exact answer would take more time or memory than a stated limit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLargeException(String message) {
    super(message);
  }
}

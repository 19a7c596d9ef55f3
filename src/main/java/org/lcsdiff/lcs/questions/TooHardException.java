package org.lcsdiff.lcs.questions;

/** The exact answer would take more than a stated limit. The message is fit to show. */
public final class TooHardException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooHardException(String reason) {
    super("too large or too unlike for an exact answer: " + reason);
  }
}

package org.lcsdiff.cli;

/** A call that cannot be carried out as it stands. The message is fit to show. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}

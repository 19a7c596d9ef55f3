package org.lcsdiff.cli.options;

/** A call that cannot be carried out as it stands. The message is fit to show. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}

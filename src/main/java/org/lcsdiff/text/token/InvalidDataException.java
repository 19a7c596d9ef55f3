package org.lcsdiff.text.token;

/** A file is not the data that it was taken for. The message names it, the line and the cause. */
public final class InvalidDataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidDataException(String message) {
    super(message);
  }

  public InvalidDataException(String name, long line, DataRules.Format format, String cause) {
    this(name + ":" + line + ": invalid " + format + ": " + cause);
  }
}

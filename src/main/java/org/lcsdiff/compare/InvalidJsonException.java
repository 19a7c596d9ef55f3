package org.lcsdiff.compare;

/** A file is not the JSON that it was taken for. The message names it, the line and the cause. */
public final class InvalidJsonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidJsonException(String name, int line, String cause) {
    super(name + ":" + line + ": invalid JSON: " + cause);
  }
}

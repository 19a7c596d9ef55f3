package org.lcsdiff.run;

/** A call that cannot be carried out as it stands. The message is fit to show. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  /** The operand that came before the missing one may be empty. */
  public static UsageException missingOperand(String after) {
    return new UsageException(
        "missing operand"
            + (after.isEmpty() ? "" : " after '" + after + "'")
            + "; try 'lcsdiff OLD NEW' or 'lcsdiff --help'");
  }

  /** The user may have meant to name files, or to pipe a patch. */
  public static UsageException noDiffOnInput() {
    return new UsageException(
        "missing operand, and standard input holds no unified diff;"
            + " try 'lcsdiff OLD NEW' or 'lcsdiff --help'");
  }
}

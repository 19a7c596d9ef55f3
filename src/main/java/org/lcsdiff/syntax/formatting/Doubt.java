package org.lcsdiff.syntax.formatting;

/** Says why the tokens of a file cannot be trusted, so that it has to be compared as text. */
public final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Doubt(String reason) {
    super(reason, null, false, false);
  }
}

package org.lcsdiff.browse.parts;

/** A part has not arrived, or has not been compared. It has been asked for, so try again later. */
public final class NotReady extends Exception {
  private static final long serialVersionUID = 1;

  public NotReady() {
    super(null, null, false, false);
  }
}

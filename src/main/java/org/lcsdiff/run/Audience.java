package org.lcsdiff.run;

/**
 * Who reads the output. The options decide this once, and all else that depends on it asks here.
 */
public enum Audience {
  /** It gets the bytes of the files as they are. */
  PROGRAM,
  /** A person gets a view such as {@code -y}, but through a file or a pipe, and without colour. */
  PLAIN_VIEW,
  /** A person opens a saved page later. */
  PAGE,
  /** A person is at the terminal or its pager, or has asked for colour. */
  SCREEN;

  /** Whether a person reads the printed text itself, so that nothing in it may be invisible. */
  public boolean readsText() {
    return this == PLAIN_VIEW || this == SCREEN;
  }

  /** Whether what would flood the reader is cut short. Plain piped output is always complete. */
  public boolean wantsAbridged() {
    return this == PAGE || this == SCREEN;
  }
}

package org.lcsdiff.text.token;

import java.util.Locale;

/** What a text is split into. */
public enum TokenUnit {
  LINE,
  WORD,
  CHAR;

  /** The name that users type and read. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.lcsdiff.text.pattern;

/** A pattern that cannot be read or cannot be matched. The message is fit to show. */
public final class PatternException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  PatternException(String pattern, String cause) {
    super("pattern '" + pattern + "': " + cause);
  }
}

package org.lcsdiff.terminal;

import org.lcsdiff.support.Digits;

/**
 * What is known of the terminal, if there is one.
 *
 * @param width its columns, or 0 if unknown
 * @param givesInput whether standard input is the keyboard
 */
public record Terminal(boolean showsOutput, boolean showsErrors, int width, boolean givesInput) {
  public Terminal(boolean showsOutput, boolean showsErrors, int width) {
    this(showsOutput, showsErrors, width, false);
  }

  public static final Terminal NONE = new Terminal(false, false, 0);

  /** Reads what the launcher found: the descriptors that are terminals, then the width: "12:80". */
  public static Terminal parse(String facts) {
    int colon = facts.indexOf(':');
    String descriptors = facts.substring(0, Math.max(0, colon));
    long width = Digits.value(facts.substring(colon + 1));
    return new Terminal(
        descriptors.contains("1"),
        descriptors.contains("2"),
        (int) Math.max(0, width),
        descriptors.contains("0"));
  }
}

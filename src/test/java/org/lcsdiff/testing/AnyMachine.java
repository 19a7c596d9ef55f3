package org.lcsdiff.testing;

import java.util.regex.Pattern;

/** What keeps a test's verdict the same on a slow, a busy or a large machine. */
public final class AnyMachine {
  /** How long a test waits for a condition. Only a hang takes this long. */
  public static final int PATIENCE_SECONDS = 600;

  /** For a test that limits Java's memory, since each core takes some for its threads. */
  public static final String TWO_CORES = "-XX:ActiveProcessorCount=2";

  private static final Pattern PROGRESS =
      Pattern.compile("(\r\033\\[Klcsdiff: comparing, \\d+(%| files done))+(\r\033\\[K)?");

  private AnyMachine() {}

  /** A terminal gets a progress line whenever a call happens to be slow. */
  static String withoutProgress(String shown) {
    return shown.contains("lcsdiff: comparing") ? PROGRESS.matcher(shown).replaceAll("") : shown;
  }
}

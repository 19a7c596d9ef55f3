package org.lcsdiff.cli.options;

import java.util.List;

/** Reads the words of a call. picocli decides what they mean, but it is slow to start. */
public final class Parser {
  private Parser() {}

  /** Throws {@link UsageException} for a mistake. */
  public static Arguments parse(List<String> words) {
    Arguments everyday = ShortcutParser.parse(words);
    return everyday != null ? everyday : PicocliParser.parse(words);
  }
}

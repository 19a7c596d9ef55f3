package org.lcsdiff.cli.options;

import java.io.File;
import java.util.List;
import org.lcsdiff.run.UsageException;

/** Reads the words of a call. picocli decides what they mean, but it is slow to start. */
public final class Parser {
  private Parser() {}

  /** Throws {@link UsageException} for a mistake. */
  public static Arguments parse(List<String> words) {
    Arguments everyday = ShortcutParser.parse(words);
    return everyday != null ? everyday : PicocliParser.parse(words);
  }

  /**
   * Whether the words are options and one path, as git passes for an unmerged file. A script that
   * git started may also make calls of its own, such as "lcsdiff --version".
   */
  public static boolean endsInLonePath(List<String> words) {
    if (words.isEmpty() || operandCount(words.subList(0, words.size() - 1)) != 0) {
      return false;
    }
    String last = words.get(words.size() - 1);
    return !last.startsWith("-") || new File(last).exists() || operandCount(words) < 0;
  }

  /** -1 if the words are not a valid call. */
  private static int operandCount(List<String> words) {
    try {
      return parse(words).operands.size();
    } catch (UsageException invalid) {
      return -1;
    }
  }
}

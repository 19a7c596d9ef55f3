package org.lcsdiff.cli.naming;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.cli.options.Parser;
import org.lcsdiff.cli.options.UsageException;
import org.lcsdiff.files.Entry;
import org.lcsdiff.support.Digits;
import org.lcsdiff.terminal.Environment;
import org.lcsdiff.terminal.GitSettings;

/**
 * The arguments that git passes when lcsdiff is its external diff. After the user's options come
 * the path; then a file, an id and a mode for each side; then, for a rename, the new path and git's
 * header lines. For an unmerged path, git passes only the path.
 */
public record GitCall(List<String> options, List<String> fromGit) {
  /** How many arguments git passes for a file that was not renamed. */
  private static final int USUAL_COUNT = 7;

  /** What git passes as the id and mode of a side that does not exist. */
  private static final String ABSENT = ".";

  /**
   * Recognises a call from git, and returns null for any other. Git's arguments are found by the
   * shape of their ids and modes before options are parsed, since a path may look like an option.
   */
  public static @Nullable GitCall in(List<String> words, Environment environment) {
    for (int count = USUAL_COUNT; count <= USUAL_COUNT + 2 && count <= words.size(); count++) {
      int first = words.size() - count;
      if (isSide(words, first + 2) && isSide(words, first + 5)) {
        return startingAt(first, words);
      }
    }
    // Git passes an unmerged path alone. Difftool never does, so there a lone word is the user's
    // own.
    GitSettings git = environment.git();
    return git.isCaller() && !git.isDifftool() && endsInLonePath(words)
        ? startingAt(words.size() - 1, words)
        : null;
  }

  /**
   * Puts "./" before operands that would look like options. They come from {@code git difftool},
   * which passes a file of the work tree by its bare name.
   */
  public static List<String> withSafeOperands(List<String> words, Environment environment) {
    if (!isDifftool(environment)) {
      return words;
    }
    List<String> safe = new ArrayList<>(words);
    for (int i = Math.max(0, words.size() - 2); i < words.size(); i++) {
      if (words.get(i).startsWith("-") && new File(words.get(i)).exists()) {
        safe.set(i, "./" + words.get(i));
      }
    }
    return safe;
  }

  static boolean isDifftool(Environment environment) {
    return environment.git().isCaller() && !environment.get("BASE").isEmpty();
  }

  private static GitCall startingAt(int first, List<String> words) {
    return new GitCall(words.subList(0, first), words.subList(first, words.size()));
  }

  /** Whether the words here are an id and a mode, as git writes them. */
  private static boolean isSide(List<String> words, int at) {
    String id = words.get(at);
    String mode = words.get(at + 1);
    if (id.equals(ABSENT)) {
      return mode.equals(ABSENT) && Entry.isNullDevice(words.get(at - 1));
    }
    return (id.length() == 40 || id.length() == 64)
        && mode.length() == 6
        && Digits.value(mode) >= 0;
  }

  /** A script that git started may also make calls of its own, such as "lcsdiff --version". */
  private static boolean endsInLonePath(List<String> words) {
    if (words.isEmpty() || operandCount(words.subList(0, words.size() - 1)) != 0) {
      return false;
    }
    String last = words.get(words.size() - 1);
    return !last.startsWith("-") || new File(last).exists() || operandCount(words) < 0;
  }

  /** -1 if the words are not a valid call. */
  private static int operandCount(List<String> words) {
    try {
      return Parser.parse(words).operands.size();
    } catch (UsageException invalid) {
      return -1;
    }
  }

  public String path() {
    return fromGit.get(0);
  }

  public boolean isUnmerged() {
    return fromGit.size() == 1;
  }

  /** Whether the path is unmerged, renamed or copied, or its mode has changed. */
  public boolean changesMoreThanContents() {
    return isUnmerged()
        || !fromGit.get(3).equals(fromGit.get(6))
        || (fromGit.size() > USUAL_COUNT && !fromGit.get(USUAL_COUNT).equals(path()));
  }

  /**
   * The files to compare: one pair, or two if the type changed. As in git's own patches, a file
   * that becomes a link is removed and then added.
   */
  public List<FilePair> pairs(PairNaming naming) {
    String oldMode = fromGit.get(3);
    String newMode = fromGit.get(6);
    if (oldMode.equals(ABSENT)
        || newMode.equals(ABSENT)
        || oldMode.regionMatches(0, newMode, 0, 2)) {
      return List.of(pair(oldMode, newMode, naming));
    }
    return List.of(pair(oldMode, ABSENT, naming), pair(ABSENT, newMode, naming));
  }

  private FilePair pair(String oldMode, String newMode, PairNaming naming) {
    List<String> headerLines = new ArrayList<>();
    if (oldMode.equals(ABSENT) || newMode.equals(ABSENT)) {
      headerLines.add(
          oldMode.equals(ABSENT) ? "new file mode " + newMode : "deleted file mode " + oldMode);
    } else if (!oldMode.equals(newMode)) {
      headerLines.add("old mode " + oldMode);
      headerLines.add("new mode " + newMode);
    }
    if (fromGit.size() == USUAL_COUNT + 2) {
      for (String line : fromGit.get(USUAL_COUNT + 1).split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("index ")) {
          headerLines.add(line);
        }
      }
    }
    String newPath = fromGit.size() > USUAL_COUNT ? fromGit.get(USUAL_COUNT) : path();
    return naming.inRepository(entry(1, oldMode), entry(4, newMode), path(), newPath, headerLines);
  }

  private Entry entry(int place, String mode) {
    return mode.equals(ABSENT)
        ? Entry.absent(fromGit.get(place))
        : Entry.of(fromGit.get(place), true);
  }
}

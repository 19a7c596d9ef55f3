package org.lcsdiff.git;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.files.Entry;
import org.lcsdiff.support.Digits;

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
   * Recognises a call for a pair of files, and returns null for any other. Git's arguments are
   * found by the shape of their ids and modes before options are parsed, since a path may look like
   * an option.
   */
  public static @Nullable GitCall in(List<String> words) {
    for (int count = USUAL_COUNT; count <= USUAL_COUNT + 2 && count <= words.size(); count++) {
      int first = words.size() - count;
      if (isSide(words, first + 2) && isSide(words, first + 5)) {
        return startingAt(first, words);
      }
    }
    return null;
  }

  /** The call whose last word is an unmerged path. */
  public static GitCall ofUnmerged(List<String> words) {
    return startingAt(words.size() - 1, words);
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

  public String path() {
    return fromGit.get(0);
  }

  public boolean isUnmerged() {
    return fromGit.size() == 1;
  }

  /** Whether the path is unmerged, renamed or copied, or its mode has changed. */
  public boolean changesMoreThanContents() {
    return isUnmerged() || !fromGit.get(3).equals(fromGit.get(6)) || !newPath().equals(path());
  }

  /** A file that git hands over, or one that is absent. */
  public record Side(Entry file, int mode) {}

  /**
   * The old and the new side of each pair: one pair, or two if the type changed. As in git's own
   * patches, a file that becomes a link is removed and then added.
   */
  public List<List<Side>> pairs() {
    Side before = side(1, fromGit.get(3));
    Side after = side(4, fromGit.get(6));
    if (!before.file.exists()
        || !after.file.exists()
        || fromGit.get(3).regionMatches(0, fromGit.get(6), 0, 2)) {
      return List.of(List.of(before, after));
    }
    return List.of(List.of(before, side(4, ABSENT)), List.of(side(1, ABSENT), after));
  }

  private Side side(int place, String mode) {
    String name = fromGit.get(place);
    return new Side(
        mode.equals(ABSENT) ? Entry.absent(name) : Entry.of(name, true), GitHeader.mode(mode));
  }

  public String newPath() {
    return fromGit.size() > USUAL_COUNT ? fromGit.get(USUAL_COUNT) : path();
  }

  /** What git says of a rename, a copy or a rewrite. */
  public GitHeader header() {
    GitHeader header = new GitHeader();
    if (fromGit.size() == USUAL_COUNT + 2) {
      for (String line : fromGit.get(USUAL_COUNT + 1).split("\n", -1)) {
        header.accept(line);
      }
    }
    return header;
  }
}

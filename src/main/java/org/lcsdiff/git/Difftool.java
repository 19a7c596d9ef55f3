package org.lcsdiff.git;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.files.Entry;

/** The ways of {@code git difftool}, which hands over temporary files and tells little of them. */
public final class Difftool {
  private Difftool() {}

  /** The old path of the file that difftool runs lcsdiff for; nothing for any other call. */
  public static String oldPath(GitSettings git) {
    return git.isCaller() ? git.environment().get("BASE") : "";
  }

  /**
   * The new path of a file that git may have renamed. Difftool tells only the old path, so the new
   * one is taken from the operand; a temporary copy keeps just its base name.
   */
  public static String newPath(String operand, String oldPath) {
    File file = new File(operand);
    if (!file.isAbsolute()) {
      return operand.startsWith("./") ? operand.substring(2) : operand;
    }
    return operand.equals(Entry.NO_FILE) || file.getName().equals(new File(oldPath).getName())
        ? oldPath
        : file.getName();
  }

  /**
   * Puts "./" before operands that would look like options, since a file of the work tree comes by
   * its bare name.
   */
  public static List<String> withSafeOperands(List<String> words, GitSettings git) {
    if (oldPath(git).isEmpty()) {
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

  /** Whether the operands are the two trees that {@code git difftool -d} lays out. */
  public static boolean areTrees(List<String> operands) {
    if (operands.size() != 2) {
      return false;
    }
    File left = new File(operands.get(0));
    File right = new File(operands.get(1));
    File parent = left.getParentFile();
    return parent != null
        && parent.getName().startsWith("git-difftool.")
        && parent.equals(right.getParentFile())
        && left.getName().equals("left")
        && right.getName().equals("right");
  }
}

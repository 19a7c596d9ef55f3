package org.lcsdiff.files.filter;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Which names in two trees are compared, and with which.
 *
 * @param startingName the name at the top of the trees that the walk starts from; may be empty
 * @param ignoresCase whether names that differ only in case are the same
 * @param isForGitApply whether the output is a patch in git's format, which may not touch {@code
 *     .git}
 */
public record FileFilter(
    List<Glob> excludedNames,
    List<PathGlob> excludedPaths,
    boolean obeysGitignore,
    String startingName,
    boolean ignoresCase,
    boolean isForGitApply) {

  public boolean excludesName(String name) {
    for (int i = 0; i < excludedNames.size(); i++) {
      if (excludedNames.get(i).matches(name)) {
        return true;
      }
    }
    return obeysGitignore && name.equals(".git");
  }

  public boolean looksAtPaths() {
    return obeysGitignore || !excludedPaths.isEmpty();
  }

  public boolean excludesPath(String path, BooleanSupplier isDirectory) {
    List<String> names = List.of(path.split("/", -1));
    for (PathGlob glob : excludedPaths) {
      if (glob.matches(names, 0, isDirectory)) {
        return true;
      }
    }
    return false;
  }
}

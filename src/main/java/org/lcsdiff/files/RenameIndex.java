package org.lcsdiff.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The renames between two trees, indexed by path so that a walk can look them up. */
public final class RenameIndex {
  private final Map<String, Rename> byNewPath = new HashMap<>();

  // The paths of the renamed files, and of all directories above them.
  private final Set<String> oldPaths = new HashSet<>();
  private final Set<String> newPaths = new HashSet<>();

  public RenameIndex(List<Rename> renames) {
    for (Rename rename : renames) {
      byNewPath.put(rename.newPath(), rename);
      addWithParents(rename.oldPath(), oldPaths);
      addWithParents(rename.newPath(), newPaths);
    }
  }

  private static void addWithParents(String path, Set<String> paths) {
    int end = path.length();
    while (end > 0 && paths.add(path.substring(0, end))) {
      end = path.lastIndexOf('/', end - 1);
    }
  }

  /** Whether one tree has a renamed file at this path, or a directory that holds one. */
  boolean involve(String path, boolean old) {
    return (old ? oldPaths : newPaths).contains(path);
  }

  @Nullable Rename to(String newPath) {
    return byNewPath.get(newPath);
  }
}

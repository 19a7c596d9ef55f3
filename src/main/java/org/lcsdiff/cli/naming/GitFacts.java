package org.lcsdiff.cli.naming;

import java.util.List;
import org.lcsdiff.files.Entry;

/** The lines that git puts under {@code diff --git}, for files that a walk found. */
final class GitFacts {
  private GitFacts() {}

  /** What happened to a file's mode, or that it came or went. */
  static List<String> ofModes(Entry oldFile, Entry newFile) {
    if (!oldFile.exists()) {
      return List.of("new file mode " + newFile.gitMode());
    } else if (!newFile.exists()) {
      return List.of("deleted file mode " + oldFile.gitMode());
    }
    String oldMode = oldFile.gitMode();
    String newMode = newFile.gitMode();
    return oldMode.equals(newMode)
        ? List.of()
        : List.of("old mode " + oldMode, "new mode " + newMode);
  }

  /** The paths come as they are to be shown, quoted or not. */
  static List<String> ofRename(int percent, String oldPath, String newPath) {
    return List.of(
        "similarity index " + percent + "%", "rename from " + oldPath, "rename to " + newPath);
  }
}

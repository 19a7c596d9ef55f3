package org.lcsdiff.render;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to speak of a pair of files.
 *
 * @param path the file's place in a tree or a repository, or null if the pair stands alone
 * @param inRepository whether the names are git's, with {@code a/} and {@code b/} before the path
 * @param command the line that introduces the pair in a patch of many files
 * @param facts git's header lines about modes and renames
 */
public record Caption(
    FileLabel oldFile,
    FileLabel newFile,
    @Nullable String path,
    boolean inRepository,
    @Nullable String command,
    List<String> facts) {
  public String names() {
    return oldFile.name() + " and " + newFile.name();
  }

  public String title() {
    return path != null ? path : names();
  }

  public boolean isOneSided() {
    return oldFile.exists() != newFile.exists();
  }
}

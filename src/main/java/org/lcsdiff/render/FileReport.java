package org.lcsdiff.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Comparison;

/**
 * One compared pair of files.
 *
 * @param path the file's place in a tree or a repository, or null if the pair stands alone
 * @param inRepository whether the names are git's, with {@code a/} and {@code b/} before the path
 * @param command the line that introduces the pair in a patch of many files
 * @param facts git's header lines about modes and renames
 * @param passed the gate's verdict on this file, if there is one
 */
public record FileReport(
    FileLabel oldFile,
    FileLabel newFile,
    @Nullable String path,
    boolean inRepository,
    @Nullable String command,
    List<String> facts,
    Comparison comparison,
    @Nullable Boolean passed) {

  String status() {
    if (!oldFile.exists() || !newFile.exists()) {
      return oldFile.exists() ? "removed" : "added";
    }
    return !comparison.differs() ? "identical" : comparison.binary() ? "binary" : "modified";
  }

  String names() {
    return oldFile.name() + " and " + newFile.name();
  }

  public String title() {
    return path != null ? path : names();
  }
}

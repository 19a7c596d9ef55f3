package org.lcsdiff.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.Rename;

/**
 * The names and header lines that a pair of files is shown under.
 *
 * @param path the file's place in a tree or a repository, or null if the pair stands alone
 * @param inRepository whether the names are git's, with {@code a/} and {@code b/} before the path
 * @param command the line that introduces the pair in a patch of many files
 * @param facts git's header lines about modes and renames
 * @param rename what {@code -M} found, of which the facts tell too
 */
public record Caption(
    FileLabel oldFile,
    FileLabel newFile,
    @Nullable String path,
    boolean inRepository,
    @Nullable String command,
    List<String> facts,
    @Nullable Rename rename) {

  public Caption(
      FileLabel oldFile,
      FileLabel newFile,
      @Nullable String path,
      boolean inRepository,
      @Nullable String command,
      List<String> facts) {
    this(oldFile, newFile, path, inRepository, command, facts, null);
  }

  public Caption withSizes(long oldSize, long newSize) {
    return new Caption(
        oldFile.withSize(oldSize),
        newFile.withSize(newSize),
        path,
        inRepository,
        command,
        facts,
        rename);
  }

  public Caption withPath(String place) {
    return new Caption(oldFile, newFile, place, inRepository, command, facts, rename);
  }

  public Caption withRename(Rename found) {
    return new Caption(oldFile, newFile, path, inRepository, command, facts, found);
  }

  /** Whether what is compared is the name that a symbolic link points to. */
  public boolean isLink() {
    return oldFile.isLink() || newFile.isLink();
  }

  public String names() {
    return oldFile.name() + " and " + newFile.name();
  }

  public String title() {
    return path == null ? names() : rename == null ? path : rename.oldPath() + " => " + path;
  }

  public boolean isOneSided() {
    return oldFile.exists() != newFile.exists();
  }
}

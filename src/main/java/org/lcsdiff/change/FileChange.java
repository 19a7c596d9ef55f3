package org.lcsdiff.change;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened to a file, apart from its contents.
 *
 * @param lineage null unless it was renamed or copied
 * @param remarks the lines of git's header that have no field here, as they came
 * @param revisions which versions are compared, where a merge or Subversion says so
 * @param conflict null unless a merge has stopped at this file
 */
public record FileChange(
    FileVersion oldFile,
    FileVersion newFile,
    Naming naming,
    PatchHeader header,
    @Nullable Lineage lineage,
    List<String> remarks,
    List<String> revisions,
    @Nullable ConflictSides conflict) {

  /** What a pair goes by. */
  public enum Naming {
    /** The names of two files that have nothing else in common. */
    OPERANDS,
    /** One place in two trees, and the names of the two files there. */
    TREES,
    /** One place in a repository, whatever files hold its versions. */
    REPOSITORY,
    /** The two paths that a patch gives, such as old/f and new/f. */
    TWO_PATHS
  }

  public static FileChange of(
      FileVersion oldFile, FileVersion newFile, Naming naming, PatchHeader header) {
    return new FileChange(oldFile, newFile, naming, header, null, List.of(), List.of(), null);
  }

  /** Two texts of which only their names are known. */
  public static FileChange between(String oldName, String newName) {
    return of(
        FileVersion.named(oldName),
        FileVersion.named(newName),
        Naming.OPERANDS,
        PatchHeader.of("", oldName, newName));
  }

  public FileChange withLineage(@Nullable Lineage found) {
    return new FileChange(oldFile, newFile, naming, header, found, remarks, revisions, conflict);
  }

  public FileChange withRemarks(List<String> lines) {
    return new FileChange(oldFile, newFile, naming, header, lineage, lines, revisions, conflict);
  }

  public FileChange withRevisions(List<String> named) {
    return new FileChange(oldFile, newFile, naming, header, lineage, remarks, named, conflict);
  }

  public FileChange inConflict(ConflictSides sides) {
    return new FileChange(oldFile, newFile, naming, header, lineage, remarks, List.of(), sides);
  }

  public FileChange withSizes(long oldSize, long newSize) {
    return with(oldFile.withSize(oldSize), newFile.withSize(newSize), naming);
  }

  /** The same pair at another place in the trees. */
  public FileChange at(String path) {
    return with(
        lineage == null ? oldFile.withPath(path) : oldFile, newFile.withPath(path), Naming.TREES);
  }

  private FileChange with(FileVersion before, FileVersion after, Naming named) {
    return new FileChange(before, after, named, header, lineage, remarks, revisions, conflict);
  }

  /** Contents are not known here, so a file that stayed in its place counts as modified. */
  public FileStatus status() {
    if (conflict != null) {
      return FileStatus.CONFLICT;
    } else if (lineage != null) {
      return lineage.status();
    } else if (isOneSided()) {
      return newFile.exists() ? FileStatus.ADDED : FileStatus.DELETED;
    }
    return FileStatus.MODIFIED;
  }

  public boolean isOneSided() {
    return oldFile.exists() != newFile.exists();
  }

  public boolean changesMode() {
    return !isOneSided() && oldFile.mode() != newFile.mode();
  }

  /** Whether git's header has anything to say, so that even equal contents are a difference. */
  public boolean isMoreThanContents() {
    return oldFile.mode() != newFile.mode()
        || lineage != null
        || !remarks.isEmpty()
        || conflict != null;
  }

  /** Whether what is compared is the name that a symbolic link points to. */
  public boolean isLink() {
    return oldFile.isLink() || newFile.isLink();
  }

  /** The rename that {@code -M} found, or null. */
  public @Nullable Lineage foundRename() {
    return lineage != null && lineage.isFound() ? lineage : null;
  }

  /** Whether one path, the new file's, stands for the pair. */
  public boolean hasPlace() {
    return naming == Naming.TREES || naming == Naming.REPOSITORY;
  }

  /** Whether the paths are all there is to go by, and not the files that were read. */
  public boolean goesByPaths() {
    return naming == Naming.REPOSITORY || naming == Naming.TWO_PATHS;
  }

  public String names() {
    return oldFile.name() + " and " + newFile.name();
  }

  /** What a score, a gate's message and a test case call the pair. */
  public String title() {
    if (!hasPlace()) {
      return names();
    }
    return foundRename() == null ? newFile.path() : oldFile.path() + " => " + newFile.path();
  }
}

package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.filter.FileFilter;
import org.lcsdiff.files.filter.GitIgnore;

/**
 * An old and a new directory that a walk is inside. It pairs up their names in order, and skips
 * those that the filter leaves out.
 */
final class DirectoryPair {
  /**
   * A name in either directory or in both.
   *
   * @param path its place in the trees, as the old tree spells it if that has it
   */
  record Child(@Nullable String oldName, @Nullable String newName, String path) {}

  /** The pair that holds this one, or null for the operands. */
  final @Nullable DirectoryPair parent;

  /** What may surprise the user in the two {@code .gitignore} files. */
  final List<String> notes = new ArrayList<>();

  private final FileFilter filter;
  private final NameOrder order;
  private final String path;
  private final int depth;
  private final Side oldSide;
  private final Side newSide;

  /** Throws {@link FileException} if a directory or its {@code .gitignore} cannot be read. */
  DirectoryPair(
      Entry oldDirectory,
      Entry newDirectory,
      String path,
      @Nullable DirectoryPair parent,
      FileFilter filter) {
    this.parent = parent;
    this.filter = filter;
    this.path = path;
    order = NameOrder.of(filter);
    depth = parent == null ? 0 : parent.depth + 1;
    oldSide = new Side(oldDirectory, parent == null ? GitIgnore.NONE : parent.oldSide.ignored);
    newSide = new Side(newDirectory, parent == null ? GitIgnore.NONE : parent.newSide.ignored);
  }

  Entry directory(boolean old) {
    return (old ? oldSide : newSide).directory;
  }

  /** The next name, or null after the last. */
  @Nullable Child next() {
    Child child = nextOfAll();
    while (child != null && filter.looksAtPaths() && isLeftOut(child)) {
      child = nextOfAll();
    }
    return child;
  }

  private @Nullable Child nextOfAll() {
    String oldName = oldSide.peek();
    String newName = newSide.peek();
    if (oldName == null && newName == null) {
      return null;
    }
    int sign = oldName == null ? 1 : newName == null ? -1 : order.compare(oldName, newName);
    if (sign == 0 && filter.ignoresCase() && !oldSide.bringForward(requireNonNull(newName))) {
      newSide.bringForward(requireNonNull(oldName));
    }
    oldName = sign <= 0 ? oldSide.take() : null;
    newName = sign >= 0 ? newSide.take() : null;
    return new Child(
        oldName,
        newName,
        PathNames.join(path, oldName != null ? oldName : requireNonNull(newName)));
  }

  /** A name that one side leaves out is left out of both, or it would seem added or removed. */
  private boolean isLeftOut(Child child) {
    return oldSide.leavesOut(child.oldName(), child.path())
        || newSide.leavesOut(child.newName(), child.path());
  }

  private final class Side {
    final Entry directory;
    final GitIgnore ignored;
    private final List<String> names = new ArrayList<>();
    private int taken;

    Side(Entry directory, GitIgnore ignoredAbove) {
      this.directory = directory;
      List<String> all = DirectoryListing.of(directory);
      for (String name : all) {
        boolean isBeforeStart = depth == 0 && order.compare(name, filter.startingName()) < 0;
        if (!isBeforeStart && !filter.excludesName(name)) {
          names.add(name);
        }
      }
      if (filter.ignoresCase()) {
        names.sort(order);
      }
      boolean hasRules = filter.obeysGitignore() && all.contains(GitIgnore.FILE_NAME);
      ignored = hasRules ? withOwnRules(ignoredAbove) : ignoredAbove;
    }

    /**
     * Adds this directory's {@code .gitignore}. As in git, one that is a symbolic link is not read.
     */
    private GitIgnore withOwnRules(GitIgnore above) {
      Entry file = directory.child(GitIgnore.FILE_NAME, false);
      if (file.kind() != Entry.Kind.FILE) {
        return above;
      }
      byte[] rules = FileContents.read(file);
      String flaw = GitIgnore.flawOf(rules);
      if (flaw != null) {
        notes.add(file.name() + ": " + flaw);
      }
      return above.with(rules, depth);
    }

    @Nullable String peek() {
      return taken < names.size() ? names.get(taken) : null;
    }

    String take() {
      return names.get(taken++);
    }

    /**
     * The next names may differ only in case. This moves the one with this exact spelling to their
     * front, and returns false if none has it.
     */
    boolean bringForward(String name) {
      for (int i = taken; i < names.size() && order.compare(names.get(i), name) == 0; i++) {
        if (names.get(i).equals(name)) {
          Collections.rotate(names.subList(taken, i + 1), 1);
          return true;
        }
      }
      return false;
    }

    boolean leavesOut(@Nullable String name, String childPath) {
      if (name == null) {
        return false;
      }
      // Few patterns depend on whether a name is a directory, so the system is asked only on
      // demand.
      BooleanSupplier isDirectory =
          () ->
              Files.isDirectory(
                  PathNames.toPath(PathNames.join(directory.location(), name)),
                  LinkOption.NOFOLLOW_LINKS);
      return filter.excludesPath(childPath, isDirectory) || ignored.ignores(childPath, isDirectory);
    }
  }
}

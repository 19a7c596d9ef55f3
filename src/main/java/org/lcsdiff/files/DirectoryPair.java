package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** What may surprise the user here. It is complete after the last name. */
  final List<String> notes = new ArrayList<>();

  private final FileFilter filter;
  private final NameOrder order;
  private final String path;
  private final int depth;
  private final Side oldSide;
  private final Side newSide;

  /** The names beyond ASCII that only one side has, by their composed form. */
  private final Map<String, Child> loneNames = new HashMap<>();

  /** The paths that differ, but that the {@code .gitignore} files of just one tree leave out. */
  private final List<String> hidden = new ArrayList<>();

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
    if (child == null) {
      noteHidden();
    } else if (child.oldName() == null || child.newName() == null) {
      noteLookAlike(child);
    }
    return child;
  }

  /** macOS stores accents as separate code points, where other systems join them to the letter. */
  private void noteLookAlike(Child lone) {
    Child other =
        PathNames.isPlain(lone.path())
            ? null
            : loneNames.put(Normalizer.normalize(lone.path(), Normalizer.Form.NFC), lone);
    if (other != null && (other.oldName() == null) != (lone.oldName() == null)) {
      notes.add(
          nameOf(other)
              + " and "
              + nameOf(lone)
              + " look alike, but one name has decomposed characters (NFD), so they are two names");
    }
  }

  private String nameOf(Child lone) {
    String oldName = lone.oldName();
    return oldName != null
        ? PathNames.join(oldSide.directory.name(), oldName)
        : PathNames.join(newSide.directory.name(), requireNonNull(lone.newName()));
  }

  private void noteHidden() {
    if (!hidden.isEmpty()) {
      notes.add(
          hidden.get(0)
              + (hidden.size() == 1
                  ? " differs, but is"
                  : " and " + (hidden.size() - 1) + " more differ, but are")
              + " left out by a .gitignore rule that only one tree has");
    }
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
    BooleanSupplier inOld = oldSide.isDirectory(child.oldName());
    BooleanSupplier inNew = newSide.isDirectory(child.newName());
    boolean hasOld = child.oldName() != null;
    boolean hasNew = child.newName() != null;
    if ((hasOld && filter.excludesPath(child.path(), inOld))
        || (hasNew && filter.excludesPath(child.path(), inNew))) {
      return true;
    }
    boolean byOld = oldSide.ignored.ignores(child.path(), hasOld ? inOld : inNew);
    boolean byNew = newSide.ignored.ignores(child.path(), hasNew ? inNew : inOld);
    boolean isIgnored = (hasOld && byOld) || (hasNew && byNew);
    // A directory that one tree lacks has no rules there to disagree with.
    if (isIgnored
        && byOld != byNew
        && oldSide.directory.exists()
        && newSide.directory.exists()
        && !areAlike(oldSide.directory, child.oldName(), newSide.directory, child.newName())) {
      hidden.add(child.path());
    }
    return isIgnored;
  }

  /** Whether two files, links or whole directories hold the same. False if that cannot be told. */
  private static boolean areAlike(
      Entry oldParent, @Nullable String oldName, Entry newParent, @Nullable String newName) {
    if (oldName == null || newName == null) {
      return false;
    }
    try {
      Entry oldEntry = oldParent.child(oldName, false);
      Entry newEntry = newParent.child(newName, false);
      if (oldEntry.kind() != newEntry.kind() || oldEntry.kind() == Entry.Kind.OTHER) {
        return oldEntry.kind() == newEntry.kind();
      } else if (!oldEntry.isDirectory()) {
        return FileContents.areEqual(oldEntry, newEntry);
      }
      List<String> names = DirectoryListing.of(oldEntry);
      return names.equals(DirectoryListing.of(newEntry))
          && names.stream().allMatch(name -> areAlike(oldEntry, name, newEntry, name));
    } catch (FileException unreadable) {
      return false;
    }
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
        if (isBeforeStart || filter.excludesName(name)) {
          continue;
        }
        if (filter.isForGitApply() && name.equalsIgnoreCase(".git")) {
          notes.add(
              PathNames.join(directory.name(), name)
                  + " is left out, since git apply refuses that name");
        } else {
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

    /** Few patterns depend on this, so the system is asked only on demand. */
    BooleanSupplier isDirectory(@Nullable String name) {
      return () ->
          name != null
              && Files.isDirectory(
                  PathNames.toPath(PathNames.join(directory.location(), name)),
                  LinkOption.NOFOLLOW_LINKS);
    }
  }
}

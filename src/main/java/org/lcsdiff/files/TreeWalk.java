package org.lcsdiff.files;

import java.io.File;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of files that two operands stand for, in order, as GNU diff does. */
public final class TreeWalk {
  /** What a walk does beyond comparing the files that two directories both have. */
  public enum Reach {
    /** Enter subdirectories. */
    RECURSIVE,
    /** Take a file that one side lacks as empty. */
    NEW_FILES,
    /** Compare symbolic links, not what they point to. */
    LINKS,
    /** Put every file in a pair, so that none escapes a score or a report. */
    EVERY_FILE
  }

  /** Gets what the walk finds. */
  public interface Visitor {
    /** Two files; {@code path} is their place in the trees, or null if they are the operands. */
    void pair(Entry oldFile, Entry newFile, @Nullable String path);

    void remark(String line, boolean isDifference);

    void trouble(@Nullable String oldName, @Nullable String newName, String message);
  }

  private final Set<Reach> reach;
  private final List<Glob> excluded;
  private final Visitor visitor;

  /** The directories that the walk is inside, innermost first. A deep tree needs no deep stack. */
  private final Deque<Level> levels = new ArrayDeque<>();

  private record Level(
      Entry oldDirectory,
      Entry newDirectory,
      String path,
      Deque<String> oldNames,
      Deque<String> newNames) {
    Entry directory(boolean old) {
      return old ? oldDirectory : newDirectory;
    }
  }

  public TreeWalk(Set<Reach> reach, List<Glob> excluded, Visitor visitor) {
    this.reach = reach;
    this.excluded = excluded;
    this.visitor = visitor;
  }

  /** Walks from two operands, of which {@code -} is the given stream. */
  public void start(String oldName, String newName, InputStream standardInput) {
    List<FileException> failures = new ArrayList<>();
    Entry oldEntry = operand(oldName, standardInput, failures);
    Entry newEntry = operand(newName, standardInput, failures);
    if (failures.size() == 1
        && failures.get(0).isMissingFile()
        && reach.contains(Reach.NEW_FILES)) {
      failures.clear();
    }
    if (failures.isEmpty() && oldEntry.exists() && newEntry.exists()) {
      if (oldEntry.isDirectory() && !newEntry.isDirectory()) {
        oldEntry = namesake(oldEntry, newEntry, failures);
      } else if (newEntry.isDirectory() && !oldEntry.isDirectory()) {
        newEntry = namesake(newEntry, oldEntry, failures);
      }
    }
    compare(oldEntry, newEntry, null, failures);
    while (!levels.isEmpty()) {
      nextChild(levels.element());
    }
  }

  private Entry operand(String name, InputStream standardInput, List<FileException> failures) {
    return name.equals("-") ? Entry.ofStream(name, standardInput) : lookUp(name, failures);
  }

  private Entry namesake(Entry directory, Entry file, List<FileException> failures) {
    if (file.stream() != null) {
      failures.add(new FileException(directory.name(), "cannot compare '-' to a directory"));
      return directory;
    }
    int slash = Math.max(file.name().lastIndexOf('/'), file.name().lastIndexOf(File.separatorChar));
    return lookUp(PathNames.join(directory.name(), file.name().substring(slash + 1)), failures);
  }

  private Entry lookUp(String name, List<FileException> failures) {
    try {
      return Entry.of(name, !reach.contains(Reach.LINKS));
    } catch (FileException e) {
      failures.add(e);
      return Entry.absent(name);
    }
  }

  private void compare(
      Entry oldEntry, Entry newEntry, @Nullable String path, List<FileException> failures) {
    for (FileException failure : failures) {
      trouble(oldEntry, newEntry, failure);
    }
    if (!failures.isEmpty()) {
      return;
    }
    Entry.Kind oldKind = (oldEntry.exists() ? oldEntry : newEntry).kind();
    Entry.Kind newKind = (newEntry.exists() ? newEntry : oldEntry).kind();
    boolean special = oldKind == Entry.Kind.OTHER || newKind == Entry.Kind.OTHER;
    if (oldKind == Entry.Kind.DIRECTORY && newKind == Entry.Kind.DIRECTORY) {
      directories(oldEntry, newEntry, path);
    } else if (special && path != null) {
      mismatch(oldEntry, newEntry, path);
    } else if (oldKind == Entry.Kind.LINK && newKind == Entry.Kind.LINK) {
      links(oldEntry, newEntry, path);
    } else if (isReadable(oldKind) && isReadable(newKind)) {
      visitor.pair(oldEntry, newEntry, path);
    } else {
      mismatch(oldEntry, newEntry, path);
    }
  }

  private static boolean isReadable(Entry.Kind kind) {
    return kind == Entry.Kind.FILE || kind == Entry.Kind.OTHER;
  }

  private void links(Entry oldLink, Entry newLink, @Nullable String path) {
    try {
      if (reach.contains(Reach.EVERY_FILE)) {
        visitor.pair(oldLink, newLink, path);
      } else if (!oldLink.exists() || !newLink.exists()) {
        String missing = (oldLink.exists() ? newLink : oldLink).name();
        throw new FileException(missing, new NoSuchFileException(missing));
      } else if (FileContents.areEqual(oldLink, newLink)) {
        visitor.pair(oldLink, newLink, path);
      } else {
        visitor.remark(
            "Symbolic links " + oldLink.name() + " and " + newLink.name() + " differ", true);
      }
    } catch (FileException e) {
      trouble(oldLink, newLink, e);
    }
  }

  private void mismatch(Entry oldEntry, Entry newEntry, @Nullable String path) {
    boolean both = oldEntry.exists() && newEntry.exists();
    if (reach.contains(Reach.EVERY_FILE) && both) {
      compare(oldEntry, Entry.absent(newEntry.name()), path, List.of());
      compare(Entry.absent(oldEntry.name()), newEntry, path, List.of());
    } else if (both) {
      visitor.remark(
          ("File " + oldEntry.name() + " is a " + oldEntry.type())
              + (" while file " + newEntry.name() + " is a " + newEntry.type()),
          true);
    } else {
      Entry entry = oldEntry.exists() ? oldEntry : newEntry;
      if (reach.contains(Reach.EVERY_FILE)) {
        trouble(
            oldEntry, newEntry, new FileException(entry.name(), "cannot score a " + entry.type()));
      } else {
        onlyIn(oldEntry.exists(), entry.name().substring(entry.name().lastIndexOf('/') + 1));
      }
    }
  }

  private void onlyIn(boolean old, String name) {
    visitor.remark("Only in " + levels.element().directory(old).name() + ": " + name, true);
  }

  private void directories(Entry oldDirectory, Entry newDirectory, @Nullable String path) {
    if (path != null && !reach.contains(Reach.RECURSIVE) && !reach.contains(Reach.EVERY_FILE)) {
      visitor.remark(
          "Common subdirectories: " + oldDirectory.name() + " and " + newDirectory.name(), false);
      return;
    }
    try {
      // While one side still gets deeper, the walk must come to an end.
      if (loops(oldDirectory, true) && loops(newDirectory, false)) {
        String name = (oldDirectory.exists() ? oldDirectory : newDirectory).name();
        throw new FileException(name, "recursive directory loop");
      }
      levels.push(
          new Level(
              oldDirectory,
              newDirectory,
              path == null ? "" : path,
              list(oldDirectory),
              list(newDirectory)));
    } catch (FileException e) {
      trouble(oldDirectory, newDirectory, e);
    }
  }

  private void nextChild(Level level) {
    String oldNext = level.oldNames().peek();
    String newNext = level.newNames().peek();
    if (oldNext == null && newNext == null) {
      levels.pop();
      return;
    }
    int order = oldNext == null ? 1 : newNext == null ? -1 : PathNames.compare(oldNext, newNext);
    String name = (order <= 0 ? level.oldNames() : level.newNames()).remove();
    if (order == 0) {
      level.newNames().remove();
    } else if (!reach.contains(Reach.NEW_FILES) && !reach.contains(Reach.EVERY_FILE)) {
      onlyIn(order < 0, name);
      return;
    }
    String oldName = PathNames.join(level.oldDirectory().name(), name);
    String newName = PathNames.join(level.newDirectory().name(), name);
    List<FileException> failures = new ArrayList<>();
    Entry oldEntry = order <= 0 ? lookUp(oldName, failures) : Entry.absent(oldName);
    Entry newEntry = order >= 0 ? lookUp(newName, failures) : Entry.absent(newName);
    compare(oldEntry, newEntry, PathNames.join(level.path(), name), failures);
  }

  private boolean loops(Entry directory, boolean old) {
    for (Level level : levels) {
      if (directory.isSameFileAs(level.directory(old))) {
        return true;
      }
    }
    return !directory.exists();
  }

  private Deque<String> list(Entry directory) {
    return new ArrayDeque<>(
        directory.exists() ? DirectoryListing.of(directory.name(), excluded) : List.of());
  }

  private void trouble(Entry oldEntry, Entry newEntry, FileException failure) {
    visitor.trouble(oldEntry.name(), newEntry.name(), String.valueOf(failure.getMessage()));
  }
}

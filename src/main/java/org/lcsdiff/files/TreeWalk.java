package org.lcsdiff.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.WalkRules.Reach;

/** Finds the pairs of files that two operands stand for, in order, as GNU diff does. */
public final class TreeWalk {
  /** Gets what the walk finds. */
  public interface Visitor {
    /** Two files; {@code path} is their place in the trees, or null if they are the operands. */
    void pair(Entry oldFile, Entry newFile, @Nullable String path);

    /** A renamed file. The walk reports it when it reaches the new path. */
    default void renamed(Rename rename) {}

    /** Two symbolic links with different targets, if the rules do not compare links as files. */
    default void linksDiffer(Entry oldLink, Entry newLink) {}

    /** A line to print, such as "Only in old: name". */
    default void remark(String line, boolean isDifference) {}

    /** Something that the user should know, and that is no failure. */
    default void note(String message) {}

    default void trouble(@Nullable String oldName, @Nullable String newName, String message) {}
  }

  private final Operands operands;
  private final WalkRules rules;
  private final RenameIndex renames;
  private final Visitor visitor;
  private final boolean followsLinks;

  /** Whether a link is compared like a file that holds the name that it points to. */
  private final boolean pairsLinks;

  /**
   * The innermost directories that the walk is in. They link to their parents, so the walk needs no
   * recursion.
   */
  private @Nullable DirectoryPair current;

  private boolean hasLeftOutDirectory;

  public TreeWalk(Operands operands, WalkRules rules, RenameIndex renames, Visitor visitor) {
    this.operands = operands;
    this.rules = rules;
    this.renames = renames;
    this.visitor = visitor;
    followsLinks = !rules.has(Reach.LINKS) && !rules.has(Reach.AS_GIT);
    pairsLinks =
        rules.has(Reach.EVERY_FILE)
            || rules.has(Reach.AS_GIT)
            || operands.oldEntry.isNoFile()
            || operands.newEntry.isNoFile();
  }

  public void run() {
    compareUnlessFailed(operands.oldEntry, operands.newEntry, null, operands.failures);
    for (DirectoryPair directories; (directories = current) != null; ) {
      DirectoryPair.Child child = directories.next();
      if (child == null) {
        for (String note : directories.notes) {
          visitor.note(note);
        }
        current = directories.parent;
      } else {
        visit(child, directories);
      }
    }
  }

  private void visit(DirectoryPair.Child child, DirectoryPair directories) {
    String oldName = child.oldName();
    String newName = child.newName();
    String name = oldName != null ? oldName : requireNonNull(newName);
    if ((oldName == null || newName == null) && !looksAtLone(child.path(), oldName != null)) {
      onlyIn(directories.directory(oldName != null).name(), name);
      return;
    }
    Entry oldDirectory = directories.directory(true);
    Entry newDirectory = directories.directory(false);
    List<FileException> failures = new ArrayList<>();
    compareUnlessFailed(
        oldName != null ? lookUp(oldDirectory, oldName, failures) : oldDirectory.absentChild(name),
        newName != null ? lookUp(newDirectory, newName, failures) : newDirectory.absentChild(name),
        child.path(),
        failures);
  }

  /**
   * Whether a name that only one side has is compared or renamed, and not just listed as "Only in".
   */
  private boolean looksAtLone(String path, boolean old) {
    return rules.pairsLoneFiles(old) || renames.involve(path, old);
  }

  private Entry lookUp(Entry directory, String name, List<FileException> failures) {
    try {
      return directory.child(name, followsLinks);
    } catch (FileException e) {
      Entry link = pairsLinks && !e.isDenial() ? danglingLink(directory, name) : null;
      if (link != null) {
        return link;
      }
      failures.add(e);
      return directory.absentChild(name);
    }
  }

  /** The link itself, for a name that could not be followed; or null if it is none. */
  private static @Nullable Entry danglingLink(Entry directory, String name) {
    try {
      Entry entry = directory.child(name, false);
      return entry.isLink() ? entry : null;
    } catch (FileException e) {
      return null;
    }
  }

  private void compareUnlessFailed(
      Entry oldEntry, Entry newEntry, @Nullable String path, List<FileException> failures) {
    if (failures.isEmpty()) {
      compare(oldEntry, newEntry, path);
      return;
    }
    for (FileException failure : failures) {
      trouble(oldEntry, newEntry, failure);
    }
  }

  private void compare(Entry oldEntry, Entry newEntry, @Nullable String path) {
    Entry.Kind oldKind = (oldEntry.exists() ? oldEntry : newEntry).kind();
    Entry.Kind newKind = (newEntry.exists() ? newEntry : oldEntry).kind();
    boolean special = oldKind == Entry.Kind.OTHER || newKind == Entry.Kind.OTHER;
    boolean lone = oldEntry.exists() != newEntry.exists();
    if (oldKind == Entry.Kind.DIRECTORY && newKind == Entry.Kind.DIRECTORY) {
      directories(oldEntry, newEntry, path);
    } else if (lone && path != null && renames.involve(path, oldEntry.exists())) {
      Rename rename = newEntry.exists() ? renames.to(path) : null;
      if (rename != null) {
        visitor.renamed(rename);
      }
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
      if (pairsLinks) {
        visitor.pair(oldLink, newLink, path);
      } else if (!oldLink.exists() || !newLink.exists()) {
        String missing = (oldLink.exists() ? newLink : oldLink).name();
        throw new FileException(missing, new NoSuchFileException(missing));
      } else if (FileContents.areEqual(oldLink, newLink)) {
        visitor.pair(oldLink, newLink, path);
      } else {
        visitor.linksDiffer(oldLink, newLink);
      }
    } catch (FileException e) {
      trouble(oldLink, newLink, e);
    }
  }

  /** Two things of different kinds, or one of a kind that cannot be read. */
  private void mismatch(Entry oldEntry, Entry newEntry, @Nullable String path) {
    Entry entry = oldEntry.exists() ? oldEntry : newEntry;
    if (oldEntry.exists() != newEntry.exists()) {
      if (rules.has(Reach.EVERY_FILE)) {
        trouble(
            oldEntry, newEntry, new FileException(entry.name(), "cannot score a " + entry.type()));
      } else {
        onlyIn(entry, oldEntry.exists());
      }
    } else if (rules.has(Reach.EVERY_FILE) || splitsAsGitDoes(oldEntry, newEntry, path)) {
      // The side that is a directory goes last, since comparing it moves the walk inside.
      boolean oldFirst = !oldEntry.isDirectory();
      compareHalf(oldEntry, newEntry, oldFirst, path);
      compareHalf(oldEntry, newEntry, !oldFirst, path);
    } else {
      visitor.remark(
          ("File " + oldEntry.name() + " is a " + oldEntry.type())
              + (" while file " + newEntry.name() + " is a " + newEntry.type()),
          true);
    }
  }

  private boolean splitsAsGitDoes(Entry oldEntry, Entry newEntry, @Nullable String path) {
    return rules.has(Reach.AS_GIT)
        && path != null
        && oldEntry.kind() != newEntry.kind()
        && (looksAtLone(path, true) || looksAtLone(path, false));
  }

  /** Takes one side of a mismatch as if the other were not there. */
  private void compareHalf(Entry oldEntry, Entry newEntry, boolean old, @Nullable String path) {
    if (path != null && !looksAtLone(path, old)) {
      onlyIn(old ? oldEntry : newEntry, old);
    } else if (old) {
      compare(oldEntry, Entry.absent(newEntry.name()), path);
    } else {
      compare(Entry.absent(oldEntry.name()), newEntry, path);
    }
  }

  private void onlyIn(Entry entry, boolean old) {
    onlyIn(requireNonNull(current).directory(old).name(), entry.baseName());
  }

  private void onlyIn(String directory, String name) {
    visitor.remark("Only in " + directory + ": " + name, true);
  }

  private void directories(Entry oldDirectory, Entry newDirectory, @Nullable String path) {
    if (path != null && !rules.has(Reach.RECURSIVE) && !rules.has(Reach.EVERY_FILE)) {
      visitor.remark(
          "Common subdirectories: " + oldDirectory.name() + " and " + newDirectory.name(), false);
      if (rules.has(Reach.NOTE_OF_SUBDIRECTORIES) && !hasLeftOutDirectory) {
        visitor.note(
            "subdirectories such as "
                + oldDirectory.name()
                + " were not compared (-r compares them)");
      }
      hasLeftOutDirectory = true;
      return;
    }
    try {
      // A loop on one side alone is harmless, since the walk ends when the other side does.
      if (loops(oldDirectory, true) && loops(newDirectory, false)) {
        String name = (oldDirectory.exists() ? oldDirectory : newDirectory).name();
        throw new FileException(name, "recursive directory loop");
      }
      current =
          new DirectoryPair(
              oldDirectory, newDirectory, path == null ? "" : path, current, rules.filter());

    } catch (FileException e) {
      trouble(oldDirectory, newDirectory, e);
    }
  }

  /**
   * Whether this side gets no deeper: the directory is absent, or the walk is already inside it.
   */
  private boolean loops(Entry directory, boolean old) {
    for (DirectoryPair above = current; above != null; above = above.parent) {
      if (directory.isSameFileAs(above.directory(old))) {
        return true;
      }
    }
    return !directory.exists();
  }

  private void trouble(Entry oldEntry, Entry newEntry, FileException failure) {
    visitor.trouble(oldEntry.name(), newEntry.name(), String.valueOf(failure.getMessage()));
  }
}

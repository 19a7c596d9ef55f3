package org.lcsdiff.files;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.files.WalkRules.Reach;

/** The two files or directories that two names from the command line stand for. */
public final class Operands {
  /** Where Unix systems give standard input a name. */
  private static final String STANDARD_INPUT = "/dev/stdin";

  final Entry oldEntry;
  final Entry newEntry;

  /** The errors from looking up the operands, if any. */
  final List<FileException> failures = new ArrayList<>();

  private final WalkRules rules;

  /**
   * Looks both names up, of which {@code -} stands for the given stream.
   *
   * @param pipes null unless the same pipe may be an operand again
   */
  public Operands(
      String oldName,
      String newName,
      InputStream standardInput,
      WalkRules rules,
      @Nullable KeptPipes pipes) {
    this.rules = rules;
    Entry oldOperand = lookUp(oldName, standardInput);
    Entry newOperand = lookUp(newName, standardInput);
    if (failures.size() == 1
        && failures.get(0).isMissingFile()
        && rules.has(oldOperand.exists() ? Reach.REMOVED_FILES : Reach.ADDED_FILES)) {
      failures.clear();
    }
    if (failures.isEmpty() && oldOperand.exists() && newOperand.exists()) {
      if (oldOperand.isDirectory() && !newOperand.isDirectory()) {
        if (isNoTree(newOperand, true)) {
          newOperand = Entry.absent(Entry.NO_FILE);
        } else {
          oldOperand = namesake(oldOperand, newOperand);
        }
      } else if (newOperand.isDirectory() && !oldOperand.isDirectory()) {
        if (isNoTree(oldOperand, false)) {
          oldOperand = Entry.absent(Entry.NO_FILE);
        } else {
          newOperand = namesake(newOperand, oldOperand);
        }
      }
    }
    oldEntry = pipes == null ? oldOperand : pipes.replayed(oldOperand);
    newEntry = pipes == null ? newOperand : pipes.replayed(newOperand);
  }

  public boolean areDirectories() {
    return oldEntry.isDirectory() && newEntry.isDirectory();
  }

  /**
   * Whether the operand is /dev/null and stands for a missing directory, as dotfile managers use
   * it.
   */
  private boolean isNoTree(Entry operand, boolean treeIsOld) {
    return operand.name().equals(Entry.NO_FILE) && rules.pairsLoneFiles(treeIsOld);
  }

  private Entry lookUp(String name, InputStream standardInput) {
    try {
      if (!name.equals("-")) {
        return Entry.of(name, !rules.has(Reach.LINKS));
      }
      return isDirectory(standardInput)
          ? Entry.at(name, STANDARD_INPUT, true)
          : Entry.ofStream(name, standardInput);
    } catch (FileException e) {
      failures.add(e);
      return Entry.absent(name);
    }
  }

  /**
   * Whether standard input is a directory. Java can ask that only of a name, so any other stream is
   * taken not to be one.
   */
  private static boolean isDirectory(InputStream stream) {
    try {
      return stream instanceof FileInputStream file
          && file.getFD().equals(FileDescriptor.in)
          && new File(STANDARD_INPUT).isDirectory();
    } catch (IOException closed) {
      return false;
    }
  }

  /** The entry in the directory that has the same base name as the file, to compare it with. */
  private Entry namesake(Entry directory, Entry file) {
    if (file.stream() != null) {
      failures.add(new FileException(directory.name(), "cannot compare '-' to a directory"));
      return directory;
    }
    int slash = Math.max(file.name().lastIndexOf('/'), file.name().lastIndexOf(File.separatorChar));
    String name = file.name().substring(slash + 1);
    try {
      name = rules.filter().ignoresCase() ? spellingIn(directory, name) : name;
      return directory.child(name, !rules.has(Reach.LINKS));
    } catch (FileException e) {
      failures.add(e);
      return directory.absentChild(name);
    }
  }

  private static String spellingIn(Entry directory, String name) {
    List<String> names = DirectoryListing.of(directory);
    if (!names.contains(name)) {
      for (String other : names) {
        if (NameOrder.IGNORING_CASE.compare(other, name) == 0) {
          return other;
        }
      }
    }
    return name;
  }
}

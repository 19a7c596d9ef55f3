package org.lcsdiff.files;

import java.util.HashSet;
import java.util.Set;
import org.lcsdiff.files.filter.FileFilter;

/** How far a walk reaches, and which names it leaves out. */
public record WalkRules(Set<Reach> reach, FileFilter filter) {
  /** What a walk does beyond comparing the files that two directories both have. */
  public enum Reach {
    /** Enter subdirectories. */
    RECURSIVE,
    /** Add a note if a subdirectory is not entered, since a check would pass without it. */
    NOTE_OF_SUBDIRECTORIES,
    /** Take a file that the old side lacks as empty. */
    ADDED_FILES,
    /** Take a file that the new side lacks as empty. */
    REMOVED_FILES,
    /** Compare symbolic links, not what they point to. */
    LINKS,
    /**
     * See the trees as git does. A link is a file that holds the name that it points to, and a path
     * that changes its kind is removed and added.
     */
    AS_GIT,
    /** Put every file in a pair, so that none escapes a score or a report. */
    EVERY_FILE
  }

  boolean has(Reach wanted) {
    return reach.contains(wanted);
  }

  /** Whether a file that only the old side has, or only the new, is compared with an empty one. */
  boolean pairsLoneFiles(boolean old) {
    return has(Reach.EVERY_FILE) || has(old ? Reach.REMOVED_FILES : Reach.ADDED_FILES);
  }

  /** The same rules, except that a file on one side only is compared with an empty one. */
  public WalkRules withLoneFiles() {
    Set<Reach> wider = new HashSet<>(reach);
    wider.add(Reach.ADDED_FILES);
    wider.add(Reach.REMOVED_FILES);
    return new WalkRules(wider, filter);
  }
}

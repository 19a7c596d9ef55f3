package org.lcsdiff.change;

/**
 * That the new file stems from one with another path.
 *
 * @param percent how alike the two are, or {@link #UNSCORED}
 * @param quotedFrom with {@code quotedTo}, the paths as a patch's header spells them
 */
public record Lineage(How how, int percent, String quotedFrom, String quotedTo) {
  public static final int UNSCORED = -1;

  /** How the file came by its path, and who says so. */
  public enum How {
    /** A rename that {@code -M} found. Scores and reports name such a pair by both paths. */
    FOUND_RENAME,
    STATED_RENAME,
    STATED_COPY
  }
}

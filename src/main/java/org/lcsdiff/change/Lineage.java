package org.lcsdiff.change;

/**
 * That the new file stems from one with another path.
 *
 * @param status renamed or copied
 * @param isFound whether {@code -M} found it, and no patch or git stated it. Scores and reports
 *     name such a pair by both paths.
 * @param percent how alike the two are, or {@link #UNSCORED}
 * @param quotedFrom with {@code quotedTo}, the paths as a patch's header spells them
 */
public record Lineage(
    FileStatus status, boolean isFound, int percent, String quotedFrom, String quotedTo) {
  public static final int UNSCORED = -1;
}

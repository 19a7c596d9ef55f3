package org.lcsdiff.files.renames;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Score;

/**
 * A removed and an added file that may be a rename. The better of two sorts first.
 *
 * @param score from 0 to 1; only an upper bound until the files are aligned
 * @param nameLikeness how alike their paths are
 * @param distance from 0 to 1, how far apart the two stand in their trees
 * @param exact the score of the alignment, once there is one
 */
record RenameCandidate(
    LoneFile removed,
    LoneFile added,
    double score,
    int nameLikeness,
    double distance,
    @Nullable Score exact)
    implements Comparable<RenameCandidate> {

  RenameCandidate aligned(Score found) {
    return new RenameCandidate(
        removed,
        added,
        (double) found.numerator() / found.denominator(),
        nameLikeness,
        distance,
        found);
  }

  @Override
  public int compareTo(RenameCandidate other) {
    int order = Double.compare(other.score, score);
    order = order != 0 ? order : Integer.compare(other.nameLikeness, nameLikeness);
    return order != 0 ? order : Double.compare(distance, other.distance);
  }
}

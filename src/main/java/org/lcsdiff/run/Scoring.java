package org.lcsdiff.run;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Gate;

/**
 * What becomes of scores.
 *
 * @param isAsked whether they are to be printed, and a difference is no failure
 * @param namesLinks whether a link that came or went is called one
 */
public record Scoring(boolean isAsked, @Nullable Gate gate, boolean namesLinks) {
  /** Whether the exit status depends on scores, and not on differences. */
  public boolean decides() {
    return isAsked || gate != null;
  }
}

package org.lcsdiff.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections of a rules file, which give some files more rules. Any thread may ask. */
public interface RulesByFile {
  /**
   * The call's comparer, with the rules of the sections that match any of a pair's paths.
   *
   * @param startAtTop whether the paths start at the top of the trees, and are not just file names
   */
  Comparer comparerOf(List<String> paths, boolean startAtTop, Comparer ofCall);

  /** The gate that the pair must pass in place of the call's, if any. */
  @Nullable Gate gateOf(List<String> paths, boolean startAtTop);

  /** A note for each section that has matched no file so far. */
  List<String> unusedSections();
}

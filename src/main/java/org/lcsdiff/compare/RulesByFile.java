package org.lcsdiff.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;

/** The sections of a rules file, which give some files more rules. Any thread may ask. */
public interface RulesByFile {
  /** How a file is compared, and the gate that it must pass in place of the call's, if any. */
  record Own(Comparer comparer, @Nullable Gate gate) {}

  /** Takes the comparer of the call, of which only the rules and the unit may change. */
  Own of(FileChange change, Comparer ofCall);

  /** A note for each section that has matched no file so far. */
  List<String> unusedSections();
}

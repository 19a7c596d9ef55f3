package org.lcsdiff.syntax.formatting;

import java.util.List;
import org.lcsdiff.diff.Edit;

/**
 * Lines whose tokens were aligned together.
 *
 * @param tokens the edits of tokens in it
 * @param changed the lines that hold those; the others are only laid out anew
 */
record Stretch(Edit lines, List<Edit> tokens, List<Edit> changed) {
  static boolean touch(Edit edit, Edit next) {
    return edit.oldEnd() == next.oldStart() && edit.newEnd() == next.newStart();
  }

  int changedLineCount() {
    int count = 0;
    for (Edit edit : changed) {
      count += edit.oldLength() + edit.newLength();
    }
    return count;
  }
}

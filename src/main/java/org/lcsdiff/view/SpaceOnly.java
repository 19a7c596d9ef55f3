package org.lcsdiff.view;

import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Characters;

/** Tells that nothing but white space changed, so that a heading can spare the reader a search. */
final class SpaceOnly {
  static final String REMARK = "only white space";

  private SpaceOnly() {}

  static boolean isFile(LineDiff diff) {
    for (Excerpt excerpt : diff.excerpts().all()) {
      if (!excerpt.edits().isEmpty() && !are(diff, excerpt.edits())) {
        return false;
      }
    }
    return diff.hasEdits() && diff.differences().isEmpty();
  }

  /**
   * The lines between the edits are read too, since a brace may have been matched at another depth.
   */
  static boolean are(LineDiff diff, List<Edit> edits) {
    if (diff.reformatted() != null) {
      // White space that is left then has a meaning, so no one should be spared it.
      return false;
    }
    Ranges bytes = diff.bytesOf(Ranges.covering(edits.get(0), edits.get(edits.size() - 1)));
    byte[] a = diff.oldText().bytes();
    byte[] b = diff.newText().bytes();
    for (int old = bytes.oldStart(), other = bytes.newStart(); ; old++, other++) {
      int oldFrom = old;
      int otherFrom = other;
      old = afterSpace(a, old, bytes.oldEnd());
      other = afterSpace(b, other, bytes.newEnd());
      if (old == bytes.oldEnd() || other == bytes.newEnd()) {
        return old == bytes.oldEnd() && other == bytes.newEnd();
      }
      // A space that parts or joins two words makes other words of them.
      boolean partsWords =
          oldFrom > bytes.oldStart() && isInWord(a[oldFrom - 1]) && isInWord(a[old]);
      if (a[old] != b[other] || (partsWords && (old > oldFrom) != (other > otherFrom))) {
        return false;
      }
    }
  }

  private static int afterSpace(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= 0 && Characters.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private static boolean isInWord(byte character) {
    return character < 0 || Characters.asciiJoinsWord(character);
  }
}

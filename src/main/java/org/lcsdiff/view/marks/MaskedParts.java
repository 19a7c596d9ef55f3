package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.text.token.MaskedText;

/**
 * Translates offsets in the masked texts back to the true texts. Words are compared in the masked
 * texts, where each masked part is one word.
 */
record MaskedParts(MaskedText oldText, MaskedText newText) {
  MaskedParts(LineDiff diff) {
    this(diff.maskedText(true), diff.maskedText(false));
  }

  Edit trueBytes(Edit bytes) {
    return new Edit(
        oldText.trueOffset(bytes.oldStart()), oldText.trueOffset(bytes.oldEnd()),
        newText.trueOffset(bytes.newStart()), newText.trueOffset(bytes.newEnd()));
  }

  /** The marks without the masked parts in them. */
  Marks trueMarks(Marks marks) {
    return new Marks(marks.oldSpans().unmasked(oldText), marks.newSpans().unmasked(newText));
  }

  /**
   * Cuts edits of words where both sides have a masked part. A short match between two edits is
   * often given up to join them, but a masked part must not look changed for that.
   */
  static List<Edit> splitAtMaskedParts(List<Edit> edits, EditSide oldSide, EditSide newSide) {
    List<Edit> pieces = new ArrayList<>();
    for (Edit edit : edits) {
      for (int oldAt = edit.oldStart(), newAt = edit.newStart(); oldAt <= edit.oldEnd(); ) {
        int oldCut = nextCover(oldSide, oldAt, edit.oldEnd());
        int newCut = nextCover(newSide, newAt, edit.newEnd());
        if (oldCut == edit.oldEnd() || newCut == edit.newEnd()) {
          oldCut = edit.oldEnd();
          newCut = edit.newEnd();
        }
        if (oldCut > oldAt || newCut > newAt) {
          pieces.add(new Edit(oldAt, oldCut, newAt, newCut));
        }
        oldAt = oldCut + 1;
        newAt = newCut + 1;
      }
    }
    return pieces;
  }

  private static int nextCover(EditSide side, int from, int to) {
    int word = from;
    while (word < to && !MaskedText.isCover(side.words, word)) {
      word++;
    }
    return word;
  }
}

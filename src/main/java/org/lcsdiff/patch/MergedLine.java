package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * A line of a merge's combined diff.
 *
 * @param signs a column for each of the two parents
 * @param text with its line feed
 * @param before how many lines of the two parents, and of the result, come before it
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
record MergedLine(String signs, byte[] text, int[] before) {
  static final int RESULT = 2;

  /**
   * All lines of the hunks. Those between two hunks are taken from the first parent, if it is
   * known.
   */
  static List<MergedLine> allOf(FilePatch patch, @Nullable Text firstParent) {
    List<MergedLine> all = new ArrayList<>();
    int[] at = {};
    for (PatchHunk hunk : patch.hunks()) {
      int[] start = new int[RESULT + 1];
      for (int side = 0; side <= RESULT; side++) {
        start[side] = hunk.header().ranges().get(side).start();
      }
      // Git leaves out a hunk that one parent agrees with, and then the counts differ.
      boolean fills =
          firstParent != null
              && at.length > 0
              && start[0] - at[0] == start[RESULT] - at[RESULT]
              && start[0] <= firstParent.lineCount();
      while (firstParent != null && fills && at[0] < start[0]) {
        all.add(
            new MergedLine(
                "",
                Arrays.copyOfRange(
                    firstParent.bytes(), firstParent.start(at[0]), firstParent.start(at[0] + 1)),
                at));
        at = all.get(all.size() - 1).after();
      }
      at = start;
      Text lines = hunk.lines();
      for (int line = 0; line < lines.lineCount(); line++) {
        if (!hunk.isRemark(line)) {
          String signs =
              (Utf8.string(lines.bytes(), lines.start(line), hunk.textStart(line)) + "  ")
                  .substring(0, RESULT);
          all.add(
              new MergedLine(
                  signs,
                  Arrays.copyOfRange(lines.bytes(), hunk.textStart(line), lines.start(line + 1)),
                  at));
          at = all.get(all.size() - 1).after();
        }
      }
    }
    return all;
  }

  /** Whether it stands between two hunks. */
  boolean isFilledIn() {
    return signs.isEmpty();
  }

  /** Whether neither parent has it. */
  boolean isNew() {
    return signs.equals("++");
  }

  boolean isOn(int side) {
    return isFilledIn()
        || (side == RESULT
            ? !signs.contains("-")
            : signs.charAt(side) == (signs.contains("-") ? '-' : ' '));
  }

  int[] after() {
    int[] after = before.clone();
    for (int side = 0; side <= RESULT; side++) {
      after[side] += isOn(side) ? 1 : 0;
    }
    return after;
  }

  /** Its number in the result, counted from 1. */
  int number() {
    return before[RESULT] + 1;
  }

  /** The length of the conflict marker of this sign that it is, or 0. */
  int markerLength(char sign) {
    int length = 0;
    while (length < text.length && text[length] == sign) {
      length++;
    }
    boolean ends =
        length == text.length
            || (sign != '=' && text[length] == ' ')
            || (text[text.length - 1] == '\n'
                && Characters.trimmedEnd(text, length, text.length - 1) == length);
    return ends && isOn(RESULT) ? length : 0;
  }

  /** The text without its ending, which git adds to a last line in a conflict. */
  String content() {
    return Utf8.fromRaw(text).stripTrailing();
  }

  /** What follows a marker. */
  String label(int markerLength) {
    return Utf8.fromRaw(Arrays.copyOfRange(text, markerLength, text.length)).strip();
  }
}

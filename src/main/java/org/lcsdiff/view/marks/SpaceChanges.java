package org.lcsdiff.view.marks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Compares the white space between the words of a word diff. A line break that moved is a matter of
 * wrapping, and is left to {@link Passages}.
 *
 * @param lines gets the lines of the new text where white space changed that no edit shows
 */
record SpaceChanges(EditSide oldSide, EditSide newSide, IgnoreRules rules, BitSet lines) {
  private static final String BREAKING_SPACE = "\\p{javaWhitespace}";

  /** Looks at every space, given all words and their edits. */
  void find(Hunk all) {
    List<Edit> edits = all.edits();
    for (int place = 0; place <= edits.size() && !oldSide.isCharacters; place++) {
      Edit kept = all.contextBefore(place);
      int first = place == 0 || edits.get(place - 1).replaces() ? 0 : 1;
      int last = place == edits.size() || edits.get(place).replaces() ? 0 : 1;
      for (int i = first; i <= kept.oldLength() - last; i++) {
        boolean atEdit = (i == 0 && place > 0) || (i == kept.oldLength() && place < edits.size());
        compareBefore(kept.oldStart() + i, kept.newStart() + i, atEdit);
      }
      if (last == 1) {
        compareAround(edits.get(place));
      }
    }
  }

  private void compareBefore(int oldWord, int newWord, boolean atEdit) {
    if (oldWord > 0
        && newWord > 0
        && Arrays.equals(
            oldSide.text.bytes(),
            oldSide.endBefore(oldWord),
            oldSide.startOf(oldWord),
            newSide.text.bytes(),
            newSide.endBefore(newWord),
            newSide.startOf(newWord))) {
      return;
    }
    String before = spaceBefore(oldSide, oldWord);
    String after = spaceBefore(newSide, newWord);
    if (!(atEdit && (existsOnOneSideOnly(before, after) || existsOnOneSideOnly(after, before)))) {
      compare(before, after, oldWord, newWord, newWord);
    }
  }

  /**
   * Compares the white space around words that were only added or only removed. Their side has a
   * space before and after them, where the other side has one.
   */
  private void compareAround(Edit edit) {
    String before = spaceBefore(oldSide, edit.oldStart());
    String after = spaceBefore(newSide, edit.newStart());
    if (edit.oldLength() > 0) {
      before = withoutWords(before, spaceBefore(oldSide, edit.oldEnd()), after);
    } else {
      after = withoutWords(after, spaceBefore(newSide, edit.newEnd()), before);
    }
    compare(before, after, edit.oldEnd(), edit.newStart(), edit.newEnd());
  }

  /**
   * The space that remains when the words between two spaces go. Where several would be natural, it
   * is the one that the other side has.
   */
  private static String withoutWords(String left, String right, String other) {
    if (breaks(right)) {
      return breaks(left)
          ? trailing(left) + withoutLines(left, right, other) + indent(right)
          : right;
    }
    if (breaks(left) || breaks(other)) {
      return left;
    }
    boolean editShowsIt = other.isEmpty() || (left + right).isEmpty();
    return editShowsIt || other.equals(right) || other.equals(left + right) ? other : left;
  }

  /** The same for whole lines. The blank lines above them may remain, or those below, or both. */
  private static String withoutLines(String above, String below, String other) {
    String wanted = blankPart(other);
    if (!wanted.replace("\n", "").isEmpty() && (above + below).contains(wanted)) {
      return wanted;
    }
    int fewest = Math.min(blankLines(above), blankLines(below));
    int most = blankLines(above) + blankLines(below);
    return "\n".repeat(1 + Math.max(fewest, Math.min(most, blankLines(other))));
  }

  /** The new space starts before one word and, if words were added in it, ends before another. */
  private void compare(String before, String after, int oldWord, int newWord, int nextWord) {
    if (before.equals(after)) {
      return;
    }
    Text text = newSide.text;
    int line = newWord == 0 ? newSide.firstLine - 1 : text.lineAt(newSide.endBefore(newWord) - 1);
    if (!breaks(before) && !breaks(after)) {
      if (differ(before, after) && !endAtOneColumn(oldWord, nextWord)) {
        note(line);
      }
      return;
    }
    if (!rules.ignoresTrailingSpace() && !trailing(before).equals(trailing(after))) {
      note(line);
    }
    if (blankLines(before) != blankLines(after)
        ? !rules.has(IgnoreRules.Rule.BLANK_LINES)
        : blankLines(before) > 0
            && !rules.ignoresTrailingSpace()
            && !blankPart(before).equals(blankPart(after))) {
      note(line + 1);
    }
    if (breaks(before)
        && breaks(after)
        && differ(indent(before), indent(after))
        && !endAtOneColumn(oldWord, nextWord)) {
      note(text.lineAt(newSide.startOf(nextWord)));
    }
  }

  private void note(int line) {
    lines.set(Math.max(0, Math.min(line, newSide.text.lineCount() - 1)));
  }

  private boolean differ(String before, String after) {
    if (!rules.ignoresAmountOfSpace()) {
      return !before.equals(after);
    }
    return !before.replaceAll(BREAKING_SPACE, "").equals(after.replaceAll(BREAKING_SPACE, ""))
        || (!rules.has(IgnoreRules.Rule.ALL_SPACE) && before.isEmpty() != after.isEmpty());
  }

  /** Whether the rules take a tab for the spaces that it stands for, and those are the same. */
  private boolean endAtOneColumn(int oldWord, int newWord) {
    return rules.has(IgnoreRules.Rule.TAB_EXPANSION)
        && width(oldSide, oldWord) == width(newSide, newWord);
  }

  /** The columns of the white space before a word on its line. */
  private long width(EditSide side, int word) {
    int end = side.startOf(word);
    byte[] bytes = side.text.bytes();
    long column = 0;
    long width = 0;
    for (int at = side.text.start(side.text.lineAt(end)); at < end; at = Utf8.next(bytes, at)) {
      long before = column;
      column = Columns.after(before, Utf8.codePointAt(bytes, at), rules.tabSize());
      width = Characters.isBlank(bytes[at]) ? width + column - before : 0;
    }
    return width;
  }

  /**
   * An edit as ranges of bytes, widened to the space beside it if only one text has that space.
   * Otherwise the view would show the space as part of both texts.
   */
  Edit withOneSidedSpace(Edit edit) {
    Edit bytes = oldSide.bytesOf(edit, newSide);
    int oldLeft = bytesBefore(oldSide, edit.oldStart());
    int oldRight = bytesBefore(oldSide, edit.oldEnd());
    int newLeft = bytesBefore(newSide, edit.newStart());
    int newRight = bytesBefore(newSide, edit.newEnd());
    if (edit.oldLength() == 0 && newLeft == 0 && newRight == 0 && oldLeft > 0) {
      return new Edit(bytes.oldStart() - oldLeft, bytes.oldEnd(), bytes.newStart(), bytes.newEnd());
    }
    if (edit.newLength() == 0 && oldLeft == 0 && oldRight == 0 && newLeft > 0) {
      return new Edit(bytes.oldStart(), bytes.oldEnd(), bytes.newStart() - newLeft, bytes.newEnd());
    }
    boolean hasOld = edit.oldLength() > 0;
    boolean hasNew = edit.newLength() > 0;
    return new Edit(
        bytes.oldStart() - (hasOld && newLeft == 0 ? Math.max(0, oldLeft) : 0),
        bytes.oldEnd() + (hasOld && newRight == 0 ? Math.max(0, oldRight) : 0),
        bytes.newStart() - (hasNew && oldLeft == 0 ? Math.max(0, newLeft) : 0),
        bytes.newEnd() + (hasNew && oldRight == 0 ? Math.max(0, newRight) : 0));
  }

  /** The bytes between a word and the one before, or -1 if a line ends there. */
  private static int bytesBefore(EditSide side, int word) {
    return side.startsLine(word) ? -1 : side.startOf(word) - side.endBefore(word);
  }

  /** Whether the other side has no white space here, and this space holds no line break. */
  private static boolean existsOnOneSideOnly(String space, String other) {
    return other.isEmpty() && !breaks(space);
  }

  /** The white space before a word, as if a line feed stood before the block and at its end. */
  private static String spaceBefore(EditSide side, int word) {
    String space =
        (word == 0 ? "\n" : "")
            + Utf8.string(side.text.bytes(), side.endBefore(word), side.startOf(word));
    return word == side.ids.length && !space.endsWith("\n") ? space + "\n" : space;
  }

  private static boolean breaks(String space) {
    return space.indexOf('\n') >= 0;
  }

  private static String trailing(String space) {
    return space.substring(0, Math.max(0, space.indexOf('\n')));
  }

  /** From the first line feed to the last. */
  private static String blankPart(String space) {
    return space.substring(trailing(space).length(), space.lastIndexOf('\n') + 1);
  }

  private static String indent(String space) {
    return space.substring(space.lastIndexOf('\n') + 1);
  }

  private static int blankLines(String space) {
    return Math.max(0, space.length() - space.replace("\n", "").length() - 1);
  }
}

package org.lcsdiff.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.syntax.Outline;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.pattern.PosixPattern;

/** Finds for each hunk of a file, in order, the function or section that it is in. */
final class HunkHeadings {
  /** In bytes, as GNU diff cuts it. */
  private static final int LONGEST_IN_A_PATCH = 40;

  private static final int LONGEST_IN_A_VIEW = 100;

  private final LineDiff diff;
  private final Text text;
  private final List<PosixPattern> patterns;

  /** Null if headings are found by the user's patterns only. */
  private final @Nullable Outline outline;

  private int searched;
  private int found = -1;

  HunkHeadings(LineDiff diff, List<PosixPattern> patterns, @Nullable Outline outline) {
    this.diff = diff;
    this.patterns = patterns;
    this.outline = outline;
    text = diff.oldText();
  }

  /** A space and the start of the hunk's heading, or nothing. */
  String of(Hunk hunk) {
    if (!diff.data().isEmpty() && patterns.isEmpty() && !hunk.edits().isEmpty()) {
      Edit edit = hunk.edits().get(0);
      boolean old = edit.newLength() == 0;
      return " "
          + diff.data().get(old ? 0 : 1).path(old ? edit.oldStart() : edit.newStart())
          + diff.data().get(0).columnNames();
    }
    Excerpt excerpt = diff.excerpts().around(hunk.range());
    int first = excerpt.lines().oldStart();
    int line =
        outline == null ? lastMatch(first, hunk.range().oldStart()) : head(outline, first, hunk);
    if (line < first) {
      // Nothing in this excerpt is a heading. Use the patch's own, since its writer saw the whole
      // file.
      return excerpt.heading().isEmpty() ? "" : " " + excerpt.heading();
    }
    byte[] bytes = text.bytes();
    int start = text.indentEnd(line);
    int end =
        start
            + Math.min(
                outline == null ? LONGEST_IN_A_PATCH : LONGEST_IN_A_VIEW, text.end(line) - start);
    while (end > start && end < text.end(line) && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return " " + Utf8.string(bytes, start, Characters.trimmedEnd(bytes, start, end));
  }

  /** The heading of the hunk's first changed line that is not blank. */
  private int head(Outline structure, int first, Hunk hunk) {
    if (hunk.edits().isEmpty()) {
      return -1;
    }
    Edit edit = hunk.edits().get(0);
    boolean old = edit.oldLength() > 0;
    Text changed = old ? text : diff.newText();
    int line = old ? edit.oldStart() : edit.newStart();
    while (line + 1 < (old ? edit.oldEnd() : edit.newEnd()) && changed.isBlank(line)) {
      line++;
    }
    return structure.headOf(first, edit.oldStart(), changed, line);
  }

  private int lastMatch(int first, int line) {
    for (int candidate = line - 1;
        !patterns.isEmpty() && candidate >= Math.max(first, searched);
        candidate--) {
      if (matches(candidate)) {
        found = candidate;
        break;
      }
    }
    searched = line;
    return found;
  }

  private boolean matches(int line) {
    for (PosixPattern pattern : patterns) {
      if (pattern.isFoundIn(text, line)) {
        return true;
      }
    }
    return false;
  }
}

package org.lcsdiff.render;

import java.util.List;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.pattern.PosixPattern;

/** Finds for each hunk of a file, in order, the function or section that it is in. */
public final class HunkHeadings {
  private static final int LONGEST = 40;

  private final Text text;
  private final List<PosixPattern> patterns;
  private int searched;
  private int found = -1;

  public HunkHeadings(Text text, Layout layout) {
    this.text = text;
    patterns = layout.headings();
  }

  /** A space and the start of the nearest heading before this line, or nothing. */
  public String before(int line) {
    for (int candidate = line - 1; !patterns.isEmpty() && candidate >= searched; candidate--) {
      if (isHeading(candidate)) {
        found = candidate;
        break;
      }
    }
    searched = line;
    if (found < 0) {
      return "";
    }
    byte[] bytes = text.bytes();
    int start = text.indentEnd(found);
    int end = start + Math.min(LONGEST, text.end(found) - start);
    while (end > start && end < text.end(found) && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return " " + Utf8.string(bytes, start, Characters.trimmedEnd(bytes, start, end));
  }

  private boolean isHeading(int line) {
    for (PosixPattern pattern : patterns) {
      if (pattern.isFoundIn(text, line)) {
        return true;
      }
    }
    return false;
  }
}

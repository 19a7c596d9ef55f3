package org.lcsdiff.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;

/**
 * Judges a block of lines by its two cuts, as a person would: a block should be whole constructs,
 * with their trailing blank lines. Only indentation and punctuation are read, so no language is
 * favoured.
 */
final class LineSlider extends Slider {
  /** A blank line before the cut: it separates paragraphs. */
  private static final int AFTER_BLANK = 0;

  /** Blank lines on both sides, or only after: as good a gap, but they belong to the text above. */
  private static final int BEFORE_BLANK = 5;

  private static final int NO_BLANK = 8;

  /** The next line is deeper, or opens the body, so the cut parts a head from its body. */
  private static final int ENTERS_BODY = 6;

  /** The next line closes a construct, so the cut parts a body from its end. */
  private static final int LEAVES_BODY = 9;

  /** The line before is an annotation or a comment, which belongs to what follows. */
  private static final int AFTER_PREFIX = 3;

  /** For each column of indentation: a cut between outer constructs breaks fewer of them. */
  private static final int PER_COLUMN = 1;

  private static final int MOST_BLANKS = 20;
  private static final List<String> CLOSING_WORDS =
      List.of("end", "fi", "done", "esac", "#endif", "endif", "EOF");

  private final TextPair texts;
  private final Tokens oldKeys;
  private final Tokens newKeys;

  LineSlider(TextPair texts, Tokens oldKeys, Tokens newKeys) {
    this.texts = texts;
    this.oldKeys = oldKeys;
    this.newKeys = newKeys;
  }

  @Override
  boolean same(boolean oldSide, int line, int other) {
    Tokens keys = oldSide ? oldKeys : newKeys;
    return keys.same(line, keys, other);
  }

  @Override
  int cost(boolean oldSide, int start, int end) {
    Text text = oldSide ? texts.oldText() : texts.newText();
    return cutCost(text, start) + cutCost(text, end);
  }

  /** The cost of a cut just before this line. */
  private static int cutCost(Text text, int line) {
    int above = nearestText(text, line - 1, -1);
    int below = nearestText(text, line, 1);
    if (line == 0 || line == text.lineCount()) {
      return AFTER_BLANK;
    }
    int cost = below > line || below < 0 ? BEFORE_BLANK : above < line - 1 ? AFTER_BLANK : NO_BLANK;
    if (below < 0) {
      return cost;
    }
    int indent = indent(text, below);
    cost += PER_COLUMN * indent;
    if (closes(text, below)) {
      cost += LEAVES_BODY;
    } else if (above >= 0 && (indent > indent(text, above) || startsWith(text, below, "{"))) {
      cost += ENTERS_BODY;
    } else if (above == line - 1 && isPrefix(text, above)) {
      cost += AFTER_PREFIX;
    }
    return cost;
  }

  /** The first line that is not blank, from this one on in one direction; or -1. */
  private static int nearestText(Text text, int from, int direction) {
    for (int i = 0, line = from; i < MOST_BLANKS && line >= 0 && line < text.lineCount(); i++) {
      if (!text.isBlank(line)) {
        return line;
      }
      line += direction;
    }
    return -1;
  }

  private static int indent(Text text, int line) {
    int columns = 0;
    for (int at = text.start(line), end = text.indentEnd(line); at < end && columns < 200; at++) {
      columns += text.bytes()[at] == '\t' ? 4 - columns % 4 : 1;
    }
    return columns;
  }

  private static boolean closes(Text text, int line) {
    int start = text.indentEnd(line);
    byte first = text.bytes()[start];
    if (first == '}' || first == ')' || first == ']') {
      return true;
    }
    int length = text.trimmedEnd(line) - start;
    return startsWith(text, line, "</")
        || startsWith(text, line, "*/")
        || (length <= 6 && CLOSING_WORDS.contains(new String(text.bytes(), start, length, UTF_8)));
  }

  private static boolean isPrefix(Text text, int line) {
    return startsWith(text, line, "@")
        || startsWith(text, line, "//")
        || startsWith(text, line, "/*")
        || startsWith(text, line, "*/")
        || (startsWith(text, line, "#") && !closes(text, line));
  }

  private static boolean startsWith(Text text, int line, String prefix) {
    int start = text.indentEnd(line);
    for (int i = 0; i < prefix.length(); i++) {
      if (start + i == text.end(line) || text.bytes()[start + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

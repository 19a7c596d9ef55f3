package org.lcsdiff.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;

/**
 * Finds the function, class, key or heading that a line is in, by indentation and the shape of the
 * lines above it. Ask for lines from the top down: each search goes upwards only as far as the line
 * that was asked for before, and takes the rest from that search.
 */
public final class Outline {
  private static final int TAB_WIDTH = 8;

  private final Text text;
  private final @Nullable DelimiterScanner scanner;
  private final Language.@Nullable Family family;

  /** The lines whose blocks hold {@link #nextLine}, outermost first. */
  private final IntList open = new IntList();

  /** How far each of those is indented. */
  private final IntList depths = new IntList();

  /** The line that was last asked for. */
  private int nextLine;

  private int title = -1;

  /** The lines that start inside a string or comment. Their indentation means nothing. */
  private final BitSet continued = new BitSet();

  /** How far up from the change {@link #continued} is filled in. The search lowers it on demand. */
  private int scannedFrom;

  /** Without a language, both titles and definitions count. */
  public Outline(Text text, @Nullable Language language) {
    this.text = text;
    family = language == null ? null : language.family;
    scanner = language == null ? null : new DelimiterScanner(language, text);
  }

  /**
   * The line that heads a change, or -1.
   *
   * @param first the line before which nothing may be used
   * @param line where the change starts
   * @param changed the text whose line {@code changedLine} shows how deep the change lies
   */
  public int headOf(int first, int line, Text changed, int changedLine) {
    if (nextLine <= first) {
      nextLine = first;
      title = -1;
      continued.clear();
      open.cutTo(0);
      depths.cutTo(0);
    }
    if (nextLine < line) {
      scannedFrom = line;
      boolean hasTitles = family == Language.Family.PROSE || family == Language.Family.SECTIONS;
      // Called to fill in whether the changed line itself starts inside a string or comment.
      isContinued(line - 1, first);
      if (family == null || hasTitles) {
        findTitle(line, first);
      }
      if (!hasTitles) {
        findOpenLines(line, first);
      }
      nextLine = line;
    }
    int depth = continued.get(line) ? Integer.MAX_VALUE : depth(changed, changedLine);
    for (int i = open.size() - 1; i >= 0; i--) {
      if (depths.get(i) < depth && isHead(open.get(i), depths.get(i))) {
        return open.get(i);
      }
    }
    return title;
  }

  private boolean isContinued(int line, int first) {
    if (scanner != null && line < scannedFrom) {
      int from = scanner.lastLineInCode(nextLine, line);
      int at = Math.min(scannedFrom, continued.nextClearBit(from));
      while ((at = scanner.nextLineWithOpener(at, scannedFrom)) < scannedFrom) {
        int last = scanner.lastLineOf(at, first);
        continued.set(at + 1, last + 1);
        at = Math.min(scannedFrom, last + 1);
      }
      scannedFrom = from;
    }
    return continued.get(line);
  }

  /** A line holds the change if all lines between the two are indented further than it. */
  private void findOpenLines(int change, int first) {
    IntList found = new IntList();
    int least = Integer.MAX_VALUE;
    for (int line = change - 1; line >= nextLine && least > 0; line--) {
      // A shortcut: a line that starts with a tab is too deep, without measuring it.
      boolean isDeeper = least <= 2 * TAB_WIDTH && text.bytes()[text.start(line)] == '\t';
      int depth = isDeeper ? least : depth(text, line);
      if (depth < least && !isContinued(line, first)) {
        found.add(line);
        least = depth;
      }
    }
    int kept = depths.size();
    while (kept > 0 && depths.get(kept - 1) >= least) {
      kept--;
    }
    open.cutTo(kept);
    depths.cutTo(kept);
    for (int i = found.size() - 1; i >= 0; i--) {
      open.add(found.get(i));
      depths.add(depth(text, found.get(i)));
    }
  }

  private void findTitle(int change, int first) {
    for (int line = change - 1; line >= nextLine; line--) {
      int found = titleAt(line, first);
      if (found >= 0 && !isContinued(line, first)) {
        title = found;
        return;
      }
    }
  }

  /** Twice the indentation, or the largest int for a line that says nothing of the structure. */
  private int depth(Text text, int line) {
    byte[] bytes = text.bytes();
    int end = text.end(line);
    int at = text.start(line);
    int columns = 0;
    for (; at < end && (bytes[at] == ' ' || bytes[at] == '\t'); at++) {
      columns += bytes[at] == ' ' ? 1 : Columns.ofTab(columns, TAB_WIDTH);
    }
    if (at == end || (bytes[at] <= ' ' && text.isBlank(line)) || isAside(bytes, at, end, columns)) {
      return Integer.MAX_VALUE;
    }
    // A lone brace, or the end of a list of parameters, still belongs to the line that it
    // continues.
    return 2 * columns + ((bytes[at] == '{' && at + 1 == end) || bytes[at] == ')' ? 1 : 0);
  }

  /** A comment, a line for the preprocessor or a label, all of which may stand at any depth. */
  private boolean isAside(byte[] bytes, int start, int end, int columns) {
    if (bytes[start] == '#' || bytes[start] == '/' || bytes[start] == '*') {
      return bytes[end - 1] != '{';
    }
    if (columns > 0 || bytes[end - 1] != ':' || family != Language.Family.BRACES) {
      return false;
    }
    return AsciiSearch.find(" ", bytes, start, end) < 0;
  }

  /** The title that this line is or underlines, or -1. */
  private int titleAt(int line, int first) {
    byte[] bytes = text.bytes();
    int start = text.start(line);
    byte mark = bytes[start];
    if (family == Language.Family.SECTIONS) {
      return mark == '[' ? line : -1;
    }
    if (mark != '#' && mark != '=' && mark != '-' && mark != '~' && mark != '^') {
      return -1;
    }
    int end = text.trimmedEnd(line);
    int run = start;
    while (run < end && bytes[run] == mark) {
      run++;
    }
    boolean isMarkdown = family == Language.Family.PROSE;
    if ((mark == '=' || mark == '#') && run < end && bytes[run] == ' ') {
      // Elsewhere than in Markdown, one # more likely starts a comment.
      return isMarkdown || mark == '=' || run - start > 1 ? line : -1;
    }
    if (run < end || mark == '#' || line == first) {
      return -1;
    }
    int above = text.trimmedEnd(line - 1) - text.start(line - 1);
    boolean underlines =
        above > 0 && run - start >= 3 && (isMarkdown || Math.abs(above - (run - start)) <= 2);
    return underlines ? line - 1 : -1;
  }

  private boolean isHead(int line, int depth) {
    int start = text.indentEnd(line);
    String code =
        new String(text.bytes(), start, Math.min(300, text.trimmedEnd(line) - start), ISO_8859_1);
    if (family == null || family == Language.Family.BRACES || family == Language.Family.SCRIPT) {
      return DefinitionLines.startsDefinition(code, depth == 0 && family != null);
    }
    return switch (family) {
      case TAGS -> code.startsWith("<") && !code.startsWith("<!");
      case DATA -> code.contains(":");
      default -> code.endsWith("{");
    };
  }
}

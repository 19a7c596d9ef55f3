package org.lcsdiff.view.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Text;

/**
 * Finds the function, class, key or heading that a line is in, by indentation and the shape of the
 * lines above it. Ask for lines from the top down, and the text is read once.
 */
public final class Outline {
  private static final int TAB_WIDTH = 8;

  private final Text text;
  private final @Nullable DelimiterScanner scanner;
  private final Language.@Nullable Family family;

  /** The lines that are open at the next line, outermost first, and how far each is indented. */
  private final IntList open = new IntList();

  private final IntList depths = new IntList();
  private int nextLine;
  private int title = -1;

  /** The last line of the latest long string or comment. Its text may stand at any depth. */
  private int stringEnd = -1;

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
      stringEnd = -1;
      open.cutTo(0);
      depths.cutTo(0);
    }
    for (; nextLine < line; nextLine++) {
      if (nextLine > stringEnd) {
        read(nextLine, first);
        stringEnd = scanner == null ? nextLine : scanner.lastLineOf(nextLine, first);
      }
    }
    int depth = line <= stringEnd ? Integer.MAX_VALUE : depth(changed, changedLine);
    for (int i = open.size() - 1; i >= 0; i--) {
      if (depths.get(i) < depth && isHead(open.get(i), depths.get(i))) {
        return open.get(i);
      }
    }
    return title;
  }

  private void read(int line, int first) {
    boolean hasTitles =
        family == null || family == Language.Family.PROSE || family == Language.Family.SECTIONS;
    if (hasTitles) {
      readTitle(line, first);
    }
    int depth = depth(text, line);
    if (depth != Integer.MAX_VALUE && (family == null || !hasTitles)) {
      int kept = depths.size();
      while (kept > 0 && depths.get(kept - 1) >= depth) {
        kept--;
      }
      open.cutTo(kept);
      depths.cutTo(kept);
      open.add(line);
      depths.add(depth);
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
    if (text.isBlank(line) || isAside(bytes, at, end, columns)) {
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

  private void readTitle(int line, int first) {
    byte[] bytes = text.bytes();
    int start = text.start(line);
    int end = text.trimmedEnd(line);
    if (start == end) {
      return;
    }
    int run = start;
    while (run < end && bytes[run] == bytes[start]) {
      run++;
    }
    boolean isMarkdown = family == Language.Family.PROSE;
    if (family == Language.Family.SECTIONS) {
      title = bytes[start] == '[' ? line : title;
    } else if ((bytes[start] == '=' || bytes[start] == '#') && run < end && bytes[run] == ' ') {
      // Elsewhere than in Markdown, one # more likely starts a comment.
      title = isMarkdown || bytes[start] == '=' || run - start > 1 ? line : title;
    } else if (run == end && "=-~^".indexOf(bytes[start]) >= 0 && line > first) {
      int above = text.trimmedEnd(line - 1) - text.start(line - 1);
      boolean underlines =
          above > 0 && run - start >= 3 && (isMarkdown || Math.abs(above - (run - start)) <= 2);
      title = underlines ? line - 1 : title;
    }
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

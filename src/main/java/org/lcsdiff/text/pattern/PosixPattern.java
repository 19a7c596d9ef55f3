package org.lcsdiff.text.pattern;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * A POSIX regular expression, with GNU's extensions, to look for in lines. For the library, it can
 * also hold one of Java's.
 */
public final class PosixPattern {
  static final int FLAGS = Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS;

  private final String source;
  private final Pattern pattern;
  private final Syntax syntax;
  private final boolean looksLazy;

  /** Null for the few patterns that are left to Java's backtracking. */
  private final @Nullable Automata automata;

  /**
   * @param any tells whether a line has a match
   * @param starts finds where matches start
   * @param longest finds where one ends
   */
  private record Automata(
      PatternAutomaton any, PatternAutomaton starts, PatternAutomaton longest) {}

  private enum Syntax {
    BASIC,
    EXTENDED,
    JAVA
  }

  /** A basic expression. Throws {@link PatternException} if it is not valid. */
  public PosixPattern(String source) {
    this(source, Syntax.BASIC, FLAGS);
  }

  /** An extended expression. Throws {@link PatternException} if it is not valid. */
  public static PosixPattern extended(String source, boolean ignoresCase) {
    return new PosixPattern(
        source, Syntax.EXTENDED, FLAGS | (ignoresCase ? Pattern.CASE_INSENSITIVE : 0));
  }

  /** A pattern in Java's syntax, with its own flags. */
  public PosixPattern(Pattern pattern) {
    this.pattern = pattern;
    source = pattern.pattern();
    syntax = Syntax.JAVA;
    looksLazy = false;
    automata = null;
  }

  private PosixPattern(String source, Syntax syntax, int flags) {
    this.source = source;
    this.syntax = syntax;
    PatternTranslator translator = new PatternTranslator(source, syntax == Syntax.EXTENDED);
    try {
      pattern = Pattern.compile(translator.translate(), flags);
    } catch (PatternSyntaxException e) {
      throw new PatternException(source, e.getDescription());
    }
    looksLazy = translator.looksLazy;
    PatternGraph graph = PatternGraph.of(translator.pieces, flags);
    automata =
        graph == null
            ? null
            : new Automata(
                new PatternAutomaton(graph, true),
                new PatternAutomaton(graph.backwards(), true),
                new PatternAutomaton(graph, false));
  }

  public PosixPattern inAnyCase() {
    int flags = pattern.flags() | Pattern.CASE_INSENSITIVE;
    return syntax == Syntax.JAVA
        ? new PosixPattern(Pattern.compile(source, flags | Pattern.UNICODE_CASE))
        : new PosixPattern(source, syntax, flags);
  }

  public String source() {
    return source;
  }

  /** What to tell the user if the pattern may match more than they meant, or else null. */
  public @Nullable String warning() {
    return looksLazy
        ? "'" + source + "' matches all that it can: as in grep -E, a ? makes no repeat lazy"
        : null;
  }

  public boolean isFoundIn(Text text, int line) {
    Parallel.stopIfInterrupted();
    if (automata != null) {
      return automata.any().isFoundIn(text.bytes(), text.start(line), text.end(line));
    }
    return find(matcher(Utf8.string(text.bytes(), text.start(line), text.end(line))), line);
  }

  /** Marks the matches in one text, a line at a time. It is for one thread. */
  public final class Marker {
    private final byte[] bytes;
    private final BitSet matched;
    private final IntList starts = new IntList();
    private final ReadLimit limit = new ReadLimit(source, 0);

    private Marker(byte[] bytes, BitSet matched) {
      this.bytes = bytes;
      this.matched = matched;
    }

    /**
     * Marks what {@code grep -o} would print of a line: the longest of the matches that start
     * first, and then the same for the rest of the line.
     *
     * @param from with {@code to}, the bytes that are taken for the whole line
     */
    public void mark(int line, int from, int to) {
      Parallel.stopIfInterrupted();
      if (automata == null) {
        markByBacktracking(line, from, to);
        return;
      }
      starts.cutTo(0);
      automata.starts().addStarts(bytes, from, to, starts);
      limit.startLine(to - from);
      for (int i = starts.size() - 1, end = from; i >= 0; i--) {
        if (starts.get(i) >= end) {
          end = automata.longest().longestEnd(bytes, from, starts.get(i), to, limit);
          matched.set(starts.get(i), end);
        }
      }
    }

    private void markByBacktracking(int line, int from, int to) {
      Matcher matcher = matcher(Utf8.string(bytes, from, to));
      // The matcher counts chars, so the bytes are walked alongside.
      int at = from;
      int chars = 0;
      while (find(matcher, line)) {
        for (int next; chars < matcher.end(); at = next) {
          next = Utf8.next(bytes, at);
          if (chars >= matcher.start()) {
            matched.set(at, next);
          }
          chars += Character.charCount(Utf8.codePointAt(bytes, at));
        }
      }
    }
  }

  /** A marker that sets a bit of {@code matched} for each byte of a match. */
  public Marker marker(Text text, BitSet matched) {
    return new Marker(text.bytes(), matched);
  }

  private Matcher matcher(String content) {
    return pattern.matcher(new ReadLimit(source, content.length()).counting(content));
  }

  private boolean find(Matcher matcher, int line) {
    try {
      return matcher.find();
    } catch (StackOverflowError e) {
      throw new PatternException(source, "repeats a group too often on line " + (line + 1));
    }
  }
}

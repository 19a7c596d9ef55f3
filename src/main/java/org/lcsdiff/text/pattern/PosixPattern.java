package org.lcsdiff.text.pattern;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/** A POSIX basic regular expression, with GNU's extensions, to look for in lines. */
public final class PosixPattern {
  static final int FLAGS = Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS;

  /** Backtracking can take exponential time, so each line gets a limit on characters looked at. */
  private static final long READS_PER_LINE = 100_000_000;

  private static final long READS_PER_CHARACTER = 50;

  private final String source;
  private final Pattern pattern;

  /** Null for the few patterns that are left to Java's backtracking. */
  private final @Nullable PatternAutomaton automaton;

  /** Throws {@link PatternException} if the expression is not valid. */
  public PosixPattern(String source) {
    this.source = source;
    PatternTranslator translator = new PatternTranslator(source);
    try {
      pattern = Pattern.compile(translator.translate(), FLAGS);
    } catch (PatternSyntaxException e) {
      throw new PatternException(source, e.getDescription());
    }
    PatternGraph graph = PatternGraph.of(translator.pieces);
    automaton = graph == null ? null : new PatternAutomaton(graph);
  }

  public boolean isFoundIn(Text text, int line) {
    Parallel.stopIfInterrupted();
    if (automaton != null) {
      return automaton.isFoundIn(text.bytes(), text.start(line), text.end(line));
    }
    String content = Utf8.string(text.bytes(), text.start(line), text.end(line));
    try {
      return pattern.matcher(new MeteredLine(content)).find();
    } catch (StackOverflowError e) {
      throw new PatternException(source, "repeats a group too often on line " + (line + 1));
    }
  }

  /** A line that counts how often Java's matcher reads it, and stops the match past the limit. */
  private final class MeteredLine implements CharSequence {
    private final String content;
    private long readsLeft;

    MeteredLine(String content) {
      this.content = content;
      readsLeft = READS_PER_LINE + READS_PER_CHARACTER * content.length();
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw new PatternException(source, "takes too long to match; simplify it or anchor it");
      }
      return content.charAt(index);
    }

    @Override
    public int length() {
      return content.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return content.subSequence(start, end);
    }

    @Override
    public String toString() {
      return content;
    }
  }
}

package org.lcsdiff.files.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.pattern.BracketExpression;
import org.lcsdiff.text.pattern.PatternException;

/** A shell pattern for a file's name, such as {@code *.[ch]}. */
public final class Glob {
  /** Whose rules a pattern follows. */
  public enum Dialect {
    /** Those of {@code diff -x}: a bracket or a backslash that makes no sense stands for itself. */
    SHELL,
    SHELL_IGNORING_CASE,
    /** Those of {@code .gitignore}: a pattern that makes no sense matches nothing. */
    GIT
  }

  // A symbol is a code point that stands for itself, or one of these.
  private static final int STAR = -1;
  private static final int ANY = -2;
  private static final int NOTHING = -3;

  /** The symbol of the first bracket expression. The others count down from it. */
  private static final int FIRST_BRACKET = -4;

  private final Dialect dialect;
  private final List<Pattern> brackets;
  private final int[] symbols;

  public Glob(String glob, Dialect dialect) {
    this.dialect = dialect;
    brackets = new ArrayList<>();
    IntList read = new IntList();
    for (int at = 0; at < glob.length(); ) {
      at = readSymbol(glob, at, read);
    }
    symbols = read.toArray();
  }

  private Glob(Glob whole, int from, int to) {
    dialect = whole.dialect;
    brackets = whole.brackets;
    symbols = Arrays.copyOfRange(whole.symbols, from, to);
  }

  /** Returns where the next symbol starts. */
  private int readSymbol(String glob, int at, IntList read) {
    int character = glob.codePointAt(at);
    int next = at + Character.charCount(character);
    int bracketEnd = character == '[' ? readBracket(glob, at) : -1;
    if (bracketEnd >= 0) {
      read.add(FIRST_BRACKET - (brackets.size() - 1));
      return bracketEnd;
    }
    if (character == '\\' && next < glob.length()) {
      read.add(folded(glob.codePointAt(next)));
      return glob.offsetByCodePoints(next, 1);
    }
    if (dialect == Dialect.GIT && (character == '[' || character == '\\')) {
      read.add(NOTHING);
    } else {
      read.add(character == '*' ? STAR : character == '?' ? ANY : folded(character));
    }
    return next;
  }

  /** Adds the bracket expression that opens here, and returns its end; or -1 if it is not valid. */
  private int readBracket(String glob, int start) {
    int first = start + (glob.startsWith("[!", start) || glob.startsWith("[^", start) ? 2 : 1);
    StringBuilder posix = new StringBuilder().append(glob, start, first);
    int at = first;
    while (at < glob.length() && (at == first || glob.charAt(at) != ']')) {
      at = appendMember(glob, at, posix);
    }
    if (at == glob.length()) {
      return -1;
    }
    int flags = Pattern.UNICODE_CHARACTER_CLASS;
    flags |= dialect == Dialect.SHELL_IGNORING_CASE ? Pattern.CASE_INSENSITIVE : 0;
    try {
      String javaClass = BracketExpression.read(posix + "]", 0, "!^", false).javaClass();
      brackets.add(Pattern.compile(javaClass, flags));
      return at + 1;
    } catch (PatternException | PatternSyntaxException notValid) {
      return -1;
    }
  }

  /** In a glob's brackets a backslash quotes a character, which POSIX spells {@code [.c.]}. */
  private int appendMember(String glob, int at, StringBuilder posix) {
    char character = glob.charAt(at);
    if (character != '[' && character != '\\') {
      posix.append(character);
      return at + 1;
    }
    boolean isLast = at + 1 == glob.length();
    String openers = dialect == Dialect.GIT ? ":" : ":.=";
    if (character == '[' && !isLast && openers.indexOf(glob.charAt(at + 1)) >= 0) {
      int closing = glob.indexOf(glob.charAt(at + 1) + "]", at + 2);
      if (closing >= 0) {
        posix.append(glob, at, closing + 2);
        return closing + 2;
      }
    }
    int quoted = character == '\\' && !isLast ? at + 1 : at;
    posix.append("[.").appendCodePoint(glob.codePointAt(quoted)).append(".]");
    return glob.offsetByCodePoints(quoted, 1);
  }

  private int folded(int character) {
    return dialect == Dialect.SHELL_IGNORING_CASE ? Characters.foldCase(character) : character;
  }

  /** The patterns between this one's slashes. A slash in brackets does not count. */
  List<Glob> splitAtSlashes() {
    List<Glob> parts = new ArrayList<>();
    for (int from = 0, to = 0; to <= symbols.length; to++) {
      if (to == symbols.length || symbols[to] == '/') {
        parts.add(new Glob(this, from, to));
        from = to + 1;
      }
    }
    return parts;
  }

  /** Whether this is two or more stars, and nothing else. */
  boolean isDoubleStar() {
    for (int symbol : symbols) {
      if (symbol != STAR) {
        return false;
      }
    }
    return symbols.length >= 2;
  }

  /** After a mismatch, only the latest star needs to take more, so no pattern is slow. */
  public boolean matches(String name) {
    int symbol = 0;
    int afterStar = -1;
    int starEnd = 0;
    for (int at = 0; at < name.length(); ) {
      int character = name.codePointAt(at);
      if (symbol < symbols.length && symbols[symbol] == STAR) {
        afterStar = ++symbol;
        starEnd = at;
      } else if (symbol < symbols.length && accepts(symbols[symbol], character)) {
        symbol++;
        at += Character.charCount(character);
      } else if (afterStar >= 0) {
        symbol = afterStar;
        starEnd += Character.charCount(name.codePointAt(starEnd));
        at = starEnd;
      } else {
        return false;
      }
    }
    while (symbol < symbols.length && symbols[symbol] == STAR) {
      symbol++;
    }
    return symbol == symbols.length;
  }

  private boolean accepts(int symbol, int character) {
    return symbol <= FIRST_BRACKET
        ? brackets.get(FIRST_BRACKET - symbol).matcher(Character.toString(character)).matches()
        : symbol == ANY || symbol == folded(character);
  }
}

package org.lcsdiff.text.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.pattern.PatternPiece.Kind;

/**
 * Reads a POSIX regular expression: a basic one as GNU diff does, or an extended one as {@code grep
 * -E} does. It gives the same expression in Java's syntax, and a list of its pieces for {@link
 * PatternGraph}.
 */
final class PatternTranslator {
  private static final int MOST_REPEATS = 32767;

  final List<PatternPiece> pieces = new ArrayList<>();

  /** Whether a {@code ?} follows a repeat, which other dialects read as "match little". */
  boolean looksLazy;

  private final String source;
  private final boolean isExtended;

  /** What stands before an operator: a backslash or nothing. */
  private final String prefix;

  private final StringBuilder java = new StringBuilder();
  private final IntList groupStarts = new IntList();
  private final Deque<Integer> openGroups = new ArrayDeque<>();
  private int at;

  /** Where the last thing that can be repeated starts in the output, or -1. */
  private int atomStart = -1;

  private boolean repeated;
  private boolean atBranchStart = true;

  PatternTranslator(String source, boolean isExtended) {
    this.isExtended = isExtended;
    prefix = isExtended ? "" : "\\";
    this.source = source;
  }

  String translate() {
    while (at < source.length()) {
      boolean first = atBranchStart;
      atBranchStart = false;
      int character = take();
      switch (character) {
        case '\\' -> escape();
        case '\n' -> branch(Kind.OR, "|");
        case '.' -> oneOf(".");
        case '*' -> repeatOrLiteral('*');
        case '[' -> bracket();
        case '^' -> anchorOrLiteral(isExtended || first, Kind.LINE_START, "^", character);
        case '$' -> anchorOrLiteral(isExtended || atBranchEnd(), Kind.LINE_END, "\\z", character);
        default -> operatorOrLiteral(isExtended, character);
      }
    }
    if (!openGroups.isEmpty()) {
      throw new PatternException(source, "unmatched " + prefix + "(");
    }
    return java.toString();
  }

  private int take() {
    int character = source.codePointAt(at);
    at += Character.charCount(character);
    return character;
  }

  private boolean atBranchEnd() {
    return at == source.length()
        || source.startsWith("\\)", at)
        || source.startsWith("\\|", at)
        || source.startsWith("\n", at);
  }

  private void escape() {
    if (at == source.length()) {
      throw new PatternException(source, "trailing backslash");
    }
    int character = take();
    switch (character) {
      case '<' -> anchor(Kind.WORD_START, "(?<!\\w)(?=\\w)");
      case '>' -> anchor(Kind.WORD_END, "(?<=\\w)(?!\\w)");
      case 'b' -> anchor(Kind.WORD_EDGE, "\\b");
      case 'B' -> anchor(Kind.NO_WORD_EDGE, "\\B");
      case '`' -> anchor(Kind.LINE_START, "^");
      case '\'' -> anchor(Kind.LINE_END, "\\z");
      case 'w', 'W', 's', 'S' -> oneOf("\\" + (char) character);
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backReference(character - '1');
      default -> {
        if (isExtended && character < 0x80 && Character.isLetterOrDigit(character)) {
          oneOf(shorthand((char) character));
        } else {
          operatorOrLiteral(!isExtended, character);
        }
      }
    }
  }

  /**
   * The class that an escape such as {@code \d} stands for. An unknown escape such as {@code \x1b}
   * is an error, since taking it for plain letters would hide a mistake.
   */
  private String shorthand(char letter) {
    String javaClass = BracketExpression.shorthand(letter);
    if (javaClass == null) {
      throw new PatternException(source, "unknown escape \\" + letter);
    }
    return javaClass;
  }

  private void bracket() {
    BracketExpression bracket = BracketExpression.read(source, at - 1, "^", isExtended);
    String inside = source.substring(at, bracket.end() - 1);
    if (isExtended && inside.matches(":[a-z]+:")) {
      throw new PatternException(source, "a class is written [[" + inside + "]]");
    }
    oneOf(bracket.javaClass());
    at = bracket.end();
  }

  private void operatorOrLiteral(boolean mayBeOperator, int character) {
    switch (mayBeOperator ? character : 0) {
      case '(' -> {
        openGroups.push(groupStarts.size());
        groupStarts.add(java.length());
        branch(Kind.OPEN, "(");
      }
      case ')' -> closeGroup();
      case '|' -> branch(Kind.OR, "|");
      case '+', '?' -> repeatOrLiteral((char) character);
      case '{' -> interval();
      default -> literal(character);
    }
  }

  private void literal(int character) {
    oneOf(BracketExpression.literal(character));
  }

  private void oneOf(String characters) {
    atom(Kind.CHARACTER, characters);
  }

  private void atom(Kind kind, String expression) {
    atomStart = java.length();
    repeated = false;
    java.append(expression);
    pieces.add(PatternPiece.of(kind, expression));
  }

  private void anchor(Kind kind, String expression) {
    java.append(expression);
    pieces.add(PatternPiece.of(kind, expression));
    atomStart = -1;
  }

  private void anchorOrLiteral(boolean isAnchor, Kind kind, String expression, int character) {
    if (isAnchor) {
      anchor(kind, expression);
    } else {
      literal(character);
    }
  }

  private void branch(Kind kind, String opening) {
    anchor(kind, opening);
    atBranchStart = true;
  }

  private void closeGroup() {
    if (openGroups.isEmpty() && isExtended) {
      literal(')');
      return;
    }
    if (openGroups.isEmpty()) {
      throw new PatternException(source, "unmatched \\)");
    }
    atom(Kind.CLOSE, ")");
    atomStart = groupStarts.get(openGroups.pop());
  }

  private void backReference(int group) {
    if (group >= groupStarts.size() || openGroups.contains(group)) {
      throw new PatternException(source, "invalid back reference");
    }
    atom(Kind.BACK_REFERENCE, "\\" + (group + 1));
  }

  private void repeatOrLiteral(char operator) {
    if (atomStart < 0 && isExtended) {
      throw new PatternException(source, "nothing to repeat before " + operator);
    } else if (atomStart < 0) {
      literal(operator);
    } else {
      looksLazy |= repeated && operator == '?';
      repeat(operator == '+' ? 1 : 0, operator == '?' ? 1 : -1);
    }
  }

  private void repeat(int fewest, int most) {
    if (repeated) {
      // Java would read a second operator as "lazy" or "possessive".
      java.insert(atomStart, "(?:").append(')');
    }
    java.append('{').append(fewest).append(',').append(most < 0 ? "" : most).append('}');
    pieces.add(PatternPiece.repeat(fewest, most));
    repeated = true;
  }

  private void interval() {
    int end = source.indexOf(prefix + "}", at);
    String bounds = end < 0 ? "" : source.substring(at, end);
    boolean isValid = bounds.matches("[0-9]+|[0-9]*,[0-9]*");
    // As in grep -E, a brace that starts no count stands for itself, as those of JSON do.
    if (atomStart < 0 || (isExtended && !isValid)) {
      literal('{');
      return;
    }
    if (!isValid) {
      throw new PatternException(source, end < 0 ? "unmatched \\{" : "invalid content of \\{\\}");
    }
    at = end + prefix.length() + 1;
    String[] parts = bounds.split(",", -1);
    int fewest = count(parts[0], 0);
    int most = count(parts[parts.length - 1], -1);
    if (most >= 0 && most < fewest) {
      throw new PatternException(source, "the counts " + bounds + " are in the wrong order");
    }
    repeat(fewest, most);
  }

  private int count(String digits, int ifNone) {
    if (digits.length() > 9 || (!digits.isEmpty() && Integer.parseInt(digits) > MOST_REPEATS)) {
      throw new PatternException(source, "more than " + MOST_REPEATS + " repeats");
    }
    return digits.isEmpty() ? ifNone : Integer.parseInt(digits);
  }
}

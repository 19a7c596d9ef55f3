package org.lcsdiff.text.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lcsdiff.support.IntList;

/**
 * Reads a POSIX basic regular expression as GNU diff does. It gives the same expression in Java's
 * syntax, and a list of its pieces for {@link PatternGraph}.
 */
final class PatternTranslator {
  private static final int MOST_REPEATS = 32767;

  final List<PatternPiece> pieces = new ArrayList<>();

  private final String source;
  private final StringBuilder java = new StringBuilder();
  private final IntList groupStarts = new IntList();
  private final Deque<Integer> openGroups = new ArrayDeque<>();
  private int at;

  /** Where the last thing that can be repeated starts in the output, or -1. */
  private int atomStart = -1;

  private boolean repeated;
  private boolean atBranchStart = true;

  PatternTranslator(String source) {
    this.source = source;
  }

  String translate() {
    while (at < source.length()) {
      boolean first = atBranchStart;
      atBranchStart = false;
      int character = take();
      switch (character) {
        case '\\' -> escape();
        case '\n' -> branch("|");
        case '.' -> atom(".");
        case '*' -> repeatOrLiteral('*');
        case '[' -> {
          BracketExpression bracket = BracketExpression.read(source, at - 1, "^");
          atom(bracket.javaClass());
          at = bracket.end();
        }
        case '^' -> anchorOrLiteral(first, "^", character);
        case '$' -> anchorOrLiteral(atBranchEnd(), "\\z", character);
        default -> atom(BracketExpression.literal(character));
      }
    }
    if (!openGroups.isEmpty()) {
      throw new PatternException(source, "unmatched \\(");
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
      case '(' -> {
        openGroups.push(groupStarts.size());
        groupStarts.add(java.length());
        branch("(");
      }
      case ')' -> closeGroup();
      case '|' -> branch("|");
      case '+', '?' -> repeatOrLiteral((char) character);
      case '{' -> interval();
      case '<' -> anchor("(?<!\\w)(?=\\w)");
      case '>' -> anchor("(?<=\\w)(?!\\w)");
      case '`' -> anchor("^");
      case '\'' -> anchor("\\z");
      case 'b', 'B' -> anchor("\\" + (char) character);
      case 'w', 'W', 's', 'S' -> atom("\\" + (char) character);
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backReference(character - '1');
      default -> atom(BracketExpression.literal(character));
    }
  }

  private void atom(String expression) {
    atomStart = java.length();
    repeated = false;
    java.append(expression);
    pieces.add(PatternPiece.of(expression));
  }

  private void anchor(String expression) {
    java.append(expression);
    pieces.add(PatternPiece.of(expression));
    atomStart = -1;
  }

  private void anchorOrLiteral(boolean isAnchor, String expression, int character) {
    if (isAnchor) {
      anchor(expression);
    } else {
      atom(BracketExpression.literal(character));
    }
  }

  private void branch(String opening) {
    anchor(opening);
    atBranchStart = true;
  }

  private void closeGroup() {
    if (openGroups.isEmpty()) {
      throw new PatternException(source, "unmatched \\)");
    }
    atom(")");
    atomStart = groupStarts.get(openGroups.pop());
  }

  private void backReference(int group) {
    if (group >= groupStarts.size() || openGroups.contains(group)) {
      throw new PatternException(source, "invalid back reference");
    }
    atom("\\" + (group + 1));
  }

  private void repeatOrLiteral(char operator) {
    if (atomStart < 0) {
      atom(BracketExpression.literal(operator));
    } else {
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
    if (atomStart < 0) {
      atom(BracketExpression.literal('{'));
      return;
    }
    int end = source.indexOf("\\}", at);
    if (end < 0) {
      throw new PatternException(source, "unmatched \\{");
    }
    String bounds = source.substring(at, end);
    at = end + 2;
    if (!bounds.matches("[0-9]{1,5}|[0-9]{0,5},[0-9]{0,5}")) {
      throw new PatternException(source, "invalid content of \\{\\}");
    }
    String[] parts = bounds.split(",", -1);
    String last = parts[parts.length - 1];
    int fewest = parts[0].isEmpty() ? 0 : Integer.parseInt(parts[0]);
    int most = last.isEmpty() ? -1 : Integer.parseInt(last);
    if (Math.max(fewest, most) > MOST_REPEATS) {
      throw new PatternException(source, "more than " + MOST_REPEATS + " repeats");
    }
    repeat(fewest, most);
  }
}

package org.lcsdiff.text.pattern;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A POSIX bracket expression such as {@code [^a-z[:space:]]}, translated for Java.
 *
 * @param javaClass the Java character class that matches the same characters
 * @param end the place in the source after the closing bracket
 */
public record BracketExpression(String javaClass, int end) {
  private static final List<String> CLASSES =
      List.of(
          "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space",
          "Upper", "XDigit");

  /**
   * Reads the expression whose bracket opens at {@code start}. Throws {@link PatternException} if
   * it is not valid.
   *
   * @param negations the characters that negate it when they come first
   * @param hasShorthands whether {@code \d} and the like are classes here; any other backslash
   *     stands for itself
   */
  public static BracketExpression read(
      String source, int start, String negations, boolean hasShorthands) {
    StringBuilder java = new StringBuilder("[");
    int at = start + 1;
    if (at < source.length() && negations.indexOf(source.charAt(at)) >= 0) {
      java.append('^');
      at++;
    }
    int first = at;
    while (at == first || !source.startsWith("]", at)) {
      if (at >= source.length()) {
        throw new PatternException(source, "unmatched [");
      }
      if (source.startsWith("[:", at)) {
        String name = enclosed(source, at);
        java.append(namedClass(source, name));
        at += name.length() + 4;
        continue;
      }
      if (hasShorthands && source.startsWith("\\", at) && at + 1 < source.length()) {
        char letter = source.charAt(at + 1);
        String members = letter == '\\' ? literal(letter) : shorthand(letter);
        if (members != null) {
          java.append(members);
          at += 2;
          continue;
        }
      }
      at = appendMember(source, at, java);
      if (source.startsWith("-", at) && at + 1 < source.length() && source.charAt(at + 1) != ']') {
        at = appendMember(source, at + 1, java.append('-'));
      }
    }
    return new BracketExpression(java.append(']').toString(), at + 1);
  }

  private static int appendMember(String source, int at, StringBuilder java) {
    if (source.startsWith("[.", at) || source.startsWith("[=", at)) {
      String name = enclosed(source, at);
      if (name.codePointCount(0, name.length()) != 1) {
        throw new PatternException(source, "invalid collation character");
      }
      java.append(literal(name.codePointAt(0)));
      return at + name.length() + 4;
    }
    java.append(literal(source.codePointAt(at)));
    return source.offsetByCodePoints(at, 1);
  }

  private static String enclosed(String source, int at) {
    int end = source.indexOf(source.charAt(at + 1) + "]", at + 2);
    if (end < 0) {
      throw new PatternException(source, "unmatched " + source.substring(at, at + 2));
    }
    return source.substring(at + 2, end);
  }

  private static String namedClass(String source, String name) {
    for (String known : CLASSES) {
      if (known.toLowerCase(Locale.ROOT).equals(name)) {
        return switch (name) {
          case "digit" -> "0-9";
          case "xdigit" -> "0-9A-Fa-f";
          case "punct" -> "\\p{P}\\p{S}"; // POSIX counts $ + < = > and the like; Unicode does not.
          default -> "\\p{" + known + "}";
        };
      }
    }
    throw new PatternException(source, "invalid character class name '" + name + "'");
  }

  /** What a backslash makes of this letter, in Java's syntax; or null if it means nothing. */
  static @Nullable String shorthand(char letter) {
    return switch (letter) {
      case 'd' -> "[0-9]";
      case 'D' -> "[^0-9]";
      case 's', 'S', 'w', 'W', 't' -> "\\" + letter;
      default -> null;
    };
  }

  /** A Java expression that matches just this character, inside a class or outside. */
  public static String literal(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }
}

package org.lcsdiff.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.pattern.BracketExpression;
import org.lcsdiff.text.pattern.PatternException;

/** A shell pattern for file names, as {@code diff -x} reads it. */
public final class Glob {
  /** The pieces between the stars. Each matches a fixed number of characters. */
  private final List<Pattern> pieces = new ArrayList<>();

  public Glob(String glob) {
    StringBuilder piece = new StringBuilder("^");
    for (int at = 0; at < glob.length(); ) {
      BracketExpression bracket = glob.charAt(at) == '[' ? bracket(glob, at) : null;
      boolean escaped = glob.charAt(at) == '\\' && at + 1 < glob.length();
      int character = glob.codePointAt(escaped ? ++at : at);
      at += Character.charCount(character);
      if (bracket != null) {
        piece.append(bracket.javaClass());
        at = bracket.end();
      } else if (character == '*' && !escaped) {
        add(piece);
        piece.setLength(0);
      } else {
        piece.append(character == '?' && !escaped ? "." : BracketExpression.literal(character));
      }
    }
    add(piece.append("\\z"));
  }

  private void add(StringBuilder piece) {
    pieces.add(Pattern.compile(piece.toString(), Pattern.DOTALL));
  }

  /** Null where the bracket opens no valid expression, and so stands for itself. */
  private static @Nullable BracketExpression bracket(String glob, int at) {
    try {
      BracketExpression bracket = BracketExpression.read(glob, at, "!^");
      Pattern.compile(bracket.javaClass());
      return bracket;
    } catch (PatternException | PatternSyntaxException e) {
      return null;
    }
  }

  /** Taking each piece at its first place loses no match, and needs no backtracking. */
  boolean matches(String name) {
    int at = 0;
    for (Pattern piece : pieces) {
      Matcher matcher = piece.matcher(name);
      if (!matcher.find(at)) {
        return false;
      }
      at = matcher.end();
    }
    return true;
  }
}
